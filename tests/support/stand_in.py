"""A loopback server that speaks the OpenAI chat protocol and says whatever it is told to."""

import json
import time
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

CHARACTERS_PER_TOKEN = 4


@dataclass(frozen=True)
class Response:
    """A whole HTTP response. A body of text or bytes goes as it is, anything else as JSON."""

    body: object
    status: int = 200
    headers: dict = field(default_factory=dict)


@dataclass(frozen=True)
class Stream:
    """Server-sent events, each sent as `events` yields it. Bytes go as they are."""

    events: Iterable
    content_type: str = "text/event-stream"


def delta(content=None, *, finish_reason=None, model="stand-in", **fields):
    """One event of a streamed reply."""
    piece = fields if content is None else {"content": content, **fields}
    choice = {"index": 0, "delta": piece, "finish_reason": finish_reason}
    return {"model": model, "choices": [choice]}


def completion(content, *, finish_reason="stop", usage=None, model="stand-in", **message):
    """A reply. `usage` is (prompt tokens, completion tokens); without it none is reported."""
    message = {"role": "assistant", "content": content, **message}
    body = {
        "object": "chat.completion",
        "model": model,
        "choices": [{"index": 0, "message": message, "finish_reason": finish_reason}],
    }
    if usage:
        body["usage"] = {"prompt_tokens": usage[0], "completion_tokens": usage[1]}
    return Response(body)


def error(status, message, *, headers=None, **fields):
    """A failure in OpenAI's shape. `fields` are such as `code`, `type` and `param`."""
    return Response({"error": {"message": message, **fields}}, status, headers or {})


def script(*responses):
    """Give `responses` in turn, and the last one from then on."""
    remaining = iter(responses)
    return lambda body: next(remaining, responses[-1])


class StandIn:
    """Serves `respond(request body)`: a reply's text, a `Response`, a `Stream`, or None to hang up.

    A completion is streamed if the request asks, unless `streams` is false. It is written at
    `tokens_per_second`, or else all at once. `models` is the list of names, or a `Response`.
    `requests` holds the bodies received, and `paths` and `headers` what came with each.
    `listings` holds the path and headers of each request for the models.
    If `respond` raises, the client is hung up on and leaving the `with` block raises it again.
    """

    def __init__(self, respond, port=0, *, streams=True, tokens_per_second=None, models=None):
        self.streams = streams
        self.tokens_per_second = tokens_per_second
        self.models = ["stand-in"] if models is None else models
        self.listings = []
        self.respond = respond
        self.received = []
        self.crashes = []
        self._server = ThreadingHTTPServer(("127.0.0.1", port), _Handler)
        self._server.stand_in = self
        self.url = f"http://127.0.0.1:{self._server.server_port}/v1"

    @property
    def requests(self):
        return [body for _, _, body in self.received]

    @property
    def paths(self):
        return [path for path, _, _ in self.received]

    @property
    def headers(self):
        return [headers for _, headers, _ in self.received]

    def secure(self, context):
        """Speak HTTPS, with the certificate that `context` holds. Call it before entering."""
        self._server.socket = context.wrap_socket(self._server.socket, server_side=True)
        self.url = self.url.replace("http:", "https:")
        return self

    def __enter__(self):
        Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()
        return self

    def __exit__(self, *exception):
        self._server.shutdown()
        self._server.server_close()
        if self.crashes:
            raise self.crashes[0]


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        stand_in = self.server.stand_in
        stand_in.listings.append((self.path, self.headers))
        models = stand_in.models
        if not isinstance(models, Response):
            models = Response({"object": "list", "data": [{"id": name} for name in models]})
        self._send(models)

    def do_CONNECT(self):
        """As a proxy that wants a login."""
        self.server.stand_in.listings.append((self.path, self.headers))
        self._send(Response("", 407))

    def do_POST(self):
        stand_in = self.server.stand_in
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        stand_in.received.append((self.path, self.headers, body))
        try:
            response = stand_in.respond(body)
        except Exception as crash:
            stand_in.crashes.append(crash)
            return
        if isinstance(response, str):
            response = completion(response)
        if _is_completion(response):
            speed = stand_in.tokens_per_second
            if stand_in.streams and body.get("stream"):
                response = Stream(_events(response.body, "stream_options" in body, speed))
            elif speed:
                content = response.body["choices"][0]["message"]["content"] or ""
                time.sleep(len(content) / CHARACTERS_PER_TOKEN / speed)
        if isinstance(response, Stream):
            self._stream(response)
        elif response is not None:
            self._send(response)

    def _stream(self, stream):
        self.send_response_only(200)
        self.send_header("Content-Type", stream.content_type)
        with suppress(ConnectionError):  # The client stopped reading.
            self.end_headers()
            for event in stream.events:
                if not isinstance(event, bytes):
                    data = event if isinstance(event, str) else json.dumps(event)
                    event = f"data: {data}\n\n".encode()
                self.wfile.write(event)

    def _send(self, response):
        body = response.body
        if not isinstance(body, bytes):
            body = (body if isinstance(body, str) else json.dumps(body)).encode()
        headers = {"Content-Type": "application/json", "Content-Length": len(body)}
        self.send_response_only(response.status)
        for name, value in (headers | response.headers).items():
            self.send_header(name, value)
        try:
            self.end_headers()
            self.wfile.write(body)
        except ConnectionError:
            pass  # The client stopped waiting.


def _is_completion(response):
    body = getattr(response, "body", None)
    return isinstance(body, dict) and body.get("object") == "chat.completion"


def _events(body, with_usage, tokens_per_second):
    """The stream that adds up to the completion `body`."""
    [choice], model = body["choices"], body["model"]
    message = dict(choice["message"])
    if tokens_per_second and isinstance(message["content"], str):
        content, began = message.pop("content"), time.monotonic()
        yield delta(model=model, **message)
        for number, start in enumerate(range(0, len(content), CHARACTERS_PER_TOKEN), 1):
            time.sleep(max(0, began + number / tokens_per_second - time.monotonic()))
            yield delta(content[start : start + CHARACTERS_PER_TOKEN], model=model)
    else:
        yield delta(model=model, **message)
    yield delta(finish_reason=choice["finish_reason"], model=model)
    if with_usage and "usage" in body:
        yield {"model": model, "choices": [], "usage": body["usage"]}
    yield "[DONE]"
