"""A random problem in a random layout, with a column or row added, renamed or moved: the same plan, or a question."""

import random
from datetime import date

import pytest

from overhaul import Month
from overhaul.reading.workbook import read_workbook
from tests.support.books import found, grids

FIRST = Month(2027, 1)
HEADINGS = {
    "serial": ["Serial", "ESN", "Engine S/N", "엔진번호"],
    "aircraft": ["Aircraft", "A/C Reg", "장착 호기"],
    "status": ["Status", "State", "상태"],
    "left": ["Hours remaining", "Hrs to O/H", "잔여시간"],
    "since": ["Hours since overhaul", "TSO", "SMOH", "창정비 후 사용시간"],
    "total": ["TSN", "Total time", "총 사용시간"],
    "then": ["TSN at last O/H", "창정비 시 총시간"],
    "interval": ["TBO", "Overhaul interval", "창정비 주기"],
    "calendar": ["Due month", "Calendar limit", "시한 만료일"],
    "rate": ["Hours per month", "Avg FH/month", "월 비행시간"],
    "month": ["Month", "Period", "월"],
    "due": ["Due", "Engines due", "도래 대수"],
    "purchases": ["Purchases", "New spares", "추가 구매"],
}
STRANGE = ["Zeta", "QX-7", "Col 9", "Tafel 2b", "가람", "Kappa (est)"]
HARMLESS = {
    "Owner": lambda dice, row: dice.choice(["Air force", "Lessor A"]),
    "Remarks": lambda dice, row: dice.choice([None, "checked", "oil filter changed"]),
    "Part number": lambda dice, row: f"PN-{dice.randint(1000, 1002)}",
    "비고": lambda dice, row: dice.choice([None, "양호"]),
    "No.": lambda dice, row: row,
    "Cost ($)": lambda dice, row: dice.randint(1000, 9000),
}
LINES = [[], ["Checked by the engine shop"], ["Page 1 of 2"], ["UNCLASSIFIED"], ["※ 단위: 대"]]


def engine_list(dice):
    """Its rows, and what falls due."""
    kinds = dice.choice([["left"], ["since", "interval"], ["total", "then", "interval"], ["total", "since", "left"]])
    kinds = ["serial", *kinds, *(kind for kind in ("aircraft", "status", "calendar", "rate") if dice.random() < 0.4)]
    rows, due = [[dice.choice(HEADINGS[kind]) for kind in kinds]], []
    for number in range(dice.randint(3, 12)):
        left, then, rate = (
            dice.randint(20, 900),
            dice.randint(2000, 4000),
            dice.choice([20, 40]) if "rate" in kinds else 30,
        )
        calendar, is_retired = dice.randint(1, 40), "status" in kinds and number > 1 and dice.random() < 0.2
        values = {
            "serial": f"E-{4100 + 7 * number}",
            "aircraft": None if is_retired else f"T{number // 2 + 100}",
            "status": "Scrapped" if is_retired else "Installed",
            "left": left,
            "since": 1200 - left,
            "total": then + 1200 - left,
            "then": then,
            "interval": 1200,
            "calendar": (FIRST + calendar).first_day(),
            "rate": rate,
        }
        rows.append([values[kind] for kind in kinds])
        month = min(left // rate, calendar if "calendar" in kinds else 99)
        due += [] if is_retired else [(month, 1, values["serial"], rate)]
    return rows, sorted(due), {}


def monthly_table(dice):
    counts = [dice.randint(at == 0, 4) for at in range(dice.randint(4, 18))]
    bought = dice.randrange(len(counts))
    spelt = dice.choice([Month.first_day, str, lambda month: f"{month.first_day():%b-%y}"])
    rows = [[dice.choice(HEADINGS[kind]) for kind in ("month", "due", "purchases")]]
    rows += [[spelt(FIRST + at), count, 1 if at == bought else None] for at, count in enumerate(counts)]
    return rows, [(at, count, None, 30) for at, count in enumerate(counts) if count], {FIRST + bought: 1}


def changed(dice, rows):
    """The rows, and whether the change is one that must not raise a question."""
    change = dice.choice(["none", "harmless", "strange", "rename", "move", "line", "swap", "header"])
    column, row = dice.randrange(len(rows[0])), dice.randrange(2, len(rows))
    if change in ("harmless", "strange"):
        heading = dice.choice(list(HARMLESS) if change == "harmless" else STRANGE)
        fill = HARMLESS.get(heading) or dice.choice(
            [lambda d, _: d.randint(1, 900), lambda d, _: date(2028, d.randint(1, 12), 1)]
        )
        column = dice.randint(0, len(rows[0]))
        rows = [[*line[:column], fill(dice, at) if at else heading, *line[column:]] for at, line in enumerate(rows)]
    elif change == "rename":
        rows[0][column] = dice.choice(STRANGE)
    elif change == "move":
        to = dice.randrange(len(rows[0]))
        for line in rows:
            line.insert(to, line.pop(column))
    elif change == "swap":
        rows.insert(dice.randrange(1, len(rows)), rows.pop(row))
    elif change != "none":
        rows.insert(row, rows[0] if change == "header" else dice.choice(LINES))
    return rows, change not in ("strange", "rename")


def laid_out(dice, rows):
    settings = [["First month", "2027-01"], ["Spares", 4], ["Turnaround (months)", 3], ["Hours per month", 30]]
    width = max(map(len, rows))
    rows = [[*row, *[None] * (width - len(row))] for row in rows]
    if dice.random() < 0.25:
        rows = list(map(list, zip(*rows, strict=True)))
    title = dice.choice([[], [["Engine overhaul return"], []], [["3rd Wing"]]])
    match dice.choice(["apart", "above", "beneath", "beside"]):
        case "apart":
            return {"Inputs": settings, "Fleet": [*title, *rows]}
        case "above":
            return {"Plan": [*title, *settings, [], *rows]}
        case "beneath":
            return {"Plan": [*title, *rows, [], *settings]}
    rows += [[None] * len(rows[0])] * (len(settings) - len(rows))
    return {"Plan": [*title, *([*row, None, *(settings[at] if at < 4 else [])] for at, row in enumerate(rows))]}


def written(seed):
    dice = random.Random(seed)
    rows, due, purchases = dice.choice([engine_list, engine_list, monthly_table])(dice)
    rows, is_harmless = changed(dice, rows)
    return laid_out(dice, rows), (due, purchases, 4, 3), is_harmless


def essence(problem):
    due = sorted((lot.due, lot.size, lot.serial, lot.rate) for lot in problem.listed)
    return (
        due,
        {month: count for month, count in problem.purchases.items() if count},
        problem.spares,
        problem.turnaround,
    )


@pytest.mark.parametrize("seed", range(600))
def test_it_is_never_another_plan(seed):
    sheets, meant, is_harmless = written(seed)
    book = read_workbook(grids(sheets))
    if book.modules or is_harmless:
        assert (found(book), [essence(module.problem) for module in book.modules]) == ([], [meant])
    else:
        assert any(place for _, place in found(book))
