"""The common causes that a diagram shows: on a cut, and as a screen of all its variables."""

from collections.abc import Iterator

from ..cards.names import respell
from ..cards.questions import CausesQuestion, ScreenQuestion
from ..cards.rows import CauseRow, Effect, NothingRow, Row
from ..cards.screened import ScreenRow
from ..cards.wording import listing
from .dag_roles import Roles
from .dag_view import DagView


def find_causes(view: DagView, question: CausesQuestion) -> Iterator[Row]:
    """The nearest cause, then the nearest that it leaves open, and so on."""
    dag, blocked = view.dag, {*question.given, *question.ignoring}
    refused = _refused(view, question)
    found = False
    while True:
        left, right = (dag.paths_into(side, blocked) for side in (question.left, question.right))
        shared = (left.keys() & right.keys()) - refused
        if not shared:
            break
        name = min(shared, key=lambda c: (len(left[c]) + len(right[c]), -dag.depth[c]))
        targets = (*question.left, *question.right)
        paths = filter(None, (dag.paths_into([t], blocked).get(name) for t in targets))
        effects = tuple(Effect(on=path[-1], why=view.why(path)) for path in paths)
        yield CauseRow(variable=view.variable(name), effects=effects)
        blocked.add(name)
        found = True
    if not found:
        reason = "The diagram shows no further common cause"
        if dropped := sorted(left.keys() & right.keys()):
            reason += f", apart from {listing(map(view.as_shown, dropped))}, which you ruled on"
        yield NothingRow(reason=f"{reason}.{view.gaps(*question.left, *question.right)}")


def _refused(view: DagView, question: CausesQuestion) -> set[str]:
    """Causes that the reviewer rejected or merged, for a pair that is asked about again."""
    asked, refused = set(question.pairs()), set()
    for correction in view.brief.corrections:
        row, earlier = correction.before, respell(correction.question, view.as_drawn)
        is_dropped = correction.action in ("reject", "merge") or not correction.after.variables
        if not (is_dropped and row and row.variables):
            continue
        if isinstance(earlier, ScreenQuestion):
            pairs = [frozenset((earlier.exposure, earlier.outcome))]
        else:
            pairs = earlier.pairs() if isinstance(earlier, CausesQuestion) else []
        if isinstance(row, CauseRow | ScreenRow) and asked.intersection(pairs):
            refused.add(view.as_drawn(row.headline))
    return refused


def screen(view: DagView, question: ScreenQuestion) -> Iterator[Row]:
    """The nearest common causes are in, and every other variable is out for a reason."""
    ends = question.exposure, question.outcome
    aside = tuple(view.as_drawn(row.cause) for row in view.brief.set_aside)
    pair = CausesQuestion(left=ends[:1], right=ends[1:], given=question.given, ignoring=aside)
    causes = [row for row in find_causes(view, pair) if isinstance(row, CauseRow)]
    nodes = {column: name for name, column in view.brief.drawn_columns.items()}
    listed = [view.as_drawn(nodes.get(c.name, c.name)) for c in view.brief.unconsidered]
    for cause in causes:
        if cause.variable.name not in listed:
            yield cause
            continue
        why = {effect.on: effect.why for effect in cause.effects}
        yield ScreenRow(
            **cause.variable.model_dump(include={"name", "meaning", "columns"}),
            role="confounder",
            order="before",
            why_exposure=why[question.exposure],
            why_outcome=why[question.outcome],
        )
    held = {*question.given, *aside, *(cause.variable.name for cause in causes)}
    codebook = set(view.brief.study.codebook)
    roles = Roles(view.dag, ends, held, view.as_shown)
    for column, name in zip(view.brief.unconsidered, listed, strict=True):
        if name not in held:
            role, reason = roles.of(name)
            yield ScreenRow(
                name=name,
                meaning=view.dag.diagram.labels.get(name, ""),
                columns=(column.name,) if column in codebook else (),
                role=role,
                order="after" if role == "consequence" else "unknown",
                reason=reason,
            )
