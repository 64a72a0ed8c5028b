"""A run over many files: finding them, sharing them among workers, and keeping what was done."""
