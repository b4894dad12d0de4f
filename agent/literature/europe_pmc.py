"""Searching Europe PMC. A failure is always an error, and never a search that found nothing."""

import hashlib
import re
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from threading import Lock
from urllib.parse import urlsplit

import httpx2
from pydantic import ValidationError
from tenacity import RetryCallState, Retrying, retry_if_exception_type, stop_after_attempt

from ..chat.network import SettingError, lasting_fault, open_client, proxy_advice
from ..errors import ConfselError, InputError
from .duplicates import merge_duplicates
from .europe_pmc_replies import Failure, Page, read_hit
from .fields import one_line, read_pmid
from .records import Origin, Source
from .search import keywords

DEFAULT_URL = "https://www.ebi.ac.uk/europepmc/webservices/rest/search"
PAGE_SIZE = 25
MAX_HITS = 200
MAX_REPLY_BYTES = 20_000_000

_INTERVAL = 0.125
"""Seconds between requests: 8 a second and 480 a minute, where 10 and 500 are allowed."""
_ATTEMPTS = 4
_LONGEST_WAIT = 60
_ADJUSTMENT = ("adjusted", "adjustment", "confounders", "confounding", "covariates", "propensity")


class SearchError(ConfselError):
    """Europe PMC gave no usable reply. This is never an answer of "no papers"."""

    def __init__(self, cause: str, advice: str = "") -> None:
        super().__init__(f"The search of Europe PMC failed: {cause}. {advice.strip()}".strip())


class _TransientError(SearchError):
    def __init__(self, cause: str, advice: str = "", retry_after: str = "") -> None:
        super().__init__(cause, advice)
        self.seconds = int(retry_after) if re.fullmatch(r"[0-9]{1,9}", retry_after) else 0


@dataclass(frozen=True)
class Hits:
    query: str
    total: int
    """How many papers match, of which `sources` are the most relevant."""
    sources: tuple[Source, ...]
    problems: tuple[str, ...] = ()


def build_queries(exposure: str, outcome: str) -> list[str]:
    """Studies of both that speak of adjustment, and then any. Sends nothing.

    >>> build_queries("Tea (cups a day)", "Gout")[1]
    'TITLE_ABS:"tea" AND TITLE_ABS:"gout"'
    """
    both = " AND ".join(map(_term, dict.fromkeys([*_words(exposure), *_words(outcome)])))
    return [f"{both} AND ({' OR '.join(map(_term, _ADJUSTMENT))})", both]


def _words(name: str) -> list[str]:
    """Brackets hold units and abbreviations, which few abstracts would repeat."""
    words = keywords(re.sub(r"\([^()]*\)", " ", name)) or keywords(name)
    if not words:
        raise InputError(f'"{name}" has no word to search Europe PMC for. Name it in words.')
    return words


def _term(word: str) -> str:
    return f'TITLE_ABS:"{word}"'


