"""The commands that read a log: its report, and its verification."""

import json as json_module
import sys
from functools import partial
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from ..errors import InputError, LogError
from ..report.formats import FORMATS, render
from . import options as o
from .exits import Exit

Log = Annotated[Path, Argument(metavar="LOG", help="A review log.", show_default=False)]


def report(
    logs: Annotated[
        list[Path],
        Argument(
            metavar="LOG...",
            help="A review log, or one for each outcome with the primary first.",
            show_default=False,
        ),
    ],
    format: Annotated[
        str | None, Option(metavar="FORMAT", help=f"{', '.join(FORMATS)}. Default: by -o, else md.")
    ] = None,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="Default: standard output.")
    ] = None,
    no_appendix: Annotated[
        bool, Option("--no-appendix", help="The protocol section alone.")
    ] = False,
) -> None:
    """Write protocol text or an export from a log."""
    from ..report.content.disagreements import describe_disagreements, find_disagreements
    from ..review.comments.inbox import describe_inbox
    from ..review.saving import save_output
    from ..review.verify import load_state
    from ..terminal.screen import Screen, safe

    if format is None and output:
        format = _format_of(output)
    loaded = [load_state(log) for log in logs]
    state, *others = states = [state for state, _ in loaded]
    notes = [note for _, notes in loaded for note in notes]
    notes += describe_disagreements(find_disagreements(states))
    notes += filter(None, map(describe_inbox, states))
    rendered = partial(render, format=format or "md", appendix=not no_appendix, others=others)
    if format == "ris" and not rendered(state):
        notes.append("This review cites no source, so there is no reference to export.")
    if output:
        notes += save_output(output, [*zip(logs, states, strict=True)], rendered)
    elif not sys.stdout.isatty():
        sys.stdout.buffer.write(rendered(state))
    elif format in ("docx", "png", "xlsx"):
        raise InputError(f"That format needs a file: add -o report.{format}.")
    else:
        print(safe(rendered(state).decode("utf-8-sig").replace("\r\n", "\n")), end="")
    for note in notes:
        Screen(stderr=True).say(note)


def _format_of(output: Path) -> str:
    for name, format in FORMATS.items():
        if format.suffix.lower() == output.suffix.lower():
            return name
    raise InputError(f"Cannot tell a format from {output}. Give --format {'|'.join(FORMATS)}.")


def verify(
    log: Log,
    expect: Annotated[
        str, Option(metavar="HASH", help="The last hash, as printed in a protocol.")
    ] = "",
    sources: Annotated[
        list[Path] | None,
        Option(metavar="PATH", help="Also check the logged passages against these papers."),
    ] = None,
    json: o.Json = False,
) -> None:
    """Check a log's chain, verdicts, quotations and proofs."""
    from ..cards.wording import count
    from ..literature.holdings import gather_holdings
    from ..review.ending import describe_ending, describe_loss
    from ..review.summary import summarise
    from ..review.verify import verify_log, verify_passages
    from ..terminal.screen import Screen

    if not log.is_file():
        raise InputError(f"There is no file {log}.")
    try:
        state, notes = verify_log(log, expect)
        if holdings := gather_holdings(sources or (), europe_pmc_url=None):
            checked, others = verify_passages(state, holdings.reading.sources)
            notes += [f"Not read: {problem}" for problem in holdings.reading.problems]
            notes.append(f"Passages found in these files: {checked}. From other sources: {others}.")
    except LogError as error:
        if json:
            print(json_module.dumps({"verified": False, "error": str(error)}))
        Screen(stderr=True).say(f"FAILED. {error}", "red")
        raise typer.Exit(Exit.CHECK_FAILED) from None
    for note in notes:
        Screen(stderr=True).say(note, "yellow")
    last, ending = state.entries[-1], describe_ending(state)
    if json:
        print(json_module.dumps({"verified": True, "hash": last.hash} | summarise(state), indent=2))
        return
    proofs = count(sum(len(each.result.certificates) for each in state.searches), "certificate")
    screen = Screen()
    screen.say(f"Verified: the chain to entry {last.seq}, every verdict, and {proofs}.", "green")
    rows = (offer.row for offer in state.history.offers.values())
    if quoted := sum(row.kind == "quotation" for row in rows):
        screen.say(f"Found in the logged passages: {count(quoted, 'quotation')}.", "green")
    loss = describe_loss(state.loss) if state.loss else ""
    for line in filter(None, (f"{ending.title}.", *ending.warnings, ending.condition, loss)):
        screen.say(line)
    screen.say(f"Last hash: {last.hash}")
    if not expect:
        screen.say(
            "Only --expect HASH can show that the log was not shortened or rewritten.", "dim"
        )
