"""The Excel add-in: the ribbon, building and installing it, and the live workbook behind its buttons."""
