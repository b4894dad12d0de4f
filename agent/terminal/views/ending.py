"""How a review ended, or where it was stopped."""

from collections.abc import Collection, Iterator

from rich.console import Group, RenderableType
from rich.rule import Rule
from rich.text import Text

from ...cards.wording import count, listing, quote
from ...review.doubts import open_questions
from ...review.ending import describe_ending, describe_loss
from ...review.state import State
from ..screen import plain
from .layout import clipped, grid
from .rows import doubt_lines

FEW = 5
"""So many names are listed wherever they come up. More are counted."""
_LONGEST_REASON = 200


def ending_view(state: State, seen: Collection[frozenset[str]] = ()) -> RenderableType:
    """A long set that is among those `seen` is not listed again."""
    ending = describe_ending(state)
    colour = "red" if not ending.sets else "yellow" if ending.warnings else "green"
    parts: list[RenderableType] = [
        Text(),
        Rule(style=colour),
        plain(ending.title, f"bold {colour}"),
    ]
    if all(state.ends):
        parts.append(plain("Effect of “{}” on “{}”".format(*state.ends), "dim"))
    parts += [plain(warning, "bold yellow") for warning in ending.warnings]
    sets: list[tuple[Text, Text]] = []
    for members, (words, note) in zip(state.result.sets, ending.sets, strict=True):
        if len(members) > FEW:
            note = f"{len(members):,} variables, {note}"
            words = "as listed above" if members in seen else words
        described = Text.assemble(plain(words, "bold"), (f"  ({note})", "dim"))
        sets.append((Text(f"Set {len(sets) + 1}", "cyan"), described))
    if sets:
        parts += [Text(), grid(sets), Text()]
    parts += map(plain, ending.lines)
    if sets:
        parts += [*_proxies(state), *_not_needed(state), *_questions(state)]
        if others := listing(row.name for row in state.history.other_outcomes):
            parts.append(plain(f"Other outcomes: {others}. Type quit for the commands."))
    return Group(*parts)


def stopped_view(state: State, seen: Collection[frozenset[str]]) -> RenderableType:
    """For a reviewer who leaves with a card unanswered."""
    sets, members, ending = state.result.sets, state.result.working_set, describe_ending(state)
    if sets and all(each in seen for each in sets):
        title = f"Stopped. {ending.title}, as shown above."
        title += f" {describe_loss(state.loss)}" if state.loss else ""
    elif not sets and len(members) > FEW:
        title = f"Stopped with {count(len(members), 'variable')} in the working set."
    else:
        return ending_view(state, seen)
    warnings = (plain(warning, "bold yellow") for warning in ending.warnings)
    return Group(Text(), plain(title, "bold"), *warnings)


def _questions(state: State) -> Iterator[RenderableType]:
    """For a draft, whose doubts nobody has looked at."""
    if all(ruling.by.kind != "draft" for ruling in state.rulings) or not (
        doubts := open_questions(state)
    ):
        return
    yield Text()
    yield plain(f"The {count(len(doubts), 'question')} that would most change this draft:", "bold")
    yield grid(
        (Text(str(n), "bold cyan"), Group(plain(doubt.name, "cyan"), *doubt_lines(doubt)))
        for n, doubt in enumerate(doubts, 1)
    )
    yield plain("Answer in a review of this log, or under before and after in a study file.", "dim")


def _proxies(state: State) -> Iterator[Text]:
    for cause in dict.fromkeys(state.account.proxies.values()):
        names = listing(name for name, of in state.account.proxies.items() if of == cause)
        yield plain(f"In the set to stand in for {quote(cause)}: {names}.")


def _not_needed(state: State) -> Iterator[Text]:
    """The common causes that are left out, which a reader would be surprised to miss."""
    covered = (each for each in state.account.concepts.values() if each.role == "covered")
    reasons = {each.name: each.reason for each in covered if each.columns and not each.other_sets}
    if len(reasons) > FEW:
        yield plain(f"Not needed, since the set covers them: {count(len(reasons), 'concept')}.")
        return
    for name, reason in reasons.items():
        yield Text.assemble(plain(f"Left out: {quote(name)}. "), clipped(reason, _LONGEST_REASON))
