"""Qrlew: rewrites a query, and runs the result on PostgreSQL."""
import functools
import json
import math
import re
import time

import psycopg2
import pyqrlew
import sqlalchemy
from jobs import answer_row, largest, range_of, select, serve

DEFAULT_GROUPS = 5
MOST_ROWS = 10**6


@functools.cache
def reflected(url, schema):
    engine = sqlalchemy.create_engine(url.replace("postgres://", "postgresql+psycopg2://"), poolclass=sqlalchemy.NullPool)
    dataset = pyqrlew.Dataset.from_database("bench", engine, schema)
    # Qrlew reads each table's size and clamps a count to it, which would give it the plain answer. It gets a limit instead.
    sizes = re.sub(r'"size": *"\d+"', f'"size": "{MOST_ROWS}"', dataset.size)
    return pyqrlew.Dataset.from_str(json.dumps({"uuid": json.loads(dataset.schema)["dataset"]}), dataset.schema, sizes)


def dataset_of(job):
    schema = job["schema"]
    dataset = reflected(job["url"], schema)
    for table in job["tables"]:
        for column in table["columns"]:
            if column["range"]:
                dataset = dataset.with_range(schema, table["name"], column["name"], *column["range"])
            elif column["values"]:
                dataset = dataset.with_possible_values(schema, table["name"], column["name"], column["values"])
    return dataset


def rewritten(job, dataset, sql, epsilon, delta):
    units = [(t["name"], [tuple(step) for step in t["path"]], t["unit"]) for t in job["tables"] if t["unit"]]
    rows = job["rows"]
    # Without a declared bound Qrlew takes its default of 100 rows.
    bounds = {} if rows is None else {"max_multiplicity": rows, "max_multiplicity_share": 1.0}
    groups = job.get("groups") or min(rows or DEFAULT_GROUPS, DEFAULT_GROUPS)
    return dataset.relation(sql).rewrite_with_differential_privacy(
        dataset, (units, False), {"epsilon": epsilon, "delta": delta}, max_privacy_unit_groups=groups, **bounds
    )


def leaves(event):
    return [leaf for each in event["events"] for leaf in leaves(each)] if "events" in event else [event]


def is_within(event, epsilon, delta):
    """Whether Qrlew's own list of mechanisms is (epsilon, delta)-private, with its Gaussian steps composed exactly."""
    events = leaves(event)
    epsilon -= sum(each.get("epsilon", 0) for each in events)
    delta -= sum(each.get("delta", 0) for each in events)
    mu = math.sqrt(sum(each["noise_multiplier"] ** -2 for each in events if each.get("noise_multiplier")))
    if epsilon < 0 or mu == 0:
        return epsilon >= 0 and delta >= 0
    cdf = lambda z: math.erfc(-z / math.sqrt(2)) / 2
    return cdf(mu / 2 - epsilon / mu) - math.exp(epsilon) * cdf(-mu / 2 - epsilon / mu) <= delta


def answers(job):
    def spell(fn, column):
        if fn == "count":
            return "count(*)"
        if fn in ("units", "distinct"):
            return f"count(DISTINCT {column})"
        range_of(job, column)
        return f"{fn}({column})"

    sql, dataset, epsilon, delta = select(job, spell), dataset_of(job), job["epsilon"], job["delta"]
    at = lambda parameter: rewritten(job, dataset, sql, parameter, delta)
    # Qrlew adds more noise than its mechanisms need, so its parameter may rise until they spend the total.
    fits = lambda parameter: is_within(at(parameter).dp_event().to_dict(), epsilon, delta)
    parameter = largest(fits, epsilon, 3 * epsilon, steps=7) if epsilon <= 10 and fits(epsilon) else epsilon
    statement = at(parameter).relation().to_query()
    connection = psycopg2.connect(job["url"], options="-c jit=off")
    try:
        cursor = connection.cursor()

        def run():
            cursor.execute(statement)
            return [answer_row(job, row) for row in cursor]

        return {"settings": {"Gaussian": [run() for _ in range(job["runs"])]}}
    finally:
        connection.close()


def rewrite(job):
    dataset = dataset_of(job)
    times = []
    for _ in range(job["runs"]):
        start = time.perf_counter()
        sql = rewritten(job, dataset, job["sql"], job["epsilon"], job["delta"]).relation().to_query()
        times.append((time.perf_counter() - start) * 1000)
    return {"sql": sql, "milliseconds": min(times)}


serve(answers=answers, rewrite=rewrite)
