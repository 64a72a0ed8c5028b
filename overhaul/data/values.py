"""Checking a dataclass's fields against the table of inputs, and making them safe from later changes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import Any

from .findings import Finding, Subject, error
from .inputs import INPUTS, inputs_in
from .month import Month
from .quantities import MONTH, YEAR, Input

_BY_MONTH, _BY_YEAR = inputs_in(MONTH), inputs_in(YEAR)
_TABLES = _BY_MONTH | _BY_YEAR


class Checked:
    """For a frozen dataclass whose fields are inputs."""

    def faulty_values(self) -> Iterator[Finding]:
        """Values that are wrong whatever the others are."""
        for name, value in vars(self).items():
            if row := _TABLES.get(name):
                key_type = Month if name in _BY_MONTH else int
                for key, amount in value.items():
                    if not isinstance(key, key_type):
                        yield error("problem.wrong_type", None, (name, key), value=repr(key), kind=key_type.__name__)
                    yield from faulty(row, amount, (name, key))
            elif (row := INPUTS.get(name)) and (value is not None or row.required or row.default is not None):
                yield from faulty(row, value, (name,))

    def settle_values(self) -> None:
        """Tables are copied, so that the caller's later changes cannot get past the checks."""
        for name, value in list(vars(self).items()):
            if row := _TABLES.get(name):
                table = {key: int(amount) for key, amount in value.items()} if row.whole else dict(value)
                object.__setattr__(self, name, MappingProxyType(table))
            elif value is not None and (row := INPUTS.get(name)) and row.whole:
                object.__setattr__(self, name, int(value))

    def __getstate__(self) -> dict[str, Any]:
        return {name: dict(value) if name in _TABLES else value for name, value in vars(self).items()}

    def __setstate__(self, state: Mapping[str, Any]) -> None:
        vars(self).update({name: MappingProxyType(one) if name in _TABLES else one for name, one in state.items()})


def faulty(row: Input, value: object, subject: Subject) -> Iterator[Finding]:
    if message := row.fault(value):
        yield Finding("error", message, None, subject)
