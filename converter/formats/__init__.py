"""Files as grids. Each module reads one format; `opening` tells which it is."""
