"""Reads cases as JSON, and prints the epsilon that Google's dp-accounting gives for each."""

import json
import sys

import dp_accounting
import numpy as np
from dp_accounting.pld import common, privacy_loss_distribution as pld

ORDERS = list(1 + np.logspace(-2, 5, 400))


def renyi(steps, delta):
    accountant = dp_accounting.rdp.RdpAccountant(ORDERS)
    for step in steps:
        if step["kind"] == "exponential":
            return None
        if step["kind"] == "gaussian":
            event = dp_accounting.GaussianDpEvent(1 / step["mu"])
        else:
            event = dp_accounting.LaplaceDpEvent(1 / step["epsilon"])
        accountant.compose(event, step["count"])
    return accountant.get_epsilon(delta)


def distribution(step, interval):
    if step["kind"] == "gaussian":
        return pld.from_gaussian_mechanism(1 / step["mu"], value_discretization_interval=interval)
    if step["kind"] == "laplace":
        return pld.from_laplace_mechanism(1 / step["epsilon"], value_discretization_interval=interval)
    worst = common.DifferentialPrivacyParameters(step["epsilon"], 0)
    return pld.from_privacy_parameters(worst, value_discretization_interval=interval)


def exact(steps, delta):
    """An upper bound that is all but exact: losses are rounded up to a 500th of the smallest step."""
    interval = min(step.get("mu") or step["epsilon"] for step in steps) / 500
    total = pld.identity(interval)
    for step in steps:
        total = total.compose(distribution(step, interval).self_compose(step["count"]))
    return total.get_epsilon_for_delta(delta)


print(json.dumps([{"renyi": renyi(**case), "exact": exact(**case)} for case in json.load(sys.stdin)]))
