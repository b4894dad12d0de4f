"""How often, and how long, to wait for a server that is busy."""

import math
import random
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from email.utils import mktime_tz, parsedate_tz

from tenacity import RetryCallState, Retrying, retry_if_exception_type, stop_after_attempt

from .faults import TransientError

ATTEMPTS = 4


def patiently(sleep: Callable[[float], None]) -> Retrying:
    """The only retry policy. The last failure is raised as it is."""
    return Retrying(
        retry=retry_if_exception_type(TransientError),
        stop=stop_after_attempt(ATTEMPTS),
        wait=_pause,
        sleep=sleep,
        reraise=True,
    )


def read_retry_after(headers: Mapping[str, str]) -> float | None:
    """The seconds a server asks for, given in milliseconds, in seconds or as a date."""
    for name, per_second in (("retry-after-ms", 1000), ("retry-after", 1)):
        with suppress(KeyError, ValueError):
            if 0 <= (seconds := float(headers[name]) / per_second) < math.inf:
                return seconds
    with suppress(ValueError, OverflowError):
        if date := parsedate_tz(headers.get("retry-after", "")):
            return max(0, mktime_tz(date) - time.time())
    return None


def _pause(state: RetryCallState) -> float:
    error = state.outcome and state.outcome.exception()
    asked = error.retry_after if isinstance(error, TransientError) else None
    backoff = 2.0 ** (state.attempt_number - 1)
    return (backoff if asked is None else asked) + random.random()
