"""The pages of an open review, and the one address to which all its forms are posted."""

from urllib.parse import quote

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import JSONResponse

from ..cards.names import fold
from ..cards.questions import FrameQuestion
from ..report.content.assumptions import list_assumptions
from ..report.content.credit import Credits
from ..report.content.methods import LIMITS
from ..report.content.report import result_graph
from ..report.formats import FORMATS
from ..review.card import Card, build_card
from ..review.comments import responding
from ..review.comments.inbox import by_author, describe_inbox, describe_views, inbox
from ..review.comments.remarks import list_remarks
from ..review.ending import describe_ending
from ..review.loss import STAYING
from .actions import act
from .choices import read_changes
from .comment_actions import take_uploads
from .fields import Fields, Posted
from .figures import causal_figure, working_figure
from .listings import disagreements_among, outcomes_beside
from .open_review import Moment, OpenReview, UnheededError
from .responses import go, is_script, link, page
from .second_review import second_table
from .stuck_causes import stuck_causes
from .table import View, Viewed
from .tables import card_table, variables_table
from .workspace import Opened

router = APIRouter(prefix="/reviews/{name}")

GLANCE, POLL, BEAT = 0.15, 2, 0.3
"""Seconds that a page waits for a proposal, that its script does, and between looks at its rows."""


def _show(
    request: Request, template: str, opened: OpenReview, now: Moment, **values: object
) -> Response:
    state = now.state
    usual = {
        "opened": opened,
        "now": now,
        "state": state,
        "study": state.study,
        "card": now.card,
        "receipt": opened.receipt(request.query_params.get("saved", "")),
        "table": None,
        "inbox": "" if opened.second else describe_inbox(state),
    }
    return page(request, template, **usual | values)


@router.get("")
def current(request: Request, opened: Opened, view: Viewed) -> Response:
    now = opened.look(GLANCE)
    if opened.second:
        table = second_table(now.state.first, opened.review.by, view)
        return _show(request, "second", opened, now, table=table)
    if now.card is None:
        return result(request, opened)
    state = now.state
    graph = state.step.graph if state.step else None
    values = {
        "table": card_table(state, now.card, view, now.waiting, now.unsaved),
        "diagram": causal_figure(state.first, compact=True),
        "graph": working_figure(state, graph, now.card.view.pairs),
    }
    return _show(request, "card", opened, now, **values)


@router.get("/proposal")
def proposal(request: Request, opened: Opened, view: Viewed) -> Response:
    """The part of a card that a proposer fills in. No content while that is awaited."""
    now = opened.look(POLL)
    if now.card is None:
        raise HTTPException(409, "The search has ended.")
    if now.waiting:
        return Response(status_code=204)
    table = card_table(now.state, now.card, view, False, now.unsaved)
    return _show(request, "proposal", opened, now, table=table)


@router.get("/arriving")
def arriving(request: Request, opened: Opened) -> Response:
    """The rows of a proposal that is being written. No content once the wait is over."""
    now = opened.look(BEAT)
    return _show(request, "_arriving", opened, now) if now.waiting else Response(status_code=204)


@router.get("/result")
def result(request: Request, opened: Opened) -> Response:
    now = opened.look()
    state = now.state.first
    workspace = request.app.state.workspace
    outcomes = outcomes_beside(workspace, opened.review.log.path.name)
    begun = {fold(each.study.outcome) for each in outcomes}
    credits = Credits(state)
    values = {
        "state": state,
        "study": state.study,
        "ending": describe_ending(state),
        "assumptions": [
            each for search in state.searches for each in list_assumptions(search, credits)
        ],
        "limits": LIMITS,
        "outcomes": outcomes,
        "disagreements": disagreements_among(workspace, outcomes),
        "unreviewed": [row for row in state.history.other_outcomes if fold(row.name) not in begun],
        "formats": FORMATS,
        "stuck": {} if opened.second else stuck_causes(now.state),
        "staying": STAYING,
        "diagram": causal_figure(state, compact=False),
        "graph": working_figure(state, result_graph(state)),
    }
    return _show(request, "result", opened, now, **values)


