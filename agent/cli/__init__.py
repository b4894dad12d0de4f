"""The `confsel` command. Each command imports what it needs when it runs, to start fast."""

import sys
from typing import Annotated

import typer

from ..errors import ConfselError, InputError, ModelError
from ..terminal.system import tidy_on_signals, use_utf8
from . import evaluate, log_commands, review_commands, serve, sources, variables
from .exits import Exit

app = typer.Typer(
    help="Choose, and defend, the confounders of an observational study. Start with: confsel demo",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    review_commands.demo,
    review_commands.review,
    review_commands.draft,
    review_commands.check,
    serve.serve,
    log_commands.report,
    log_commands.verify,
    variables.variables,
    sources.sources,
    evaluate.evaluate,
):
    app.command()(command)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"confsel {version('confsel')}")
        raise typer.Exit


_VERSION = typer.Option("--version", callback=_show_version, help="Show the version and exit.")


@app.callback()
def _before_any_command(version: Annotated[bool, _VERSION] = False) -> None:
    """Holds the options that come before a command's name."""


def main() -> None:
    use_utf8()
    try:
        with tidy_on_signals():
            app(prog_name="confsel")
    except ConfselError as error:
        from ..terminal.screen import Screen

        Screen(stderr=True).say(f"Error: {error}", "red")
        if isinstance(error, InputError):
            sys.exit(Exit.BAD_INPUT)
        sys.exit(Exit.MODEL_FAILED if isinstance(error, ModelError) else Exit.NOT_SAVED)
