"""A headquarters' folder: units that share a depot."""

from tests.support.books import t59_sheets, write


def unit_sheets(name, module=None, **settings):
    sheets = t59_sheets(Organisation=name, **settings)
    if module:
        header, *rows = sheets["Due"]
        sheets["Due"] = [["Module", *header], *([module, *row] for row in rows)]
    return sheets


def write_unit(root, name, module=None, **settings):
    return write(root / "in" / f"{name}.xlsx", unit_sheets(f"Wing {name.upper()}", module, **settings))


def write_depot(path, budget=None, **rules):
    sheets = {"Settings": [["Setting", "Value"], *([label.replace("_", " "), value] for label, value in rules.items())]}
    if budget:
        sheets["Budget"] = [["Year", "Budget"], *map(list, budget.items())]
    return write(path, sheets)


def hours(results):
    return [plan["lost_hours"] for result in results.values() for plan in result["plans"]]


def serial_sheets(due, module=None, **settings):
    """`due` has each serial's month."""
    given = {"Organisation": "Wing", "First_month": "2027-01", "Spares": 3} | settings
    rows = [["Module", "Serial", "Due month"], *([module, *pair] for pair in due.items())]
    return {"Settings": t59_sheets(**given)["Settings"], "Engines": [row[not module :] for row in rows]}
