"""The command that shows what a codebook was read as."""

import json as json_module
from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Argument

from . import options as o


def variables(
    codebook: Annotated[
        Path, Argument(metavar="CODEBOOK", help="A codebook file.", show_default=False)
    ],
    json: o.Json = False,
    encoding: o.Encoding = None,
    separator: o.Separator = None,
    sheet: o.Sheet = None,
    name_column: o.NameColumn = None,
    label_column: o.LabelColumn = None,
    header_row: o.HeaderRow = None,
    last_row: o.LastRow = None,
) -> None:
    """Show what a codebook was read as."""
    from ..study.codebook import parse_codebook
    from ..study.files import read_file
    from ..study.groups import groups_of
    from ..study.options import ReadOptions
    from ..study.study import details_of
    from ..terminal.picking import read_asking
    from ..terminal.screen import Screen, plain

    screen, file = Screen(stderr=True), read_file(codebook)
    options = ReadOptions(
        encoding, separator, sheet, name_column, label_column, header_row, last_row
    )
    read = read_asking(screen, options, partial(parse_codebook, file))
    if json:
        group_of = {name: group.name for group in groups_of(read.columns) for name in group.columns}
        listed = [
            dict(column)
            | {"values": [{"code": code, "label": label} for code, label in column.values]}
            | {"group": group_of[column.name]}
            for column in read.columns
        ]
        print(json_module.dumps(listed, indent=2))
    else:
        width = min(max((len(column.name) for column in read.columns), default=0), 32)
        for column in read.columns:
            print(plain(f"{column.name:{width}}  {column.label}").plain.rstrip())
            for label, text in details_of(column):
                print(plain(f"{'':{width}}    {label}: {text}").plain)
    for note in read.notes:
        screen.say(note, "dim")
