"""From what a list keeps of an engine to what it has left: the arithmetic of totals, intervals and dates."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from datetime import date, timedelta
from fractions import Fraction
from typing import Any, NamedTuple

from ...data.fields import Engine
from ...data.findings import InputError, Place
from ...data.month import Month
from ..cells.shapes import shape_of
from ..cells.spellings import month_of
from ..cells.units import DAY
from .columns import Field
from .items import Fact, Item, Key
from .ledger import Ledger
from .workings import IN_CYCLES

_AS_GIVEN = frozenset(
    (name, "")
    for name in (
        "aircraft", "hours_per_month", "cycles_per_month", "send_month", "back_month", "approved_month",
        "readings_as_of", "overhaul_interval", "hours_remaining", "cycles_remaining", "due_month",
        "hours_since_overhaul",
    )
)  # fmt: skip
_BY_THE_WAY = frozenset((name, "") for name in ("total_hours", "total_cycles", "cycles_since_overhaul"))
_NO_SUMS = _AS_GIVEN | _BY_THE_WAY
_OF_WORKINGS = frozenset(
    ("cycles_per_hour", "hours_per_cycle", "life_hours", "life_cycles", "hours_limit", "cycles_limit")
) | {"calendar_interval", "cycle_interval"}
"""Settings that give a limit only with a sum."""
_SLACK = Fraction(11, 10)  # an engine may be this far past its interval, and still be on its first run
_ROUGH = 2  # months by which a list's own forecast may differ from ours


class Listed(NamedTuple):
    engine: Engine | None
    """None if a cell of the row could not be read."""
    item: Item

    def place(self, column: str) -> Place:
        """The cell that gave one of the engine's values, or that should have."""
        item = self.item
        if fact := item.facts.get((column, "")):
            return fact.cell.place
        slots = item.listing.slots
        slot = next((one for one in slots if one[0].table.cell(item.row, one[0].column.at) == item.cell), slots[0])
        own = next((one for one in slot if one.name == column), None)
        if own:
            return own.table.cell(item.row, own.column.at).place
        return next((fact.cell for key, fact in item.facts.items() if key[0] == column), item.cell).place


class Working:
    """Works out the engines of one module, and keeps note of the columns that this takes."""

    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self.used: set[Field] = set()

    def engine(self, item: Item, settings: Mapping[str, Any], own: Mapping[str, Any]) -> Engine | None:
        """`settings` hold for its module, and `own` for its unit, aircraft or sheet."""
        if item.faulty:
            return None
        facts = item.facts
        values = {key[0]: fact.value for key, fact in facts.items() if key in _AS_GIVEN}
        self.used.update([fact.field for key, fact in facts.items() if key in _AS_GIVEN])
        if own:
            values = {name: value for name, value in own.items() if (name, "") in _AS_GIVEN} | values
            settings = {**settings, **own}
        is_on_hand = item.status not in ("at_shop", "awaiting")
        is_outright = "hours_remaining" in values or "hours_since_overhaul" in values
        is_plain = (_NO_SUMS if is_outright else _AS_GIVEN).issuperset(facts)
        if is_on_hand and (item.doubtful or not is_plain or not _OF_WORKINGS.isdisjoint(settings)):
            asked = len(self.ledger.findings)
            try:
                _Sums(self, item, settings, values).work_out()
            except InputError as fault:
                self.ledger.findings += fault.findings
            if len(self.ledger.findings) > asked or item.faulty:
                return None
        has_interval = "overhaul_interval" in values or "overhaul_interval" in settings
        if (
            "hours_since_overhaul" in values
            and not has_interval
            and (
                "hours_remaining" in values
                or (item.status == "spare" and len(values) == 1 and not values["hours_since_overhaul"])
            )
        ):
            del values["hours_since_overhaul"]
        if item.status != "at_shop":
            values.pop("back_month", None)
        status: Any = item.status if item.status in ("spare", "at_shop", "awaiting", "fitted") else "installed"
        if status not in ("installed", "fitted"):
            values.pop("aircraft", None)
        return Engine(item.serial, status=status, **values)


