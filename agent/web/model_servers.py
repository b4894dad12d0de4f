"""The model servers that a form can choose from, and the keys that were typed for them.

A key is held with its address, in memory, and leaves only as part of a `ModelChoice` for that
address. A page names a server by its `id`, since an address can hold a password too.
"""

import os
import secrets
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from ..cards.wording import count
from ..chat.address import find_address
from ..errors import InputError
from ..proposers.choice import PRESETS, ModelChoice, list_models
from .fields import Fields
from .last_model import LastModel

_SETTINGS = ("timeout", "max_reply_tokens", "temperature")
_LONGEST_TIMEOUT = 86_400


@dataclass(eq=False)
class ModelServer:
    id: str
    name: str
    url: str
    """Without credentials or query, so fit for a page."""
    address: str = field(default="", repr=False)
    needs_key: bool = False
    azure: bool = False
    """Whether it was chosen as Azure."""
    model: str = ""
    """The one that was last chosen here."""
    models: list[str] = field(default_factory=list)
    """As it last listed them."""
    keys: list[str] = field(default_factory=list, repr=False)
    """The last one is used. If the server refuses it, the one before it is used again."""

    @property
    def shown_address(self) -> str:
        """For the Address field. The dots stand for a login or a query."""
        return self.url + "?…" * any(sign in self.address for sign in "@?")

    def forget(self, key: str) -> None:
        self.keys = [other for other in self.keys if other != key]

    def keep(self, key: str) -> None:
        if key:
            self.forget(key)
            self.keys.append(key)


@dataclass(frozen=True)
class Prefill:
    """What a form's choice of proposer starts with."""

    way: str
    """The form's `proposer`: server, paste, or nothing for no model."""
    server: ModelServer
    service: str
    model: str
    pasted_model: str


class ModelMenu:
    """`given` is what the command line and the environment chose."""

    def __init__(self, given: ModelChoice) -> None:
        self.given = given
        model = given.model if given.is_server else ""
        self.given_server = ModelServer("", "", "", model=model)
        with suppress(InputError):
            self.given_server.url = find_address(given.base_url, "unused").url
        # A model that was named with a server is that server's. Otherwise it may be anyone's.
        model = "" if self.has_given_server else model
        self.servers = [
            ModelServer(
                each.name, each.name, each.base_url, each.base_url, each.needs_key, model=model
            )
            for each in PRESETS
        ]
        """The presets, and each typed address that has answered."""
        self._latest = self.given_server
        self.settings = dict.fromkeys(_SETTINGS, "")
        """As they were last typed."""

    @property
    def has_given_server(self) -> bool:
        variables = (os.environ.get(name) for name in ("OPENAI_BASE_URL", "OPENAI_API_KEY"))
        return bool(self.given.base_url or self.given.api_key or any(variables))

    def prefill(self, last: LastModel | None = None) -> Prefill:
        """The model that a review had `last`, or else the one that was last chosen."""
        server, model, pasted = self._latest, self._latest.model, self.given.model_name
        way = "server" if model else "paste" if self.given.model == "paste" else ""
        if last and last.is_pasted:
            way, pasted = "paste", last.name
        elif last:
            way, server, model = "server", self._with_url(last.endpoint), last.name
        return Prefill(way, server, self._service(server), model, pasted)

    def _with_url(self, url: str) -> ModelServer:
        known = (self._latest, self.given_server, *self.servers)
        alike = (each for each in known if each.url == url and self._service(each) != "none")
        return next(alike, ModelServer("other", url, url, url))

    def _service(self, server: ModelServer) -> str:
        if server is self.given_server:
            return "" if self.has_given_server else "none"
        return server.id if server in self.servers else "azure" if server.azure else "other"

    def choose(self, form: Fields) -> ModelChoice:
        """The model on a server that `form` asks for. The next form starts with it."""
        server, choice = self._connection(form)
        choice = _with_settings(replace(choice, model=form["server"].strip()), form)
        self.settings = {name: form[name] for name in _SETTINGS}
        server.model = choice.model
        self._remember(server, choice)
        return choice

    def test(self, form: Fields) -> tuple[list[str], str]:
        """The models to pick from, and what the test showed. A ModelError says what failed."""
        server, choice = self._connection(form)
        models = list_models(choice)
        self._remember(server, choice)
        if find_address(choice.base_url, choice.api_key, choice.azure).is_azure:
            return [], (
                "The server answered. Azure does not list your deployments, so type the name of "
                "yours as the model."
            )
        server.models = models
        return models, (
            f"The server answered, and lists {count(len(models), 'model')}. Some servers list them "
            "for anyone, so only the first card shows whether you may use one."
        )

    def has_key(self, form: Fields) -> bool:
        """Whether a key is kept for the server that `form` asks for."""
        with suppress(InputError):
            return bool(self._server(form).keys)
        return False

    def _remember(self, server: ModelServer, choice: ModelChoice) -> None:
        self._latest = server
        if server is not self.given_server:
            server.keep(choice.api_key or "")

    def _connection(self, form: Fields) -> tuple[ModelServer, ModelChoice]:
        if not form["service"]:  # A typed key was not meant for this server, so it is not used.
            return self.given_server, self.given
        server = self._server(form)
        key = form["key"].strip() or "".join(server.keys[-1:])
        if server.needs_key and not key:
            name = "Azure" if server.azure else server.name
            raise InputError(f"{name} needs a key. Copy one from your account there.")
        # A key that cannot be sent must not be kept.
        find_address(server.address, key)
        return server, replace(
            self.given,
            base_url=server.address,
            api_key=key,
            azure=server.azure,
            on_sign_in=partial(self._hear, server, key),
        )

    def _hear(self, server: ModelServer, key: str, accepted: bool) -> None:
        if not accepted:
            server.forget(key)
        elif server not in self.servers:
            self.servers.append(server)

    def _server(self, form: Fields) -> ModelServer:
        if form["service"] in ("other", "azure"):
            return self._at(form["address"].strip().rstrip("/"), form["service"] == "azure")
        for server in self.servers:
            if server.id == form["service"]:
                return server
        raise InputError("Choose the service that runs the model.")

    def _at(self, address: str, azure: bool) -> ModelServer:
        for server in (self._latest, *self.servers):
            is_there = server.address and address in (server.address, server.shown_address)
            if is_there and server.azure == azure:
                return server
        # Only the address is being checked, and OpenAI's would be refused for want of a key.
        url = find_address(address, "unused", azure).url
        return ModelServer(secrets.token_hex(8), url, url, address, azure, azure)


def _with_settings(choice: ModelChoice, form: Fields) -> ModelChoice:
    """A field that is left empty keeps what confsel was started with."""
    timeout = _whole_number(form["timeout"], "--timeout")
    cap = _whole_number(form["max_reply_tokens"], "--max-reply-tokens")
    return replace(
        choice,
        timeout=min(timeout or choice.timeout, _LONGEST_TIMEOUT),
        max_reply_tokens=cap or choice.max_reply_tokens,
        temperature=form["temperature"].strip() or choice.temperature,
    )


def _whole_number(text: str, option: str) -> int | None:
    if not (text := text.strip()):
        return None
    if not (text.isdecimal() and len(text) < 10 and int(text)):
        raise InputError(f"{option} takes a whole number from 1 up, in digits alone.")
    return int(text)
