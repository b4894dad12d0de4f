"""Picking a codebook's header and columns, on starting a review or amending one."""

from fastapi import APIRouter, HTTPException, Request, Response

from ..errors import InputError
from ..study.codebook import LayoutError, preview_codebook
from .amend_pages import go_to_preview
from .fields import Posted
from .home_pages import start_review
from .responses import page
from .starting import read_options
from .workspace import Served

router = APIRouter(prefix="/codebooks/{key}")


@router.get("")
def ask_layout(request: Request, workspace: Served, key: str, sheet: int = 0) -> Response:
    upload = workspace.upload(key)
    if "codebook" not in upload.form.files:
        raise HTTPException(404, "No codebook was uploaded.")
    previews = preview_codebook(upload.form.files["codebook"], read_options(upload.form))
    shown = previews[sheet] if 0 <= sheet < len(previews) else previews[0]
    return page(request, "codebook", key=key, doubt=upload.doubt, previews=previews, shown=shown)


@router.post("")
def pick_layout(request: Request, workspace: Served, key: str, form: Posted) -> Response:
    picked = {name: form[name] for name in ("sheet", "header_row", "name_column", "label_column")}
    if not form["name_column"]:  # Data: only the header is taken.
        picked["label_column"] = ""
    upload = workspace.upload(key)
    settled = upload.form.with_texts(picked)
    try:
        if upload.amends:
            return go_to_preview(request, workspace, upload.amends, settled)
        return start_review(request, workspace, settled)
    except LayoutError as error:
        raise InputError(f"{error.cause} Pick a header row or a column of names.") from None
