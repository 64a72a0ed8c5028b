"""One cell as a month, a number, a unit or a status. Nothing here knows of tables."""
