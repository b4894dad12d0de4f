"""The pages of an open review, and the one address to which all its forms are posted."""

from collections.abc import Sequence
from urllib.parse import quote

from fastapi import APIRouter, HTTPException, Request, Response
from markupsafe import Markup

from confsel.core.facts import Pair
from confsel.core.graph import WorkingGraph

from ..report.content.report import build_report, result_graph
from ..report.formats import FORMATS
from ..report.working_graph.picture import lay_out, to_svg
from ..review.current import Card
from ..review.ending import describe_ending
from ..review.state import State
from .actions import act
from .fields import Posted
from .open_review import Moment, OpenReview
from .responses import go, link, page
from .workspace import Opened

router = APIRouter(prefix="/reviews/{name}")

GLANCE, POLL = 0.15, 2
"""Seconds that a page, and then its script, waits for a proposal."""


def _show(
    request: Request, template: str, opened: OpenReview, now: Moment, **values: object
) -> Response:
    state = now.state
    # Acknowledged from the log, and only on the page that follows the action.
    saved = request.query_params.get("saved") == str(state.revision)
    shared = {"state": state, "card": now.card, "study": state.study, "saved": saved}
    return page(request, template, opened=opened, now=now, **shared, **values)


@router.get("")
def current(request: Request, opened: Opened) -> Response:
    now = opened.look(GLANCE)
    if opened.second:
        return _show(request, "second", opened, now)
    if now.card is None:
        return result(request, opened)
    step = now.state.step
    figure = _figure(now.state, step.graph if step else None, now.card.kind.pairs)
    return _show(request, "card", opened, now, figure=figure)


@router.get("/proposal")
def proposal(request: Request, opened: Opened) -> Response:
    """The part of a card that a proposer fills in. No content while that is awaited."""
    now = opened.look(POLL)
    if now.card is None:
        raise HTTPException(409, "The search has ended.")
    return Response(status_code=204) if now.waiting else _show(request, "proposal", opened, now)


@router.get("/result")
def result(request: Request, opened: Opened) -> Response:
    now = opened.look()
    state = now.state
    values = {"ending": describe_ending(state), "report": build_report(state), "formats": FORMATS}
    return _show(
        request, "result", opened, now, figure=_figure(state, result_graph(state)), **values
    )


@router.get("/history")
def history(request: Request, opened: Opened) -> Response:
    return _show(request, "history", opened, opened.look())


@router.get("/variables")
def variables(request: Request, opened: Opened) -> Response:
    return _show(request, "variables", opened, opened.look())


@router.get("/rows/{row_id}")
def row(request: Request, opened: Opened, row_id: str) -> Response:
    now = opened.look()
    question, item = now.find(row_id)
    return _show(request, "row", opened, now, question=question, item=item)


@router.post("/act")
def action(request: Request, opened: Opened, name: str, form: Posted) -> Response:
    with opened.acting(form["stamp"]) as before:
        act(opened, before, form)
        revision, card = opened.review.state.revision, opened.review.card
    path = link(request, name) + ("/variables" if form["back"] == "variables" else "")
    if revision != before.state.revision:
        path += f"?saved={revision}"
    place = form["row"] if opened.second else _next_row(card, form["row"])
    return go(request, f"{path}#row-{quote(place)}" if place else path)


def _next_row(card: Card | None, decided_id: str) -> str:
    """Where to go on within a card, so that the keyboard does not start again from the top."""
    ids = [row.id for row in card.rows] if card else []
    if card is None or decided_id not in ids:
        return ""
    at = ids.index(decided_id)
    return next((row.id for row in (*card.rows[at:], *card.rows[:at]) if row.pending), "")


def _figure(state: State, graph: WorkingGraph | None, pairs: Sequence[Pair] = ()) -> Markup:
    if graph is None:
        return Markup()
    return Markup(to_svg(lay_out(graph, *state.ends, pairs)))  # to_svg escapes every name.
