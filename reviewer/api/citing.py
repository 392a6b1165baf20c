"""How a rule's authority and sources are cited."""

from reviewer.reference.publications import AUTHORITY_WORDS, cite, grounds_text, publication

__all__ = ["AUTHORITY_WORDS", "cite", "grounds_text", "publication"]
