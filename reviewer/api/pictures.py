"""The parts of a memo that the web page shows by themselves."""

from reviewer.memo.drawings import drawings_of
from reviewer.memo.drawings.sketches import type_sketch
from reviewer.memo.html import connection_fragment, fragment_css

__all__ = ["connection_fragment", "drawings_of", "fragment_css", "type_sketch"]
