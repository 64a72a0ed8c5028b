"""The problem and the plan, as plain data that knows nothing of cells or solvers."""
