"""Ollama drops the start of a prompt that outgrows its context, and reports the full count.

So the context that it has loaded is asked for, and set against that count.
"""

import json
from urllib.parse import urlsplit

from .completion import Completion

_PORT = 11434


def is_ollama(url: str, completion: Completion) -> bool:
    return completion.fingerprint == "fp_ollama" or urlsplit(url).port == _PORT


def running_models_url(url: str) -> str:
    return f"{url.removesuffix('/v1')}/api/ps"


def read_context(running_models: str, model: str) -> int | None:
    """In tokens. None if the model is no longer loaded, or the release is too old to say."""
    try:
        for loaded in json.loads(running_models)["models"]:
            if loaded["name"].lower() in (model.lower(), f"{model.lower()}:latest"):
                return int(loaded["context_length"]) or None
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError, OverflowError):
        pass
    return None
