"""Completing the account with the engine's result: what is in the set, and why each thing is."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from confsel.core import Status
from confsel.core.engine import Step

from ...cards.questions import cause_of
from ...cards.rows import AsideRow, CauseRow, RouteRow
from ...cards.screened import ScreenRow
from ...cards.wording import by_name, join, listing, quote
from ...proposers.dag import read_dag
from ...proposers.dag_roles import Roles
from ..history import History, Ruling, Word
from .records import ENDS, Account, Column, Concept
from .roles import WORDS, Role

Reason = tuple[str, ...] | str
"""Prose quoted from an answer, or else a sentence of confsel's."""


def with_membership(
    account: Account, history: History, step: Step | None, live: Collection[str]
) -> Account:
    """`live` are the ids of the answers that the engine still draws on."""
    concepts = dict(account.concepts)
    if step:
        search = _Search(account, history, step, live)
        concepts |= {name: search.place(concepts[name]) for name in account.variables}
    else:
        concepts |= {name: replace(concepts[name], role="undecided") for name in account.variables}
    for name, concept in concepts.items():
        if not concept.reason:
            is_tried = concept.role not in ENDS and not concept.is_ruled_out
            concept = replace(concept, doubtful=concept.doubtful and is_tried)
            concepts[name] = _with_reason(concept, _reason(concept))
    in_set = [each for each in concepts.values() if each.in_set]
    members = {c: each for each in in_set for c in each.spare}
    members |= {c: each for each in in_set for c in each.columns if c not in each.spare}
    columns = {
        name: _place_column(column, members.get(name) or concepts.get(column.concept))
        for name, column in account.columns.items()
    }
    for name, concept in concepts.items():
        if concept.is_recorded_suspect:
            lacking = _since_left_out(concept, history, concepts, columns)
            concepts[name] = replace(concept, judged_with=tuple(lacking))
    restored = {concept.row_id for concept in concepts.values()}
    overruled = {
        row_id: word
        for row_id, word in account.overruled.items()
        if row_id not in restored or any(row_id == lost.id for lost, _ in account.conflicts)
    }
    return replace(account, concepts=concepts, columns=columns, overruled=overruled)


def _since_left_out(
    suspect: Concept, history: History, concepts: dict[str, Concept], columns: dict[str, Column]
) -> Iterator[str]:
    """A proposer says that a suspect is covered, and not by which of the rows that it put in.

    A reviewer who confirms that on its own has allowed for the rows that they had put out.
    """
    said, ruling = history.offers.get(suspect.row_id), suspect.ruling
    if said is None:
        return
    checked_at = ruling.seq if ruling and not ruling.together else 0
    for offer in history.offered[said.question]:
        if offer.seq == said.seq and isinstance(row := offer.row, ScreenRow) and row.included:
            places = [*filter(None, (concepts.get(row.name), *map(columns.get, row.columns)))]
            put_out = (
                each.ruling for each in places if each.ruling and not each.ruling.row.variables
            )
            is_allowed_for = any(each.seq <= checked_at for each in put_out)
            is_held = any(each.in_set or each.role == "held_fixed" for each in places)
            if not (is_allowed_for or is_held):
                yield row.name


def _place_column(column: Column, concept: Concept | None) -> Column:
    if concept is None:
        is_new = column.role == "unscreened"
        why = "No row has considered it." if is_new else "The first search has settled that."
        return replace(column, reason=why)
    if column.name not in concept.columns:
        why = f"It stands in for {quote(concept.name)}, which is not fully measured."
        return replace(column, reason=why)
    if (concept.in_set or concept.is_fixed) and column.name in concept.spare:
        why = f"It is spare: {quote(concept.name)} is measured by {join(concept.chosen)}."
        return Column(
            name=column.name, concept=concept.name, role="spare", word=concept.word, reason=why
        )
    return Column(
        name=column.name,
        concept=concept.name,
        role=concept.role,
        word=concept.word,
        doubtful=concept.doubtful,
        in_set=concept.in_set,
        reason=concept.reason,
        quoted=concept.quoted,
    )


