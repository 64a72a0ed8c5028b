"""A role for each column, row and loose cell, or a reason for none, kept in a ledger."""
