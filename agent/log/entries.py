"""What a line of the log can say. A released field is never renamed, removed or reinterpreted."""

from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from ..cards.earlier import Earlier
from ..cards.fields import NAME
from ..cards.people import Reviewer as Reviewer
from ..cards.questions import Question
from ..cards.rows import Proposed, Row, Source
from ..chat.calls import Call
from ..errors import LogError
from ..record import Record
from ..study.study import Column, Study
from .comments import Comment
from .evidence import Consulted, Searched, Shelved

FORMAT = 3

Action = Literal["confirm", "edit", "merge", "add", "reject", "unsure"]


class Settings(Record):
    """What is being searched for. The fields mean what they do in the engine's `Goal`."""

    find: Literal["first", "minimal", "all"] = "first"
    audit: bool = False
    required: Annotated[tuple[str, ...], NAME] = ()
    forbidden: Annotated[tuple[str, ...], NAME] = ()
    side: Literal["exposure", "outcome"] | None = None
    focus: Annotated[tuple[str, str] | None, NAME] = None
    max_sets: int = 50
    sweep: bool = False
    """Set only by format 1, whose sweep is read as a screen."""
    screens: int = 0
    """How many screens have been asked for."""
    wanted: tuple[Literal["frame", "timeline", "plan", "evidence"], ...] = ()
    """The optional cards that have been asked for, once for each time."""
    main: Annotated[tuple[str, ...] | None, NAME] = None
    stopped: bool = False
    restricted: Annotated[tuple[str, ...], NAME] = ()
    """Held fixed by design."""
    censoring: Annotated[str, NAME] = ""
    """Staying in the study, for which a second search follows the first."""


class Start(Record):
    kind: Literal["start"] = "start"
    version: str
    """Of confsel."""
    study: Study
    settings: Settings
    files: tuple[str, ...] = ()
    """What the study was read from: relative to the log, or by bare name. Not in format 1."""
    earlier: Earlier | None = None
    """The review that this one started from."""


class Called(Record):
    kind: Literal["call"] = "call"
    call: Call
    ahead: bool = False
    """Made for a card that had not come up yet, and might not."""


class Proposal(Record):
    """Never a fact. Its rows are numbered `seq.1`, `seq.2`, and so on."""

    kind: Literal["proposal"] = "proposal"
    question: Question
    source: Source
    rows: tuple[Proposed, ...]
    calls: tuple[int, ...] = ()
    comment: str = ""
    """What the reviewer said in asking the proposer to think again."""
    consulted: Consulted | None = None
    """The passages that its quotations are from."""
    adds: bool = False
    """It adds rows for the columns that the timeline reopened, and replaces no proposal."""
    censoring: bool = False
    """Whether it belongs to the search for loss to follow-up."""


class Decision(Record):
    row_id: str | None
    """The row decided on, or None for the reviewer's own, which is numbered like a proposal's."""
    action: Action
    row: Row
    """As it stands after the decision."""
    changed: tuple[str, ...] = ()
    """The fields that an edit or a merge changed."""
    reason: str = ""
    singly: bool = False
    """Chosen on its own, though saved with others."""


class Verdict(Record):
    """One deliberate action. Several decisions were made together, unless marked `singly`."""

    kind: Literal["verdict"] = "verdict"
    by: Reviewer
    question: Question
    shown: str
    decisions: Annotated[tuple[Decision, ...], Field(min_length=1)]
    amendment: str = ""
    """Why an answer on an earlier card is being changed."""
    renames: tuple[tuple[str, str], ...] = ()
    """A diagram's variables that an edit gave another name, which then holds everywhere."""
    censoring: bool = False
    """Whether it belongs to the search for loss to follow-up."""

    def by_row(self, seq: int) -> list[tuple[str, Decision]]:
        """Each decision with its row's id. A row that is added takes one from this entry, `seq`."""
        numbered = enumerate(self.decisions, 1)
        return [(each.row_id or f"{seq}.{index}", each) for index, each in numbered]


class Steer(Record):
    kind: Literal["steer"] = "steer"
    by: Reviewer
    settings: Settings


class Rename(Record):
    kind: Literal["rename"] = "rename"
    by: Reviewer
    old: str
    new: str


class Amend(Record):
    """Replaces parts of the study. None leaves a part as it is."""

    kind: Literal["amend"] = "amend"
    by: Reviewer
    reason: Annotated[str, Field(pattern=r"\S")]
    description: str | None = None
    codebook: Annotated[tuple[Column, ...], Field(min_length=1)] | None = None
    before: tuple[str, ...] | None = None
    after: tuple[str, ...] | None = None
    notes: tuple[str, ...] | None = None
    files: tuple[str, ...] = ()
    """What they were read from, named as in the start."""
    screen: bool = False
    """Whether it asks for one more screen."""


class Undo(Record):
    """Withdraws, or on a redo restores, the action at `target`."""

    kind: Literal["undo", "redo"]
    by: Reviewer
    target: int


class Opinion(Record):
    """A second reviewer's view of one decision. It changes no fact."""

    kind: Literal["opinion"] = "opinion"
    by: Reviewer
    verdict: int
    row_id: str
    agrees: bool
    comment: str = ""


class Returned(Record):
    """A co-author's sheet, which `by` took in. It changes no fact.

    Its comments are numbered `seq.1`, `seq.2`, and so on.
    """

    kind: Literal["sheet"] = "sheet"
    by: Reviewer
    author: Annotated[str, Field(pattern=r"\S")]
    """Only a name: nothing shows who filled the sheet in."""
    named_on_sheet: bool
    """If not, `by` gave the name."""
    file: str
    sha256: str
    made_at: int
    """The last entry of the log when the blank sheet was written."""
    comments: Annotated[tuple[Comment, ...], Field(min_length=1)]


class Response(Record):
    """The lead's response to a comment, or to a second reviewer's dissent."""

    kind: Literal["response"] = "response"
    by: Reviewer
    comment: str
    accepts: bool
    reply: str = ""
    verdict: int = 0
    """The entry that changed the answer for it, if any. The response stands or falls with that."""


Act = Verdict | Steer | Rename | Amend | Returned | Response
"""What a reviewer does that can be undone."""

Event = Annotated[
    Start
    | Called
    | Proposal
    | Verdict
    | Steer
    | Rename
    | Amend
    | Undo
    | Opinion
    | Returned
    | Response
    | Shelved
    | Searched,
    Field(discriminator="kind"),
]


@dataclass(frozen=True)
class Entry:
    seq: int
    """Counted from 1."""
    time: str
    event: Event
    hash: str = ""
    format: int = FORMAT


class BadEntryError(LogError):
    """An entry that no review could have written."""

    def __init__(self, seq: int, fault: str) -> None:
        super().__init__(f"Entry {seq} {fault}")
        self.seq = seq


def is_sequel(event: Event) -> bool:
    """Whether it only completes the verdict before it, and so is no action of its own."""
    return isinstance(event, Response) and bool(event.verdict)
