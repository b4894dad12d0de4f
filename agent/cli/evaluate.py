"""The command that scores a model."""

import json
from functools import partial
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from ..errors import InputError, ModelError
from ..terminal.system import interruptibly
from .exits import Exit
from .given_options import MODEL, Given, takes


@takes(*MODEL, "json")
def evaluate(
    given: Given,
    diagrams: Annotated[
        list[Path] | None,
        Argument(
            metavar="DIAGRAMS",
            help="dagitty files, or folders of them. Default: the bundled ones.",
        ),
    ] = None,
    logs: Annotated[
        Path, Option(metavar="FOLDER", help="Where logs are kept, to resume from.")
    ] = Path("confsel-evaluation"),
    max_calls: Annotated[
        int, Option(min=1, metavar="N", help="For each draft, and for each review.")
    ] = 40,
) -> None:
    """Score a model on known diagrams, beside one plain prompt."""
    from ..evaluate.case import load_case
    from ..evaluate.scoreboard import as_data, as_table
    from ..evaluate.scoring import score_case
    from ..examples import FOLDER
    from ..review.ledger import Budget
    from ..terminal.screen import Screen

    if not given.choice.is_server:
        raise InputError("Name the model to score, with --model NAME. It must be on a server.")
    cases = [load_case(file) for file in _files(diagrams or [FOLDER / "evaluation"])]
    try:
        logs.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot make the folder {logs}: {error.strerror}.") from None
    notes, scores, failures = Screen(stderr=True), {}, {}
    for number, case in enumerate(cases, 1):

        def progress(stage: str, label: str = f"[{number}/{len(cases)}] {case.name}") -> None:
            notes.say(f"{label}: {stage}", "dim")

        try:
            scoring = partial(score_case, case, logs, given.choice, Budget(max_calls), progress)
            scores[case.name] = interruptibly(scoring)
        except ModelError as error:
            failures[case.name] = str(error)
            notes.say(f"{case.name} was not scored. {error}", "red")
    if given.json:
        print(json.dumps(as_data(scores) | {"failed": failures}, indent=2))
    elif scores:
        Screen().show(as_table(scores))
    if failures:
        notes.say(f"{len(failures)} of {len(cases)} were not scored. Run again to resume.", "red")
        raise typer.Exit(Exit.MODEL_FAILED)


def _files(paths: list[Path]) -> list[Path]:
    files = [
        f for path in paths for f in (sorted(path.glob("*.dagitty")) if path.is_dir() else [path])
    ]
    if not files:
        raise InputError("There is no .dagitty file in that folder.")
    if len({file.stem for file in files}) < len(files):
        raise InputError("Two diagrams have the same file name. Rename one.")
    return files
