"""The folder's logs at a glance, and those of them that are outcomes of one protocol."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from ..cards.names import fold
from ..errors import LogError
from ..report.content.disagreements import describe_disagreements, find_disagreements
from ..review.comments.inbox import inbox
from ..review.ending import describe_ending
from ..review.verify import load_state
from ..study.study import Study
from .workspace import Workspace


@dataclass(frozen=True)
class Listing:
    name: str
    title: str
    standing: str
    warnings: tuple[str, ...] = ()
    changed: str = ""
    opens: bool = True
    study: Study = field(default_factory=Study)
    has_set: bool = False
    began: str = ""
    hashes: frozenset[str] = frozenset()
    started_from: str = ""
    """The hash of an entry of the review that it started from, if any."""

    def is_of_one_protocol_with(self, other: "Listing") -> bool:
        is_linked = self.started_from in other.hashes or other.started_from in self.hashes
        is_alike = self.study.description == other.study.description != ""
        return fold(self.study.exposure) == fold(other.study.exposure) and (is_linked or is_alike)


def list_logs(workspace: Workspace) -> list[Listing]:
    stats = {path: path.stat() for path in workspace.logs().values()}
    return [_listing(path, (stat.st_mtime_ns, stat.st_size)) for path, stat in stats.items()]


def outcomes_beside(workspace: Workspace, name: str) -> list[Listing]:
    """The log `name`, and the last changed for each other outcome. The primary one comes first."""
    listings = sorted(list_logs(workspace), key=lambda each: (each.name == name, each.changed))
    if not (listings and (own := listings[-1]).name == name):
        return []
    related = (each for each in listings if each is own or each.is_of_one_protocol_with(own))
    latest = {fold(each.study.outcome): each for each in related}
    return sorted(latest.values(), key=lambda each: (bool(each.started_from), each.began))


def disagreements_among(workspace: Workspace, outcomes: Sequence[Listing]) -> list[str]:
    """The alarm that their joint section would open with, if any."""
    names = [each.name for each in outcomes if each.has_set]
    states = [load_state(workspace.log(name))[0] for name in names] if names[1:] else []
    return describe_disagreements(find_disagreements(states))


@lru_cache(maxsize=256)
def _listing(path: Path, version: tuple[int, int]) -> Listing:
    """`version` is only for the cache."""
    try:
        state, notes = load_state(path)
    except LogError as error:
        return Listing(path.name, path.name, str(error).replace(str(path), "it"), opens=False)
    ending, study, earlier = describe_ending(state), state.study, state.history.start.earlier
    ends = " → ".join(state.ends) if all(state.ends) else path.name
    flags = {"Incomplete file": notes, "Comments waiting": inbox(state)}
    return Listing(
        name=path.name,
        title=study.title or ends,
        standing=ending.title,
        warnings=(*ending.warnings, *(flag for flag, applies in flags.items() if applies)),
        changed=state.entries[-1].time,
        study=study.model_copy(update={"codebook": ()}),
        has_set=bool(state.result.sets),
        began=state.entries[0].time,
        hashes=frozenset(entry.hash for entry in state.entries),
        started_from=earlier.source.hash if earlier else "",
    )
