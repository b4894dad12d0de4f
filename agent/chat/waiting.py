"""How often, and how long, to wait for a server that is busy."""

import math
import random
import re
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from email.utils import mktime_tz, parsedate_tz

from tenacity import RetryCallState, Retrying, retry_if_exception_type, stop_after_attempt

from .faults import TransientError

ATTEMPTS = 4
_IN_THE_BODY = re.compile(r'(?:retryDelay\\*": *\\*"|retry after )(\d{1,9}(?:\.\d+)?)(?:s| second)')
"""As Gemini gives it, and as Azure does when a gateway has dropped its header."""


def patiently(sleep: Callable[[float], None]) -> Retrying:
    """The only retry policy. The last failure is raised as it is."""
    return Retrying(
        retry=retry_if_exception_type(TransientError),
        stop=stop_after_attempt(ATTEMPTS),
        wait=_pause,
        sleep=sleep,
        reraise=True,
    )


def read_retry_after(headers: Mapping[str, str], body: str) -> float | None:
    """The seconds a server asks for, given in milliseconds, in seconds, as a date or in words."""
    for name, per_second in (("retry-after-ms", 1000), ("retry-after", 1)):
        with suppress(KeyError, ValueError):
            if 0 <= (seconds := float(headers[name]) / per_second) < math.inf:
                return seconds
    with suppress(ValueError, OverflowError):
        if date := parsedate_tz(headers.get("retry-after", "")):
            return max(0, mktime_tz(date) - time.time())
    return float(asked[1]) if (asked := _IN_THE_BODY.search(body)) else None


def _pause(state: RetryCallState) -> float:
    error = state.outcome and state.outcome.exception()
    asked = error.retry_after if isinstance(error, TransientError) else None
    backoff = 2.0 ** (state.attempt_number - 1)
    return (backoff if asked is None else asked) + random.random()
