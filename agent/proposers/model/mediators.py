"""For each cause of a card: mediators that block it, or else its setting aside, with proxies."""

from collections.abc import Sequence

from ...cards.questions import MediatorsQuestion
from ...cards.rows import AsideRow, NothingRow, Proposed, RouteRow
from ...cards.variables import Variable
from ...cards.wording import listing
from . import replies
from .causes import search_codebook
from .interview import Interview
from .matching import to_variable


def propose_mediators(interview: Interview, parts: Sequence[MediatorsQuestion]) -> list[Proposed]:
    """One call answers them all."""
    spell, of_several = interview.spell, len(parts) > 1
    dealt_with = {row.cause for row in interview.brief.set_aside}
    parts = [part for part in parts if part.cause not in dealt_with] or parts

    def check(reply: replies.Blockings) -> None:
        answered = {spell(answer.cause) for answer in reply.causes}
        replies.require_all("causes", [part.cause for part in parts], answered)

    usable = interview.brief.is_usable(parts[0].cause)
    reply = interview.ask("mediators", replies.Blockings, check=check, parts=parts, usable=usable)
    answers = {spell(answer.cause): answer for answer in reply.causes}
    routes = (route for answer in reply.causes for route in answer.routes)
    search_codebook(interview, [concept for route in routes for concept in route.via])
    proxies = _Proxies(interview)
    return [
        proposed
        for part in parts
        for proposed in _rows(interview, part, answers[part.cause], proxies, of_several)
    ]


def _rows(
    interview: Interview,
    part: MediatorsQuestion,
    answer: replies.Blocking,
    proxies: "_Proxies",
    of_several: bool,
) -> list[Proposed]:
    about = part.cause if of_several else ""
    routes, blocked = [], set()
    for route in answer.routes:
        matched = [to_variable(concept, interview.codebook) for concept in route.via]
        via = tuple(variable for variable, _ in matched)
        row = RouteRow(cause=about, toward=route.toward, via=via, reason=route.why)
        routes.append(Proposed(row=row, notes=tuple(n for _, notes in matched for n in notes)))
        if all(variable.is_adjustable for variable in via):
            blocked.add(interview.spell(route.toward))
    clears = all(blocked.intersection(pair) for pair in part.pairs)
    if clears or interview.brief.is_usable(part.cause):
        return [*routes, Proposed(row=NothingRow(cause=about, reason=answer.no_others))]
    joining, notes = proxies.of(part.cause, answer.residual.proxies)
    residual = answer.residual.model_dump(exclude={"proxies"})
    aside = AsideRow(cause=part.cause, proxies=joining, **residual)
    found = f"The model found no measured variables that carry all its effect: {answer.no_others}"
    return [Proposed(row=aside, notes=(found, *notes))]


class _Proxies:
    """Which stand-ins join the set: those not in it yet, and not affected by the exposure."""

    def __init__(self, interview: Interview) -> None:
        self._interview = interview
        brief = interview.brief
        measured = [v for v in brief.variables.values() if v.measured == "yes"]
        self._known = {column for variable in measured for column in variable.columns}
        self._barred = {name for name, role in brief.left_out.items() if role == "consequence"}
        self._ends = {brief.study.exposure, brief.study.outcome, *brief.end_columns}

    def of(
        self, cause: str, named: Sequence[replies.Concept]
    ) -> tuple[tuple[Variable, ...], list[str]]:
        """The proxies, and notes on those that cannot join."""
        brief, notes = self._interview.brief, []
        candidates = []
        for concept in named:
            concept.measured = "yes"  # It measures itself, however poorly it measures the cause.
            variable, remarks = to_variable(concept, self._interview.codebook)
            candidates.append(variable)
            notes += remarks
        # A column confirmed as standing in for the cause joins, unless the model spoke against it.
        mentioned = {column for variable in candidates for column in variable.columns}
        if (known := brief.variables.get(cause)) and known.measured == "proxy":
            candidates += [
                Variable(name=c, columns=(c,)) for c in known.columns if c not in mentioned
            ]
        joining = []
        for variable in candidates:
            name = self._interview.spell(variable.name)
            columns = tuple(c for c in variable.columns if c not in self._known | self._ends)
            is_known = name in brief.variables or (variable.columns and not columns)
            if is_known or name in self._ends or variable.measured != "yes":
                continue
            if variable.timing == "after" or self._barred.intersection((name, *columns)):
                notes.append(
                    f"{listing([name])} does not join the set: the exposure may affect it."
                )
            else:
                joining.append(variable.model_copy(update={"columns": columns}))
        return tuple(joining), notes
