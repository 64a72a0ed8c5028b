"""Everything the product says, in English and Korean."""

from .voice import Message, Money, Voice, Words, msg

__all__ = ["Message", "Money", "Voice", "Words", "msg"]
