"""Everything the product says, in English and Korean."""

from .voice import Message, Money, Voice, msg

__all__ = ["Message", "Money", "Voice", "msg"]
