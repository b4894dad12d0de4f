"""demo, review, draft and check: the options of each. `review_runner` carries them out."""

from pathlib import Path
from typing import Annotated

from typer import Option

from .given_options import (
    AMENDING,
    ATTENDED,
    BUDGET,
    GOAL,
    MODEL,
    OUTPUT,
    READING,
    SOURCES,
    STUDY,
    Given,
    takes,
)

DRAFT_CALLS = 40


@takes(*OUTPUT, "reviewer")
def demo(given: Given) -> None:
    """Review a bundled study, with no key or network. With nobody to answer, draft it."""
    from .review_runner import Runner

    Runner(given).demo()


@takes(
    *STUDY,
    *AMENDING,
    "earlier",
    "brief",
    *SOURCES,
    *GOAL,
    *OUTPUT,
    *MODEL,
    *ATTENDED,
    *BUDGET,
    *READING,
)
def review(
    given: Given,
    second: Annotated[
        bool, Option("--second", help="Go through a finished review as its second reviewer.")
    ] = False,
    comments: Annotated[
        list[Path] | None,
        Option(metavar="FILE", help="With a log: take in a co-author's sheet. Repeatable."),
    ] = None,
    comments_by: Annotated[
        str, Option(metavar="NAME", help="Whose the sheet is, if it has no name on it.")
    ] = "",
) -> None:
    """Start, resume or amend a review in the terminal."""
    from .review_runner import Runner

    Runner(given).review(second, comments or [], comments_by)


@takes(
    *STUDY, "earlier", *SOURCES, *GOAL, *OUTPUT, *MODEL, *BUDGET, *READING, max_calls=DRAFT_CALLS
)
def draft(
    given: Given,
    max_questions: Annotated[
        int, Option(min=1, metavar="N", help="Stop after this many cards.")
    ] = 2000,
) -> None:
    """Follow the proposals unattended, for an unreviewed draft."""
    from .review_runner import Runner

    Runner(given).draft(max_questions)


@takes(
    *STUDY, "reason", *SOURCES, *OUTPUT, *MODEL, *ATTENDED, *BUDGET, *READING, max_calls=DRAFT_CALLS
)
def check(
    given: Given,
    adjust: Annotated[
        list[str] | None,
        Option(
            metavar="NAMES",
            help='The set to audit: a,b. "" is the empty set. Default: the [adjusted] marks.',
        ),
    ] = None,
    repair: Annotated[
        bool, Option("--repair", help="Unattended: repair a set that fails.")
    ] = False,
    unattended: Annotated[
        bool, Option("--draft", help="Follow the proposals unattended, as happens off a terminal.")
    ] = False,
) -> None:
    """Audit an adjustment set that someone has already chosen."""
    from .review_runner import Runner

    Runner(given).check(adjust, repair, unattended)
