"""One HTTP request through the openai SDK. Nothing leaves this module with a secret in it.

The SDK is imported late: it is slow to load, and most commands never need it.
"""

import json
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import partial
from threading import Lock, Thread
from typing import TYPE_CHECKING, Any

from ..errors import ModelError
from . import ollama
from .address import Address
from .calls import Message
from .completion import Completion, read_completion
from .faults import (
    Fault,
    KeyRefusedError,
    RejectedError,
    TransientError,
    diagnose,
    diagnose_listing,
)
from .preview import Preview
from .reply_cap import DEFAULT_CAP
from .stream import AbandonedStreamError, Body, BrokenStreamError, EndlessBodyError, read_body
from .text import excerpt, writable
from .unwrap import without_thinking
from .waiting import read_retry_after

if TYPE_CHECKING:
    from httpx2 import Response
    from openai import APIResponse

    from .sdk import Client

    Opener = Callable[[Client], AbstractContextManager[APIResponse[Any] | Response]]

_Diagnosis = Callable[[Address, int, str, float | None], ModelError]

_ASIDE_TIMEOUT = 5
_LOADING = Lock()
"""Shared by all transports: threads that import the SDK together can see half of a module."""


class Transport:
    """`on_sign_in` is told True when the server replies, and False when it refuses the key."""

    def __init__(
        self, address: Address, timeout: float, on_sign_in: Callable[[bool], None]
    ) -> None:
        self.address = address
        self._on_sign_in = on_sign_in
        self._timeout = timeout
        self._client: Client | None = None

    def warm_up(self) -> None:
        if self._client is None:
            Thread(target=self._connect, name="load the SDK", daemon=True).start()

    def send(
        self,
        parameters: dict[str, Any],
        messages: Sequence[Message],
        cap: int,
        on_text: Callable[[str], None],
    ) -> Completion | Fault:
        """A failure is returned, so that it is never chained to the SDK's, which may quote keys."""
        secrets = self.address.secrets
        turns: list[Any] = [message.model_dump() for message in messages]
        preview = Preview(on_text, secrets)
        body = self._fetch(
            lambda client: client.streaming_chat.create(
                messages=turns, extra_headers=client.sign_in, **parameters
            ),
            diagnose,
            cap,
            preview.add,
        )
        if isinstance(body, Fault):
            return replace(body, body=body.body or preview.text)
        if parameters.get("stream") and not body.text:
            return self._abandoned()
        if completion := read_completion(secrets.hide(body.text), body.streamed):
            preview.show(without_thinking(writable(completion.text)))
            self._on_sign_in(True)
            if ollama.is_ollama(self.address.url, completion):
                return replace(completion, context=self._ollama_context(parameters["model"]))
            return completion
        return self._fault(diagnose, 200, body.text)

    def _ollama_context(self, model: str) -> int | None:
        address = self.address
        url = ollama.running_models_url(address.url)
        body = self._fetch(
            lambda client: client.http.stream(
                "GET", url, params=address.query, headers=address.headers, timeout=_ASIDE_TIMEOUT
            ),
            diagnose_listing,
        )
        return None if isinstance(body, Fault) else ollama.read_context(body.text, model)

    def list_models(self) -> list[str]:
        """The names that the server offers, sorted. Raises ModelError."""
        body = self._fetch(
            lambda client: client.streaming_models.list(extra_headers=client.sign_in),
            diagnose_listing,
        )
        if isinstance(body, Fault):
            raise body.error
        if (names := _model_names(self.address.secrets.hide(body.text))) is None:
            raise self._fault(diagnose_listing, 200, body.text).error
        self._on_sign_in(True)
        return names

    def _fetch(
        self,
        open_response: "Opener",
        explain: _Diagnosis,
        cap: int = DEFAULT_CAP,
        on_piece: Callable[[str], None] = lambda piece: None,
    ) -> Body | Fault:
        """The body of a successful response."""
        if isinstance(client := self._connect(), Fault):
            return client
        import httpx2
        import openai

        from .network import lasting_fault, proxy_advice

        url = self.address.url
        try:
            with open_response(client) as response:
                return read_body(response.iter_bytes(), self._timeout, cap, on_piece)
        except openai.APIStatusError as error:
            retry_after = read_retry_after(error.response.headers, error.response.text)
            return self._fault(explain, error.status_code, error.response.text, retry_after)
        except (openai.APITimeoutError, httpx2.TimeoutException, TimeoutError):
            late = f"The server at {url} was silent for {self._timeout:g} seconds."
            advice = "Try again, raise --timeout, or use a faster model."
            return Fault(ModelError(f"{late} {advice}{proxy_advice(url)}"))
        except (openai.APIConnectionError, httpx2.RequestError) as error:
            if fault := lasting_fault(url, error):
                return Fault(ModelError(f"The connection to {url} failed. {fault}"))
            told = self.address.secrets.hide_all(str(error.__cause__ or error))
            failed = f"The connection to {url} failed ({excerpt(told).rstrip('.')})."
            advice = f"Check {self.address.names.url}, and that the server is running."
            return Fault(TransientError(f"{failed} {advice}{proxy_advice(url)}"))
        except BrokenStreamError as broken:
            if broken.event:
                return self._fault(partial(diagnose, mid_stream=True), 200, broken.event)
            return Fault(TransientError(self._ended_early))
        except AbandonedStreamError:
            return self._abandoned()
        except EndlessBodyError:
            endless = f"The server at {url} sent data without end."
            return Fault(ModelError(f"{endless} Check {self.address.names.url}."))

    @property
    def _ended_early(self) -> str:
        return f"The reply from {self.address.url} ended early. Try again."

    def _abandoned(self) -> Fault:
        return Fault(RejectedError(self._ended_early, complaint="stream"))

    def _fault(
        self, explain: _Diagnosis, status: int, body: str, retry_after: float | None = None
    ) -> Fault:
        body = self.address.secrets.hide_all(body)
        error = explain(self.address, status, body, retry_after)
        if isinstance(error, KeyRefusedError):
            self._on_sign_in(False)
        return Fault(error, body)

    def _connect(self) -> "Client | Fault":
        with _LOADING:
            from .network import SettingError
            from .sdk import Client

            try:
                self._client = self._client or Client(self.address, self._timeout)
            except SettingError as error:
                return Fault(ModelError(f"No connection could be set up. {error}"))
            return self._client


def _model_names(body: str) -> list[str] | None:
    """None if `body` is not a list of models."""
    try:
        data = json.loads(body)
        models = data if isinstance(data, list) else data["data"] or []
        return sorted({model["id"] for model in models if model["id"].isprintable()} - {""})
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None
