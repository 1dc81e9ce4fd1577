"""OpenDP, through its Polars interface."""
import numpy
import opendp.prelude as dp
import polars
from jobs import Refusal, answer_row, column_of, largest, public_keys, range_of, read_rows, rows_of, serve

dp.enable_features("contrib")
MOST_CANDIDATES = 200
NO_THRESHOLD = 2**31


def expression(job, fn, name):
    if fn == "count":
        return dp.len()
    if fn in ("units", "distinct"):
        return polars.col(name).dp.n_unique()
    number = int if column_of(job, name)["type"] == "integer" else float
    low, high = map(number, range_of(job, name))
    if fn == "median":
        return polars.col(name).dp.median(sorted({number(x) for x in numpy.linspace(low, high, MOST_CANDIDATES + 1)}))
    if fn == "sum":
        return polars.col(name).dp.sum((low, high))
    if fn == "avg":
        # Its noise is that of a sum, which is least where the range is centred on 0.
        middle = (low + high) / 2
        return (polars.col(name).cast(float) - middle).dp.mean((low - middle, high - middle))
    raise Refusal(f"has no {fn}")


def finished(job, fn, name, value):
    if fn != "avg" or value is None:
        return value
    low, high = range_of(job, name)
    return min(max(value + (low + high) / 2, low), high)


def answers(job):
    rows, keys, groups, aggregates = rows_of(job), job["keys"], public_keys(job), job["aggregates"]
    columns = [expression(job, each["fn"], each["column"]).alias(f"a{i}") for i, each in enumerate(aggregates)]
    if groups is None and all(each["fn"] != "count" for each in aggregates):
        columns.append(dp.len())
    data = polars.LazyFrame(read_rows(job))
    # It asks for upper limits on the rows and groups. They only bound rounding errors.
    margins = [dp.polars.Margin(max_length=10**6)]
    if keys:
        margins.append(dp.polars.Margin(by=keys, max_length=10**6, max_groups=len(groups) if groups else 1000))
    context = dp.Context.compositor(
        data=data,
        privacy_unit=dp.unit_of(contributions=rows),
        privacy_loss=dp.loss_of(epsilon=float(job["epsilon"]), delta=job["delta"]),
        split_evenly_over=1,
        margins=margins,
    )
    query = context.query().group_by(keys).agg(columns) if keys else context.query().select(columns)
    if keys and groups:
        query = query.with_keys(polars.LazyFrame(groups, schema=keys, orient="row"))

    def measurement(scale, threshold):
        space = context.accountant.input_space
        measure = dp.approximate(dp.max_divergence())
        return dp.m.make_private_lazyframe(*space, measure, query.polars_plan, scale, threshold)

    # `query.resolve()` finds the same scale and threshold by a search of several seconds.
    threshold = NO_THRESHOLD if groups is None else None
    scale = measurement(1000.0, threshold).map(rows)[0] * 1000 / job["epsilon"]
    if groups is None:
        leaks = lambda level: measurement(scale, int(level)).map(rows)[1] > job["delta"]
        threshold = int(largest(leaks, rows + 1, rows + 2 + 64 * scale, steps=14)) + 1
    release = measurement(scale, threshold)
    epsilon, delta = release.map(rows)
    assert abs(epsilon / job["epsilon"] - 1) < 1e-3 and delta <= job["delta"], f"spends ({epsilon}, {delta})"

    def row_of(row):
        values = [finished(job, each["fn"], each["column"], row[f"a{i}"]) for i, each in enumerate(aggregates)]
        return answer_row(job, [*(row[key] for key in keys), *values])

    run = lambda: [row_of(row) for row in release(data).collect().rows(named=True)]
    return {"settings": {"Laplace": [run() for _ in range(job["runs"])]}}


serve(answers=answers)
