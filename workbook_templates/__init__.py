"""The blank and example workbooks. `python -m overhaul.workbook_templates FOLDER` writes them all."""
