"""Starting a review from files, or resuming the one that those files already have."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import InputError, LogError
from ..log.entries import Proposal, Reviewer, Settings, Start, Verdict
from ..log.file import is_log, read_log
from ..log.naming import fresh_log_path, log_stem
from ..proposers.base import Proposer
from ..study.load import ReadOptions, load_study
from ..study.study import Study
from .framing import frame_study
from .ledger import Budget
from .review import Review, settle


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

    def read(self) -> tuple[Study, tuple[str, ...]]:
        """The study, and notes on how it was read. A log's study is as it was at the start."""
        if self.log is None:
            loaded = load_study(
                self.source, codebook=self.codebook, diagram=self.diagram, options=self.options
            )
            return frame_study(loaded.study, self.exposure, self.outcome), loaded.notes
        if self.exposure or self.outcome or self.codebook or self.diagram:
            raise InputError(
                f"{self.log} holds its own study, so --exposure, --outcome, --codebook and "
                "--diagram do not apply. To change those, start a new review."
            )
        return start_of(self.log).study, ()


def is_source_of(study: Study, path: Path) -> bool:
    """Whether the file at `path` holds the description, codebook or diagram of `study`."""
    readings: list[tuple[object, Callable[[], object]]] = [
        (study.description, lambda: load_study(path).study.description),
        (study.codebook, lambda: load_study(None, codebook=path).study.codebook),
        (study.diagram, lambda: load_study(None, diagram=path).study.diagram),
    ]
    for part, read in readings if path.is_file() else ():
        with suppress(InputError):
            if part and read() == part:
                return True
    return False


def start_of(log: Path) -> Start:
    start = read_log(log).entries[0].event
    assert isinstance(start, Start)
    return start


def find_log(folder: Path, name: str, study: Study, settings: Settings, model: str | None) -> Path:
    """The log that this same request left in `folder`, or else a new one.

    A draft, which names its `model`, never lands in another model's log or in someone's review.
    """
    for path in sorted(folder.glob(f"{log_stem(name)}*.confsel.jsonl")):
        try:
            events = [entry.event for entry in read_log(path).entries]
        except LogError:
            continue
        proposers = {event.source.name for event in events if isinstance(event, Proposal)}
        same = isinstance(events[0], Start) and _is_same(events[0], study, settings)
        answered = any(isinstance(event, Verdict) and event.by.kind != "draft" for event in events)
        if same and (model is None or (proposers <= {model} and not answered)):
            return path
    return fresh_log_path(folder, name)


def _is_same(start: Start, study: Study, settings: Settings) -> bool:
    def aim(settings: Settings) -> object:
        return settings.audit, set(settings.required), set(settings.forbidden)

    return start.study == study and aim(start.settings) == aim(settle(study, settings))


def open_review(
    log: Path,
    study: Study,
    settings: Settings | None,
    by: Reviewer,
    proposer: Proposer | None,
    budget: Budget | None = None,
) -> Review:
    """Resume `log`, or begin it. Without `settings`, a log that exists is taken as it is."""
    if not is_log(log):
        review = Review.start(log, study, by, settings, budget)
    elif settings is None or _is_same(start_of(log), study, settings):
        review = Review.open(log, by, budget)
    else:
        raise InputError(
            f"{log} is the log of another study, or of other options. Name a new --log, or give "
            "that log in place of the study to go on with it."
        )
    review.proposer = proposer
    return review
