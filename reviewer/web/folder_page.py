"""Naming the folder for saved work, and reopening a review from it."""

from typing import Any
from urllib.parse import quote, unquote

from flask import Blueprint, abort, make_response, redirect, request, url_for
from flask.typing import ResponseReturnValue

from reviewer.web.desk import desk
from reviewer.web.folder import chosen_folder, saved_in
from reviewer.web.owner import may_use_folders, owner, remember
from reviewer.web.tasks import Task, perform

routes = Blueprint("folder", __name__, url_prefix="/folder")
_LAST_FOLDER = "weld_reviewer_folder"  # a cookie, which only ever fills in the form
_NOT_THE_KEEPER = (
    "Only the browser that first opened this page may use this computer's folders. "
    "To use this one, stop the program, start it again, and open its address here first."
)


@routes.before_request
def _refuse_other_browsers() -> None:
    if not desk().keeps_folders(owner()):
        abort(403, _NOT_THE_KEEPER)


@routes.app_context_processor
def _saving() -> dict[str, Any]:
    """What any page may say of how safe the work is."""
    return {
        "folder": desk().folder if may_use_folders() else None,
        "may_use_folders": may_use_folders(),
        "last_folder": unquote(request.cookies.get(_LAST_FOLDER, "")),
        "any_unsaved": any(held.unsaved for held in desk().held_by(owner())),
    }


@routes.post("")
def choose() -> ResponseReturnValue:
    folder, key = chosen_folder(request.form.get("folder", "")), request.form.get("key")
    if key:  # its address may have been opened here after another browser started it
        desk().held(key).owner = owner()
    desk().use_folder(folder, owner())
    back = url_for("job.show", key=key) if key else url_for("upload.show")
    response = make_response(redirect(back, 303))
    remember(response, _LAST_FOLDER, quote(str(folder)))
    return response


@routes.post("/open")
def reopen() -> ResponseReturnValue:
    folder = desk().folder
    paths = {listed.path.name: listed.path for listed in saved_in(folder)} if folder else {}
    path = paths.get(request.form.get("name", "")) or abort(404, "The folder has no such saved review.")

    def work(task: Task) -> ResponseReturnValue:
        task.stage(f"Opening {path.stem}")
        held = desk().reopen(path, owner())
        held.job.reviewed(task.stage("Reviewing", "connection"))
        return redirect(url_for("job.show", key=held.key), 303)

    return perform(work)
