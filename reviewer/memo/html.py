"""The memo as one self-contained HTML file."""

import base64
from collections.abc import Iterable

from markupsafe import Markup

from reviewer.memo.blocks import Block, Memo
from reviewer.memo.connection import limit_states, opening_page
from reviewer.memo.dialects import mathml
from reviewer.memo.letterhead import OfficePath
from reviewer.memo.shared import Shared
from reviewer.memo.templates import office_file, render_blocks, render_page, template_text
from reviewer.memo.working import all_working
from reviewer.model.review import ConnectionReview
from reviewer.reference.files import REPORTS


def data_uri(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def _body(blocks: Iterable[Block]) -> Markup:
    return Markup(render_blocks("blocks.html.j2", blocks=blocks, mathml=lambda mark: Markup(mathml(mark))))


def fragment_css() -> str:
    """Every rule is scoped under .memo."""
    return (REPORTS / "memo.css").read_text(encoding="utf-8")


def connection_fragment(connection: ConnectionReview) -> Markup:
    """One connection's section, without its heading and its comments, for a page that shows those itself."""
    page, _ = opening_page(connection, Shared())
    blocks = (*page, *limit_states(connection), *all_working(connection))
    return Markup('<div class="memo">{}</div>').format(_body(blocks))


def write(memo: Memo, templates: OfficePath | None) -> bytes:
    added = office_file(templates, "memo.css")
    styles = fragment_css() + (template_text(added).replace("</", "<\\/") if added else "")
    variables = {
        "title": memo.title,
        "running_head": memo.running_head,
        "office_name": memo.office_name,
        "logo": memo.logo and data_uri(memo.logo.content, memo.logo.media_type),
        "styles": Markup(styles),
        "body": Markup().join(map(_body, memo.parts())),
    }
    return render_page("memo.html.j2", templates, variables).encode()
