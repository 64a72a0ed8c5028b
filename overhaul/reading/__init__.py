"""From grids of cell values to problems. Both doors read through `workbook.read_workbook`."""
