"""What the job on one workbook is told of the rest of its run."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

from overhaul.data.findings import Finding

if TYPE_CHECKING:
    from overhaul.planning.force import Share

    from .earlier import Was


class Part(NamedTuple):
    """A workbook's part in a run with a depot."""

    content: str | None
    """Its checksum when the joint plan was made."""
    shares: tuple[Share, ...]
    """Empty if it is not in the joint plan."""
    seconds: float
    """For its advice."""
    findings: list[Finding]
    """Who is not in the joint plan. An error is why this one could not be read."""
    keys: dict[str, Any]
    """For its JSON."""


class Briefing(NamedTuple):
    part: Part | None = None
    compared: str | None = None
    """With `--since`: a key of what it is compared with."""
    was: Was | None = None
    spare_questions: bool = False
    """Whether the questions of an earlier run, filled in where they lie, are this run's `--headings`."""
