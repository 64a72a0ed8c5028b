"""Write every blank and example workbook: python -m overhaul.workbook_templates workbook_templates"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path

from overhaul.defaults import EXAMPLES, LANGUAGES
from overhaul.files import write_whole
from overhaul.wording import Voice
from overhaul.xlsx.graft import new_workbook

from .forms import input_sheets


def workbooks() -> Iterator[tuple[str, bytes]]:
    for language in LANGUAGES:
        ending = ".xlsx" if language == "en" else f".{language}.xlsx"
        yield f"blank{ending}", new_workbook(input_sheets(Voice(language)))
        for example in EXAMPLES:
            folder = "" if example == "depot" else "examples/"  # it holds no fleet, so it is not one to convert
            yield f"{folder}{example}{ending}", new_workbook(input_sheets(Voice(language), example))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    for name, data in workbooks():
        write_whole(Path(sys.argv[1], name), data)
