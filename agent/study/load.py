"""Putting a study together from its files, whether on disk or uploaded."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from .codebook import parse_codebook
from .description import read_description
from .diagram import read_diagram
from .files import Upload, read_file
from .options import DETECT, ReadOptions
from .study import Study
from .studyfile import SUFFIXES, StudyFile, read_study_file
from .text import Text

__all__ = ["Loaded", "ReadOptions", "Upload", "load_study", "load_uploads"]


@dataclass(frozen=True)
class Loaded:
    study: Study
    notes: tuple[str, ...]
    """Sentences that tell the user what was read, and what will be sent to a model."""
    sources: tuple[Path, ...] = ()
    """Every file that the study was read from. Standard input and uploads are not among them."""
    papers: tuple[Path, ...] = ()
    """The literature that a study file names. It has not been read."""


def load_study(
    source: Path | None,
    *,
    codebook: Path | None = None,
    diagram: Path | None = None,
    options: ReadOptions = DETECT,
) -> Loaded:
    """Read a description (`-` for standard input) or a study file, and what goes with it.

    `codebook` and `diagram` replace those that a study file names. Raises InputError.
    """
    stated, files = _begin(read_file(source) if source else None, options)
    folder = source.parent if source else Path()
    paths = {key: folder / _portable(path) for key, path in stated.paths.items()}
    paths |= {key: path for key, path in (("codebook", codebook), ("diagram", diagram)) if path}
    files |= {key: read_file(path) for key, path in paths.items()}
    sources = tuple(path for path in (source, *paths.values()) if path and path != Path("-"))
    papers = tuple(folder / _portable(path) for path in stated.papers)
    return replace(_assemble(stated, files, options), sources=sources, papers=papers)


def load_uploads(
    description: Upload | str,
    codebook: Upload | None = None,
    diagram: Upload | None = None,
    options: ReadOptions = DETECT,
) -> Loaded:
    """As `load_study`, without ever opening a path. A blank string means no description."""
    if isinstance(description, str):
        typed = description.strip().encode(errors="replace")
        source = Upload("the text box", typed) if typed else None
    else:
        source = description
    stated, files = _begin(source, options)
    files |= {key: file for key, file in (("codebook", codebook), ("diagram", diagram)) if file}
    missing = [key for key in stated.paths if key not in files]
    if source and missing:
        fix = "Put its text under description" if "description_file" in missing else "Upload it too"
        raise source.error(
            f"it names a {missing[0]} that was not uploaded. {fix}, or remove the key."
        )
    if stated.papers:
        note = "The study file's sources are not opened from here. Only uploaded ones are read."
        stated = replace(stated, notes=(*stated.notes, note))
    return _assemble(stated, files, options)


def _begin(source: Upload | None, options: ReadOptions) -> tuple[StudyFile, dict[str, Upload]]:
    """What a study file states, or else the description that is still to be read."""
    if source and source.suffix in SUFFIXES:
        return read_study_file(source, options.encoding), {}
    return StudyFile(Study(), {}), {"description_file": source} if source else {}


def _assemble(stated: StudyFile, files: dict[str, Upload], options: ReadOptions) -> Loaded:
    fields, notes = dict(stated.study), list(stated.notes)
    if file := files.get("description_file"):
        fields["description"], remarks = read_description(file, options.encoding)
        notes += [f"The description was read from {file.name}.", *remarks]
    if words := len(fields["description"].split()):
        notes.append(
            f"If a model is asked, it is sent the whole description: {_count(words, 'word')}."
        )
    if file := files.get("codebook"):
        codebook = parse_codebook(file, options)
        fields["codebook"] = codebook.columns
        notes += codebook.notes
    if file := files.get("diagram"):
        fields["diagram"], remarks = _read_diagram(file, options)
        notes += remarks
    return Loaded(Study(**fields), tuple(notes))


def _read_diagram(file: Upload, options: ReadOptions) -> Text:
    text, diagram, notes = read_diagram(file, options.encoding)
    edges = len(diagram.directed) + len(diagram.bidirected)
    size = f"{file.name} has {_count(len(diagram.nodes), 'variable')} and {_count(edges, 'edge')}."
    return Text(text, (size, *notes))


def _portable(path: str) -> str:
    """A path as this system reads it, though it may have been written on Windows."""
    return os.path.expanduser(path.replace("\\", "/"))  # noqa: PTH111 (Path's can raise)


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
