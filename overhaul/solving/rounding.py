"""Whole numbers near the relaxation's: a good plan to start from, or proof that there is one."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator, Sequence

from .totals import Factor, Program

WHOLE = 1e-6
_LOWER = (0, 0.5, 1, 3)  # than the relaxed values, to begin with
_MOST_RAISED = 4  # above its relaxed value, beyond which the mending is taken to run away


class Rounding:
    """Rounds down, and then mends each broken row by raising a total: that is, by sending something sooner."""

    def __init__(self, program: Program, relaxed: Sequence[float]) -> None:
        self._program, self._relaxed = program, relaxed
        self._rows = [(terms, most) for (_, terms), most in program.rows.items()]
        for (is_equation, terms), most in program.rows.items():
            if is_equation:
                self._rows.append((tuple([(number, -by) for number, by in terms]), -most))
        self._uses: list[list[tuple[int, Factor]]] = [[] for _ in relaxed]
        for row, (terms, _) in enumerate(self._rows):
            for number, by in terms:
                self._uses[number].append((row, by))
        self._eases = [all(by < 0 for _, by in uses) for uses in self._uses]
        """Such as spares bought, or aircraft that wait: rounded up, and raised only as a last resort."""

    def solutions(self) -> Iterator[list[int] | None]:
        """One for each way of going about it. None where the mending fails, which proves nothing."""
        return (self._mended(direction, lower) for lower in _LOWER for direction in (-1, 1))

    def _mended(self, direction: int, lower: float) -> list[int] | None:
        """Rows that leave no choice go first. Of several totals, the furthest below its relaxed value is raised."""
        relaxed, rows, most, eases = self._relaxed, self._rows, self._program.most, self._eases
        values = [
            math.ceil(value - WHOLE) if is_easing else max(least, math.floor(value + WHOLE - lower))
            for value, least, is_easing in zip(relaxed, self._program.least, eases, strict=True)
        ]
        over = [sum([values[number] * by for number, by in terms]) - limit for terms, limit in rows]

        def turn(row: int) -> tuple[bool, int]:
            return sum([by < 0 for _, by in rows[row][0]]) > 1, direction * row

        broken = sorted(turn(row) for row, by in enumerate(over) if by > 0)
        while broken:
            row = direction * heapq.heappop(broken)[1]
            if over[row] <= 0:
                continue
            free = [n for n, by in rows[row][0] if by < 0 and values[n] < min(most[n], relaxed[n] + _MOST_RAISED)]
            if not free:
                return None
            raised = max(free, key=lambda number: (not eases[number], relaxed[number] - values[number]))
            values[raised] += 1
            for other, by in self._uses[raised]:
                over[other] += by
                if over[other] > 0 and (other == row or over[other] <= by):
                    heapq.heappush(broken, turn(other))
        return values