class _Sums:
    def __init__(self, working: Working, item: Item, settings: Mapping[str, Any], values: dict[str, Any]) -> None:
        self.working, self.item, self.settings, self.values = working, item, settings, values
        self.facts = item.doubtful | item.facts

    def work_out(self) -> None:
        values, item = self.values, self.item
        self._cycle_rate()
        doubts = []
        for family in sorted({family for _, family in self.facts} - {"aircraft"} | {""}):
            doubtful = next((fact for key, fact in item.doubtful.items() if key[1] == family), None)
            limits = [("hours_remaining", left) for left in self._left(family, {})]
            limits += [("cycles_remaining", left) for left in self._left(family, IN_CYCLES)]
            limits += [("due_month", month) for month in self._calendar(family)]
            for name, value in limits:
                if doubtful and family:
                    doubts.append((name, value, doubtful))
                else:
                    values[name] = min(value, values.get(name, value))
        soonest = self._soonest()
        forecasts = [fact for key, fact in self.facts.items() if key[0] == "projection"]
        if forecasts and soonest == math.inf and "hours_since_overhaul" not in values:
            values["due_month"] = min(fact.value for fact in forecasts)
            self.working.used.update(fact.field for fact in forecasts)
        elif item.status != "spare":
            doubts += [("due_month", fact.value + _ROUGH, fact) for fact in forecasts]
        for name, value, fact in doubts:
            if self._months(name, value) < soonest or soonest == math.inf:
                self._ask(fact, "ask.earlier", name)

    def _ask(self, fact: Fact, key: str, guess: str) -> None:
        self.item.faulty = True
        if shape_of(fact.cell.value) == "words":  # a remark, or the name of a task
            self.working.ledger.ask("ask.remark", fact.cell, fact.cell.text, guess)
        else:
            fact.field.ask(self.working.ledger, key, guess)

    def _get(self, key: Key) -> Any:
        fact = self.facts.get(key)
        if fact and isinstance(fact.value, InputError):
            raise fact.value
        if fact and key not in self.item.doubtful:
            self.working.used.add(fact.field)
        return fact.value if fact else None

    def _given(self, name: str) -> Any:
        value = self._get((name, ""))
        return self.settings.get(name) if value is None else value

    def _rate(self, name: str) -> Any:
        return self.values.get(name) or self.settings.get(name)

    def _cycle_rate(self) -> None:
        hours = self._rate("hours_per_month")
        if hours and not self._rate("cycles_per_month"):
            if ratio := self._given("cycles_per_hour"):
                self.values["cycles_per_month"] = hours * ratio
            elif ratio := self._given("hours_per_cycle"):
                self.values["cycles_per_month"] = Fraction(hours) / ratio

    def _left(self, family: str, twin: Mapping[str, str]) -> Iterator[Any]:
        """Each count of hours, or with `twin` of cycles, that one family of columns leaves."""

        def key(name: str, of: str = family) -> Key:
            return twin.get(name, name), of

        def has(name: str, of: str = family) -> bool:
            return key(name, of) in self.facts

        def get(name: str, of: str = family) -> Any:
            return self._get(key(name, of))

        def has_column(name: str) -> bool:
            return self.item.listing.has(key(name)[0])

        def total(of_aircraft: bool = False) -> Any:
            order = ["aircraft", family, ""] if of_aircraft else [family, "", "aircraft"]
            keys = [key("total_hours", of) for of in order] + [key("hours_used")]
            if not (has("overhaul_interval", "") or key("overhaul_interval")[0] in self.settings):
                keys.append(key("hours_used", ""))  # beside an interval, these would be since the overhaul
            return next((self._get(one) for one in keys if one in self.facts), None)

        def unsettled(name: str, guess: str = "") -> None:
            if left is None:
                self._ask(self.facts[key(name)], "ask.no_reading", key(guess)[0])

        left = get("hours_remaining")
        interval = get("overhaul_interval")
        if interval is None and not family:
            interval = self.settings.get(key("overhaul_interval")[0])
        since = get("hours_since_overhaul")
        if since is None and has("hours_at_overhaul") and (interval or has("hours_limit")):
            is_of_aircraft = self.facts[key("hours_at_overhaul")].field.sense.says("aircraft")
            if (now := total(is_of_aircraft)) is not None and now >= get("hours_at_overhaul"):
                since = now - get("hours_at_overhaul")
            else:
                unsettled("hours_at_overhaul")
        if since is None and has("hours_when_fitted") and not twin:
            if has("hours_since_fitted"):
                since = get("hours_when_fitted") + get("hours_since_fitted")
            elif has("total_at_fitting") and (now := total(of_aircraft=True)) is not None:
                since = get("hours_when_fitted") + now - get("total_at_fitting")
            elif self.item.status == "spare":
                since = get("hours_when_fitted")
        if since is None and has("hours_used") and not has("hours_due_at") and not has_column("hours_since_overhaul"):
            is_ours = self.facts[key("hours_used")].field.sense.trust == "label"
            since = (
                get("hours_used") if left is None or (is_ours and interval and get("hours_used") <= interval) else None
            )
            since = None if twin and not (interval or has("hours_limit")) else since
            if since and left is None and since > (interval or get("hours_limit") or since) * _SLACK:
                self._ask(self.facts[key("hours_used")], "ask.used", key("total_hours")[0])
        life = get("life_hours") or (None if family else self.settings.get(key("life_hours")[0]))
        counts = [self.facts[key(name)] for name in ("total_hours", "hours_used") if family and has(name)]
        is_a_part = any(one.field.sense.says("part") for one in counts) and left is None and not interval
        if is_a_part and not life and not has("hours_limit"):
            life = self.settings.get(key("life_hours")[0])
            if life and has("total_hours", ""):  # is the setting this part's, or the engine's?
                self._ask(counts[0], "ask.column", "")
        bare = get("hours_limit") or (None if family else self.settings.get(key("hours_limit")[0]))
        if bare and not life and (interval or (since is None and not has_column("hours_since_overhaul"))):
            life = None if bare == interval else bare
        elif bare and not interval:
            interval = bare
        if bare and left is not None and left > bare * _SLACK and has("hours_limit"):  # so it limits something else
            self._ask(self.facts[key("hours_limit")], "ask.column", "")
        if since is None and interval and left is None and not has("hours_due_at") and has("total_hours"):
            if get("total_hours") <= interval * _SLACK:
                since = get("total_hours")
            elif not has_column("hours_since_overhaul"):
                unsettled("total_hours")
        if life and (now := total()) is not None:
            yield life - now
        elif life and since is not None and (family or not interval):
            yield life - since
        elif life and (has("life_hours") or has("hours_limit")):
            unsettled("life_hours" if has("life_hours") else "hours_limit")
        if has("hours_due_at") and left is None:
            if (now := total(self.facts[key("hours_due_at")].field.sense.says("aircraft"))) is not None:
                yield get("hours_due_at") - now
            elif since is None or not interval:
                unsettled("hours_due_at", "hours_remaining")
        extension = get("hours_extension") or 0
        if extension and (share := _share(self.facts[key("hours_extension")])):
            extension = share * (interval or 1)
        elif extension and self.facts[key("hours_extension")].field.sense.says("interval", "limit", "life"):
            extension -= interval if interval and extension >= interval else 0  # it is the whole of the longer interval
        if extension and not (since is not None and interval):
            self._ask(self.facts[key("hours_extension")], "ask.extension", "")
        elif extension and left is not None and abs(left - (interval - since)) < 1:
            left = None
            self.values.pop(key("hours_remaining")[0], None)
        if left is not None:
            yield left
        if not (family or twin or extension) and since is not None:
            self.values["hours_since_overhaul"] = since
            if interval and interval != self.settings.get("overhaul_interval"):
                self.values["overhaul_interval"] = interval
        elif since is not None and interval:
            if not (family or twin):
                self.values.pop("hours_since_overhaul", None)
            yield interval + extension - since
        elif family and interval and left is None and (has("overhaul_interval") or has("hours_limit")):
            unsettled("overhaul_interval" if has("overhaul_interval") else "hours_limit")

    def _calendar(self, family: str) -> Iterator[Month]:
        if month := self._get(("due_month", family)):
            yield month
        span = self._get(("calendar_interval", family)) or (None if family else self.settings.get("calendar_interval"))
        if span and (last := self._get(("last_overhaul", family)) or self._get(("last_overhaul", ""))):
            yield month_of(last) + int(span)
        elif span and not month and ("months_remaining", family) not in self.facts and self.item.status != "spare":
            self.item.faulty = True
            self.working.ledger.refuse("engine.no_last_overhaul", self.item.cell, serial=self.item.serial)
        fact, first = self.facts.get(("months_remaining", family)), self.settings.get("first_month")
        is_worked_out = month or {"hours_remaining", "hours_since_overhaul"} & self.values.keys()
        if fact and first:
            day: date = self._rate("readings_as_of") or first.first_day()
            if "day" in fact.field.sense.unit or "week" in fact.field.sense.unit or fact.value % 1:
                due = month_of(day + timedelta(max(-9999, min(99999, math.floor(fact.value / DAY)))))
                due = (
                    first + math.floor(fact.value)
                    if day == first.first_day() and fact.field.sense.unit == "month"
                    else due
                )
            else:
                due = month_of(day + timedelta(1)) + max(-999, min(9999, int(fact.value)))
            if (
                is_worked_out
                and not fact.field.sense.says("calendar", "limit", "life")
                and fact.field.sense.trust != "answered"
            ):
                self.facts["projection", "months"] = fact._replace(value=due)
            else:
                self._get(("months_remaining", family))
                yield due

    def _soonest(self) -> float:
        limits = [
            (name, self.values[name])
            for name in ("hours_remaining", "cycles_remaining", "due_month")
            if name in self.values
        ]
        if "hours_since_overhaul" in self.values and (interval := self._rate("overhaul_interval")):
            limits.append(("hours_remaining", interval - self.values["hours_since_overhaul"]))
        return min((self._months(name, value) for name, value in limits), default=math.inf)

    def _months(self, name: str, value: Any) -> float:
        """From the first month until that limit is reached: at once, where that cannot be told."""
        first = self.settings.get("first_month")
        if name == "due_month":
            return float(value - first) if first else -1
        rate = self._rate("hours_per_month" if name == "hours_remaining" else "cycles_per_month")
        day = self._rate("readings_as_of")
        aged = max(0, (first.first_day() - day).days) * DAY if day and first else 0
        return math.floor(Fraction(value) / rate - aged) if rate else -1


def _share(extension: Fact) -> Fraction:
    """Of the interval, if the extension is given in per cent."""
    if "%" in extension.cell.number_format:
        return Fraction(extension.value)
    return Fraction(extension.value) / 100 * extension.field.sense.says("percent")
