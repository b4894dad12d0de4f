"""Amending a study: choose the new files, see what they would touch, and save with a reason."""

from fastapi import APIRouter, HTTPException, Request, Response

from ..errors import InputError
from ..log.entries import Reviewer
from ..review.amendment.revision import Revision, foretell
from ..review.review import Review
from ..review.state import State
from ..review.verify import load_state
from ..study.codebook import LayoutError, preview_codebook
from ..study.load import load_uploads
from .fields import Fields, Posted
from .open_review import StaleError
from .responses import go, link, page
from .starting import read_options
from .workspace import HeldUpload, Served, Workspace

router = APIRouter()

_LAYOUT = ("sheet", "header_row", "name_column", "label_column")


@router.get("/reviews/{name}/amend")
def ask_files(request: Request, workspace: Served, name: str) -> Response:
    return page(request, "amend", study=_state(workspace, name).study)


@router.post("/reviews/{name}/amend")
def take_files(request: Request, workspace: Served, name: str, form: Posted) -> Response:
    form = form.with_texts({"review": name})
    try:
        return _to_preview(request, workspace, form)
    except LayoutError as error:
        key = workspace.hold_upload(HeldUpload(form, error.cause))
        return go(request, f"{link(request)}codebooks/amend-{key}")


@router.get("/codebooks/amend-{key}")
def ask_layout(request: Request, workspace: Served, key: str, sheet: int = 0) -> Response:
    upload = workspace.upload(key)
    if "codebook" not in upload.form.files:
        raise HTTPException(404, "No codebook was uploaded.")
    previews = preview_codebook(upload.form.files["codebook"], read_options(upload.form))
    shown = previews[sheet if 0 <= sheet < len(previews) else 0]
    values = {"doubt": upload.doubt, "previews": previews, "shown": shown}
    return page(request, "layout", key=f"amend-{key}", **values)


@router.post("/codebooks/amend-{key}")
def pick_layout(request: Request, workspace: Served, key: str, form: Posted) -> Response:
    is_data = not form["name_column"]
    picked = {name: form[name] for name in _LAYOUT} | ({"label_column": ""} if is_data else {})
    try:
        return _to_preview(request, workspace, workspace.upload(key).form.with_texts(picked))
    except LayoutError as error:
        raise InputError(f"{error.cause} Pick a header row or a column of names.") from None


@router.get("/reviews/{name}/amend/{key}")
def preview(request: Request, workspace: Served, name: str, key: str) -> Response:
    state = _state(workspace, name)
    revision, notes = _read(_held(workspace, name, key), state)
    return page(
        request,
        "amend_preview",
        workspace=workspace,
        opened=workspace.reviews.get(name),
        key=key,
        stamp=state.revision,
        notes=notes,
        codebook=revision.codebook,
        impact=foretell(state, revision),
    )


@router.post("/reviews/{name}/amend/{key}")
def save(request: Request, workspace: Served, name: str, key: str, form: Posted) -> Response:
    def amend(review: Review) -> None:
        with review.lock:
            if form["stamp"] != str(review.state.revision):
                raise StaleError(
                    "The review has moved on since this page was shown, so nothing was amended. "
                    "Reload it to see what the amendment would touch now."
                )
            review.amend(_read(_held(workspace, name, key), review.state)[0], form["reason"])

    if opened := workspace.reviews.get(name):
        if opened.second:
            raise InputError("A second reviewer cannot amend the study.")
        amend(opened.review)
    elif reviewer := " ".join(form["reviewer"].split()):
        with Review.open(workspace.log(name), Reviewer(name=reviewer, kind="person")) as review:
            amend(review)
        workspace.reviewer = reviewer
    else:
        raise InputError("Give your name: the log says who amended the study.")
    return go(request, link(request, name))


def _state(workspace: Workspace, name: str) -> State:
    """As a reviewer has it: an amendment, like any action, ends a draft."""
    return State(load_state(workspace.log(name))[0].entries, drafts=False)


def _held(workspace: Workspace, name: str, key: str) -> Fields:
    form = workspace.upload(key).form
    if form["review"] != name:
        raise HTTPException(404, "Those files were uploaded for another review.")
    return form


def _to_preview(request: Request, workspace: Workspace, form: Fields) -> Response:
    state = _state(workspace, form["review"])
    if not _read(form, state)[0].changes(state):
        raise InputError("Nothing differs. Change the description, or choose another file.")
    key = workspace.hold_upload(HeldUpload(form))
    return go(request, f"{link(request, form['review'])}/amend/{key}")


def _read(form: Fields, state: State) -> tuple[Revision, tuple[str, ...]]:
    """The text box starts as the description, and counts only if its words were changed."""
    files = form.files
    typed = "" if form["text"].split() == state.study.description.split() else form["text"]
    if "description" in files and typed.strip():
        raise InputError("Give the description as text or as a file, not both.")
    description = files.get("description", typed)
    loaded = load_uploads(description, files.get("codebook"), options=read_options(form))
    names = tuple(files[key].name for key in ("description", "codebook") if key in files)
    return Revision(loaded.study.description, loaded.study.codebook, names), loaded.notes
