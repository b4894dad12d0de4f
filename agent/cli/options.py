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
        metavar="STUDY_OR_LOG",
        help="A description (txt, md, docx, pdf, or - for standard input), a study file, or a log.",
        show_default=False,
    ),
]
Exposure = Annotated[
    str, Option(metavar="TEXT", help="The exposure. Default: as the study gives it.")
]
Outcome = Annotated[
    str, Option(metavar="TEXT", help="The outcome. Default: as the study gives it.")
]
Codebook = Annotated[
    Path | None,
    Option(
        metavar="FILE",
        help="The study's variables: a table, a document, JSON, YAML, or a file of data.",
    ),
]
Description = Annotated[
    Path | None,
    Option(
        metavar="FILE",
        help="With a log: a corrected description. It or --codebook amends the study.",
    ),
]
Reason = Annotated[str, Option(metavar="TEXT", help="Why the study is being amended, for the log.")]
Earlier = Annotated[
    Path | None,
    Option(
        "--from",
        metavar="LOG",
        help="Propose the rows of this review of another outcome or exposure.",
    ),
]
Brief = Annotated[
    bool,
    Option("--brief", help="With --from and piped answers: meet the cards that a person does."),
]
Diagram = Annotated[
    Path | None, Option(metavar="FILE", help="A dagitty diagram to make the proposals.")
]
Sources = Annotated[
    list[Path] | None,
    Option(
        metavar="PATH",
        help="Papers, reference exports or a folder, for the model to quote. Repeatable.",
    ),
]
EuropePmc = Annotated[
    bool, Option("--europe-pmc", help="Also search Europe PMC. You see the queries first.")
]
EuropePmcUrl = Annotated[
    str,
    Option(
        envvar="CONFSEL_EUROPE_PMC_URL", metavar="URL", help="The address of Europe PMC's search."
    ),
]
Find = Annotated[
    Mode | None, Option(help="The first set (default), one minimal set, or all of them.")
]
Require = Annotated[
    list[str] | None, Option(metavar="NAMES", help="Variables that every set must hold: a,b")
]
Forbid = Annotated[
    list[str] | None, Option(metavar="NAMES", help="Variables that no set may hold: a,b")
]
Restrict = Annotated[
    list[str] | None,
    Option(metavar="NAMES", help="What is held fixed by design, such as eligibility: a,b"),
]
Censoring = Annotated[
    str,
    Option(metavar="NAME", help="Also account for loss to follow-up, given as a name or column."),
]
MaxSets = Annotated[
    int | None, Option(min=1, metavar="N", help="Stop --find all at this many sets (default 50).")
]
Log = Annotated[
    Path | None, Option(metavar="FILE", help="Where the log goes. If it exists, it is resumed.")
]
Json = Annotated[bool, Option("--json", help="Write the result as one JSON document.")]
Name = Annotated[
    str,
    Option("--reviewer", envvar="CONFSEL_REVIEWER", metavar="NAME", help="Your name, for the log."),
]

Model = Annotated[
    str,
    Option(
        envvar="CONFSEL_MODEL",
        metavar="NAME",
        help="A model's name, several with commas, or paste.",
    ),
]
ModelName = Annotated[
    str, Option(metavar="NAME", help="With --model paste: the model behind the chat window.")
]
Samples = Annotated[
    int, Option(min=1, metavar="N", help="Ask each model this many times, and show agreement.")
]
SecondLook = Annotated[bool, Option(help='Have the model challenge its own "nothing further".')]
Timeout = Annotated[
    float, Option(min=1, max=86_400, metavar="SECONDS", help="Seconds of silence to wait through.")
]
MaxReplyTokens = Annotated[
    int | None, Option(min=1, metavar="N", help="The most tokens in one reply.")
]
Temperature = Annotated[
    str, Option(metavar="NUMBER", help="A number, or none to leave it to the server.")
]
Ahead = Annotated[bool, Option(help="Fetch the likely next card while you read.")]
MaxCalls = Annotated[
    int | None, Option(min=0, metavar="N", help="The most model calls that this run may make.")
]
MaxTokens = Annotated[
    int | None, Option(min=0, metavar="N", help="Make no call once this many tokens are used.")
]

Encoding = Annotated[
    str | None, Option(metavar="NAME", help="The encoding of text files, if it is in doubt.")
]
Separator = Annotated[
    str | None, Option(metavar="SIGN", help="The codebook's separator, if it is in doubt.")
]
Sheet = Annotated[
    str | None, Option(metavar="NAME", help="The workbook's sheet that holds the codebook.")
]
HeaderRow = Annotated[
    int | None,
    Option(min=0, metavar="N", help="The codebook's row of headings, counted from 1; 0 for none."),
]
LastRow = Annotated[
    int | None, Option(min=1, metavar="N", help="The codebook's last row of variables.")
]
NameColumn = Annotated[
    str | None,
    Option(metavar="COLUMN", help="The codebook's column of variable names, by heading or number."),
]
LabelColumn = Annotated[
    str | None,
    Option(metavar="COLUMN", help="The codebook's column of labels, by heading or number."),
]
