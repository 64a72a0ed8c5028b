"""Which rows and counts make up each module: those that share spares."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache

from .entries import LEVELS, Entry
from .groups import Tags, is_unit_name, key_of
from .items import Item
from .ledger import Ledger
from .values import Setting, Settings
from .vocabulary import Vocabulary


@dataclass
class Pool:
    name: str | None
    items: list[Item] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    settings: dict[str, Setting] = field(default_factory=dict)
    partial: Settings = field(default_factory=dict)
    """Settings that hold for only some of its rows."""


def pools_of(
    items: list[Item], entries: list[Entry], settings: Settings, vocabulary: Vocabulary, ledger: Ledger
) -> list[Pool]:
    due = [item.tags for item in items if item.status in ("", "installed", "fitted", "serviceable")]
    due += [entry.tags for entry in entries if entry.column == "due"]
    every = list(dict.fromkeys([entry.tags for entry in entries] + [item.tags for item in items]))
    name_of, by_type = _naming(every, list(dict.fromkeys(due)), settings, vocabulary)
    name_of = cache(name_of)
    pools: dict[str, Pool] = {}
    for tags in every:
        pools.setdefault(key_of(name_of(tags)), Pool(name_of(tags) or None))
    for item in items:
        pools[key_of(name_of(item.tags))].items.append(item)
    for entry in entries:
        pools[key_of(name_of(entry.tags))].entries.append(entry)
    common = pools.pop("", Pool(None))
    if len(pools) > 1:  # only a level can hold for every module
        strays = [entry.cell for entry in common.entries if entry.column not in LEVELS and entry.value]
        strays += [item.cell for item in common.items]
        if strays and not any(finding.message.key == "table.no_module" for finding in ledger.findings):
            ledger.refuse("table.no_module", strays[0])
        common = Pool(None, [], [entry for entry in common.entries if entry.column in LEVELS])
    found = list(pools.values()) or [Pool(None)]
    for pool in found:
        own = {item.tags for item in pool.items} | {entry.tags for entry in pool.entries}
        pool.items, pool.entries = common.items + pool.items, common.entries + pool.entries
        _give_settings(pool, (own or set(every)) & set(due) or own or set(every), settings)
    if by_type and len(found) > 1:
        _one_spares_for_all(found, settings, ledger)
    return found


def _naming(
    every: list[Tags], due: list[Tags], settings: Settings, vocabulary: Vocabulary
) -> tuple[Callable[[Tags], str], bool]:
    """How a row's module is told, and whether that is by its type."""

    def type_of(tags: Tags) -> str:
        return "" if vocabulary.status(tags.type) else tags.type

    def distinct(name_of: Callable[[Tags], str], among: list[Tags]) -> int:
        return len({key_of(name_of(tags)) for tags in among} - {""})

    scopes = {scope for (name, scope), one in settings.items() if name == "spares" and scope and one.value is not None}
    modules = distinct(lambda tags: tags.module, every)
    if modules > 1 or (modules and distinct(type_of, every) < 2):
        return lambda tags: tags.module, False

    def scope_of(tags: Tags) -> str:
        return next(
            (name for name in tags.names if key_of(name) in scopes and (name == tags.sheet or not is_unit_name(name))),
            type_of(tags),
        )

    if scopes and distinct(scope_of, every) > 1:
        return scope_of, True
    if distinct(type_of, every) > 1:
        return lambda tags: type_of(tags) or tags.table.title, True
    if distinct(lambda tags: tags.table.title, due) > 1:
        return lambda tags: tags.table.title, True
    return lambda tags: "", False


def _give_settings(pool: Pool, tags: set[Tags], settings: Settings) -> None:
    pool.settings = {name: one for (name, scope), one in settings.items() if scope is None}
    if len(pool.settings) == len(settings):
        return
    keys = [{key_of(name) for name in one.names} for one in tags] or [set()]
    of_all, of_some = set.intersection(*keys), set.union(*keys)
    for (name, scope), one in settings.items():
        if scope in of_all and (one.value is not None or one.faulty or name not in pool.settings):
            pool.settings[name] = one
        elif scope in of_some and one.value is not None:
            pool.partial[name, scope] = one


def _one_spares_for_all(pools: list[Pool], settings: Settings, ledger: Ledger) -> None:
    """Two types cannot share spares, so one number for both says too little, unless the list names them all."""
    common = settings.get(("spares", None))
    sharing = [pool for pool in pools if common and common.value and pool.settings.get("spares") is common]
    if not common or len(sharing) < 2:
        return
    named = [sum(item.status == "spare" for item in pool.items) for pool in sharing]
    if sum(named) == common.value:
        for pool, count in zip(sharing, named, strict=True):
            pool.settings["spares"] = common._replace(value=count)
        return
    tags, cell = next(
        iter([(i.tags, i.cell) for i in sharing[1].items] + [(e.tags, e.cell) for e in sharing[1].entries])
    )
    heads = (column.path[-1] for column in tags.table.columns if column.path and column.heading == tags.heading)
    types = [pool.name for pool in sharing[:6]]
    ledger.ask(
        "ask.types",
        next(heads, cell),
        tags.heading or sharing[1].name or "",
        types=types,
        spares=str(common.place or ""),
    )
