"""The type and help of each option that commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Option


class Mode(StrEnum):
    FIRST = "first"
    MINIMAL = "minimal"
    ALL = "all"


Source = Annotated[
    Path | None,
    Argument(
        metavar="[STUDY_OR_LOG]",
        help="A description (txt, md, docx, pdf, or - for standard input), a study file, or a log.",
        show_default=False,
    ),
]
Exposure = Annotated[str, Option(help="The exposure, if the study should not be read for it.")]
Outcome = Annotated[str, Option(help="The outcome, likewise.")]
Codebook = Annotated[
    Path | None,
    Option(help="The study's variables: csv, Excel, Stata, SPSS, SAS, Markdown or a list."),
]
Description = Annotated[
    Path | None,
    Option(help="With a log: a corrected description. It or --codebook amends the study."),
]
Reason = Annotated[str, Option(help="Why the study is being amended, for the log.")]
Earlier = Annotated[
    Path | None,
    Option(
        "--from",
        metavar="LOG",
        help="Propose the rows of this review of another outcome or exposure.",
    ),
]
Diagram = Annotated[Path | None, Option(help="A dagitty diagram to make the proposals.")]
Sources = Annotated[
    list[Path] | None,
    Option(help="Papers, reference exports or a folder, for the model to quote. Repeatable."),
]
EuropePmc = Annotated[
    bool, Option("--europe-pmc", help="Also search Europe PMC. You see the queries first.")
]
EuropePmcUrl = Annotated[
    str, Option(envvar="CONFSEL_EUROPE_PMC_URL", help="The address of Europe PMC's search.")
]
Find = Annotated[
    Mode | None, Option(help="The first set (default), one minimal set, or all of them.")
]
Require = Annotated[list[str] | None, Option(help="Variables that every set must hold: a,b")]
Forbid = Annotated[list[str] | None, Option(help="Variables that no set may hold: a,b")]
MaxSets = Annotated[
    int | None, Option(min=1, help="Stop --find all at this many sets (default 50).")
]
Log = Annotated[Path | None, Option(help="Where the log goes. If it exists, it is resumed.")]
Json = Annotated[bool, Option("--json", help="Write the result as one JSON document.")]
Name = Annotated[
    str, Option("--reviewer", envvar="CONFSEL_REVIEWER", help="Your name, for the log.")
]

Model = Annotated[
    str, Option(envvar="CONFSEL_MODEL", help="A model's name, several with commas, or paste.")
]
ModelName = Annotated[str, Option(help="With --model paste: the model behind the chat window.")]
Samples = Annotated[int, Option(min=1, help="Ask each model this many times, and show agreement.")]
SecondLook = Annotated[bool, Option(help='Have the model challenge its own "nothing further".')]
Timeout = Annotated[float, Option(min=1, max=86_400, help="Seconds of silence to wait through.")]
MaxReplyTokens = Annotated[int | None, Option(min=1, help="The most tokens in one reply.")]
Temperature = Annotated[str, Option(help="A number, or none to leave it to the server.")]
Ahead = Annotated[bool, Option(help="Fetch the likely next card while you read.")]
MaxCalls = Annotated[int | None, Option(min=0, help="The most model calls that this run may make.")]
MaxTokens = Annotated[
    int | None, Option(min=0, help="Make no call once this many tokens are used.")
]

Encoding = Annotated[str | None, Option(help="The encoding of text files, if it is in doubt.")]
Separator = Annotated[str | None, Option(help="The codebook's separator, if it is in doubt.")]
Sheet = Annotated[str | None, Option(help="The workbook's sheet that holds the codebook.")]
HeaderRow = Annotated[
    int | None, Option(min=0, help="The codebook's row of headings, counted from 1; 0 for none.")
]
NameColumn = Annotated[
    str | None, Option(help="The codebook's column of variable names, by heading or number.")
]
LabelColumn = Annotated[
    str | None, Option(help="The codebook's column of labels, by heading or number.")
]
