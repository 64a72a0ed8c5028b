"""A run's summaries as mail: drafts to open, or messages sent."""
