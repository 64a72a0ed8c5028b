"""Editing XML as text. Parsing and writing it again would rename the prefixes that `mc:Ignorable` relies on."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from html import unescape
from typing import NamedTuple

_TOKEN = re.compile(
    r"""<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<(/?)([^\s/>]+)((?:[^>"']|"[^"]*"|'[^']*')*)>""", re.DOTALL
)
_ATTRIBUTE = re.compile(r"""\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_LONGEST_REMEMBERED = 50_000


class Element(NamedTuple):
    """An element's own text, in three parts."""

    tag: str
    attributes: str
    inner: str = ""

    @classmethod
    def parse(cls, xml: str) -> Element:
        """The first element in the text."""
        for token in _TOKEN.finditer(xml):
            if token[2]:
                if token[3].endswith("/"):
                    return cls(token[2], token[3][:-1])
                return cls(token[2], token[3], xml[token.end() : xml.rindex(f"</{token[2]}")])
        raise ValueError("no XML element")

    @property
    def name(self) -> str:
        return self.tag.rpartition(":")[2]

    @property
    def prefix(self) -> str:
        return self.tag[: -len(self.name)]

    def __str__(self) -> str:
        opening = f"<{self.tag}{self.attributes.rstrip()}"
        return f"{opening}>{self.inner}</{self.tag}>" if self.inner else f"{opening}/>"

    def children(self) -> list[Element]:
        return list((_remembered if len(self.inner) < _LONGEST_REMEMBERED else _children)(self.inner))

    def holding(self, children: Sequence[Element]) -> Element:
        return self._replace(inner="".join(map(str, children)))

    def get(self, name: str) -> str | None:
        """A name such as `:id` is found under any prefix."""
        for found, double, single in _ATTRIBUTE.findall(self.attributes):
            if found == name or (name[0] == ":" and found.endswith(name)):
                return unescape(double or single)
        return None

    def with_attribute(self, name: str, value: object) -> Element:
        """None takes the attribute away."""
        rest = _ATTRIBUTE.sub(lambda found: "" if found[1] == name else found[0], self.attributes).rstrip()
        return self._replace(attributes=rest if value is None else f'{rest} {name}="{value}"')

    def made(self, xml: str) -> Element:
        """A new element of ours, under this one's namespace prefix."""
        return _made(self.prefix, xml)


def _children(inner: str) -> tuple[Element, ...]:
    children, depth, opening = [], 0, None
    for token in _TOKEN.finditer(inner):
        if not token[2]:
            continue
        if token[1]:
            depth -= 1
            if depth == 0 and opening:
                children.append(Element(opening[2], opening[3], inner[opening.end() : token.start()]))
        elif token[3].endswith("/"):
            if depth == 0:
                children.append(Element(token[2], token[3][:-1]))
        else:
            opening = token if depth == 0 else opening
            depth += 1
    return tuple(children)


# Workbooks made from one form have the same styles and relationships, and ours are the same for all.
_remembered = lru_cache(maxsize=128)(_children)


@lru_cache(maxsize=512)
def _made(prefix: str, xml: str) -> Element:
    return Element.parse(re.sub("<(/?)", rf"<\1{prefix}", xml) if prefix else xml)


class Sections:
    """The children of a root element whose schema fixes their order."""

    def __init__(self, xml: str, order: str) -> None:
        self.root = Element.parse(xml)
        self._children = self.root.children()
        self._order = order.split()

    def __getitem__(self, name: str) -> Element:
        """The section, or an empty one."""
        return next((child for child in self._children if child.name == name), Element(self.root.prefix + name, ""))

    def __setitem__(self, name: str, section: Element | None) -> None:
        names = [child.name for child in self._children]
        if name in names:
            at = names.index(name)
            self._children[at : at + 1] = [section] if section else []
        elif section:
            earlier = self._order[: self._order.index(name)]
            at = max((at + 1 for at, other in enumerate(names) if other in earlier), default=0)
            self._children.insert(at, section)

    def __str__(self) -> str:
        return str(self.root.holding(self._children))