class _Search:
    """What the engine made of the variables of the search."""

    def __init__(
        self, account: Account, history: History, step: Step, live: Collection[str]
    ) -> None:
        self._history, self._live = history, live
        self._result, self._known = step.result, step.knowledge
        self._designing = account.inventory.designing
        self._stand_ins = {
            cause: ({proxy.name for proxy in claim.row.proxies}, set(account.proxy_columns(cause)))
            for cause in sorted(self._result.set_aside, key=by_name)
            if (claim := account.concepts[cause].aside)
        }
        """For each cause set aside, the names and the columns of its proxies."""
        self._drawn = account.inventory.diagram_names

    def place(self, concept: Concept) -> Concept:
        name, result = concept.name, self._result
        is_held = name in result.working_set and concept.role != "consequence"
        naming = tuple(ruling for ruling in concept.naming if ruling.id in self._live)
        other_sets = tuple(n for n, each in enumerate(result.sets[1:], 2) if name in each)
        concept = replace(
            concept,
            in_set=is_held and result.status != Status.NONE_EXISTS,
            doubtful=concept.doubtful and is_held,
            naming=naming,
            effects=tuple(each for each in concept.effects if each.word.id in self._live),
            aside=concept.aside if name in result.set_aside else None,
            proxy_for=tuple(
                cause
                for cause, (names, columns) in self._stand_ins.items()
                if name in names or not columns.isdisjoint(concept.columns)
            ),
            other_sets=other_sets,
        )
        if concept.role == "consequence":
            return _with_reason(concept, _reason(concept))
        if concept.is_fixed:
            concept = replace(concept, role="held_fixed")
            given = "The first search holds it fixed." if self._history.is_of_loss else ""
            return _with_reason(concept, given or _reason(concept))
        if naming and concept.word not in naming:
            concept = replace(concept, word=naming[0])
        if is_held:
            return self._member(concept)
        role = self._role_outside(concept)
        is_idle = role == "covered" or (name not in self._known.named and not concept.aside)
        if is_idle and (screened := concept.screened_out):
            # It was named on the way to another set, and its row on the screen still holds.
            concept = replace(concept, role=screened.role, word=screened.word)
            return _with_reason(concept, _alternative(concept) or _reason(concept))
        concept = replace(concept, role=role)
        return _with_reason(concept, _why_outside(concept, self._designing))

    def _member(self, concept: Concept) -> Concept:
        name, history = concept.name, self._history
        is_required = name in history.required
        if concept.barred:
            return _with_reason(concept, f"{quote(name)} {concept.barred}.")
        if not (is_required or concept.used) and name not in self._known.named:
            concept = replace(concept, role="proxy")
        node = history.as_drawn(name)
        if is_required and name not in self._known.named and node in self._drawn:
            # To be required does not make a confounder of what the diagram shows is none.
            exposure, outcome = map(history.as_drawn, history.ends)
            ends = exposure, outcome
            roles = Roles(read_dag(history.study.diagram), ends, ends, history.as_shown)
            if not roles.is_on_a_back_door(node):
                role, why = roles.of(node)
                return _with_reason(replace(concept, role=role), why)
        return _with_reason(concept, _reason(concept))

    def _role_outside(self, concept: Concept) -> Role:
        assert concept.variable
        is_named = concept.name in self._known.named
        roles: dict[Role, object] = {
            "set_aside": concept.aside,
            "ruled_out": concept.is_ruled_out,
            "unblocked": any(link.cause == concept.name for link in self._result.chain),
            "covered": is_named and self._result.sets,
            "unmeasured": concept.variable.measured != "yes",
            "withdrawn": not is_named,
        }
        return next((role for role, applies in roles.items() if applies), "undecided")


def _with_reason(concept: Concept, reason: Reason) -> Concept:
    if isinstance(reason, str):
        return replace(concept, reason=reason)
    return replace(concept, reason=" ".join(reason), quoted=reason)


