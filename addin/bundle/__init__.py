"""One zip for Windows, for staff who have no Python."""
