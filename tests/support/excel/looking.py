"""Ways to look into a workbook of the model."""

from datetime import datetime

from overhaul.reading.grid import Box
from overhaul.wording import Voice
from overhaul.xlsx.markup import reference


def cells_of(book, *names):
    """Filled cells by sheet and address, as `books.values` gives them for a file."""

    def shown(sheet, cell):
        ((value,),) = sheet.values(cell)
        return value.date() if isinstance(value, datetime) else value

    return {
        sheet.name: {
            reference(cell).partition(":")[0]: shown(sheet, cell)
            for cell in (Box(*at, *at) for at in sheet.filled(sheet.used()))
        }
        for sheet in map(book.sheet, names or book.names)
    }


def lost_hours_at(book):
    """The address, in Plan summary, of the figure."""
    cells = cells_of(book, "Plan summary")["Plan summary"]
    return next(
        f"B{at[1:]}" for at, text in cells.items() if at[0] == "A" and text == Voice("en").say("figure.lost_hours")
    )


def lost_hours(book):
    return book.sheet("Plan summary")[lost_hours_at(book)]
