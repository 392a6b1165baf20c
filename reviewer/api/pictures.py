"""The parts of a memo that the web page shows by themselves, and the names of its templates."""

from reviewer.memo.drawings import drawings_of
from reviewer.memo.drawings.sketches import type_sketch
from reviewer.memo.html import connection_fragment, fragment_css
from reviewer.memo.templates import OFFICE_TEMPLATES

__all__ = ["OFFICE_TEMPLATES", "connection_fragment", "drawings_of", "fragment_css", "type_sketch"]
