"""What several tests share: cases, reference solvers, and stand-ins for Excel."""
