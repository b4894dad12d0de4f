"""The model servers that a form can choose from, and the keys that were typed for them.

A key is held with its address, in memory, and leaves only as part of a `ModelChoice` for that
address. A page names a server by its `id`, since an address can hold a password too.
"""

import os
import secrets
from dataclasses import dataclass, field, replace

from ..chat.address import find_address
from ..errors import InputError
from ..proposers.choice import PRESETS, ModelChoice, list_models
from .fields import Fields


@dataclass
class ModelServer:
    id: str
    name: str
    url: str
    """Without credentials or query, so fit for a page."""
    address: str = field(repr=False)
    needs_key: bool = False
    key: str = field(default="", repr=False)


class ModelMenu:
    """`given` is what the command line and the environment chose."""

    def __init__(self, given: ModelChoice) -> None:
        self.given = given
        self.servers = [
            ModelServer(
                preset.name, preset.name, preset.base_url, preset.base_url, preset.needs_key
            )
            for preset in PRESETS
        ]
        self.service = "" if self.has_given_server else "none"
        """The id of the server that a form starts with. The given one has an empty id."""
        self.model = given.model if given.is_server else ""
        self.listed: dict[str, list[str]] = {}
        """The models of each server that has been tested, by its id."""

    @property
    def has_given_server(self) -> bool:
        variables = (os.environ.get(name) for name in ("OPENAI_BASE_URL", "OPENAI_API_KEY"))
        return bool(self.given.base_url or self.given.api_key or any(variables))

    def choose(self, form: Fields) -> ModelChoice:
        """The model on a server that `form` asks for. The next form starts with it."""
        service, choice = self._connection(form)
        self.service, self.model = service, form["server"].strip()
        return replace(choice, model=self.model)

    def test(self, form: Fields) -> list[str]:
        """The models of the server that `form` asks for, or a ModelError that says what failed."""
        service, choice = self._connection(form)
        self.listed[service] = list_models(choice)
        self.service = service
        return self.listed[service]

    def _connection(self, form: Fields) -> tuple[str, ModelChoice]:
        if not form["service"]:  # A typed key was not meant for this server, so it is not used.
            return "", self.given
        server = self._server(form)
        key = form["key"].strip() or server.key
        if server.needs_key and not key:
            raise InputError(f"{server.name} needs a key. Copy one from your account there.")
        # A key that cannot be sent must not replace one that can.
        find_address(server.address, key)
        server.key = key
        return server.id, replace(self.given, base_url=server.address, api_key=key)

    def _server(self, form: Fields) -> ModelServer:
        if form["service"] == "other":
            return self._at(form["address"].strip().rstrip("/"))
        for server in self.servers:
            if server.id == form["service"]:
                return server
        raise InputError("Choose the service that runs the model.")

    def _at(self, address: str) -> ModelServer:
        for server in self.servers:
            if server.address == address:
                return server
        # Only the address is being checked, and OpenAI's would be refused for want of a key.
        url = find_address(address, "unused").url
        server = ModelServer(secrets.token_hex(8), url, url, address)
        self.servers.append(server)
        return server
