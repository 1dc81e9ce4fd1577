"""What the peers' scripts share. Each reads a JSON list of jobs, and writes each outcome to the job's `out` file."""
import csv
import json
import os
import sys
import warnings


class Refusal(Exception):
    """The peer has no way to answer with the declared facts."""


def serve(**handlers):
    warnings.simplefilter("ignore")
    for job in json.load(sys.stdin):
        try:
            outcome = handlers[job["task"]](job)
        except KeyboardInterrupt:
            raise
        except BaseException as error:  # A panic in Rust is no Exception.
            if is_outage(error):
                raise
            text = str(error).strip() or type(error).__name__
            outcome = {"refused": text.splitlines()[0][:160]}
        with open(job["out"] + ".part", "w") as file:
            json.dump(outcome, file)
        os.replace(job["out"] + ".part", job["out"])


def is_outage(error):
    """A lost server or file says nothing about the peer, and must not be kept as its refusal."""
    return isinstance(error, OSError) or type(error).__name__ in ("OperationalError", "InterfaceError")


def column_of(job, name):
    return next(column for column in job["tables"][0]["columns"] if column["name"] == name)


def public_keys(job):
    """Every group, or None if the values of a key are not declared."""
    groups = [()]
    for key in job["keys"]:
        values = column_of(job, key)["values"]
        if values is None:
            return None
        groups = [(*group, value) for group in groups for value in values]
    return groups


def range_of(job, name):
    bounds = column_of(job, name)["range"]
    if bounds is None:
        raise Refusal("needs a declared range")
    return bounds


def rows_of(job):
    if job["rows"] is None:
        raise Refusal("needs a declared bound on a unit's rows")
    return job["rows"]


def read_rows(job):
    types = {"integer": int, "float": float, "text": str}
    readers = {column["name"]: types[column["type"]] for column in job["tables"][0]["columns"]}
    with open(job["csv"], newline="") as file:
        return [{name: readers[name](cell) for name, cell in row.items()} for row in csv.DictReader(file)]


def select(job, spell):
    """The job as SQL over its one table. `spell` writes an aggregate."""
    keys = job["keys"]
    aggregates = [f"{spell(each['fn'], each['column'])} AS a{i}" for i, each in enumerate(job["aggregates"])]
    grouping = f" GROUP BY {', '.join(keys)}" if keys else ""
    return f"SELECT {', '.join(keys + aggregates)} FROM {job['schema']}.{job['tables'][0]['name']}{grouping}"


def answer_row(job, row):
    """Keys as they are, and numbers as JSON can hold them."""
    count = len(job["keys"])
    numbers = [None if cell is None else float(cell) for cell in row[count:]]
    return [*row[:count], *(cell if cell is not None and abs(cell) < 1e300 else None for cell in numbers)]


def largest(fits, low, high, steps=40):
    """The largest number from `low` to `high` that fits, by bisection."""
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (middle, high) if fits(middle) else (low, middle)
    return low
