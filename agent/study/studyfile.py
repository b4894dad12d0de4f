"""Reading a YAML or TOML study file. It names other files, but opens none."""

import re
import tomllib
from dataclasses import dataclass
from difflib import get_close_matches

from .description import accept_description
from .files import Upload
from .study import Study
from .text import decode

SUFFIXES = (".yaml", ".yml", ".toml")
MAX_MEGABYTES = 1
MAX_YAML_VALUES = 10_000
MAX_YAML_ALIASES = 20
_MAX_YAML_DEPTH = 10
_TEXTS = ("title", "description", "exposure", "outcome", "population", "time_zero")
_LISTS = ("required", "forbidden", "before", "after")
_PATHS = ("description_file", "codebook", "diagram")
_KEYS = (*_TEXTS, *_LISTS, *_PATHS, "notes", "sources")


@dataclass(frozen=True)
class StudyFile:
    study: Study
    paths: dict[str, str]
    """The other files that it names, by key, as written."""
    notes: tuple[str, ...] = ()
    papers: tuple[str, ...] = ()
    """The files and folders under `sources`, as written."""


def read_study_file(file: Upload, encoding: str | None = None) -> StudyFile:
    file.require_size(MAX_MEGABYTES, "a study file", "Check that this is the right file.")
    text, notes = decode(file, encoding)
    text = text.replace("\xa0", " ")  # Word processors put these where spaces were typed.
    entries = _toml(file, text) if file.suffix == ".toml" else _yaml(file, text)
    values: dict[str, object] = {}
    for written, value in entries:
        key = _known_key(file, written)
        if key in values:
            raise file.error(f"{key} is given twice. Keep one.")
        values[key] = value
    texts = {key: _text(file, key, values.get(key, "")) for key in _TEXTS}
    lists = {key: _names(file, key, values.get(key, [])) for key in _LISTS}
    paths = {key: path for key in _PATHS if (path := _text(file, key, values.get(key, "")))}
    lists["notes"] = _one_or_more(file, "notes", values.get("notes", []))
    study = Study.model_validate(texts | lists)
    _check(file, study, paths)
    return StudyFile(study, paths, notes, _one_or_more(file, "sources", values.get("sources", [])))


def _one_or_more(file: Upload, key: str, value: object) -> tuple[str, ...]:
    """One piece of text or a list of them. Each may hold a comma."""
    items = value if isinstance(value, list) else [value]
    return tuple(text for item in items if (text := _text(file, key, item)))


def _check(file: Upload, study: Study, paths: dict[str, str]) -> None:
    if study == Study() and not paths:
        raise file.error("the study file is empty. Give at least a description or an exposure.")
    if study.description:
        accept_description(file, study.description)
        if "description_file" in paths:
            raise file.error("there is both a description and a description_file. Keep one.")
        if re.fullmatch(r".*\.(txt|md|docx|pdf)", study.description, re.IGNORECASE):
            raise file.error("the description is a file's name. Put it under description_file.")
    if study.exposure and study.exposure.casefold() == study.outcome.casefold():
        raise file.error("the exposure and the outcome are the same. Change one.")
    for one, other in (("required", "forbidden"), ("before", "after")):
        others = {name.casefold() for name in getattr(study, other)}
        if both := [name for name in getattr(study, one) if name.casefold() in others]:
            raise file.error(f"{both[0]} is both {one} and {other}. Remove it from one list.")


def _toml(file: Upload, text: str) -> list[tuple[str, object]]:
    try:
        return list(tomllib.loads(text, parse_float=str).items())
    except (ValueError, RecursionError) as error:
        raise file.error(
            f'this is not valid TOML: {error}. Write each line as key = "text", with / in paths.'
        ) from None


def _yaml(file: Upload, text: str) -> list[tuple[str, object]]:
    """Reads nodes rather than values, so that `no` and `1971` stay text and repeats show."""
    import yaml

    def value(node: yaml.Node, *, nested: bool = False) -> object:
        if isinstance(node, yaml.SequenceNode) and not nested:
            return [value(item, nested=True) for item in node.value]
        if isinstance(node, yaml.ScalarNode):
            return "" if node.tag.endswith(":null") else node.value
        return None

    try:
        _require_few_values(file, text)
        root = yaml.compose(text, yaml.SafeLoader)
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        raise file.error(
            f"{f'line {mark.line + 1}' if mark else 'this'} is not valid YAML. Indent with spaces, "
            "and put 'single quotes' around text that holds a colon or a backslash, or starts "
            "with a star."
        ) from None
    if root is None:
        return []
    if not isinstance(root, yaml.MappingNode):
        raise file.error("a study file has lines such as 'exposure: statin use'. Add the keys.")
    return [(str(value(key)), value(node)) for key, node in root.value]


def _require_few_values(file: Upload, text: str) -> None:
    """Counts as it parses, so that it stops early. An alias repeats a value of any size."""
    import yaml

    values = aliases = depth = 0
    for event in yaml.parse(text, yaml.SafeLoader):
        values += isinstance(event, yaml.NodeEvent)
        aliases += isinstance(event, yaml.AliasEvent)
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > _MAX_YAML_DEPTH:
            raise file.error("it is nested too deeply. A key takes text, or one list of names.")
        if values > MAX_YAML_VALUES or aliases > MAX_YAML_ALIASES:
            raise file.error(
                f"the study file is over the limit of {MAX_YAML_VALUES:,} values or "
                f"{MAX_YAML_ALIASES} aliases (*name). Check that this is the right file."
            )


def _known_key(file: Upload, written: str) -> str:
    key = re.sub(r"[\s-]+", "_", written.strip().lower())
    if key in _KEYS:
        return key
    close = get_close_matches(key, _KEYS, n=1)
    hint = f"Did you mean {close[0]}?" if close else f"The keys are {', '.join(_KEYS)}."
    raise file.error(f'"{written}" is not a key of a study file. {hint}')


def _text(file: Upload, key: str, value: object) -> str:
    if isinstance(value, bool | list | dict | None):
        shape = "a list of names" if key in _LISTS else "one piece of text"
        raise file.error(f"{key} must be {shape}. Put quotes around text.")
    # YAML can escape half of a character, which could not be written to the log.
    return str(value).encode("utf-16", "surrogatepass").decode("utf-16", "replace").strip()


def _names(file: Upload, key: str, value: object) -> tuple[str, ...]:
    items = value if isinstance(value, list) else re.split(r"[,\n]", _text(file, key, value))
    return tuple(dict.fromkeys(name for item in items if (name := _text(file, key, item))))
