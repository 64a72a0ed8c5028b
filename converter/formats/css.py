"""What a web page's styles say about a cell: its number format, and whether it is struck through or hidden."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import lru_cache

from .stored import named_code

_DECLARATION = re.compile(r"""(?<![\w-])([\w-]+)\s*:\s*((?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^;])*)""")
_SELECTOR = re.compile(r"(?:table\S*\s+)?(\w*)\.([\w-]+)(?:[\s>]+t[dh])?")


class StyleSheet:
    """Only rules for one class are followed, which is what exports use."""

    def __init__(self) -> None:
        self._rules: defaultdict[tuple[str, str], dict[str, str]] = defaultdict(dict)

    def add(self, css: str) -> None:
        depth = 0
        for rule in re.sub(r"/\*.*?(?:\*/|\Z)|<!--|-->", "", css, flags=re.S).split("}"):
            *selectors, body = rule.split("{")
            depth = max(0, depth + len(selectors) - 1)
            if depth or len(selectors) != 1:  # inside @media
                continue
            for selector in selectors[0].lower().split(","):
                if found := _SELECTOR.fullmatch(selector.strip()):
                    self._rules[found[1], found[2]] |= _declared(body)

    def of(self, tag: str, facts: dict[str, str]) -> dict[str, str]:
        style: dict[str, str] = {}
        for name in facts.get("class", "").lower().split():
            style |= self._rules.get(("", name), {}) | self._rules.get((tag, name), {})
        return style | _declared(facts.get("style", ""))


@lru_cache(maxsize=256)
def _declared(body: str) -> dict[str, str]:
    return {name.lower(): value.strip() for name, value in _DECLARATION.findall(body)}


def is_struck(style: dict[str, str]) -> bool | None:
    """None if the style does not say. Excel has a property of its own."""
    if own := style.get("text-line-through"):
        return own.lower() != "none"
    line = style.get("text-decoration-line") or style.get("text-decoration") or ""
    return "line-through" in line.lower() or None


def is_hidden(style: dict[str, str]) -> bool:
    return style.get("display", "").lower().startswith("none")


def number_format(style: dict[str, str]) -> str:
    code = style.get("mso-number-format") or style.get("numberformat") or ""
    if code[:1] in ("'", '"'):
        code = code[1:-1]
    return named_code(re.sub(r"\\([0-9A-F]{4})|\\(.)", lambda found: found[2] or chr(int(found[1], 16)), code))
