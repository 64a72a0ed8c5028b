"""Our styles, added to a workbook's own. Those that an earlier run added are found and used again."""

from __future__ import annotations

import re

from ..report.sheets.sheet import LINE, Style
from .markup import DECLARATION, Dialect, escape
from .splice import Element, Sections

_ORDER = "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst"
_FONT = '<font>{marks}<sz val="{size}"/>{color}<name val="Calibri"/><family val="2"/></font>'
_BORDER = "<border>{}<top/>{}<diagonal/></border>"
_FIRST_CUSTOM_FORMAT = 164


class Stylesheet:
    def __init__(self, xml: str | None, dialect: Dialect) -> None:
        self._sections = Sections(xml or f'<styleSheet xmlns="{dialect.main}"/>', _ORDER)
        self._sides = "<left/><right/>" if "purl" not in dialect.main else "<start/><end/>"
        plain = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"{}/>'
        needed = {  # what Excel takes the first entries to be
            "numFmts": [],
            "fonts": [_FONT.format(marks="", size=11, color="")],
            "fills": [f'<fill><patternFill patternType="{kind}"/></fill>' for kind in ("none", "gray125")],
            "borders": [_BORDER.format(self._sides, "<bottom/>")],
            "cellStyleXfs": [plain.format("")],
            "cellXfs": [plain.format(' xfId="0"')],
            "cellStyles": ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
        }
        self._lists: dict[str, list[Element]] = {}
        for name, first in needed.items():
            entries = self._sections[name].children()
            self._lists[name] = entries + [self._sections.root.made(entry) for entry in first[len(entries) :]]
        self._numbers: dict[Style, int] = {}
        self._entries: dict[str, int] = {}
        self._formats: dict[str, int] = {}

    def number(self, style: Style) -> int:
        if style not in self._numbers:
            self._numbers[style] = self._entry("cellXfs", self._format(style))
        return self._numbers[style]

    def __str__(self) -> str:
        for name, entries in self._lists.items():
            if entries:
                self._sections[name] = self._sections[name].holding(entries).with_attribute("count", len(entries))
        return DECLARATION + str(self._sections)

    def _format(self, style: Style) -> str:
        color = f'<color rgb="FF{style.color}"/>' if style.color else ""
        marks = "<b/>" * style.bold + "<strike/>" * style.struck
        font = self._entry("fonts", _FONT.format(marks=marks, size=style.size, color=color))
        solid = f'<fill><patternFill patternType="solid"><fgColor rgb="FF{style.fill}"/></patternFill></fill>'
        fill = self._entry("fills", solid) if style.fill else 0
        bottom = f'<bottom style="thin"><color rgb="FF{LINE}"/></bottom>' if style.ruled else "<bottom/>"
        border = self._entry("borders", _BORDER.format(self._sides, bottom))
        number_format = self._number_format(style.number_format) if style.number_format else 0
        horizontal = f' horizontal="{style.align}"' if style.align else ""
        wrap = ' wrapText="1"' if style.wrap else ""
        return (
            f'<xf numFmtId="{number_format}" fontId="{font}" fillId="{fill}" borderId="{border}" xfId="0" '
            'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">'
            f'<alignment{horizontal} vertical="center"{wrap}/></xf>'
        )

    def _entry(self, name: str, xml: str) -> int:
        if xml not in self._entries:
            entries, entry = self._lists[name], self._sections.root.made(xml)
            if entry not in entries:
                entries.append(entry)
            self._entries[xml] = entries.index(entry)
        return self._entries[xml]

    def _number_format(self, code: str) -> int:
        if code not in self._formats:
            self._formats[code] = self._found_or_added(code)
        return self._formats[code]

    def _found_or_added(self, code: str) -> int:
        entries = self._lists["numFmts"]
        if known := next((entry for entry in entries if entry.get("formatCode") == code), None):
            return int(known.get("numFmtId") or 0)
        everywhere = self._sections.root.inner + "".join(entry.attributes for entry in entries)
        used = [int(number) for number in re.findall(r"""numFmtId=["'](\d+)""", everywhere)]
        number = max([_FIRST_CUSTOM_FORMAT - 1, *used]) + 1
        entries.append(self._sections.root.made(f'<numFmt numFmtId="{number}" formatCode="{escape(code)}"/>'))
        return number
