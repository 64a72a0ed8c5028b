"""Jinja2 templates. Pages are also mail, so they are drawn with tables and inline styles."""

import os

FOLDER = os.path.dirname(__file__)