def _alternative(concept: Concept) -> str:
    if not (numbers := concept.other_sets):
        return ""
    sets = f"set{'s' * (len(numbers) > 1)} {join(map(str, numbers))}"
    return f"The main set does without it, but it is in {sets}."


def _why_outside(concept: Concept, designing: bool) -> str:
    """Why a variable of the search is not in the set."""
    assert concept.variable
    reasons = []
    if concept.barred:
        reasons.append(f"It {concept.barred}.")
    elif concept.is_ruled_out:
        reasons.append("Ruled out by the investigators.")
    elif concept.variable.measured != "yes":
        proxies = f" ({', '.join(concept.variable.columns)})" if concept.variable.columns else ""
        reasons.append(f"{concept.variable.measurement(designing).capitalize()}{proxies}.")
    endings: dict[Role, str] = {
        "set_aside": "Set aside as residual confounding.",
        "unblocked": "It leaves a confounding path open.",
        "covered": _alternative(concept)
        or "The answers show that the set is sufficient without it.",
        "withdrawn": "It came up under an answer or a requirement since changed.",
        "undecided": "It is a common cause that the set does not hold.",
    }
    return " ".join([*reasons, endings.get(concept.role, "")]).strip()


def _reason(concept: Concept) -> Reason:
    """What the answer that placed it says."""
    word = concept.word
    if word is None:
        sentences = {"ruled_out": "Ruled out by the investigators."}
        sentences |= {"held_fixed": "It is held fixed by design."}
        sentences |= {end: f"It is the {end}." for end in ENDS}
        return sentences.get(concept.role, "It is required.")
    row = word.row
    if isinstance(row, ScreenRow) and concept.role == "excluded" and row.role != "excluded":
        return _own_reason(word) or f"The reviewer took it off the row {quote(row.name)}."
    if concept.role == "merged":
        return f"Merged with {listing(variable.name for variable in row.variables)}."
    if concept.role in ("rejected", "unsure"):
        return _own_reason(word) or f"{WORDS[concept.role].capitalize()}."
    if isinstance(row, ScreenRow):
        return _screened(word, row)
    if isinstance(row, CauseRow):
        whys = tuple(filter(None, (effect.why for effect in row.effects)))
        return whys or f"It affects {listing(effect.on for effect in row.effects)}."
    cause = quote(cause_of(word.question, row))
    if isinstance(row, RouteRow):
        return f"It carries the effect of {cause} on {quote(row.toward)}."
    if isinstance(row, AsideRow):
        return f"It stands in for {cause}, which is set aside."
    if isinstance(word, Ruling) and word.is_own and word.reason:
        return (word.reason,)
    return (reason,) if (reason := getattr(row, "reason", "")) else f"{row.headline}."


def _screened(word: Word, row: ScreenRow) -> Reason:
    """The reviewer's own reason comes first. A proposer's is for the role that it proposed."""
    changed = word.changed if isinstance(word, Ruling) else ()
    if isinstance(word, Ruling) and (word.reason or "role" in changed) and _own_reason(word):
        return _own_reason(word)
    if "role" in changed:
        stale = ["reason"] if row.included else ["reason", "why_exposure", "why_outcome"]
        row = row.model_copy(update={field: "" for field in stale if field not in changed})
    if isinstance(word, Ruling) and word.is_own and not row.reasons:
        return (
            _own_reason(word) or f"The reviewer {'put it in' if row.included else 'left it out'}."
        )
    if row.role == "later" and not row.reason:
        return f"It was {WORDS[row.role]}, so it goes in only by a choice on its own row."
    is_after = row.role == "consequence" and row.order == "after"
    return row.reasons or ("It comes after the exposure." if is_after else "No reason was given.")


def _own_reason(word: Word) -> tuple[str, ...]:
    said = word.own_reason if isinstance(word, Ruling) else ""
    return (said,) if said else ()
