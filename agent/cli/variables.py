"""The command that shows what a codebook was read as."""

import json as json_module
from pathlib import Path
from typing import Annotated

from typer import Argument

from . import options as o


def variables(
    codebook: Annotated[Path, Argument(help="A codebook file.", show_default=False)],
    json: o.Json = False,
    encoding: o.Encoding = None,
    separator: o.Separator = None,
    sheet: o.Sheet = None,
    name_column: o.NameColumn = None,
    label_column: o.LabelColumn = None,
) -> None:
    """Show what a codebook was read as."""
    from ..study.codebook import read_codebook
    from ..study.load import ReadOptions
    from ..terminal.screen import Screen, plain

    read = read_codebook(
        codebook, ReadOptions(encoding, separator, sheet, name_column, label_column)
    )
    if json:
        print(json_module.dumps([column.model_dump() for column in read.columns], indent=2))
    else:
        width = min(max((len(column.name) for column in read.columns), default=0), 32)
        for column in read.columns:
            print(plain(f"{column.name:{width}}  {column.label}").plain.rstrip())
    for note in read.notes:
        Screen(stderr=True).say(note, "dim")
