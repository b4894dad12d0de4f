"""Times the result page and the Word report, for sets of 25 and 250 members."""

import time
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.support.graphs import World
from tests.support.reviews import follow, start
from tests.web.driving import serving
from tests.web.visitor import Visitor


def best_of(times: int, work: Callable[[], object]) -> float:
    def timed() -> float:
        began = time.perf_counter()
        work()
        return time.perf_counter() - began

    return min(timed() for _ in range(times))


def measure(members: int, folder: Path) -> dict[str, float]:
    """In seconds, each through the server on loopback."""
    world = World(" ".join(f"C{n}>X C{n}>Y" for n in range(members)))
    with start(folder, world.dagitty()) as review:
        assert len(follow(review).sets[0]) == members
    with serving(folder) as url:
        visitor = Visitor(url)
        visitor.embark(f"{url}reviews/review.jsonl/resume")
        paths = {"result page": "result", "Word report": "report/docx"}
        return {
            name: best_of(
                7, lambda path=path: visitor.get(f"{visitor.review}/{path}").raise_for_status()
            )
            for name, path in paths.items()
        }


if __name__ == "__main__":
    with TemporaryDirectory() as one, TemporaryDirectory() as other:
        small, large = measure(25, Path(one)), measure(250, Path(other))
    for name in small:
        print(
            f"{name}: {small[name] * 1000:.0f} ms at 25 members and {large[name] * 1000:.0f} ms at "
            f"250, which is {large[name] / small[name]:.1f} times (at most 12)"
        )
