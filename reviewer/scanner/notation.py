"""The notation of the pattern files: regular expressions with named terms and forgiving spaces."""

import re
from collections.abc import Mapping

_FLAGS = re.IGNORECASE | re.MULTILINE
_TERM = re.compile(r"\{([a-z_]+)\}")
_PIECE = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]\\])*\]| +")
_DEEPEST_TERM = 10


def compile_pattern(source: str, terms: Mapping[str, str]) -> re.Pattern[str]:
    """Raises ValueError, with a message for the pattern's author."""
    for _ in range(_DEEPEST_TERM):
        if unknown := [name for name in _TERM.findall(source) if name not in terms]:
            raise ValueError(f"there is no term {{{unknown[0]}}}")
        source = _TERM.sub(lambda term: f"(?:{terms[term[1]]})", source)
    if term := _TERM.search(source):
        raise ValueError(f"the term {term[0]} is defined by itself")
    try:
        return re.compile(_PIECE.sub(_forgiving, source), _FLAGS)
    except re.error as error:
        raise ValueError(f"this is not a regular expression: {error.msg}") from None


def _forgiving(piece: re.Match[str]) -> str:
    # Possessive, so that a run of optional spaces cannot make matching slow.
    return piece[0] if piece[0].strip() else "[ ]*+"


def literally(phrase: str) -> str:
    """A pattern for plain words."""
    return r"(?<!\w)" + " ".join(map(re.escape, phrase.split())) + r"(?!\w)"


def squash(text: str) -> str:
    """Text as cues are looked for in it: in lower case, with no white space and no broken words."""
    return "".join(re.sub(r"-\s+(?=[a-z])|[\x02\ufffe\xad]\s*(?=[a-z])", "", text).lower().split())
