"""Costs assignments of pyDCOP files with CPython and PyYAML, for the Differential benchmark.

Each line of the given list holds a file, a tab, and assignments as positions: `0 1,0 2`. For each
file it prints the totals, with `-` for a forbidden one and `!` where Python raises. It runs the
files' code, so give it only files that the benchmark has generated.
"""
import itertools
import math
import sys
import textwrap
from decimal import Decimal, getcontext

import yaml

getcontext().prec = 80


def domain(values):
    if len(values) == 1 and ".." in str(values[0]):
        low, high = values[0].split("..")
        return list(range(int(low), int(high) + 1))
    return values


def function(text, names):
    body = text if "return" in text else "return " + text
    scope = {"math": math, "itertools": itertools, "inf": math.inf}
    exec(f"def cost({', '.join(names)}):\n" + textwrap.indent(body, "    "), scope)
    return lambda values: scope["cost"](**values)


def table(constraint):
    names = constraint["variables"]
    names = names if isinstance(names, list) else [names]
    costs = {}
    for cost, rows in constraint["values"].items():
        costs.update((tuple(row.split()), cost) for row in str(rows).split("|"))
    return lambda values: costs.get(tuple(str(values[name]) for name in names), constraint.get("default"))


def totals(path, assignments):
    with open(path, encoding="utf-8") as file:
        problem = yaml.load(file, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    domains = {name: domain(entry["values"]) for name, entry in problem["domains"].items()}
    variables = problem["variables"]
    fixed = {name: entry["initial_value"] for name, entry in problem.get("external_variables", {}).items()}
    names = [*variables, *fixed]
    costs = [function(str(v["cost_function"]), names) for v in variables.values() if "cost_function" in v]
    for constraint in problem["constraints"].values():
        costs.append(function(constraint["function"], names) if "function" in constraint else table(constraint))
    for assignment in assignments.split(","):
        values = {name: domains[variables[name]["domain"]][int(at)] for name, at in zip(variables, assignment.split())}
        try:
            terms = [cost(values | fixed) + 0 for cost in costs]
            yield "-" if any(map(math.isinf, terms)) else format(sum(Decimal(repr(term)) for term in terms), "f")
        except (ArithmeticError, AttributeError, LookupError, NameError, TypeError, ValueError):
            yield "!"


with open(sys.argv[1], encoding="utf-8") as listed:
    for line in listed:
        print(*totals(*line.rstrip("\n").split("\t")))
