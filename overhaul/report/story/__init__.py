"""A result in sentences. Sheets, pages, mail and the terminal all tell the same ones."""

from .answer import figures, headline, overdue_notice, proof, verdict, what_if_notice
from .buying import money, order_day, order_month, recommended

__all__ = [
    "figures",
    "headline",
    "money",
    "order_day",
    "order_month",
    "overdue_notice",
    "proof",
    "recommended",
    "verdict",
    "what_if_notice",
]
