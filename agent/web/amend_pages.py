"""Amending a study: choose the new files, see what they would touch, and save with a reason."""

from fastapi import APIRouter, HTTPException, Request, Response

from ..errors import InputError
from ..review.amendment.revision import Revision, foretell
from ..review.review import Review
from ..review.state import State
from ..review.verify import load_state
from ..study.codebook import LayoutError
from ..study.load import load_uploads
from .fields import Fields, Posted
from .open_review import StaleError
from .responses import go, link, page
from .starting import read_options, read_reviewer
from .workspace import HeldUpload, Served, Workspace

router = APIRouter(prefix="/reviews/{name}/amend")


@router.get("")
def ask_files(request: Request, workspace: Served, name: str) -> Response:
    return page(request, "amend", study=_state(workspace, name).study)


@router.post("")
def take_files(request: Request, workspace: Served, name: str, form: Posted) -> Response:
    try:
        return go_to_preview(request, workspace, name, form)
    except LayoutError:
        key = workspace.hold_upload(HeldUpload(form, amends=name))
        return go(request, f"{link(request)}codebooks/{key}")


def go_to_preview(request: Request, workspace: Workspace, name: str, form: Fields) -> Response:
    state = _state(workspace, name)
    revision, _ = _read(form, state)
    if not revision.changes(state):
        raise InputError("Nothing differs. Change the description, or choose another file.")
    key = workspace.hold_upload(HeldUpload(form, amends=name))
    return go(request, f"{link(request, name)}/amend/{key}")


@router.get("/{key}")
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


@router.post("/{key}")
def save(request: Request, workspace: Served, name: str, key: str, form: Posted) -> Response:
    def amend(review: Review) -> int:
        with review.lock:
            if form["stamp"] != str(review.state.revision):
                raise StaleError(
                    "The review has moved on since this page was shown, so nothing was amended. "
                    "Reload it to see what the amendment would touch now."
                )
            before = review.state.first
            review.amend(_read(_held(workspace, name, key), before)[0], form["reason"])
            if opened:
                opened.note_action(before)
            return review.state.revision

    if opened := workspace.reviews.get(name):
        if opened.second:
            raise InputError("A second reviewer cannot amend the study.")
        return go(request, f"{link(request, name)}?saved={amend(opened.review)}")
    by = read_reviewer(form)
    with Review.open(workspace.log(name), by) as review:
        amend(review)
    workspace.reviewer = by.name
    return go(request, link(request, name))


def _state(workspace: Workspace, name: str) -> State:
    """As a reviewer has it: an amendment, like any action, ends a draft."""
    return State(load_state(workspace.log(name))[0].entries, drafts=False)


def _held(workspace: Workspace, name: str, key: str) -> Fields:
    upload = workspace.upload(key)
    if upload.amends != name:
        raise HTTPException(404, "Those files were uploaded for another review.")
    return upload.form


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