@router.get("/history")
def history(request: Request, opened: Opened, card: int = 0) -> Response:
    """A very long card is cut short, unless it is the `card` asked for."""
    return _show(request, "history", opened, opened.look(), whole=card)


@router.get("/variables")
def variables(request: Request, opened: Opened, view: Viewed) -> Response:
    now = opened.look()
    table = variables_table(now.state, now.card, view, now.unsaved)
    return _show(request, "variables", opened, now, table=table)


@router.get("/study")
def study(request: Request, opened: Opened, view: Viewed) -> Response:
    """The study's card, which takes answers at any time."""
    now = opened.look()
    state = now.state.first
    facts = build_card(state, FrameQuestion())
    table = card_table(state, facts, view, False, now.unsaved)
    values = {"state": state, "study": state.study, "facts": facts, "table": table}
    return _show(request, "study", opened, now, **values)


@router.get("/comments")
def comments(request: Request, opened: Opened) -> Response:
    now = opened.peek()
    values = {
        "remarks": list_remarks(now.state),
        "waiting": inbox(now.state),
        "by_author": by_author,
        "describe_views": describe_views,
        "responding": responding,
    }
    return _show(request, "comments", opened, now, **values)


@router.post("/comments")
def upload_comments(request: Request, opened: Opened, name: str, form: Posted) -> Response:
    take_uploads(opened, form)
    return go(request, f"{link(request, name)}/comments?saved={opened.review.state.revision}")


@router.get("/rows/{row_id}")
def row(request: Request, opened: Opened, row_id: str) -> Response:
    now = opened.look()
    item = now.find(row_id)
    state = now.state.holding(row_id)
    return _show(request, "row", opened, now, state=state, question=item.question, item=item)


@router.post("/act")
def action(request: Request, opened: Opened, name: str, form: Posted) -> Response:
    is_elsewhere = form["back"] in ("variables", "study", "comments")
    path = link(request, name) + (f"/{form['back']}" if is_elsewhere else "")
    if choices := read_changes(form):
        opened.hold(form["stamp"], choices)
    if form["table"] and not form["do"]:  # A search, a page, a group or an edit: nothing is saved.
        if form["open"]:
            return go(request, f"{link(request, name)}/rows/{quote(form['open'], safe='')}")
        return go(request, _with_query(path, _view(form).query))
    with opened.acting(form["stamp"], fetches=form["back"] != "comments") as before:
        try:
            act(opened, before, form)
        except UnheededError as warning:
            return _warn(request, form, str(warning))
        revision, card = opened.review.state.revision, opened.review.card
    is_same_card = bool(card and before.card and card.question == before.card.question)
    path = _with_query(
        path,
        f"saved={revision}" if revision != before.state.revision else "",
        _view(form).query if is_elsewhere or opened.second or is_same_card else "",
    )
    place = _next_row(card, form["row"])
    return go(request, f"{path}#row-{quote(place)}" if place else path)


def _warn(request: Request, form: Fields, warning: str) -> Response:
    """The script shows it beside the form. Without scripts, a page offers the form again."""
    if is_script(request):
        return JSONResponse({"warning": warning}, 428)
    return page(request, "warning", 428, warning=warning, form=form)


def _view(form: Fields) -> View:
    """A new search or filter starts from its first page."""
    number = form["page"] or (form["at"] if form["do"] or form["rest"] else "")
    return View(form["q"].strip(), form["show"], int(number) if number.isdecimal() else 1)


def _with_query(path: str, *parts: str) -> str:
    query = "&".join(filter(None, parts))
    return f"{path}?{query}" if query else path


def _next_row(card: Card | None, decided_id: str) -> str:
    """Where to go on within a card, so that the keyboard does not start again from the top."""
    ids = [row.id for row in card.rows] if card else []
    if card is None or decided_id not in ids:
        return ""
    at = ids.index(decided_id)
    return next((row.id for row in (*card.rows[at:], *card.rows[:at]) if row.pending), "")
