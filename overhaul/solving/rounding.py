"""Whole numbers near the relaxation's: a good plan to start from, or proof that there is one."""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Iterator, Sequence

from .totals import Factor, Program, Terms, Total

WHOLE = 1e-6
_LOWER = (0, 0.5, 1, 3)  # than the relaxed values, to begin with
_REACH = 4  # above its relaxed value, beyond which the mending is taken to run away

_Mend = Callable[[Terms, Sequence[int]], tuple[int, int] | None]
"""For a broken row: the variable to move, and which way."""


class Rounding:
    """Rounds down, and then mends each broken row by moving a total: that is, by sending something sooner or later."""

    def __init__(
        self, program: Program, relaxed: Sequence[float], check_time: Callable[[], None], reach: float = _REACH
    ) -> None:
        self._program, self._relaxed, self._check_time, self._reach = program, relaxed, check_time, reach
        self._rows = [(terms, most) for (_, terms), most in program.rows.items()]
        for (is_equation, terms), most in program.rows.items():
            if is_equation:
                self._rows.append((tuple([(number, -by) for number, by in terms]), -most))
        self._uses: list[list[tuple[int, Factor]]] = [[] for _ in relaxed]
        for row, (terms, _) in enumerate(self._rows):
            for number, by in terms:
                self._uses[number].append((row, by))
        self._eases = [bool(uses) and all(by < 0 for _, by in uses) for uses in self._uses]
        """Such as spares bought, or aircraft that wait. They are rounded up."""

    @classmethod
    def blind(cls, program: Program, objective: Total, check_time: Callable[[], None]) -> Rounding:
        """With no relaxation to go by: from every total's least, the cheapest first."""
        costs = {number: float(by) for number, by in objective.factors().items() if by > 0}
        dearest = max(costs.values(), default=1)
        guess = [least + (1 - costs.get(number, dearest) / dearest) for number, least in enumerate(program.least)]
        return cls(program, guess, check_time, math.inf)

    def solutions(self) -> Iterator[list[int] | None]:
        """One for each way of going about it. None where the mending fails, which proves nothing."""
        for lower in _LOWER:
            yield from (self._mended(self._sooner, direction, lower) for direction in (-1, 1))
            if not lower and any(self._eases):
                yield self._mended(self._later, 1, lower)

    def _sooner(self, terms: Terms, values: Sequence[int]) -> tuple[int, int] | None:
        """Raises the total that is furthest below its relaxed value. What only eases is the last resort."""
        relaxed, most = self._relaxed, self._program.most
        free = [n for n, by in terms if by < 0 and values[n] < min(most[n], relaxed[n] + self._reach)]
        return (max(free, key=lambda n: (not self._eases[n], relaxed[n] - values[n])), 1) if free else None

    def _later(self, terms: Terms, values: Sequence[int]) -> tuple[int, int] | None:
        """Raises what only eases, or else lowers the total that is furthest above its relaxed value."""
        program = self._program
        if easing := [n for n, _ in terms if self._eases[n] and values[n] < program.most[n]]:
            return easing[0], 1
        free = [n for n, by in terms if by > 0 and values[n] > program.least[n]]
        return (max(free, key=lambda n: values[n] - self._relaxed[n]), -1) if free else None

    def _mended(self, mend: _Mend, direction: int, lower: float) -> list[int] | None:
        """Rows that leave no choice go first, and then the others in that `direction`."""
        rows = self._rows
        values = [
            math.ceil(value - WHOLE) if is_easing else max(least, math.floor(value + WHOLE - lower))
            for value, least, is_easing in zip(self._relaxed, self._program.least, self._eases, strict=True)
        ]
        over = [sum([values[number] * by for number, by in terms]) - limit for terms, limit in rows]

        def turn(row: int) -> tuple[bool, int]:
            return sum([by < 0 for _, by in rows[row][0]]) > 1, direction * row

        broken = sorted(turn(row) for row, by in enumerate(over) if by > 0)
        while broken:
            row = direction * heapq.heappop(broken)[1]
            if over[row] <= 0:
                continue
            self._check_time()
            if not (move := mend(rows[row][0], values)):
                return None
            number, step = move
            values[number] += step
            for other, by in self._uses[number]:
                over[other] += by * step
                if over[other] > 0 and (other == row or over[other] <= by * step):
                    heapq.heappush(broken, turn(other))
        return values
