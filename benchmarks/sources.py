"""Time reading, indexing and searching papers: `python -m benchmarks.sources`."""

import random
import textwrap
import time
import timeit
from collections.abc import Callable
from functools import partial
from itertools import accumulate

from confsel.agent.literature.load import read_sources
from confsel.agent.literature.search import PassageIndex
from confsel.agent.study.files import Upload

SMALL, LARGE = 50, 500
SENTENCES = 200
TARGET_RATIO = 12


def make_papers(count: int) -> list[Upload]:
    """Wrapped text of 4,000 words a paper, whose words are as unevenly common as English ones."""
    rng = random.Random(0)
    rare = ["".join(rng.choices("aeioubcdlmnprst", k=7)) for _ in range(30_000)]
    words = ["the", "of", "risk", "smoking", "age", "gout", *rare]
    weights = list(accumulate(1 / rank for rank in range(1, len(words) + 1)))

    def sentence() -> str:
        return " ".join(rng.choices(words, cum_weights=weights, k=20)).capitalize() + "."

    texts = (" ".join(sentence() for _ in range(SENTENCES)) for _ in range(count))
    return [Upload(f"{n}.txt", textwrap.fill(text, 90).encode()) for n, text in enumerate(texts)]


def best_seconds(action: Callable[[], object]) -> float:
    """Processor time, so that other programs' load does not count."""
    return min(timeit.repeat(action, timer=time.process_time, number=1, repeat=3))


def read_and_index(papers: list[Upload]) -> PassageIndex:
    return PassageIndex(read_sources(papers).sources)


def compare(name: str, small: Callable[[], object], large: Callable[[], object]) -> None:
    few, many = best_seconds(small), best_seconds(large)
    print(
        f"{name}: {SMALL} papers {few:.2f} s, {LARGE} papers {many:.2f} s, "
        f"ratio {many / few:.1f} (target: at most {TARGET_RATIO})"
    )


if __name__ == "__main__":
    papers = make_papers(LARGE)
    sources = read_sources(papers).sources
    compare("index", partial(PassageIndex, sources[:SMALL]), partial(PassageIndex, sources))
    compare(
        "read and index", partial(read_and_index, papers[:SMALL]), partial(read_and_index, papers)
    )
    search = partial(PassageIndex(sources).search, "smoking", about="age and risk of gout")
    passages = sum(len(source.passages) for source in sources)
    print(f"search {passages:,} passages: {1000 * best_seconds(search):.0f} ms")
