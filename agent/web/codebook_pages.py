"""Picking a codebook's header and columns, on starting a review or amending one."""

from fastapi import APIRouter, HTTPException, Request, Response

from ..errors import InputError
from ..study.codebook import Codebook, LayoutError, ReadOptions, parse_codebook, preview_codebook
from ..study.files import Upload
from .amend_pages import go_to_preview
from .fields import Posted
from .home_pages import start_review
from .responses import page
from .starting import read_options
from .workspace import Served

router = APIRouter(prefix="/codebooks/{key}")

_PICKED = ("sheet", "header_row", "name_column", "label_column", "last_row")
_SEPARATORS = {
    "comma": "commas",
    "semicolon": "semicolons",
    "tab": "tabs",
    "|": "bars",
    ":": "colons",
    "space": "every space",
    "first-space": "the first space",
}


@router.get("")
def ask_layout(
    request: Request, workspace: Served, key: str, sheet: int = -1, separator: str = ""
) -> Response:
    """The form starts from how the sheet that is shown was read, or would be."""
    upload = workspace.upload(key)
    if not (file := upload.form.files.get("codebook")):
        raise HTTPException(404, "No codebook was uploaded.")
    options, problem = read_options(upload.form), ""
    try:
        resplit = ReadOptions(options.encoding, separator, options.sheet) if separator else options
        previews, options = preview_codebook(file, resplit), resplit
    except InputError as error:
        previews, problem = preview_codebook(file, options), str(error)
    read, doubt = _try_reading(file, options)
    title = read.layout.sheet if read else options.sheet
    shown = max(previews, key=lambda each: (each.title == title, each.width > 1, len(each.rows)))
    if 0 <= sheet < len(previews) and (previews[sheet] is not shown or not (read or title)):
        shown = previews[sheet]
        options = ReadOptions(options.encoding, options.separator, shown.title)
        read, doubt = _try_reading(file, options)
    return page(
        request,
        "codebook",
        key=key,
        file=file.name,
        doubt=problem or doubt,
        previews=previews,
        shown=shown,
        read=read,
        picked=read.layout if read else options,
        separator=options.separator or "",
        is_resplit=bool(separator) and not problem,
        separators=_SEPARATORS if shown.is_text else {},
    )


def _try_reading(file: Upload, options: ReadOptions) -> tuple[Codebook | None, str]:
    """The codebook, or else why it cannot be read so."""
    try:
        return parse_codebook(file, options), ""
    except InputError as error:
        return None, error.cause if isinstance(error, LayoutError) else str(error)


@router.post("")
def pick_layout(request: Request, workspace: Served, key: str, form: Posted) -> Response:
    picked = {name: form[name] for name in _PICKED}
    if form["name_column"] in ("", "0"):  # Data: only the header is taken.
        picked |= {"label_column": "", "last_row": ""}
    if "separator" in form.texts:
        picked["separator"] = form["separator"]
    upload = workspace.upload(key)
    settled = upload.form.with_texts(picked)
    try:
        if upload.amends:
            return go_to_preview(request, workspace, upload.amends, settled)
        return start_review(request, workspace, settled)
    except LayoutError as error:
        raise InputError(f"{error.cause} Change what you picked.") from None
