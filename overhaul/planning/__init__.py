"""The one call from grids to a report."""
