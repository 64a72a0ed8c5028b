"""The manual's tables of labels, made from the table of inputs. `python -m tests.reading.manual` rewrites them."""

import re

from overhaul.data.inputs import INPUTS
from overhaul.reading.meaning.workings import WORKINGS
from tests.support.cases import ROOT

PAGES = ("docs/workbook.md", "docs/own-lists.md")
_MARKED = re.compile(r"(<!-- labels: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def table(where):
    rows = WORKINGS.values() if where == "workings" else [row for row in INPUTS.values() if where in row.where]
    lines = ["| Label | Korean | Meaning |", "|---|---|---|"]
    for row in rows:
        default = f" Default {row.default}." if type(row.default) is int and where == "setting" else ""
        lines.append(f"| {row.label.en} | {row.label.ko} | {'Required. ' * row.required}{row.help.en}{default} |")
    return "\n".join(lines) + "\n"


def up_to_date(page):
    return _MARKED.sub(lambda found: found[1] + table(found[2]) + found[3], (ROOT / page).read_text("utf-8"))


if __name__ == "__main__":
    for name in PAGES:
        (ROOT / name).write_text(up_to_date(name), "utf-8")
