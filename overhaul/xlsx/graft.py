"""Adding sheets to a copy of a workbook, with every part that holds the user's work left byte for byte.

Loading and saving with a library would lose cached values, slicers, shapes and more. Here only the list of sheets,
its relationships, the styles and the content types change.
"""

from __future__ import annotations

import io
import posixpath
import re
import shutil
import zipfile
from collections.abc import Collection, Sequence
from functools import lru_cache
from itertools import count

from ..report.sheets.sheet import Sheet
from .charts import chart_xml, drawing_xml
from .markup import DECLARATION, OFFICE_TYPE, PACKAGE, TRANSITIONAL, escape, relationship, relationships
from .package import CONTENT_TYPES, Package, dialect_of, key_of, links_part
from .sheet_list import SheetList
from .splice import Element
from .styles import Stylesheet
from .theme import theme_xml
from .worksheet import worksheet_xml

_SMALL = 100_000  # a part that is not worth streaming, or packing tightly


def add_sheets(data: bytes | Package, sheets: Sequence[Sheet], replacing: Collection[str] = ()) -> bytes:
    """A copy of the workbook with these sheets, and without those named in `replacing`."""
    return _Graft(Package(data) if isinstance(data, bytes) else data).apply(sheets, replacing)


def new_workbook(sheets: Sequence[Sheet], active: int = 0, *, date1904: bool = False) -> bytes:
    """The same sheets always give the same parts."""
    defaults = (
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
    )
    main = _override("xl/workbook.xml", "spreadsheetml.sheet.main") + _override("xl/theme/theme1.xml", "theme")
    epoch = '<workbookPr date1904="1"/>' * date1904
    empty = {
        CONTENT_TYPES: f'<Types xmlns="{PACKAGE}/content-types">{defaults}{main}</Types>',
        "_rels/.rels": relationships([relationship("rId1", "officeDocument", "xl/workbook.xml", TRANSITIONAL)]),
        "xl/workbook.xml": f'<workbook xmlns="{TRANSITIONAL.main}">{epoch}<sheets/></workbook>',
        "xl/_rels/workbook.xml.rels": relationships([relationship("rId1", "theme", "theme/theme1.xml", TRANSITIONAL)]),
        "xl/theme/theme1.xml": theme_xml(),
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, xml in empty.items():
            archive.writestr(name, xml)
    return _Graft(Package(buffer.getvalue())).apply(sheets, (), active)


@lru_cache(maxsize=128)
def _relative(part: str, folder: str) -> str:
    return posixpath.relpath(f"/{part}", f"/{folder}")


def _override(part: str, kind: str) -> str:
    return f'<Override PartName="/{escape(part)}" ContentType="{OFFICE_TYPE}.{kind}+xml"/>'


class _Graft:
    def __init__(self, package: Package) -> None:
        self._package = package
        workbook = package.text(package.workbook)
        self._dialect = dialect_of(workbook)
        self._list = SheetList(workbook, self._dialect)
        self._links = package.links(package.workbook)
        self._folder = posixpath.dirname(package.workbook)
        self._written: dict[str, str] = {}
        self._dropped: set[str] = set()
        self._new_types: list[str] = []
        self._new_links: list[str] = []
        used = re.findall(r"rId([0-9]{1,9})", package.text(links_part(package.workbook)))
        self._link_numbers = count(max(map(int, used), default=0) + 1)

    def apply(self, sheets: Sequence[Sheet], replacing: Collection[str], active: int = 0) -> bytes:
        package = self._package
        old_links = {self._list.link_of(name) for name in replacing}
        if old_links:  # a user's formula in a replaced sheet may be in the chain; Excel builds it anew
            old_links |= {link.identifier for link in self._links if link.kind == "calcChain"}
            self._drop_unless_shared(old_links)
        styles_part = next((link.part for link in self._links if link.kind == "styles"), None)
        styles = Stylesheet(
            package.text(styles_part) if styles_part and styles_part in package else None, self._dialect
        )
        added = [(sheet, self._link("worksheet", self._add_sheet(sheet, styles))) for sheet in sheets]
        if styles_part:
            self._written[styles_part] = str(styles)
        else:
            self._link("styles", self._add("styles", "spreadsheetml.styles", str(styles)))
        # Were ours made active while a user's sheet is still marked as selected, Excel would group the two, and
        # whatever is typed in one would be written into both.
        selected = any(
            self._is_selected(link.part)
            for link in self._links
            if link.identifier not in old_links and link.kind.endswith("sheet")
        )
        self._list.replace(replacing, added, None if selected else sheets[active].name)
        self._written[package.workbook] = DECLARATION + str(self._list)
        self._edit(links_part(package.workbook), "Id", old_links, self._new_links)
        self._edit(CONTENT_TYPES, "PartName", self._dropped, self._new_types)
        return self._zip()

    def _add_sheet(self, sheet: Sheet, styles: Stylesheet) -> str:
        dialect, date1904 = self._dialect, self._list.date1904
        part = self._add("worksheets/sheet", "spreadsheetml.worksheet", worksheet_xml(sheet, styles, dialect, date1904))
        if sheet.charts:
            drawing = self._add("drawings/drawing", "drawing", drawing_xml(sheet, dialect))
            self._point(part, "drawing", [drawing])
            charts = [
                self._add("charts/chart", "drawingml.chart", chart_xml(sheet, c, dialect, date1904))
                for c in sheet.charts
            ]
            self._point(drawing, "chart", charts)
        return part

    def _add(self, stem: str, kind: str, xml: str) -> str:
        names = (posixpath.join(self._folder, f"{stem}{number or ''}.xml") for number in count(int("/" in stem)))
        part = next(name for name in names if self._is_free(name) and self._is_free(links_part(name)))
        self._written[part] = xml
        self._new_types.append(_override(part, kind))
        return part

    def _is_free(self, part: str) -> bool:
        return part not in self._written and (part not in self._package or key_of(part) in self._dropped)

    def _point(self, part: str, kind: str, targets: list[str]) -> None:
        relative = [_relative(target, posixpath.dirname(part)) for target in targets]
        entries = (relationship(f"rId{n}", kind, target, self._dialect) for n, target in enumerate(relative, 1))
        self._written[links_part(part)] = relationships(entries)

    def _link(self, kind: str, part: str) -> str:
        identifier = f"rId{next(self._link_numbers)}"
        self._new_links.append(relationship(identifier, kind, _relative(part, self._folder), self._dialect))
        return identifier

    def _drop_unless_shared(self, identifiers: set[str]) -> None:
        def reached(parts: list[str]) -> set[str]:
            seen = {key_of(self._package.workbook)}
            while parts:
                if key_of(part := parts.pop()) not in seen:
                    seen |= {key_of(part), key_of(links_part(part))}
                    parts += [link.part for link in self._package.links(part)]
            return seen

        going = reached([link.part for link in self._links if link.identifier in identifiers])
        self._dropped = going - reached([link.part for link in self._links if link.identifier not in identifiers])

    def _is_selected(self, part: str) -> bool:
        if part not in self._package:
            return False
        with self._package.open(part) as stream:
            return bool(re.search(rb"""tabSelected=["'](1|true)""", stream.read(65536).replace(b"\0", b"")))

    def _edit(self, part: str, attribute: str, going: set[str], coming: list[str]) -> None:
        root = Element.parse(self._package.text(part))
        new = [root.made(entry) for entry in coming]
        spell = key_of if attribute == "PartName" else str
        going = going | {spell(entry.get(attribute) or "") for entry in new}
        kept = [entry for entry in root.children() if spell(entry.get(attribute) or "") not in going]
        self._written[part] = DECLARATION + str(root.holding(kept + new))

    def _zip(self) -> bytes:
        buffer = io.BytesIO()
        written = {key_of(part): (part, xml) for part, xml in self._written.items()}
        with zipfile.ZipFile(buffer, "w") as archive:
            for name in dict.fromkeys(self._package.zip.namelist()):
                if key_of(name) in written:
                    archive.writestr(_entry(name), written.pop(key_of(name))[1], compresslevel=1)
                elif key_of(name) in self._dropped or name.endswith("/"):
                    continue
                elif self._package.zip.getinfo(name).file_size < _SMALL:
                    archive.writestr(_entry(name), self._package.zip.read(name), compresslevel=1)
                else:
                    with self._package.zip.open(name) as source, archive.open(_entry(name), "w") as target:
                        shutil.copyfileobj(source, target)
            for part, xml in written.values():
                archive.writestr(_entry(part), xml, compresslevel=1)
        return buffer.getvalue()


def _entry(name: str) -> zipfile.ZipInfo:
    entry = zipfile.ZipInfo(name)
    entry.compress_type = zipfile.ZIP_DEFLATED
    return entry
