"""Everything the product says, in English and Korean."""

from .voice import Message, Money, Span, Voice, Words, msg

__all__ = ["Message", "Money", "Span", "Voice", "Words", "msg"]
