"""Pages, redirects and refusals. Every value in a template is escaped."""

from pathlib import Path
from urllib.parse import quote

from fastapi import Request, Response
from fastapi.responses import HTMLResponse, JSONResponse, RedirectResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..cards import wording
from ..cards.questions import FrameQuestion
from ..cards.variables import Variable
from ..review import ending, forms, grounds, views
from ..review.card import card_row
from ..review.ledger import describe_use
from ..review.plan import planned
from ..review.rules import choices, fitting
from ..review.superseded import superseded
from ..review.table import routine_summary
from ..review.views import frame
from ..study.study import details_of
from . import tables
from .choices import Choice
from .option_words import in_page_words

_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_TEMPLATES.filters["in_page_words"] = in_page_words
_TEMPLATES.globals.update(
    wording=wording,
    details_of=details_of,
    views=views,
    card_row=card_row,
    grounds=grounds,
    superseded=superseded,
    can_sweep=ending.can_sweep,
    can_stop=ending.can_stop,
    choose=choices.choose,
    row_kinds=fitting.ROWS,
    describe_use=describe_use,
    row_fields=forms.row_fields,
    variable_fields=forms.variable_fields,
    own_forms=tables.own_forms,
    urgent_notes=tables.urgent_notes,
    where_ticked=tables.where_ticked,
    out_roles=tables.OUT_ROLES,
    planned=planned,
    routine_summary=routine_summary,
    study_blanks=frame.study_blanks,
    study_view=views.view_of(FrameQuestion()),
    dating=frame.ADD_DATING,
    timeline_rule=frame.TIMELINE,
    unchosen=Choice(""),
    unnamed=Variable(name=""),
)


def link(request: Request, log: str = "") -> str:
    """The path of the first page, or of the review that is kept in `log`."""
    root = request.scope["root_path"]
    return f"{root}/reviews/{quote(log, safe='')}" if log else f"{root}/"


def page(request: Request, template: str, status: int = 200, /, **values: object) -> Response:
    """The values `message`, `doubt` and `notes` are messages, and are put in the page's words."""
    values |= {key: _worded(values[key]) for key in values.keys() & {"message", "doubt", "notes"}}
    html = _TEMPLATES.get_template(f"{template}.html").render(
        home=link(request), here=link(request, request.path_params.get("name", "")), **values
    )
    return HTMLResponse(html.encode(errors="replace"), status)


def _worded(value: object) -> object:
    if isinstance(value, list | tuple):
        return [_worded(each) for each in value]
    return in_page_words(value) if isinstance(value, str) else value


def go(request: Request, path: str) -> Response:
    return JSONResponse({"go": path}) if is_script(request) else RedirectResponse(path, 303)


def problem(request: Request, message: str, status: int, log: str = "") -> Response:
    """The script shows the message beside the form, which so keeps what was typed.

    Without the script it has a page of its own, with a link to the review in `log`.
    """
    if is_script(request):
        text = in_page_words(message).encode(errors="replace")
        return Response(text, status, media_type="text/plain")
    return page(request, "problem", status, message=message, review=log and link(request, log))


def download(name: str, data: bytes, media_type: str) -> Response:
    disposition = f"attachment; filename*=UTF-8''{quote(name, safe='')}"
    return Response(data, media_type=media_type, headers={"Content-Disposition": disposition})


def is_script(request: Request) -> bool:
    return request.headers.get("accept") == "application/json"
