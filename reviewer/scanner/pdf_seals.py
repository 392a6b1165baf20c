"""Whether a PDF's digital signatures allow comments to be added."""

import io
from collections.abc import Iterator
from typing import Any

_ALLOWS_COMMENTS = 3  # of a signature's permissions: 1 allows no change, and 2 only filling in forms
_CONSEQUENCE = "A viewer {} show the signature of a marked copy as invalid: check it on the original."


def is_signed(content: bytes) -> bool:
    # A signature's own entry is never compressed, since it names the bytes on either side of itself.
    return b"/ByteRange" in content


def seal_notices(content: bytes) -> list[str]:
    if not is_signed(content):
        return []
    from pypdf import PdfReader
    from pypdf.errors import DependencyError, PyPdfError

    try:
        permissions = list(_permissions(PdfReader(io.BytesIO(content)).root_object))
    except (PyPdfError, DependencyError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return [f"What this PDF's signature allows could not be read. {_CONSEQUENCE.format('may')}"]
    if any(permission < _ALLOWS_COMMENTS for permission in permissions):
        return [f"This PDF's certification or signature forbids comments. {_CONSEQUENCE.format('will')}"]
    return []


def _get(holder: Any, *keys: str) -> Any:
    """An entry of nested dictionaries, through any references. Empty where it is missing."""
    for key in keys:
        holder = holder.get(key)
        holder = (holder.get_object() if holder is not None else None) or {}
    return holder


def _permissions(root: Any) -> Iterator[int]:
    signatures = [_get(root, "/Perms", "/DocMDP")]
    fields, seen = list(_get(root, "/AcroForm", "/Fields")), set()
    while fields:
        field = fields.pop().get_object()
        if not isinstance(field, dict) or id(field) in seen:
            continue
        seen.add(id(field))
        fields += _get(field, "/Kids")
        if isinstance(signature := _get(field, "/V"), dict) and "/ByteRange" in signature:
            signatures.append(signature)
            yield int(_get(field, "/Lock", "/P") or _ALLOWS_COMMENTS)
    for signature in signatures:
        for reference in (entry.get_object() for entry in _get(signature, "/Reference")):
            method = _get(reference, "/TransformMethod")
            if method in ("/DocMDP", "/FieldMDP"):
                unstated = 2 if method == "/DocMDP" else _ALLOWS_COMMENTS
                yield int(_get(reference, "/TransformParams", "/P") or unstated)
