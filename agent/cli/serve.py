"""The command that starts the browser review."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from .given_options import ATTENDED, BUDGET, MODEL, Given, takes


@takes(*MODEL, *ATTENDED, *BUDGET)
def serve(
    given: Given,
    folder: Annotated[Path, Argument(metavar="FOLDER", help="Where logs are kept.")] = Path(),
    port: Annotated[int, Option(min=0, max=65535, metavar="N", help="0 takes any free port.")] = 0,
    browser: Annotated[bool, Option(help="Open the page in your browser.")] = True,
) -> None:
    """Review in the browser, on this computer only."""
    from ..review.ledger import Budget
    from ..web import server

    server.serve(
        folder,
        port=port,
        open_browser=browser,
        choice=given.choice,
        budget=Budget(given.max_calls, given.max_tokens),
        ahead=given.ahead,
        reviewer=given.reviewer,
    )
