"""Checking a log offline: its chain, each verdict, each quotation and each certificate."""

from collections.abc import Sequence
from pathlib import Path

from ..errors import LogError
from ..literature.records import Source
from ..log.file import read_log
from .grounds import grounds_of
from .replay import replay
from .state import State


def load_state(path: Path) -> tuple[State, list[str]]:
    """Read a log without changing it. Also returns notes for the user."""
    parsed = read_log(path)
    try:
        state = replay(parsed.entries)
    except LogError as error:
        raise LogError(f"Cannot open {path}: {error}") from None
    return state, parsed.notes


def verify_log(path: Path, expect: str = "") -> tuple[State, list[str]]:
    """As `load_state`, and raise LogError unless each certificate holds and the end is `expect`."""
    state, notes = load_state(path)
    for search in state.searches:
        for certificate in search.result.certificates:
            if not (certificate.is_valid() and grounds_of(search, certificate)):
                raise LogError(f"The certificate of {sorted(certificate.members)} does not hold.")
    if not expect:
        return state, notes
    wanted = "sha256:" + expect.strip().lower().removeprefix("sha256:")
    match = next((entry for entry in state.entries if entry.hash == wanted), None)
    if match is None:
        raise LogError(
            "No entry has the expected hash: the log was shortened or rewritten, or is another log."
        )
    if match is not state.entries[-1]:
        raise LogError(
            f"The expected hash is that of entry {match.seq}. The log is intact up to there, but "
            f"entry {match.seq + 1} and any after it were added later."
        )
    return state, notes


def verify_passages(state: State, sources: Sequence[Source]) -> tuple[int, int]:
    """Check the logged passages against the files themselves, which a forger cannot rewrite.

    Returns how many were checked, and how many come from none of these files. Raises LogError.
    """
    logged = {p for each in state.history.consultations for p in each.consulted.passages}
    hashes = {origin.sha256 for source in sources for origin in source.reference.origins}
    checked = [passage for passage in logged if passage.sha256 in hashes]
    for passage in checked:
        reference = state.evidence.references[passage.reference]
        said = {
            sentence
            for source in sources
            if _is_paper(source, reference.id, reference.title, passage.sha256)
            for each in source.passages
            for sentence in each.sentences
        }
        if not said.issuperset(passage.sentences):
            raise LogError(f"A passage is not in the paper that it is credited to: {passage.text}")
    return len(checked), len(logged) - len(checked)


def _is_paper(source: Source, identity: str, title: str, sha256: str) -> bool:
    """A paper's id depends on which of its files came first, and a PDF alone may have no title."""
    reference = source.reference
    is_held = any(origin.sha256 == sha256 for origin in reference.origins)
    return is_held and (
        reference.id == identity or reference.title == title or bool(source.opening)
    )
