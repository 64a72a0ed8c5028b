"""A change to a shared limit, in words. The roll-up, a unit's page and a workbook of several modules say it alike."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from ..wording import Message, Money, msg

if TYPE_CHECKING:  # the roll-up is made by a process that never loads the solver
    from ..advice.depot import Lever


class Easing(NamedTuple):
    name: str
    value: Fraction | float | None
    year: int | None
    step: int
    currency: str | None

    @classmethod
    def of(cls, lever: Lever, currency: str | None) -> Easing:
        return cls(lever.name, lever.value, lever.year, lever.step, currency)

    @property
    def label(self) -> Message:
        """For a row of a table."""
        return self._told(f"joint.{self.name}s" if self.step > 1 else f"joint.{self.name}")

    @property
    def order(self) -> Message:
        """What to do."""
        return self._told(f"ease.{self.name}")

    @property
    def limit(self) -> Message:
        """The limit that is eased."""
        return self._told(f"obstacle.{self.name}")

    def _told(self, key: str) -> Message:
        more = Money(self.value or 0, self.currency)
        return msg(key, value=self.value, step=self.step, more=more, year=str(self.year))
