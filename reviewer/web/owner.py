"""Which browser is asking. It decides whose reviews are listed, and who may name a folder."""

import secrets

from flask import Flask, Response, request

from reviewer.web.desk import desk

_COOKIE = "weld_reviewer"
_YEAR = 365 * 24 * 3600  # seconds


def owner() -> str:
    """It is held on the request, which work in the background shares."""
    name: str = request.environ.setdefault(_COOKIE, request.cookies.get(_COOKIE) or secrets.token_urlsafe(16))
    return name


def remember(response: Response, name: str, value: str) -> None:
    response.set_cookie(name, value, max_age=_YEAR, httponly=True, samesite="Strict")


def _recognise(response: Response) -> Response:
    if response.status_code == 403:
        return response
    if _COOKIE in request.cookies:
        desk().keeps_folders(owner())
    # A link from another site comes without the cookie, and a new one would take its place.
    elif request.headers.get("Sec-Fetch-Site") != "cross-site" and request.endpoint != "static":
        remember(response, _COOKIE, owner())
    return response


def recognise_browsers(app: Flask) -> None:
    app.after_request(_recognise)


def may_use_folders() -> bool:
    return desk().keeper in (None, owner())
