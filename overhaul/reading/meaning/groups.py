"""Names of groups: an engine type, which has spares of its own, or a unit or base, which has not."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from ...data.fleet import module_key
from ..cells.spellings import days_in
from ..cells.text import plain
from ..layout.table import Table
from .phrases import phrase_of

_UNIT = re.compile(
    r"\b(?:sqn|sqdn|sq|squadron|wing|wg|base|flight|flt|det|detachment|station|site|hangar|fob|ab|afb|group|gp|bn"
    r"|battalion|regt|regiment|company|coy|unit|north\w*|south\w*|east\w*|west\w*)\b|\d(?:sqn|sq|fs|fw|wg)\b"
    r"|대대|비행단|전대|기지|중대|부대|편대|비행대|항공대|전단|여단|파견대|\d\s*비$"
)
_OLD = re.compile(
    r"\b(?:old|backup|bak|copy|archived?|superseded|obsolete|previous|prev|history|historical|log|example|sample"
    r"|do not use)\b|_old|이전|백업|사본|구버전|\(구\)|과거|이력|예시|전년|작년|수정\s*전|변경\s*전"
)
_CODE = re.compile(r"(?<![A-Za-z\d/-])(?:[A-Za-z]{1,6}-?\d|\d{3}-[A-Z]\d)[A-Za-z\d]*(?:[-/][A-Za-z\d]+)*")
_NO_TYPE = re.compile(
    r"(?:sheet|table|page|p|rev|r|v|ver|fy|cy|q|h|no|eng|pos|e|form|tab|list|part|wk|week|annex|plan|data|col"
    r"|column)-?\d{1,2}"
    r"|(?:fy|cy|plan|due|form)-?\d.*|[a-z]\d"
)
_NAMED_TYPE = re.compile(
    r"(?i:engine (?:type|model)|엔진 ?(?:형식|모델))\W*[:：]\s*([A-Z][A-Za-z]{2,20}(?: \d\w{0,3})?)$"
)
_ASSEMBLIES = (
    r"(?:fan|core|[hl]p[ct]|(?:reduction |accessory )?gearbox|compressor|turbine|combustor"
    r"|hot section|cold section|power (?:section|turbine)"
    r"|gas generator|팬|코어|압축기|터빈|기어박스|(?:고압|저압) ?(?:압축기|터빈))"
)
_ASSEMBLY = re.compile(_ASSEMBLIES + r"(?= ?(?:modules?|모듈)?$)", re.IGNORECASE)


class Tags(NamedTuple):
    """The groups that a row or a count belongs to."""

    table: Table
    module: str = ""
    """From a Module column."""
    type: str = ""
    others: tuple[str, ...] = ()
    """Its unit, section, aircraft and the like."""
    heading: str = ""
    """Of the column that gives the type."""

    @property
    def sheet(self) -> str:
        return self.table.way.page.grid.name

    @property
    def names(self) -> list[str]:
        """The most telling first."""
        return [name for name in (self.module, self.type, *self.others, self.table.title, self.sheet) if name]

    @property
    def group(self) -> str:
        """What sets its counts apart from others of the same month."""
        return _group(self)


@lru_cache(maxsize=256)
def _group(tags: Tags) -> str:
    titles = [cell.text for cell in tags.table.caption[:1]] + [tags.sheet]
    own = next((text for text in titles if is_unit_name(text)), "")
    return key_of(" ".join((tags.module, tags.type, *tags.others, tags.table.title, own)))


@lru_cache(maxsize=4096)
def key_of(name: str | None) -> str:
    return module_key(plain(name or ""))


def is_unit_name(text: str) -> bool:
    return bool(_UNIT.search(plain(text)))


def is_old(text: str) -> bool:
    """Whether a sheet's name or a title says that it is not today's."""
    return bool(_OLD.search(plain(text)))


def is_superseded(table: Table) -> bool:
    return is_old(table.way.page.grid.name) or any(
        is_old(cell.text) for cell in table.caption[:1] if len(cell.text) < 60
    )


@lru_cache(maxsize=1024)
def type_in(text: str) -> str:
    """The engine type or module that a text names, such as TX-100 in "TX-100 engines"."""
    if found := _ASSEMBLY.match(text):
        return found[0]
    for code in _CODE.findall(text[:120]):
        if not (_NO_TYPE.fullmatch(code.casefold()) or days_in(code) or is_unit_name(code)):
            return str(code)
    named = _NAMED_TYPE.search(text[:60])
    return named[1] if named and not phrase_of(named[1]).ideas else ""


def part_in(heading: str) -> str:
    """The module or type that a heading such as "Fan S/N" or "TX-100 / Serial" opens with."""
    found = re.match(_ASSEMBLIES, heading, re.IGNORECASE)
    return found[0] if found else type_in(heading.partition(" / ")[0]) if " / " in heading else ""


class Names:
    """The names that the tables give to their groups, any of which the settings may show to be a module."""

    def __init__(self) -> None:
        self.spelt: dict[str, str] = {}
        self.modules: set[str] = set()
        """The keys of those from a Module column."""

    def add(self, name: str) -> None:
        if name and len(self.spelt) < 2000:
            self.spelt.setdefault(key_of(name), name)

    def exactly(self, text: str) -> str | None:
        """The key of the group that a heading names, also as "TX-100 engines" or by its family."""
        key = key_of(text)
        if key in self.spelt:
            return key
        code = key_of(type_in(text)) if len(text) < 40 else ""
        if not code or code in self.spelt:
            return code or None
        kin = [known for known in self.spelt if known.startswith(code) or key_of(type_in(self.spelt[known])) == code]
        return kin[0] if len(kin) == 1 else None

    def within(self, text: str) -> tuple[str | None, str]:
        """The group that a label names among its words, and the label without it."""
        if (code := type_in(text)) and (key := self.exactly(code)):
            return key, text.replace(code, " ")
        for key, name in self.spelt.items() if len(self.spelt) < 50 else ():
            rest, count = re.subn(rf"(?<![A-Za-z\d]){re.escape(name)}(?![A-Za-z\d])", " ", text, flags=re.IGNORECASE)
            if count and len(name) > 1 and rest.strip():
                return key, rest
        return None, text
