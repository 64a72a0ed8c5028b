"""A workbook's list of sheets, and all that refers to a sheet by its position in it."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from ..report.sheets.sheet import Sheet
from .markup import Dialect, escape
from .splice import Element, Sections
from .worksheet import print_titles

_ORDER = (
    "fileVersion fileSharing workbookPr AlternateContent revisionPtr workbookProtection bookViews sheets "
    "functionGroups externalReferences definedNames calcPr"
)
_LINK = ":id"


class SheetList:
    def __init__(self, xml: str, dialect: Dialect) -> None:
        self._sections = Sections(xml, _ORDER)
        self._dialect = dialect
        self.entries = self._sections["sheets"].children()
        self.date1904 = self._sections["workbookPr"].get("date1904") in ("1", "true")

    def __str__(self) -> str:
        return str(self._sections)

    @property
    def names(self) -> list[str]:
        return [entry.get("name") or "" for entry in self.entries]

    def link_of(self, name: str) -> str:
        return self.entries[self.names.index(name)].get(_LINK) or ""

    def replace(self, going: Collection[str], coming: Sequence[tuple[Sheet, str]], active: str | None) -> None:
        """A new sheet takes the place of an old one of its name, or else joins at the end."""
        before, new = self.names, {sheet.name: link for sheet, link in coming}
        number = max((int(entry.get("sheetId") or 0) for entry in self.entries), default=0)
        spelt = {name.casefold(): name for name in new}  # Excel ignores letter case
        before = [spelt.get(name.casefold(), name) for name in before]
        kept = dict(zip(before, self.entries, strict=True))
        for name in going:
            if name.casefold() not in spelt:
                del kept[name]
        for offset, (sheet, link) in enumerate(coming, 1):
            name, state = sheet.name, ' state="hidden"' * sheet.hidden
            identifier = kept[name].get("sheetId") if name in kept else number + offset  # slicers and views hold it
            kept[name] = self._sections.root.made(
                f'<sheet xmlns:r="{self._dialect.relationships}" name="{escape(name)}" '
                f'sheetId="{identifier}"{state} r:id="{link}"/>'
            )
        self.entries = list(kept.values())
        self._sections["sheets"] = self._sections["sheets"].holding(self.entries)
        now = {name: position for position, name in enumerate(kept)}
        moved = {str(position): now.get(name) for position, name in enumerate(before)}
        self._renumber_names(moved, [(sheet, now[sheet.name]) for sheet, _ in coming])
        self._renumber_views(moved, now[active] if active else None, now[coming[0][0].name])
        if going:  # the user's formulas may look into the replaced sheets
            self._sections["calcPr"] = self._sections["calcPr"].with_attribute("fullCalcOnLoad", 1)

    def _renumber_names(self, moved: dict[str, int | None], ours: list[tuple[Sheet, int]]) -> None:
        names: list[Element] = []
        our_positions = {position for _, position in ours}
        for name in self._sections["definedNames"].children():
            if (old := name.get("localSheetId")) in moved:
                built_in = (name.get("name") or "").startswith("_xlnm.")
                if moved[old] is None or (built_in and moved[old] in our_positions):
                    continue
                name = name if str(moved[old]) == old else name.with_attribute("localSheetId", moved[old])
            names.append(name)
        for sheet, position in ours:
            if titles := print_titles(sheet):
                xml = f'<definedName name="_xlnm.Print_Titles" localSheetId="{position}">{escape(titles)}</definedName>'
                names.append(self._sections.root.made(xml))
        self._sections["definedNames"] = self._sections["definedNames"].holding(names) if names else None

    def _renumber_views(self, moved: dict[str, int | None], active: int | None, fallback: int) -> None:
        views = self._sections["bookViews"].children() or [self._sections.root.made("<workbookView/>")]
        for at, view in enumerate(views):
            tab = active if active is not None else moved.get(view.get("activeTab") or "0")
            first = moved.get(view.get("firstSheet") or "")
            views[at] = view.with_attribute("activeTab", fallback if tab is None else tab).with_attribute(
                "firstSheet", first
            )
        self._sections["bookViews"] = self._sections["bookViews"].holding(views)
