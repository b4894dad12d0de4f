"""Starting a review from files, or resuming the one that those files already have."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..cards.earlier import Earlier
from ..cards.names import fold
from ..cards.rows import FrameRow
from ..cards.wording import listing
from ..errors import InputError, LogError
from ..literature.holdings import Holdings
from ..log.entries import Entry, Proposal, Reviewer, Settings, Start, Verdict
from ..log.file import is_log, read_log
from ..log.naming import fresh_log_path, is_named_after, logs_starting, source_name
from ..proposers.base import Proposer
from ..study.load import Loaded, ReadOptions, load_study
from ..study.study import Study
from .amendment.changes import compare_studies, describe_aims
from .amendment.editions import REPLACED, STATED, amended
from .coherence import settle
from .framing import frame_study, plan_screen
from .history import History
from .ledger import Budget
from .review import Review


@dataclass(frozen=True)
class Material:
    """What the user pointed at. `source` is a description, a study file, "-" or a log."""

    source: Path | None = None
    exposure: str = ""
    outcome: str = ""
    codebook: Path | None = None
    diagram: Path | None = None
    options: ReadOptions = field(default_factory=ReadOptions)

    @property
    def log(self) -> Path | None:
        source = self.source
        return source if source and (source.suffix == ".jsonl" or is_log(source)) else None

    @property
    def name(self) -> str:
        return (self.source or self.diagram or Path("study")).stem

    def read(self) -> Loaded:
        """A log's study is as it was stated, with its amendments."""
        if self.log is None:
            loaded = load_study(
                self.source, codebook=self.codebook, diagram=self.diagram, options=self.options
            )
            return replace(loaded, study=frame_study(loaded.study, self.exposure, self.outcome))
        if self.exposure or self.outcome or self.codebook or self.diagram:
            raise InputError(
                f"{self.log} holds its own study, so --exposure, --outcome and --diagram do not "
                "apply, and only confsel review can amend its --codebook. For another outcome or "
                "exposure, start a new review --from it."
            )
        return Loaded(start_of(self.log).study, ())


def start_of(log: Path) -> Start:
    """The request that would lead to `log`: its start, with the study as it has been amended."""
    return _amended_start(read_log(log).entries)


def _amended_start(entries: Sequence[Entry]) -> Start:
    history = History(entries)
    study = history.start.study  # Unlike the history's own, it has had no renames.
    for amendment in history.amendments:
        study = amended(study, amendment.event)
    return history.start.model_copy(update={"study": study})


def can_amend(start: Start, study: Study, settings: Settings) -> bool:
    """Whether an amendment would make the request at `start` into this one."""
    fields = compare_studies(start.study, study).fields
    is_replaced = all(f in STATED or (f in REPLACED and getattr(study, f)) for f in fields)
    return (
        bool(fields) and is_replaced and not describe_aims(start.settings, settle(study, settings))
    )


@dataclass(frozen=True)
class PassedOver:
    """An earlier log of the same name, and why it is not resumed."""

    path: Path
    reason: str
    readable: bool = True
    amendable: bool = False


def find_log(
    folder: Path, name: str, study: Study, settings: Settings, model: str | None
) -> tuple[Path, list[PassedOver]]:
    """The log that this same request left in `folder`, or else a new one; and its namesakes.

    A draft, which names its `model`, never lands in another model's log or in someone's review.
    """
    fitting, passed = [], []
    for path in logs_starting(folder, name):
        if (obstacle := _obstacle(path, study, settings, model)) is None:
            fitting.append(path)
        elif is_named_after(path, name):
            passed.append(obstacle)
    return fitting[0] if fitting else fresh_log_path(folder, name), passed


def _obstacle(path: Path, study: Study, settings: Settings, model: str | None) -> PassedOver | None:
    try:
        entries = read_log(path).entries
        start = _amended_start(entries)
    except LogError as error:
        return PassedOver(path, str(error), readable=False)
    events = [entry.event for entry in entries]
    if differences := _differences(start, study, settings):
        reason = f"The earlier log {path} differs: {differences}."
        return PassedOver(path, reason, amendable=can_amend(start, study, settings))
    if model is None:
        return None
    if any(isinstance(event, Verdict) and event.by.kind != "draft" for event in events):
        return PassedOver(path, f"The earlier log {path} is a review, which a draft leaves alone.")
    sources = (event.source for event in events if isinstance(event, Proposal))
    if others := {source.name for source in sources if source.kind != "review"} - {model}:
        return PassedOver(path, f"The earlier log {path} holds proposals by {listing(others)}.")
    return None


def _differences(start: Start, study: Study, settings: Settings) -> str:
    """What a request has that the one at `start` had not, in words. Empty if they are the same."""
    changes = compare_studies(start.study, study).describe()
    return "; ".join(changes + describe_aims(start.settings, settle(study, settings)))


def open_review(
    log: Path,
    study: Study,
    settings: Settings | None,
    by: Reviewer,
    proposer: Proposer | None,
    budget: Budget | None = None,
    sources: Sequence[Path] = (),
    earlier: Earlier | None = None,
    holdings: Holdings | None = None,
) -> Review:
    """Resume `log`, or begin it. Without `settings`, a log that exists is taken as it is."""
    if not is_log(log):
        files = tuple(source_name(source, log) for source in sources)
        settings = plan_screen(study, settings or Settings(), proposer)
        if earlier:
            settings = _with_carried_cards(settings, study, earlier)
            if fold(study.exposure) != fold(earlier.exposure):
                earlier = earlier.model_copy(update={"in_brief": False})
        review = Review.start(log, study, by, settings, budget, files, earlier)
    elif settings and (differences := _differences(start_of(log), study, settings)):
        raise InputError(
            f"{log} is the log of another study, or of other options: {differences}. Name a new "
            "--log, or give that log in place of the study to go on with it."
        )
    else:
        review = Review.open(log, by, budget)
    review.attach(proposer, holdings)
    return review


def _with_carried_cards(settings: Settings, study: Study, earlier: Earlier) -> Settings:
    shares_an_end = study.exposure == earlier.exposure or study.outcome == earlier.outcome
    has_frame = any(isinstance(each.row, FrameRow) for each in earlier.rows)
    wanted = ("frame",) if shares_an_end and has_frame else ()
    return settings.model_copy(update={"screens": 1, "wanted": wanted})
