"""The headquarters' page and workbook for a whole run, made from a small digest of each report."""

from .page import roll_up_page, roll_up_subject
from .sheets import roll_up_sheets
from .tally import RollUp

__all__ = ["RollUp", "roll_up_page", "roll_up_sheets", "roll_up_subject"]
