"""What a failed request means: wait, send something simpler, or stop and tell the user."""

import json
import re
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from ..errors import ModelError
from .address import Address
from .dialect import CAP, STREAM, is_about_parameters
from .text import excerpt

_LONGEST_WAIT = 60
_TOO_LONG = re.compile(
    r"context[ _](length|size|window|limit)|(prompt|input) is too long|request too large"
    r"|max_(model|seq)_len|\d in the (completion|output)|requested \d+ output tokens"
    r"|reduce the length|\d tokens, but",
    re.IGNORECASE,
)
_PER_MINUTE = re.compile(r"tokens per min", re.IGNORECASE)
_TOKEN_RATE = re.compile(r"exceeded (the )?token rate limit", re.IGNORECASE)
_OVER_A_LIMIT = re.compile(
    r"too (large|big|high)|at most|less than|greater than|exceed|range|between|maximum|<=|> \d",
    re.IGNORECASE,
)
_UNSUPPORTED = re.compile(r"support|implement|allow|disabled|available", re.IGNORECASE)
_CHECK_URL = "Check that {url} is the API's own, which usually ends in /v1."
_SHORTEN = "or shorten the study description or the codebook."
_TOO_FEW_A_MINUTE = "allows too few tokens a minute", f"Raise that limit, {_SHORTEN}"
_PROMPT_TOO_LONG = "found the prompt too long", f"Give it a longer context, {_SHORTEN}"


class _Final(NamedTuple):
    """A failure that no retry can clear, known by its status or by its wording."""

    statuses: tuple[int, ...]
    wording: str
    what: str
    advice: str

    def matches(self, status: int, body: str) -> bool:
        return status in self.statuses or bool(re.search(self.wording, body, re.IGNORECASE))


_BAD_KEY = _Final(
    (401,),
    r"valid.api.key|api.key.(not |in)valid",
    "did not accept the API key",
    "Check {key}, and that it belongs to this server.",
)
_NO_CREDIT = _Final(
    (),
    r"insufficient_quota|credit balance",
    "says that the account has no credit left",
    "Add credit or raise the quota, then try again.",
)
_FINAL = (
    _NO_CREDIT,
    _Final(
        (),
        r'"code":\s*"content_filter"|content_policy_violation|content management policy',
        "stopped the prompt at its content filter",
        "Reword the study description, or use another server.",
    ),
    _Final(
        (403,),
        r"permission_denied",
        "denied access",
        "Check that {key} may use this model.",
    ),
    _Final(
        (407,),
        r"proxy authentication required",
        "is behind a proxy that wants a login",
        "Set HTTP_PROXY like http://name:password@proxy.example:8080, and start confsel again.",
    ),
    _Final(
        (404, 405),
        r"model_not_found|model not exist|not a valid model",
        "does not know this model or address",
        f"Check --model. {_CHECK_URL}",
    ),
)


class TransientError(ModelError):
    """The same request may work later: after `retry_after` seconds, if the server said."""

    def __init__(self, message: str, retry_after: float | None = None) -> None:
        super().__init__(message)
        self.retry_after = retry_after


class BusyError(TransientError):
    """The server is sound, but has too much to do."""


class RejectedError(ModelError):
    """The request may work with fewer parameters. `complaint` may say which."""

    def __init__(self, message: str, complaint: str) -> None:
        super().__init__(message)
        self.complaint = complaint


class TooLargeError(RejectedError):
    """The request may work with a smaller reply cap, which counts against context and credit."""


class TokenRateError(TooLargeError):
    """Azure says the same of a minute that is used up, and of a request that no minute can hold."""

    def __init__(self, message: str, complaint: str, retry_after: float | None) -> None:
        super().__init__(message, complaint)
        self.retry_after = retry_after
        self.is_brief = (retry_after or 0) <= _LONGEST_WAIT


class KeyRefusedError(ModelError):
    """The key is wrong, or there was none."""


@dataclass(frozen=True)
class Fault:
    """A request that brought no completion."""

    error: ModelError
    body: str = ""


