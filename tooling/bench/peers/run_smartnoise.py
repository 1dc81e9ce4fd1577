"""SmartNoise SQL: runs its exact aggregates on PostgreSQL, and adds the noise in Python."""
import functools
import random
import time

import psycopg2
import snsql
from jobs import Refusal, answer_row, largest, public_keys, read_rows, select, serve
from snsql.sql._mechanisms.approx_bounds import approx_bounds
from snsql.sql.odometer import OdometerHeterogeneous

TYPES = {"integer": "int", "float": "float", "decimal": "float", "text": "string", "date": "datetime"}
RANGE_SHARE = 0.25


def reader_of(job, connection, epsilon, delta, censor, found):
    def described(table, column):
        bounds = found.get(column["name"], column["range"])
        facts = {"type": TYPES[column["type"]], "private_id": column["name"] == unit_column(table)}
        return facts | ({"lower": bounds[0], "upper": bounds[1]} if bounds else {})

    # Without a declared bound SmartNoise takes its default: one row of each unit.
    options = {"max_ids": job["rows"] or 1, "censor_dims": censor, "clamp_counts": True}
    tables = {t["name"]: options | {c["name"]: described(t, c) for c in t["columns"]} for t in job["tables"]}
    privacy = snsql.Privacy(epsilon=epsilon, delta=delta)
    return snsql.from_connection(connection, privacy=privacy, metadata={"": {job["schema"]: tables}}, engine="postgres")


def unit_column(table):
    """SmartNoise follows no path, so a table has a unit only if it holds the id itself."""
    path = table["path"]
    return table["unit"] if not path else path[0][0] if len(path) == 1 else None


def per_column(costs, epsilon, delta):
    """SmartNoise's parameters are for each column. Gives those at which its odometer reports the totals."""

    def spent(each_epsilon, each_delta):
        odometer = OdometerHeterogeneous(snsql.Privacy(epsilon=each_epsilon, delta=each_delta))
        for _, has_delta in costs:
            odometer.spend(snsql.Privacy(epsilon=each_epsilon, delta=each_delta if has_delta else 0.0))
        return odometer.spent

    each_delta = largest(lambda d: spent(1.0, d)[1] <= delta, 0, delta)
    if epsilon > 10:  # The odometer overflows, and would only add up.
        return epsilon / len(costs), each_delta
    return largest(lambda e: spent(e, each_delta)[0] <= epsilon, 0, epsilon), each_delta


def answers(job):
    def spell(fn, column):
        # The count of units is the one that it thresholds on, so it comes free.
        if fn == "units" or (fn == "count" and job["rows"] == 1):
            return "COUNT(DISTINCT unit)"
        return {"count": "COUNT(*)", "distinct": f"COUNT(DISTINCT {column})"}.get(fn, f"{fn.upper()}({column})")

    sql, censor = select(job, spell), public_keys(job) is None
    summed = {each["column"] for each in job["aggregates"] if each["fn"] not in ("count", "units", "distinct")}
    unknown = [c["name"] for c in job["tables"][0]["columns"] if c["name"] in summed and not c["range"]]
    epsilon = job["epsilon"] * (1 - RANGE_SHARE if unknown else 1)
    rows = read_rows(job) if unknown else []
    connection = psycopg2.connect(job["url"], options="-c jit=off")

    @functools.cache
    def prepared(ranges):
        found = dict(zip(unknown, ranges))
        costs = reader_of(job, connection, 1e3, job["delta"], censor, found)._get_mechanism_costs(sql)
        costs = [cost for cost in costs if cost]
        if not costs:
            raise Refusal("adds no noise to this query")
        reader = reader_of(job, connection, *per_column(costs, epsilon, job["delta"]), censor, found)
        # Parsing and calibration draw nothing at random and take most of the time, so they are done once.
        query = reader.parse_query_string(sql)
        rewrite_once = functools.cache(functools.partial(reader._rewrite_ast, query))
        reader._rewrite_ast = lambda _: rewrite_once()
        return lambda: reader._execute_ast(query)[1:]

    def found_range(name):
        one_each = {row["unit"]: row[name] for row in random.sample(rows, len(rows))}
        return approx_bounds(list(one_each.values()), job["epsilon"] * RANGE_SHARE / len(unknown))

    def run():
        ranges = tuple(found_range(name) for name in unknown)
        return [] if any(low is None for low, _ in ranges) else [answer_row(job, row) for row in prepared(ranges)()]

    try:
        return {"settings": {"Laplace": [run() for _ in range(job["runs"])]}}
    finally:
        connection.close()


def rewrite(job):
    connection = psycopg2.connect(job["url"])
    try:
        reader = reader_of(job, connection, job["epsilon"], job["delta"], "GROUP BY" in job["sql"].upper(), {})
        start = time.perf_counter()
        exact, _ = reader._rewrite(job["sql"])
        return {"sql": reader.reader.serializer.serialize(exact), "milliseconds": (time.perf_counter() - start) * 1000}
    finally:
        connection.close()


serve(answers=answers, rewrite=rewrite)
