"""Long work, which goes on in the background while the page shows how far it has come."""

import secrets
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field

from flask import Blueprint, Response, abort, copy_current_request_context, current_app, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import InternalServerError

from reviewer.common.english import counted
from reviewer.common.problems import InputError
from reviewer.web.filters import problem_words

routes = Blueprint("task", __name__, url_prefix="/task/<key>")
Progress = Callable[[int, int], None]

_KEPT_SECONDS = 600  # for a result that nobody came for
_PATIENCE = 0.25  # seconds for which a question about progress waits for the end


class _Stopped(BaseException):
    """No reader's `except Exception` may take this for a damaged file."""


@dataclass
class Task:
    words: str = "Working"
    share: float | None = None  # of the present stage, where that is known
    warnings: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    stopping: bool = False
    response: Response | None = None
    ended: threading.Event = field(default_factory=threading.Event)
    ended_at: float = float("inf")

    def stage(self, words: str, unit: str | None = None) -> Progress:
        """Begins the next stage, and gives what to call as it goes. Either is where a stop takes effect."""

        def progress(done: int, total: int) -> None:
            if self.stopping:
                raise _Stopped
            self.words = f"{words}: {done:,} of {counted(total, unit)}" if unit and total else words
            self.share = done / total if total else None

        progress(0, 0)
        return progress


def _tasks() -> dict[str, Task]:
    tasks: dict[str, Task] = current_app.extensions.setdefault("tasks", {})
    return tasks


def _outcome(work: Callable[[Task], ResponseReturnValue], task: Task) -> ResponseReturnValue:
    try:
        return work(task)
    except Exception as error:
        if isinstance(error, InputError):  # said over the page that the user is on
            task.errors = [problem_words(problem, with_file=True) for problem in error.problems]
        try:
            return current_app.handle_user_exception(error)
        except Exception:
            current_app.logger.exception("Fault in %s", request.path)
            return current_app.handle_http_exception(InternalServerError())


def perform(work: Callable[[Task], ResponseReturnValue]) -> ResponseReturnValue:
    """At once, unless the page's script asks for a task to watch. Uploads must be read before this."""
    task, tasks = Task(), _tasks()
    if "X-Task" not in request.headers:
        return work(task)

    @copy_current_request_context
    def run() -> None:
        try:
            task.response = current_app.make_response(_outcome(work, task))
        except _Stopped:
            pass
        finally:
            task.ended_at = time.monotonic()
            task.ended.set()

    for old, ended in tasks.copy().items():
        if time.monotonic() - ended.ended_at > _KEPT_SECONDS:
            tasks.pop(old, None)
    key = secrets.token_urlsafe(16)
    tasks[key] = task
    threading.Thread(target=run, daemon=True).start()
    return {"address": url_for("task.status", key=key)}, 202


def _task(key: str) -> Task:
    return _tasks().get(key) or abort(404, "That work is over, and its result is no longer held.")


@routes.get("")
def status(key: str) -> ResponseReturnValue:
    task = _task(key)
    ended, response = task.ended.wait(_PATIENCE), task.response
    return {
        "words": task.words,
        "share": task.share,
        "ended": ended,
        "result": response and url_for("task.result", key=key),
        "is_file": response is not None and "Content-Disposition" in response.headers,
        "warnings": task.warnings,
        "errors": task.errors,
    }


@routes.post("")
def stop(key: str) -> ResponseReturnValue:
    _task(key).stopping = True
    return "", 204


@routes.get("/result")
def result(key: str) -> Response:
    response = _task(key).response or abort(404, "That work has no result.")
    _tasks().pop(key, None)
    return response
