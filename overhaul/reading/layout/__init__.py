"""Whole tables: each column with its headings, each row with its section. Nothing here knows what a spare is."""