def diagnose(
    address: Address,
    status: int,
    body: str,
    retry_after: float | None = None,
    *,
    mid_stream: bool = False,
) -> ModelError:
    """The error for a response that holds no completion. `body` must be free of secrets."""
    details = _details(body)
    complaint = str(details.get("message") or body)
    if status == 200 and re.fullmatch(r"[45][0-9][0-9]", str(details.get("code"))):
        status = int(details["code"])

    say = partial(_say, address, status, complaint)
    may_have_credit = status == 402 and not _NO_CREDIT.matches(status, body)
    if may_have_credit or "can only afford" in complaint:
        return TooLargeError(say(_NO_CREDIT.what, _NO_CREDIT.advice), body)
    if _BAD_KEY.matches(status, body):
        return KeyRefusedError(_about_the_key(address, status, complaint))
    for final in _FINAL:
        if final.matches(status, body):
            return ModelError(say(final.what, final.advice))
    if _TOKEN_RATE.search(body):
        # Its figures are seconds and dates, which must not be read as tokens.
        return TokenRateError(say(*_TOO_FEW_A_MINUTE), "", retry_after)
    if status == 413 or _TOO_LONG.search(body):
        words = _TOO_FEW_A_MINUTE if _PER_MINUTE.search(body) else _PROMPT_TOO_LONG
        return TooLargeError(say(*words), body)
    # llama-cpp-python reports a parameter that it does not know as its own failure.
    adjustable = status in (200, 400, 422, 500, 501) and is_about_parameters(body)
    if adjustable and CAP.search(complaint) and _OVER_A_LIMIT.search(complaint):
        return TooLargeError(say("refused the reply cap", "Lower --max-reply-tokens."), body)
    cannot_stream = status < 502 and STREAM.search(complaint) and _UNSUPPORTED.search(complaint)
    if adjustable or cannot_stream or status in (400, 406, 415, 422, 501):
        advice = "Check that --model names a chat model, or use another."
        return RejectedError(say("rejected the request", advice), body)
    if status in (408, 409, 429) or status >= 500 or mid_stream:
        what = "is limiting requests" if status == 429 else "failed"
        if retry_after and retry_after > _LONGEST_WAIT:
            return ModelError(say(what, f"Try again in {retry_after:.0f} seconds, as it asks."))
        kind = BusyError if status in (409, 429, 503, 529) or retry_after else TransientError
        return kind(say(what, "Try again in a few minutes."), retry_after)
    return ModelError(say("sent no chat completion", f"Try again. {_CHECK_URL}"))


def diagnose_listing(
    address: Address, status: int, body: str, retry_after: float | None = None
) -> ModelError:
    """The error for a response that holds no list of models. `body` must be free of secrets."""
    complaint = str(_details(body).get("message") or body)
    if _BAD_KEY.matches(status, body):
        return KeyRefusedError(_about_the_key(address, status, complaint))
    if status == 403:  # A key may be barred from the list, and still be good for questions.
        return ModelError(_about_the_key(address, status, complaint))
    if status in (407, 429) or status >= 500:
        return diagnose(address, status, body, retry_after)
    advice = f"{_CHECK_URL} If it is, type the model's name: not every server lists them."
    return ModelError(_say(address, status, complaint, "sent no list of models", advice))


def _about_the_key(address: Address, status: int, complaint: str) -> str:
    say = partial(_say, address, status, complaint)
    if address.has_credentials:
        return say(_BAD_KEY.what, _BAD_KEY.advice)
    return say("wants an API key, and none was sent", "Check {key}: it is empty.")


def _say(address: Address, status: int, complaint: str, what: str, advice: str) -> str:
    quoted = f": “{excerpt(complaint)}”" if complaint.strip() else "."
    advice = advice.format(url=address.names.url, key=address.names.key)
    return f"The server at {address.url} {what} (HTTP {status}){quoted} {advice}"


def _details(body: str) -> dict[str, Any]:
    """The error's own fields, wherever this server puts them."""
    try:
        data = json.loads(body)
    except (ValueError, RecursionError):
        return {}
    match data:
        case {"error": error} | [{"error": error}, *_] if error:
            return error if isinstance(error, dict) else {"message": error}
        case {"choices": [{"error": dict(error)}, *_]} | dict(error):
            return error
    return {}
