"""The outcomes of one protocol. What their reports have in common is said once."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from ...cards.wording import join
from ..content.records import Report
from .blocks import Block, Bullets, Heading, Paragraph, Span, paragraph

Outcomes = dict[int, Report]
"""By number, from 1 for the primary one. Most protocols have just one."""


def which(numbers: Iterable[int]) -> str:
    first, *others = map(str, numbers)
    return f"outcome{'s' * bool(others)} {join((first, *others))}"


@dataclass
class _Shared:
    block: Block
    outcomes: list[int]


def merged(outcomes: Outcomes, write: Callable[[Report], Iterable[Block]]) -> Iterator[Block]:
    """What `write` gives for each outcome. A block that only some of them have says which."""
    shared: list[_Shared] = []
    for number, report in outcomes.items():
        _weave(shared, [*_one_by_one(write(report))], number)
    blocks = (block for each in shared for block in _labelled(each, len(outcomes)))
    for are_bullets, run in groupby(blocks, key=lambda block: isinstance(block, Bullets)):
        if are_bullets:
            yield Bullets([item for b in run if isinstance(b, Bullets) for item in b.items])
        else:
            yield from run


def run_on(outcomes: Outcomes, write: Callable[[Report], Iterable[str]]) -> Iterator[Block]:
    """A paragraph of the sentences that all have, and one for each set of outcomes with others."""
    having: dict[str, list[int]] = defaultdict(list)
    for number, report in outcomes.items():
        for sentence in dict.fromkeys(write(report)):
            having[sentence].append(number)
    paragraphs: dict[tuple[int, ...], list[str]] = {tuple(outcomes): []}
    for sentence, numbers in having.items():
        paragraphs.setdefault(tuple(numbers), []).append(sentence)
    for some, sentences in paragraphs.items():
        if sentences:
            yield from _labelled(_Shared(paragraph(" ".join(sentences)), [*some]), len(outcomes))


def _one_by_one(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        yield from (
            (Bullets([item]) for item in block.items) if isinstance(block, Bullets) else [block]
        )


def _weave(shared: list[_Shared], blocks: Sequence[Block], number: int) -> None:
    """A new block goes after the one before it, and after other outcomes' versions of both."""
    at = 0
    for place, block in enumerate(blocks):
        same = next((n for n in range(at, len(shared)) if shared[n].block == block), None)
        if same is not None:
            shared[same].outcomes.append(number)
            at = same + 1
            continue
        for kind in map(type, blocks[max(place - 1, 0) : place + 1]):
            while at < len(shared) and _is_foreign(shared[at].block, kind, blocks):
                at += 1
        shared.insert(at, _Shared(block, [number]))
        at += 1


def _is_foreign(block: Block, kind: type, own: Sequence[Block]) -> bool:
    return isinstance(block, kind) and block not in own


def _labelled(shared: _Shared, total: int) -> Iterator[Block]:
    block, lead = shared.block, [Span(f"For {which(shared.outcomes)}:", "strong"), Span(" ")]
    if len(shared.outcomes) == total or isinstance(block, Heading):
        yield block
    elif isinstance(block, Paragraph):
        yield Paragraph([*lead, *block.text], block.small)
    elif isinstance(block, Bullets):
        yield Bullets([[*lead, *item] for item in block.items])
    else:
        yield from (Paragraph(lead), block)