class EuropePmc:
    """A client for the search at `url`. Its rate limit holds across threads."""

    def __init__(
        self,
        url: str = DEFAULT_URL,
        *,
        timeout: float = 30,
        sleep: Callable[[float], None] = time.sleep,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        if not _is_address(url):
            raise InputError(f"Europe PMC's address must be a web address, such as {DEFAULT_URL}")
        self.url = url
        self._timeout = timeout
        self._sleep = sleep
        self._clock = clock
        self._lock = Lock()
        self._next_turn = clock()

    def search(self, query: str, limit: int = PAGE_SIZE) -> Hits:
        """The most relevant papers, never more than MAX_HITS. Raises SearchError."""
        limit = max(1, min(limit, MAX_HITS))
        results: list[tuple[object, Origin]] = []
        cursor = "*"
        try:
            client = open_client(self.url, self._timeout)
        except SettingError as error:
            raise SearchError("no connection could be set up", str(error)) from None
        client.headers["User-Agent"] = "confsel"
        with client:
            while True:
                page, origin = self._page(client, query, cursor, min(limit, PAGE_SIZE))
                results += ((result, origin) for result in page.results)
                is_last = not page.results or page.next_cursor_mark in (None, "", cursor)
                if is_last or len(results) >= min(limit, page.hit_count):
                    break
                cursor = str(page.next_cursor_mark)
        sources, problems = [], []
        for number, (result, origin) in enumerate(results[:limit], 1):
            try:
                sources.append(read_hit(result, origin))
            except ValueError:
                problems.append(f"Europe PMC: result {number} could not be read, and was left out.")
        if page.hit_count and not sources:
            raise SearchError(f"it counted {page.hit_count:,} papers but gave none to read")
        return Hits(query, page.hit_count, tuple(merge_duplicates(sources)), tuple(problems))

    def find(self, pmid: str) -> Source | None:
        """The paper with this PMID, if there is one. Raises SearchError."""
        number = read_pmid(pmid)
        if not number:
            raise InputError(f'"{pmid}" is not a PMID, which is a number of up to nine digits.')
        hits = self.search(f"EXT_ID:{number} AND SRC:MED", limit=1)
        if hits.sources and hits.sources[0].reference.pmid != number:
            raise SearchError(f"it gave another paper than PMID {number}")
        return hits.sources[0] if hits.sources else None

    def _page(
        self, client: httpx2.Client, query: str, cursor: str, size: int
    ) -> tuple[Page, Origin]:
        parameters = {
            "query": query,
            "format": "json",
            "resultType": "core",
            "pageSize": str(size),
            "cursorMark": cursor,
        }
        retrying = Retrying(
            retry=retry_if_exception_type(_TransientError),
            stop=stop_after_attempt(_ATTEMPTS),
            wait=_pause,
            sleep=self._sleep,
            reraise=True,
        )
        body = retrying(self._get, client, parameters)
        return _read_page(body), Origin(name="Europe PMC", sha256=hashlib.sha256(body).hexdigest())

    def _get(self, client: httpx2.Client, parameters: dict[str, str]) -> bytes:
        self._wait_for_turn()
        try:
            with client.stream("GET", self.url, params=parameters) as response:
                status = response.status_code
                if status == 429 or status >= 500:
                    retry_after = response.headers.get("retry-after", "")
                    raise _TransientError(f"it is busy or down (HTTP {status})", "", retry_after)
                if status != 200:
                    advice = f"Check its address.{proxy_advice(self.url)}"
                    raise SearchError(f"it answered HTTP {status}", advice)
                body = bytearray()
                for chunk in response.iter_bytes():
                    body += chunk
                    if len(body) > MAX_REPLY_BYTES:
                        raise SearchError(f"its reply is over {MAX_REPLY_BYTES // 10**6} MB")
                return bytes(body)
        except httpx2.TimeoutException:
            late = f"it did not answer in {self._timeout:g} seconds"
            raise _TransientError(late, proxy_advice(self.url)) from None
        except httpx2.HTTPError as error:
            if fault := lasting_fault(self.url, error):
                raise SearchError("the connection failed", fault) from None
            failed = f"the connection failed ({error})"
            raise _TransientError(failed, proxy_advice(self.url)) from None

    def _wait_for_turn(self) -> None:
        with self._lock:
            if (wait := self._next_turn - self._clock()) > 0:
                self._sleep(wait)
            self._next_turn = self._clock() + _INTERVAL


def _is_address(url: str) -> bool:
    try:
        address, host = urlsplit(url), httpx2.URL(url).host.encode("idna")
        return address.scheme in ("http", "https") and bool(host) and address.port != 0
    except (httpx2.InvalidURL, ValueError):
        return False


def _read_page(body: bytes) -> Page:
    with suppress(ValidationError):
        failure = Failure.model_validate_json(body)
        raise SearchError(one_line(f'error {failure.err_code}, "{failure.err_msg[:200]}"'))
    try:
        return Page.model_validate_json(body)
    except ValidationError:
        raise SearchError(
            "its reply has no list of results. It may have refused the query, or the address "
            "may not be that of its search"
        ) from None


def _pause(state: RetryCallState) -> float:
    error = state.outcome and state.outcome.exception()
    asked = error.seconds if isinstance(error, _TransientError) else 0
    return min(max(asked, 2.0 ** (state.attempt_number - 1)), _LONGEST_WAIT)
