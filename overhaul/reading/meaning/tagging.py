"""The module, type, unit and section that each row of a list belongs to."""

from __future__ import annotations

from ..cells.text import is_blank
from .columns import Field
from .groups import Tags, key_of
from .ledger import Ledger
from .whereabouts import Section


def tags_of(slot: list[Field], within: list[Section], ledger: Ledger) -> list[Tags]:
    table = slot[0].table
    blank = [""] * len(table.rows)
    modules, types = (
        next((names_down(one, ledger) for one in slot if one.name == name), blank) for name in ("module", "type")
    )
    others = [names_down(one, ledger) for one in slot if one.name in ("unit", "carrier", "group", "place", "aircraft")]
    head = next((one for one in slot if one.name == "type"), None)
    made: dict[tuple[str, ...], Tags] = {}
    tags = []
    for names in zip(modules, types, (s.type for s in within), (s.name for s in within), *others, strict=True):
        if names not in made:
            made[names] = Tags(
                table, names[0], slot[0].part or names[1] or names[2], names[3:], head.heading if head else ""
            )
        tags.append(made[names])
    return tags


def names_down(one: Field, ledger: Ledger) -> list[str]:
    """Each row's name. One that is written once, at the head of its rows, holds for them all."""
    written = ["" if is_blank(cell.value) else cell.text for cell in one.cells]
    filled = [name for name in written if name]
    heads_its_rows = len({key_of(name) for name in set(filled)}) == len(filled)
    names: list[str] = []
    for name, cell in zip(written, one.cells, strict=True):
        if one.name == "module" and not isinstance(cell.value, str | int | float | None) and name.startswith("#"):
            ledger.refuse("cell.error", cell, code=name)
        names.append(name or (names[-1] if names and heads_its_rows else ""))
    return names
