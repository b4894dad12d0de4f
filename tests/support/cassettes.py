"""Records and replays a model server's HTTP exchanges, as YAML that a person can read."""

import json
import re
from contextlib import contextmanager
from pathlib import Path
from threading import Lock

import yaml
from vcr.cassette import Cassette
from vcr.filters import decode_response
from vcr.matchers import method, path
from vcr.patch import PATCHER_NAMES
from vcr.persisters.filesystem import CassetteNotFoundError
from vcr.record_mode import RecordMode
from vcr.serialize import deserialize, serialize

from confsel.agent.chat.secrets import Secrets

KEPT_HEADERS = {"content-type", "retry-after", "retry-after-ms"}


@contextmanager
def cassette(file, record=False):
    """Replay `file`, or record it afresh, for chat requests from any thread of this process.

    A replay fails on a request with no recording, even if the caller swallowed the error,
    and on a recording left unplayed. Other HTTP traffic passes through.
    """
    assert record or Path(file).is_file(), f"{file} has not been recorded"
    with _Tape.use(
        path=str(file),
        record_mode=RecordMode.ALL if record else RecordMode.NONE,
        match_on=(method, path, _same_json),
        persister=_Shelf(blank=record),
        before_record_request=_only_chat,
        before_record_response=decode_response,
        before_save_interaction=_without_credentials,
        record_on_exception=False,
        # The SDK's transport alone: vcrpy's patch of http.client is not safe across threads.
        skip_patchers=set(PATCHER_NAMES) - {"httpx2"},
    ) as tape:
        try:
            yield tape
        finally:
            assert not tape.missed, f"{file} has no recording of {tape.missed[0].body.decode()}"
    unplayed = 0 if record else len(tape) - tape.play_count
    assert not unplayed, f"{file} has {unplayed} of {len(tape)} recordings left unplayed"


class _Tape(Cassette):
    """Remembers the requests it could not answer, and never gives two threads one recording."""

    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        self.missed = []
        self._lock = Lock()

    def can_play_response_for(self, request):
        playable = super().can_play_response_for(request)
        if not playable and self.write_protected and _only_chat(request):
            self.missed.append(request)
        return playable

    def play_response(self, request):
        with self._lock:
            return super().play_response(request)


class _Shelf:
    """Keeps cassettes in UTF-8, with each request's body unfolded so that prompts can be read."""

    def __init__(self, blank):
        self._blank = blank

    def load_cassette(self, file, serializer):
        if self._blank:
            raise CassetteNotFoundError
        return deserialize(Path(file).read_text("utf-8"), self)

    def save_cassette(self, file, contents, serializer):
        Path(file).parent.mkdir(parents=True, exist_ok=True)
        Path(file).write_text(serialize(contents, self), "utf-8", newline="\n")

    def deserialize(self, text):
        data = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        for interaction in data["interactions"]:
            interaction["request"]["body"] = json.dumps(interaction["request"]["body"])
        return data

    def serialize(self, data):
        for interaction in data["interactions"]:
            interaction["request"]["body"] = json.loads(interaction["request"]["body"])
        return yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=100)


class _Dumper(yaml.SafeDumper):
    def represent_scalar(self, tag, value, style=None):
        return super().represent_scalar(tag, value, "|" if "\n" in value else style)


def _only_chat(request):
    return request if request.path.endswith("/chat/completions") else None


def _same_json(one, other):
    return _asked(one) == _asked(other)


def _asked(request):
    """The body, less how the reply is to be delivered, which does not change what it says."""
    body = json.loads(request.body)
    body.pop("stream", None)
    body.pop("stream_options", None)
    if "max_completion_tokens" in body:
        body["max_tokens"] = body.pop("max_completion_tokens")
    return body


def _without_credentials(request, response):
    token = request.headers.get("authorization", "").rpartition(" ")[2]
    secrets = Secrets(token, *(value for _, value in request.query))
    body = response["body"]["string"].decode(errors="surrogateescape")
    body = re.sub(r"/[\w./-]+/site-packages/", "site-packages/", body)  # A server's tracebacks.
    response["body"]["string"] = secrets.hide(body).encode(errors="surrogateescape")
    response["headers"] = _allowed(response["headers"])
    request.headers = _allowed(request.headers)
    # Without the port, which changes from run to run, or the query, which may hold a key.
    request.uri = f"{request.scheme}://{request.host}{request.path}"
    return request, response


def _allowed(headers):
    return {name.lower(): value for name, value in headers.items() if name.lower() in KEPT_HEADERS}
