"""Reading large XML a piece at a time."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import IO, cast
from xml.etree.ElementTree import Element, XMLPullParser

_CHUNK = 1 << 16
_LARGEST_PIECE = 16 << 20  # a row of 16,384 cells is far smaller


def local(tag: str) -> str:
    return tag.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    """By local name. Of two with one name, the last wins."""
    return {local(name): value for name, value in element.items()}


def pieces(stream: IO[bytes], whole: Collection[str], opening: Collection[str] = ()) -> Iterator[tuple[str, Element]]:
    """Elements by name: those in `whole` with their content, and those in `opening` as soon as they open.

    All else is forgotten as it passes. Raises `ValueError` on what no spreadsheet program writes.
    """
    parser: XMLPullParser[Element] = XMLPullParser(("start", "end"))
    path: list[Element] = []
    piece: Element | None = None
    held = 0
    while chunk := stream.read(_CHUNK):
        held += len(chunk)
        if held > _LARGEST_PIECE or len(path) > 200 or (not path and b"<!DOCTYPE" in chunk.replace(b"\0", b"")):
            raise ValueError("not the XML of a spreadsheet")
        parser.feed(chunk)
        for event, element in cast("Iterator[tuple[str, Element]]", parser.read_events()):
            if piece is not None and element is not piece:
                continue
            name = local(element.tag)
            if event == "start":
                path.append(element)
                if name in whole:
                    piece = element
                elif name in opening:
                    yield name, element
                continue
            if piece is not None:
                yield name, element
            piece, held = None, 0
            path.pop()
            if path:
                path[-1].remove(element)
    parser.close()
