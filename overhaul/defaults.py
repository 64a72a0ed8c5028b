"""The choices that every door offers, and the limits on a file. It imports nothing, so that commands start at once."""

MB = 1024 * 1024
MAX_FILE_MB = 50
MAX_UNPACKED_MB = 500
TIME_LIMIT = 60.0
LANGUAGES = ("en", "ko")
SOLVERS = ("cbc", "highs")
EXAMPLES = ("t59", "t59-text", "staff-plan", "fleet", "short", "programme", "depot")
