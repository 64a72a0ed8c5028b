"""Folders of workbooks in; result workbooks, pages and mail out, with no Excel."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["Result", "convert"]

if TYPE_CHECKING:
    from .api import Result, convert
else:

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(".api", __name__), name)
