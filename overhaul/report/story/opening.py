"""The two lines that follow the headline, on the page and on the summary sheet."""

from __future__ import annotations

from ...planning.report import Report
from ...wording import Message
from .decisions import decision_line
from .routine import next_line


def opening(report: Report) -> list[Message]:
    """What must be decided and by when, and what goes to the shop next. Empty for a rejected workbook."""
    return list(filter(None, [decision_line(report), next_line(report.outcomes)])) if report.outcomes else []
