"""The memo's drawings, as plain SVG that a browser and Typst show alike. They draw what the review found."""

from collections.abc import Container

from reviewer.memo.drawings.drawing import Drawing
from reviewer.memo.drawings.forces import forces
from reviewer.memo.drawings.free_body import free_body
from reviewer.memo.drawings.group import group
from reviewer.memo.drawings.joint import joint
from reviewer.memo.drawings.methods import methods
from reviewer.memo.drawings.reasoning import reasoning
from reviewer.memo.drawings.whitmore import whitmore
from reviewer.model.review import ConnectionReview

__all__ = ["Drawing", "drawings_of"]


def drawings_of(connection: ConnectionReview, only: Container[str] | None = None) -> list[Drawing]:
    """Those that bear on this connection and can be drawn from what is known, in reading order."""
    working = connection.working
    if working is None:
        return []
    every = (joint, free_body, whitmore, forces, group, methods, reasoning)
    drawn = (draw(working) for draw in every if only is None or draw.__name__ in only)
    return [drawing for drawing in drawn if drawing]
