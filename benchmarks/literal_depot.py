"""A depot as the paper would write it: B_ij for each module, and a variable for each month off and month sent."""

from __future__ import annotations

import re
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any

import pulp

from overhaul import Fleet, Month
from overhaul.defaults import TIME_LIMIT

_GRACE_SECONDS = 15


def solve_literally(fleet: Fleet) -> str:
    """With CBC as it comes, for the default time limit. Only the rules that the benchmark uses."""
    model, lost = pulp.LpProblem("depot", pulp.LpMinimize), []
    in_shop: dict[Month, list[Any]] = defaultdict(list)
    spent: dict[int, list[Any]] = defaultdict(list)
    for unit, problem in enumerate(fleet.problems):
        first, turnaround = problem.first_month, problem.turnaround
        removed: dict[int, list[Any]] = defaultdict(list)
        away: dict[int, list[Any]] = defaultdict(list)
        for month, count in problem.due.items():
            j = month - first
            b = [model.add_variable(f"b_{unit}_{i}_{j}", 0, None, pulp.LpInteger) for i in range(j + 1)]
            model += pulp.lpSum(b) == count
            for i, one in enumerate(b):
                removed[i].append(one)
                lost.append((one, (problem.hours_per_month or 0) * (j - i)))
        for i, off in removed.items():
            waits = range(i, i + problem.max_wait + 1)
            sent = {s: model.add_variable(f"s_{unit}_{i}_{s}", 0, None, pulp.LpInteger) for s in waits}
            model += pulp.lpSum(sent.values()) == pulp.lpSum(off)
            for s, one in sent.items():
                spent[(first + s).year].append((one, problem.overhaul_cost))
                for t in range(i, s + turnaround):
                    away[t].append(one)
                for t in range(s, s + turnaround):
                    in_shop[first + t].append(one)
        for items in away.values():
            model += pulp.lpSum(items) <= problem.spares
    for items in in_shop.values():
        model += pulp.lpSum(items) <= fleet.depot.shared_shop_capacity
    for year, budget in fleet.depot.budget.items():
        model += pulp.LpAffineExpression(spent[year]) <= budget
    model += pulp.LpAffineExpression(lost)
    return _by_cbc(model)


def _by_cbc(model: Any) -> str:
    """PuLP's own call would wait for a CBC that overruns its limit."""
    with tempfile.TemporaryDirectory() as folder:
        model.writeMPS(str(Path(folder, "model.mps")), rename=1)
        command = [
            pulp.PULP_CBC_CMD.pulp_cbc_path,
            "model.mps",
            "-sec",
            str(TIME_LIMIT),
            "-timeMode",
            "elapsed",
            "-solve",
        ]
        try:
            done = subprocess.run(
                command, cwd=folder, capture_output=True, text=True, timeout=TIME_LIMIT + _GRACE_SECONDS
            )
        except subprocess.TimeoutExpired:
            return "no plan in time"
    said = dict(re.findall(r"^(Objective value|Lower bound):\s+(\S+)", done.stdout, re.MULTILINE))
    if "Objective value" not in said:
        return "no plan in time"
    hours = float(said["Objective value"])
    status = "optimal" if "Optimal solution found" in done.stdout else "feasible"
    return f"{status}, {hours:,} hours, gap {1 - float(said.get('Lower bound', hours)) / hours:.4%}"
