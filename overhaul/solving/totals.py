"""Sums of whole-number variables, and a program that is made of them. No solver is known here."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction

UNLIMITED = 10**8

Factor = int | Fraction
Terms = tuple[tuple[int, Factor], ...]
"""Variables by number, each with its factor."""


class Total:
    """A sum of variables and a constant."""

    __slots__ = ("constant", "terms")

    def __init__(self, terms: Terms = (), constant: Factor = 0) -> None:
        self.terms, self.constant = terms, constant

    def __add__(self, other: Total | Factor) -> Total:
        if isinstance(other, Total):
            return Total(self.terms + other.terms, self.constant + other.constant)
        return Total(self.terms, self.constant + other)

    def __sub__(self, other: Total | Factor) -> Total:
        if isinstance(other, Total):
            terms = tuple([(number, -factor) for number, factor in other.terms])
            return Total(self.terms + terms, self.constant - other.constant)
        return Total(self.terms, self.constant - other)

    def __mul__(self, by: Factor) -> Total:
        by = by.numerator if by.denominator == 1 else by  # fractions are slow
        return self if by == 1 else Total(tuple([(n, factor * by) for n, factor in self.terms]), self.constant * by)

    def scaled(self, by: Fraction) -> Terms:
        """Its terms, in whole numbers where they are whole."""
        scaled = {factor: factor * by for factor in {factor for _, factor in self.terms}}
        whole = {factor: one.numerator if one.denominator == 1 else one for factor, one in scaled.items()}
        return tuple([(number, whole[factor]) for number, factor in self.terms])

    def factors(self) -> dict[int, Factor]:
        """Each variable once, and none whose factor is 0."""
        factors: dict[int, Factor] = {}
        for number, factor in self.terms:
            factors[number] = factors.get(number, 0) + factor
        return {number: factor for number, factor in factors.items() if factor}

    def value(self, values: Sequence[int]) -> Factor:
        return self.constant + sum(values[number] * factor for number, factor in self.terms)


NOTHING = Total()


def summed(totals: Iterable[Total]) -> Total:
    totals = list(totals)
    return Total(tuple([term for total in totals for term in total.terms]), sum(total.constant for total in totals))


def at(totals: Sequence[Total], month: int) -> Total:
    """A running total is nothing before its first month, and stays as it is after its last."""
    return NOTHING if month < 0 or not totals else totals[min(month, len(totals) - 1)]


def common_step(factors: Iterable[Factor]) -> Fraction:
    """The largest number of which every factor is a whole multiple."""
    distinct = set(factors)
    return Fraction(math.gcd(*(one.numerator for one in distinct)), math.lcm(*(one.denominator for one in distinct)))


class Program:
    """Whole-number variables under linear constraints."""

    def __init__(self) -> None:
        self.least: list[int] = []
        self.most: list[int] = []
        self.rows: dict[tuple[bool, Terms], Factor] = {}
        """(Whether it is an equation, its terms) -> what they may add up to."""
        self.impossible = False

    def variable(self, least: int = 0, most: int = UNLIMITED) -> Total:
        self.least.append(least)
        self.most.append(most)
        return Total(((len(self.least) - 1, 1),))

    def running_total(self, months: int, most: int = UNLIMITED) -> list[Total]:
        totals = [self.variable(0, most) for _ in range(months)]
        self.never_falls(totals)
        return totals

    def never_falls(self, totals: Sequence[Total]) -> None:
        for before, now in zip(totals, totals[1:], strict=False):  # noqa: RUF007
            if before.terms and now.terms:
                self.at_most(before - now, 0)

    def named(self, total: Total) -> Total:
        """One variable in place of a long sum, which keeps the rows that use it short."""
        if len(total.terms) < 2:
            return total
        name = self.variable()
        self.equal(name - total, 0)
        return name

    def equal(self, total: Total, value: Factor) -> None:
        value -= total.constant
        terms = tuple(total.factors().items())
        self.impossible |= value != (self.rows.setdefault((True, terms), value) if terms else 0)

    def at_most(self, total: Total, most: Factor) -> None:
        most -= total.constant
        if terms := tuple(total.factors().items()):
            self.rows[False, terms] = min(most, self.rows.get((False, terms), most))
        elif most < 0:
            self.impossible = True

    def at_most_in_steps(self, total: Total, most: Factor) -> None:
        """For large or broken factors, such as prices. Whole numbers in their place make the row tighter too."""
        if step := common_step(total.factors().values()):
            whole = Total(tuple((number, factor // step) for number, factor in total.factors().items()))
            self.at_most(whole, (most - total.constant) // step)
        else:
            self.at_most(total, most)

    def holds(self, values: Sequence[int]) -> bool:
        """Exactly, where a solver has its tolerances."""
        for (is_equation, terms), most in self.rows.items():
            reached = sum([values[number] * factor for number, factor in terms])
            if reached > most or (is_equation and reached != most):
                return False
        return all(least <= value <= most for least, value, most in zip(self.least, values, self.most, strict=True))

    def copy(self) -> Program:
        other = Program()
        other.least, other.most, other.rows = list(self.least), list(self.most), dict(self.rows)
        return other
