"""A smaller program with the same good solutions, by the prices of its relaxation."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from .totals import UNLIMITED, Factor, Program, Terms, Total

_ZERO = -1  # stands for the number 0 among the variables, so that a fixed variable is one that is tied to it
_WIDEST = 1000  # a wider bound says nothing, and misleads the simplex method
_PASSES = 4


class Narrowed:
    """Variables that are fixed are gone, and those that differ by a constant are one.

    A solution costs what the relaxation does, plus each row's price times its slack, plus each variable's price times
    its distance from its bound. So one that is at most `gap` dearer leaves no slack where the price is above `gap`.
    """

    def __init__(
        self, program: Program, prices: Sequence[float] = (), row_prices: Sequence[float] = (), gap: float = 0
    ) -> None:
        self._least, self._most = list(program.least), list(program.most)
        self._ties: dict[int, tuple[int, int]] = {}
        self.program = Program()
        for number, price in enumerate(prices):
            least, most = program.least[number], program.most[number]
            if price * min(most - least, _WIDEST) > gap:
                self._most[number] = least + int(gap / price)
            elif most < UNLIMITED and price * (least - most) > gap:
                self._least[number] = most - int(gap / -price)
        for number in range(len(self._least)):
            self._bound(number)
        tight = {number for number, price in enumerate(row_prices) if abs(price) > gap}
        rows = [
            (is_equation or (number in tight and _is_whole(terms, most)), terms, most)
            for number, ((is_equation, terms), most) in enumerate(program.rows.items())
        ]
        for _ in range(_PASSES):
            before, rows = len(rows), list(self._still_needed(rows))
            if len(rows) > 0.98 * before:
                break
        self._kept = [number for number in range(len(self._least)) if number not in self._ties]
        self._places = {number: place for place, number in enumerate(self._kept, 1)}
        self.program.least = [0, *(self._least[number] for number in self._kept)]  # a program needs one variable
        self.program.most = [0, *(self._most[number] for number in self._kept)]
        for is_equation, terms, limit in rows:
            (self.program.equal if is_equation else self.program.at_most)(self.total(Total(terms)), limit)

    def total(self, total: Total) -> Total:
        """The same sum, of the variables that are left."""
        factors, constant = self._in_roots(total.terms)
        return Total(tuple([(self._places[number], by) for number, by in factors.items()]), total.constant + constant)

    def widened(self, values: Sequence[int]) -> list[int]:
        """A solution of the program that it was made from."""
        roots = map(self._root, range(len(self._least)))
        return [offset + values[self._places.get(root, 0)] for root, offset in roots]

    def narrowed(self, values: Sequence[int]) -> list[int]:
        return [0, *(values[number] for number in self._kept)]

    def _still_needed(self, rows: Iterable[tuple[bool, Terms, Factor]]) -> Iterable[tuple[bool, Terms, Factor]]:
        for is_equation, terms, most in rows:
            factors, constant = self._in_roots(terms)
            if not self._absorbs(is_equation, factors, most - constant):
                yield is_equation, tuple(factors.items()), most - constant

    def _absorbs(self, is_equation: bool, factors: dict[int, Factor], most: Factor) -> bool:
        """Whether bounds and ties can say all that this row does. If so, they now do."""
        if not factors:
            self.program.impossible |= most != 0 if is_equation else most < 0
            return True
        if len(factors) == 1:
            ((number, by),) = factors.items()
            if is_equation or by > 0:
                self._most[number] = min(self._most[number], most // by)
            if is_equation or by < 0:
                self._least[number] = max(self._least[number], -(-most // by))
            self._bound(number)
            return True
        if not is_equation:
            return sum([by * (self._most if by > 0 else self._least)[n] for n, by in factors.items()]) <= most
        if len(factors) == 2 and not sum(factors.values()):
            (number, by), (other, _) = factors.items()
            offset, rest = divmod(most, by)
            self.program.impossible |= rest != 0
            self._ties[number] = (other, offset)
            self._least[other] = max(self._least[other], self._least[number] - offset)
            if self._most[number] < UNLIMITED:
                self._most[other] = min(self._most[other], self._most[number] - offset)
            self._bound(other)
            return True
        return False

    def _bound(self, number: int) -> None:
        if self._least[number] >= self._most[number]:
            self.program.impossible |= self._least[number] > self._most[number]
            self._ties[number] = (_ZERO, self._least[number])

    def _in_roots(self, terms: Terms) -> tuple[dict[int, Factor], Factor]:
        factors: dict[int, Factor] = {}
        constant: Factor = 0
        for number, by in terms:
            if number in self._ties:
                number, offset = self._root(number)
                constant += by * offset
            if number != _ZERO:
                factors[number] = factors.get(number, 0) + by
        return {number: by for number, by in factors.items() if by}, constant

    def _root(self, number: int) -> tuple[int, int]:
        """The variable that stands for this one, and how much more this one is."""
        root, offset = number, 0
        while root in self._ties:
            root, more = self._ties[root]
            offset += more
        if root != number:
            self._ties[number] = (root, offset)
        return root, offset


def holding(program: Program, numbers: Iterable[int], values: Sequence[int]) -> Narrowed:
    """With those variables held to their values."""
    held = program.copy()
    for number in numbers:
        held.least[number] = held.most[number] = values[number]
    return Narrowed(held)


def _is_whole(terms: Terms, most: Factor) -> bool:
    """Whether a row's slack is a whole number, so that it is 0 if it is below 1."""
    return most.denominator == 1 and all(by.denominator == 1 for _, by in terms)
