"""Parsing JSON, YAML and TOML into lists, dictionaries and text."""

import json
import re
import tomllib
from contextlib import suppress
from typing import Any

from ...files import Upload

MAX_YAML_MEGABYTES = 5
MAX_YAML_VALUES = 1_000_000
"""With each alias counted in full, as often as it is used."""

_JSON_SUFFIXES = (".json", ".jsonl", ".ndjson", ".jsonld")
_JSON_START = re.compile(r'\s*(?:[\[{]\s*){1,2}"')


def parse_tree(file: Upload, text: str) -> Any:
    """None if the file is in none of these formats. Numbers stay as they were written."""
    try:
        if file.suffix in (".yaml", ".yml"):
            tree = _yaml(file, text)
        elif file.suffix == ".toml":
            tree = _toml(file, text)
        elif file.suffix in _JSON_SUFFIXES or _JSON_START.match(text):
            tree = _json(file, text)
        else:
            return None
    except RecursionError:
        raise file.error("it is nested too deeply to be a list of variables.") from None
    if not tree or not isinstance(tree, list | dict):
        raise file.error("it holds no list of variables. Give each a name and a description.")
    first = tree[0] if isinstance(tree, list) else tree
    if isinstance(first, dict) and ("report_format" in first or {"seq", "prev"} <= first.keys()):
        raise file.error("this is confsel's report or log. Give the study's own list of variables.")
    return tree


def _json(file: Upload, text: str) -> Any:
    parse = json.JSONDecoder(parse_float=str, parse_int=str, strict=False).decode
    try:
        return parse(text)
    except json.JSONDecodeError as error:
        with suppress(json.JSONDecodeError):  # JSON Lines.
            return [parse(line) for line in text.split("\n") if line.strip()]
        raise file.error(
            f"line {error.lineno:,} is not valid JSON. Look there for a missing or extra comma, "
            "quote or bracket."
        ) from None


def _toml(file: Upload, text: str) -> Any:
    try:
        return tomllib.loads(text, parse_float=str)
    except ValueError as error:
        line = re.search(r"at (line \d+)", str(error))
        raise file.error(f"{line[1] if line else 'this'} is not valid TOML. Correct it.") from None


def _yaml(file: Upload, text: str) -> Any:
    """Reads nodes rather than values, so that a variable called `no` or `y` keeps its name."""
    import yaml

    file.require_size(MAX_YAML_MEGABYTES, "YAML", "Save the list of variables as JSON or CSV.")
    count = 0

    def value(node: yaml.Node) -> Any:
        nonlocal count
        if (count := count + 1) > MAX_YAML_VALUES:
            raise file.error(f"it is over the limit of {MAX_YAML_VALUES:,} values for YAML.")
        if isinstance(node, yaml.MappingNode):
            loader.flatten_mapping(node)  # Follows <<, by which one entry inherits from another.
            return {str(key.value): value(item) for key, item in node.value}
        if isinstance(node, yaml.SequenceNode):
            return list(map(value, node.value))
        return "" if node.tag.endswith(":null") else node.value

    try:
        loader = yaml.SafeLoader("")
        documents = list(map(value, yaml.compose_all(text, yaml.SafeLoader)))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        raise file.error(
            f"{f'line {mark.line + 1:,}' if mark else 'this'} is not valid YAML. Indent with "
            "spaces, and put 'single quotes' around text that holds a colon."
        ) from None
    filled = list(filter(None, documents))
    return filled[0] if len(filled) == 1 else filled
