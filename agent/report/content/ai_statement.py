"""The use of AI in prose: a summary for the protocol, and a full statement for the appendix."""

from collections.abc import Iterator
from urllib.parse import urlsplit

from ...cards.wording import count, join
from ..text import period, series
from .credit import the, who
from .records import ModelUse, Usage

_UNCHECKED = "No reference that a model may cite has been verified."
_APART = "No numbered reference was written by a model. Any that a model may cite is unverified."


_NO_RECORDS = (
    "confsel sent no participant's record to any model: from a codebook or a file of data it takes "
    "only the description of each variable."
)


def write_ai_summary(usage: Usage, has_citations: bool = False) -> list[str]:
    """Paragraphs: what was sent, what became of the proposals, and who wrote what."""
    if not (usage.models or any(source.writing_models for source in usage.sources)):
        return ["The log records no use of a language model."]
    sending = [*_sending(usage), _NO_RECORDS]
    writing = (
        "Quoted reasons are credited to their author, whoever confirmed them.",
        _APART if has_citations else _UNCHECKED,
        "An algorithm derived the result from the answers, and this text was filled in from "
        "fixed templates.",
    )
    return [
        " ".join(each) for each in (sending, [*_without_calls(usage), *_decisions(usage)], writing)
    ]


def _sending(usage: Usage) -> Iterator[str]:
    yield from dict.fromkeys(map(_model_named, usage.models))
    if usage.sent:
        yield f"Of the study, the prompts held {series(usage.sent)}."
        yield "The log holds every prompt in full."


def _model_named(use: ModelUse) -> str:
    host = urlsplit(use.endpoint).hostname or use.endpoint
    is_local = host in ("localhost", "127.0.0.1", "::1")
    server = "a server on the reviewer's computer" if is_local else host
    where = f"{use.model}, reached through {server}"
    if use.endpoint == "paste":
        where = f"stated by the user to be {use.model}, in a chat window"
    when = period(use.first, use.last)
    failure = ", but every call failed" * (use.failed == use.calls)
    return f"A language model ({where}; {when}) was asked for answers and their reasons{failure}."


def _without_calls(usage: Usage) -> Iterator[str]:
    """The models whose words the log may hold, though not their calls."""
    names = join(source.name for source in usage.sources if source.kind == "model")
    if names and not usage.models:
        yield f"A language model ({names}) made proposals, but the log holds none of its calls."
    if earlier := join(dict.fromkeys(name for source in usage.sources for name in source.models)):
        yield f"Rows from the earlier review may be in the words of a language model ({earlier})."


def write_ai_statement(usage: Usage, has_citations: bool = False) -> str:
    sentences = [sentence for use in usage.models for sentence in _model_use(use)]
    sentences += _without_calls(usage)
    caveat = _APART if has_citations else _UNCHECKED
    sentences.append(caveat if sentences else "The log records no use of a language model.")
    sentences += _decisions(usage)
    if usage.withdrawn:
        withdrawn = count(usage.withdrawn, "decision")
        sentences.append(f"This leaves out {withdrawn} later undone or replaced.")
    return " ".join(sentences)


def _model_use(use: ModelUse) -> Iterator[str]:
    calls = "once" if use.calls == 1 else f"{use.calls:,} times"
    when = period(use.first, use.last)
    if use.endpoint == "paste":
        yield (
            f"A language model, stated by the user to be {use.model}, was consulted {calls} "
            f"({when}) by pasting into a chat window, so its identity and settings are unchecked."
        )
    else:
        yield f"The language model {use.model} was called {calls} ({when})."
    kinds = {
        "failed": use.failed,
        "ran ahead of the review": use.ahead,
        "gave a reply on which nobody ruled": use.unused,
    }
    if shares := [f"{number:,} {words}" for words, number in kinds.items() if number]:
        yield f"Of those calls, {join(shares)}."
    if use.unmetered == use.calls:
        yield "Token use was not reported."
    else:
        gap = f", with no count for {count(use.unmetered, 'call')}" if use.unmetered else ""
        read = count(use.prompt_tokens, "token")
        yield f"It read {read} and wrote {use.completion_tokens:,}{gap}."


def _decisions(usage: Usage) -> Iterator[str]:
    if usage.proposed:
        origin = join(dict.fromkeys(map(the, usage.sources)))
        yield f"In all, {origin} proposed {count(usage.proposed, 'answer')}."
    for tally in usage.tallies:
        together = f" ({tally.together} of them several at a time)" if tally.together else ""
        acts = {
            f"confirmed {tally.confirmed}{together}": tally.confirmed,
            f"edited {tally.edited}": tally.edited,
            f"merged {tally.merged} with a known variable": tally.merged,
            f"rejected {tally.rejected}": tally.rejected,
            f"was unsure of {tally.unsure}": tally.unsure,
            f"added {count(tally.added, 'answer')} directly": tally.added,
            f"left {count(tally.own_other, 'other answer')} unsure or rejected": tally.own_other,
        }
        party = (
            who(tally.by) if tally.by.kind == "person" else f"The {who(tally.by)}, not a person,"
        )
        yield f"{party} {join(words for words, number in acts.items() if number)}."
    if usage.undecided:
        yield f"No decision stands on {count(usage.undecided, 'proposed answer')}."
