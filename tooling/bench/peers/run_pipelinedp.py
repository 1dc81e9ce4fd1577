"""PipelineDP, on its local backend."""
import math

import pipeline_dp as dp
from jobs import Refusal, answer_row, public_keys, range_of, read_rows, rows_of, serve

METRICS = {
    "count": (dp.Metrics.COUNT, "count"),
    "units": (dp.Metrics.PRIVACY_ID_COUNT, "privacy_id_count"),
    "sum": (dp.Metrics.SUM, "sum"),
    "avg": (dp.Metrics.MEAN, "mean"),
    "variance": (dp.Metrics.VARIANCE, "variance"),
    "stddev": (dp.Metrics.VARIANCE, "variance"),
    "median": (dp.Metrics.PERCENTILE(50), "percentile_50"),
}


def settings_of(job, rows, groups):
    """The ways of bounding a unit that are worth a try."""
    spread = min(rows, len(groups)) if groups else rows
    apart = {"max_partitions_contributed": spread, "max_contributions_per_partition": rows}
    if spread == 1:
        return {"Laplace": apart}
    if groups and all(each["fn"] in ("count", "units", "sum", "avg") for each in job["aggregates"]):
        return {"Laplace": {"max_contributions": rows}}
    return {"Laplace": apart, "Gaussian": apart | {"noise_kind": dp.NoiseKind.GAUSSIAN}}


def answers(job):
    aggregates, keys = job["aggregates"], job["keys"]
    if any(each["fn"] not in METRICS for each in aggregates):
        raise Refusal("counts no distinct values but units")
    rows, groups = rows_of(job), public_keys(job)
    # One aggregation serves all the statistics of one column, and the counts ride with the first.
    measured = [each["column"] for each in aggregates if each["fn"] not in ("count", "units")]
    owners = [each["column"] if each["column"] in measured else next(iter(measured), None) for each in aggregates]
    ranges = {name: range_of(job, name) for name in measured}
    data = [(row["unit"], tuple(row[key] for key in keys), row) for row in read_rows(job)]

    def extractors(name):
        return dp.DataExtractors(lambda row: row[0], lambda row: row[1], lambda row: row[2][name] if name else 0)

    def parameters(name, bounds):
        metrics = {METRICS[each["fn"]][1]: METRICS[each["fn"]][0] for each, owner in zip(aggregates, owners) if owner == name}
        limits = dict(zip(("min_value", "max_value"), ranges[name])) if name else {}
        return dp.AggregateParams(metrics=list(metrics.values()), **limits, **bounds)

    def run(bounds):
        accountant = dp.NaiveBudgetAccountant(job["epsilon"], job["delta"])
        engine = dp.DPEngine(accountant, dp.LocalBackend())
        pending = {name: engine.aggregate(data, parameters(name, bounds), extractors(name), groups) for name in set(owners)}
        accountant.compute_budgets()
        results = {name: dict(each) for name, each in pending.items()}

        def value(key, fn, owner):
            number = getattr(results[owner][key], METRICS[fn][1])
            if fn == "avg":
                return min(max(number, ranges[owner][0]), ranges[owner][1])
            return math.sqrt(max(number, 0)) if fn == "stddev" else number

        shown = set.intersection(*(set(each) for each in results.values()))
        return [answer_row(job, [*key, *(value(key, a["fn"], o) for a, o in zip(aggregates, owners))]) for key in shown]

    return {"settings": {name: [run(bounds) for _ in range(job["runs"])] for name, bounds in settings_of(job, rows, groups).items()}}


serve(answers=answers)
