"""The command that shows what papers and exports were read as."""

import json as json_module
from pathlib import Path
from typing import Annotated

from typer import Argument

from ..errors import InputError
from . import options as o


def sources(
    files: Annotated[
        list[Path],
        Argument(
            metavar="FILES",
            help="Papers (PDF, Word, text), exports (RIS, PubMed, BibTeX) or folders of them.",
            show_default=False,
        ),
    ],
    json: o.Json = False,
    encoding: o.Encoding = None,
) -> None:
    """Show what papers and reference lists were read as."""
    from ..cards.wording import count
    from ..literature.citing import cite
    from ..literature.load import read_sources
    from ..terminal.screen import Screen

    reading = read_sources(files, encoding)
    screen, aside = Screen(), Screen(stderr=True)
    if json:
        listed = [
            source.reference.model_dump() | {"passages": len(source.passages)}
            for source in reading.sources
        ]
        print(json_module.dumps(listed, indent=2))
    else:
        for number, source in enumerate(reading.sources, 1):
            reference = source.reference
            quotable = count(len(source.passages), "passage") if source.passages else "No abstract"
            names = ", ".join(origin.name for origin in reference.origins)
            screen.say(f"{number}. {cite(reference)}", "yellow" if reference.warnings else "")
            screen.say(f"   {quotable} in {names}", "dim")
    for note in reading.notes:
        aside.say(note, "dim")
    for problem in reading.problems:
        aside.say(f"Not read: {problem}", "yellow")
    if not reading.sources:
        raise InputError("No source could be read.")
    left_out = f" Left out: {len(reading.problems):,}." if reading.problems else ""
    aside.say(f"Read {count(len(reading.sources), 'source')}.{left_out} Nothing was sent anywhere.")
