"""Where a model server is and how to sign in to it, split into what may be shown and what not."""

import os
import re
from base64 import b64encode
from collections.abc import Mapping
from dataclasses import dataclass, field
from ipaddress import ip_address
from typing import NamedTuple
from urllib.parse import SplitResult, parse_qsl, unquote, urlsplit

from ..errors import InputError
from .secrets import Secrets

_OPENAI = "api.openai.com"
_AZURE_HOST = re.compile(r".+\.(openai|cognitiveservices|services\.ai)\.azure\.(com|us|cn)")
_AZURE_PATH = "/openai/v1"
_NO_KEY = (
    "OPENAI_API_KEY is not set. Set it to use OpenAI, set OPENAI_BASE_URL to use another "
    "server, or use --model paste with a chat window."
)


class Names(NamedTuple):
    """What a message calls each setting, which depends on where the user gave it."""

    url: str
    key: str


@dataclass(frozen=True)
class Address:
    url: str
    """Without credentials or query, so fit for the screen and the log."""
    query: dict[str, str] = field(repr=False)
    headers: dict[str, str] = field(repr=False)
    """All that identifies the user, by lower-case name. The SDK may add nothing to it."""
    secrets: Secrets = field(repr=False)
    has_credentials: bool
    is_openai: bool
    is_azure: bool
    names: Names


def find_address(base_url: str | None, api_key: str | None, azure: bool = False) -> Address:
    """Raises InputError, which quotes neither the address nor the key.

    Without `base_url`, the SDK's environment variables apply. With it, none does: they were set
    for another server. `azure` is for a gateway to Azure whose address does not show it.
    """
    environment = os.environ if base_url is None else {}
    names = Names(
        url="OPENAI_BASE_URL" if base_url is None else "the address",
        key="OPENAI_API_KEY" if base_url is None and api_key is None else "the key",
    )
    if base_url is None:
        base_url = environment.get("OPENAI_BASE_URL", f"https://{_OPENAI}/v1")
    key = (environment.get("OPENAI_API_KEY", "") if api_key is None else api_key).strip()
    parts = _split(base_url.strip())
    if parts is None:
        raise InputError(
            f"Check {names.url}: it is not a web address. Write it like http://localhost:11434/v1."
        )
    if not _is_sendable(key):
        raise InputError(
            f"Check {names.key}: it holds a character that no key has. Copy the key again."
        )
    is_openai = parts.hostname == _OPENAI or str(parts.hostname).endswith(f".{_OPENAI}")
    if is_openai and not key:
        raise InputError(_NO_KEY if names.key == "OPENAI_API_KEY" else "OpenAI needs a key.")

    user, password = unquote(parts.username or ""), unquote(parts.password or "")
    login = b64encode(f"{user}:{password}".encode()).decode() if user or password else ""
    query = dict(parse_qsl(parts.query, keep_blank_values=True))
    # Azure's version is no secret, and as a date it can be part of a model's name.
    private = [value for name, value in query.items() if name != "api-version"]
    path = parts.path.rstrip("/").removesuffix("/chat/completions")
    azure = azure or bool(_AZURE_HOST.fullmatch(str(parts.hostname)))
    if azure and path in ("", "/openai"):  # Azure's portal shows the address without its path.
        path = _AZURE_PATH
    headers = _ambient_headers(environment, is_openai)
    # A header's credential can be echoed without its scheme, such as "Bearer".
    private += [value.rpartition(" ")[2] for value in headers.values()]
    if parts.hostname == "api.anthropic.com":  # Its list of models takes no bearer key.
        headers |= {"x-api-key": key, "anthropic-version": "2023-06-01"}
    is_key = key and not key.startswith("eyJ")  # That would be a sign-in token.
    if is_key and (azure or _may_lead_to_azure(parts, query)):
        headers.setdefault("api-key", key)
    if login or key:
        headers["authorization"] = f"Basic {login}" if login else f"Bearer {key}"
    return Address(
        url=f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{path}",
        query=query,
        headers=headers,
        secrets=Secrets(key, login, password or user, *private),
        has_credentials=any((key, login, *private)),
        is_openai=is_openai,
        is_azure=azure,
        names=names,
    )


def _may_lead_to_azure(parts: SplitResult, query: Mapping[str, str]) -> bool:
    """Behind an institution's gateway, only the path or the query may show it."""
    host, path = str(parts.hostname), f"{parts.path}/"
    has_its_path = "/deployments/" in path or (f"{_AZURE_PATH}/" in path and host != "api.groq.com")
    return host.endswith(".azure-api.net") or has_its_path or "api-version" in query


def _ambient_headers(environment: Mapping[str, str], is_openai: bool) -> dict[str, str]:
    headers = {}
    if is_openai:
        headers["openai-organization"] = environment.get("OPENAI_ORG_ID", "").strip()
        headers["openai-project"] = environment.get("OPENAI_PROJECT_ID", "").strip()
    for line in environment.get("OPENAI_CUSTOM_HEADERS", "").splitlines():
        name, _, value = line.partition(":")
        headers[name.strip().lower()] = value.strip()
    if not all(_is_sendable(name + value) for name, value in headers.items()):
        raise InputError(
            "OPENAI_CUSTOM_HEADERS, OPENAI_ORG_ID or OPENAI_PROJECT_ID holds a character that "
            "cannot be sent. Set it again."
        )
    return {name: value for name, value in headers.items() if value}


def _is_sendable(text: str) -> bool:
    return text.isascii() and text.isprintable()


def _split(url: str) -> SplitResult | None:
    try:
        parts = urlsplit(url)
        host = (parts.hostname or "").encode("idna").decode()
        if re.fullmatch(r"[\d.]+", host):
            ip_address(host)
        reachable = parts.scheme in ("http", "https") and parts.port != 0
    except ValueError:
        return None
    # An "@" after the host is the end of a password that had a "/", "?" or "#" in it.
    whole = url.isprintable() and " " not in url and url.count("@") == parts.netloc.count("@")
    return parts if reachable and whole and re.fullmatch(r"[\w.:-]+", host) else None
