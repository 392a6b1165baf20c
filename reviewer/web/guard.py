"""Keeping calcs on this computer: whom the page answers, and what a browser may do with the answer."""

import io
import re
from typing import IO

from flask import Flask, Request, Response, abort, request

from reviewer.common.limits import MEGABYTE

UPLOAD_BYTES = 200 * MEGABYTE
_FORM_BYTES = 5 * MEGABYTE
_LOCAL_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?")
_HEADERS = {
    # Drawings and equations carry style attributes. No script is inline.
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; "
        "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class _InMemoryRequest(Request):
    """Werkzeug would put a large upload in a temporary file."""

    def _get_file_stream(self, *arguments: object, **named: object) -> IO[bytes]:
        return io.BytesIO()


def _refuse_strangers() -> None:
    headers = request.headers
    host = headers.get("Host", "").lower()
    if not _LOCAL_HOST.fullmatch(host):
        abort(Response("This page answers only as 127.0.0.1 or localhost.", 403, mimetype="text/plain"))
    from_elsewhere = headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
    follows_a_link = request.method == "GET" and headers.get("Sec-Fetch-Dest") == "document"
    if headers.get("Origin") not in (None, f"http://{host}") or (from_elsewhere and not follows_a_link):
        abort(Response("This page takes no request from another site.", 403, mimetype="text/plain"))


def _restrict(response: Response) -> Response:
    response.headers.update(_HEADERS)
    if request.endpoint != "static":
        response.headers["Cache-Control"] = "no-store"
    return response


def guard(app: Flask) -> None:
    app.request_class = _InMemoryRequest
    app.config.update(MAX_CONTENT_LENGTH=UPLOAD_BYTES, MAX_FORM_MEMORY_SIZE=_FORM_BYTES)
    app.before_request(_refuse_strangers)
    app.after_request(_restrict)
