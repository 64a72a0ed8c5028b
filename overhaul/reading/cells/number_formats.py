"""What a cell's number format says about its number."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Literal

_NOT_CODES = re.compile(r'"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general|standard')


@lru_cache(maxsize=1024)
def kind_of_format(number_format: str) -> Literal["number", "date", "duration"]:
    """A duration, such as 30:15, is stored in days."""
    codes = _NOT_CODES.sub("", number_format.lower()).split(";")[0]
    if re.search("[yd]", codes):
        return "date"
    if re.search(r"[hs]|\[m", codes):
        return "duration"
    return "date" if "m" in codes else "number"


def unit_in_format(number_format: str) -> str:
    """The unit that a number format such as `0"일"` shows, unless the format also scales the number."""
    shown = number_format.split(";")[0]
    if re.search(r"[0#],+(?![0#,])", re.sub(r'"[^"]*"', "", shown)) or kind_of_format(shown) != "number":
        return ""
    literals = re.findall(r'"([^"]*)"|\\(.)|\[\$([^-\]]*)[^\]]*\]|[_*].|\[[^\]]*\]|([%가-힣])', shown)
    return "".join("".join(parts) for parts in literals).strip()
