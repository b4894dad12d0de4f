"""Scripted reviewers who know the diagram, but can only judge the rows that they are shown."""

from collections.abc import Callable, Iterator

from ..cards.rows import AsideRow, CauseRow, NothingRow, Row
from ..cards.screened import ScreenRow
from ..log.entries import Reviewer
from ..review.card import Card, CardRow
from ..review.draft import run_draft
from ..review.review import Review
from ..review.rules.choices import Pick
from .case import Case

SETTLER = Reviewer(name="doubt-settling script", kind="script")
JUDGE = Reviewer(name="row-judging script", kind="script")
UNTRUE = "That does not hold in this study."


def settle_doubts(case: Case, review: Review) -> None:
    """For each doubtful row, say whether it came before the exposure. Confirm all the rest."""

    def decide(card: Card) -> None:
        picks: list[Pick] = []
        for row in _suggested(card):
            if isinstance(row.row, ScreenRow) and row.row.doubtful:
                picks += sort_row(row, lambda name: name not in case.unusable)
            else:
                picks.append(Pick(row.id, "keep", singly=False))
        review.choose(picks)

    run_draft(review, decide=decide)


def judge_rows(case: Case, review: Review) -> None:
    """Correct every row about a measured variable. Add nothing, and accept "nothing further"."""

    def decide(card: Card) -> None:
        rows = _suggested(card)
        for row in rows:
            if not isinstance(row.row, ScreenRow) and (true := _mend(case, row.row)) != row.row:
                review.edit(row.id, true) if true else review.reject([row.id], UNTRUE)
                break
        else:
            review.choose([pick for row in rows for pick in sort_row(row, case.confounds)])
        # With every cause on a card rejected, all that this reviewer has seen is nothing.
        now = review.card
        if now and now.question == card.question and not now.suggested and now.view.sides():
            review.add(now, NothingRow(reason="No cause that was shown holds."))

    run_draft(review, decide=decide)


def _suggested(card: Card) -> list[CardRow]:
    suggested = set(card.suggested)
    return [row for row in card.rows if row.id in suggested]


def sort_row(shown: CardRow, belongs: Callable[[str], bool]) -> Iterator[Pick]:
    """The picks that put each column of a screen's row on its right side."""
    row = shown.row
    if not (isinstance(row, ScreenRow) and row.columns):
        yield Pick(shown.id, "keep")
        return
    wanted = [column for column in row.columns if belongs(column)]
    if len(wanted) == len(row.columns):
        yield Pick(shown.id, "in")
    else:
        yield Pick(shown.id, "out")
        yield from (Pick(f"@{column}", "in") for column in wanted)


def _mend(case: Case, row: Row) -> Row | None:
    """`row`, or as much of it as is true. The diagram cannot speak about an unmeasured cause."""
    if isinstance(row, CauseRow) and row.variable.measured == "yes":
        columns = tuple(filter(case.confounds, row.variable.columns))
        true = row.variable.model_copy(update={"columns": columns})
        return row.model_copy(update={"variable": true}) if columns else None
    if isinstance(row, AsideRow):
        proxies = tuple(v for v in row.proxies if case.unusable.isdisjoint(v.columns))
        return row.model_copy(update={"proxies": proxies})
    if row.kind == "vetting":
        affected = not case.unusable.isdisjoint(row.variable.columns)
        return row if affected == (row.variable.timing == "after") else None
    measured = (variable for variable in row.variables if variable.measured == "yes")
    return row if all(case.unusable.isdisjoint(v.columns) for v in measured) else None
