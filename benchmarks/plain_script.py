"""What a user would write instead: python plain_script.py FOLDER OUT

openpyxl load and save, the paper's B_ij variables in PuLP/CBC, a Jinja2 table, one file after another.
"""

import json
import sys
from pathlib import Path

import jinja2
import openpyxl
import pulp

PAGE = jinja2.Template(
    "<h1>{{ hours }} hours lost</h1><table>"
    "{% for row in rows %}<tr>{% for cell in row %}<td>{{ cell }}</td>{% endfor %}</tr>{% endfor %}</table>"
)


def convert(path: Path, out: Path) -> int | None:
    book = openpyxl.load_workbook(path)
    settings = dict(book["Settings"].iter_rows(values_only=True))
    months, due = zip(*book["Due"].iter_rows(min_row=2, values_only=True), strict=True)
    n, turnaround = len(due), settings["Turnaround (months)"]
    model = pulp.LpProblem("overhaul", pulp.LpMinimize)
    b = {(i, j): model.add_variable(f"b_{i}_{j}", 0, None, pulp.LpInteger) for j in range(n) for i in range(j + 1)}
    model += pulp.lpSum(settings["Hours per month"] * (j - i) * b[i, j] for i, j in b)
    sends = [pulp.lpSum(b[i, j] for j in range(i, n)) for i in range(n)]
    for j in range(n):
        model += pulp.lpSum(b[i, j] for i in range(j + 1)) == due[j]
        model += pulp.lpSum(sends[max(0, j - turnaround + 1) : j + 1]) <= settings["Spares"]
    model.solve(pulp.COIN_CMD(path=pulp.PULP_CBC_CMD.pulp_cbc_path, msg=False))
    if model.status != pulp.LpStatusOptimal:
        return None
    hours = round(pulp.value(model.objective) or 0)
    matrix, schedule = book.create_sheet("B_ij"), book.create_sheet("Schedule")
    for (i, j), variable in b.items():
        if variable.varValue:
            matrix.cell(i + 1, j + 1, round(variable.varValue))
    rows = [(months[i], due[i], round(pulp.value(sends[i]))) for i in range(n)]
    for row in rows:
        schedule.append(row)
    book.save(out / path.name)
    (out / f"{path.stem}.html").write_text(PAGE.render(hours=hours, rows=rows), "utf-8")
    return hours


if __name__ == "__main__":
    folder, out = map(Path, sys.argv[1:])
    out.mkdir(exist_ok=True)
    print(json.dumps({path.name: convert(path, out) for path in sorted(folder.glob("*.xlsx"))}))
