"""Sheets written as the parts of an .xlsx file.

The XML is written directly, since it must take the style numbers of whichever workbook it joins.
"""
