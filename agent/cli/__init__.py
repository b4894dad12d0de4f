"""The `confsel` command. Each command imports what it needs when it runs, to start fast."""

import io
import sys

import typer

from ..errors import ConfselError, InputError, ModelError
from . import evaluate, files, search, serve, variables
from .exits import Exit

app = typer.Typer(
    help="Choose, and defend, the confounders of an observational study. Start with: confsel demo",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    search.demo,
    search.review,
    search.draft,
    search.check,
    serve.serve,
    files.report,
    files.verify,
    variables.variables,
    evaluate.evaluate,
):
    app.command()(command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr, sys.stdin):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        app(prog_name="confsel")
    except ConfselError as error:
        from ..terminal.screen import Screen

        Screen(stderr=True).say(f"Error: {error}", "red")
        if isinstance(error, InputError):
            sys.exit(Exit.BAD_INPUT)
        sys.exit(Exit.MODEL_FAILED if isinstance(error, ModelError) else Exit.NOT_SAVED)
