"""Whole reviews over random diagrams, judged by brute force."""

import tempfile
from contextlib import contextmanager
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

from confsel.agent.cards.rows import AsideRow, CauseRow, NothingRow
from confsel.agent.errors import InputError
from confsel.agent.examples import demo_study
from confsel.agent.review.draft import DRAFTER, run_draft
from confsel.agent.review.ending import describe_ending
from confsel.agent.review.rules.choices import together
from confsel.agent.review.verify import verify_log
from confsel.core import Status
from tests.support.graphs import worlds
from tests.support.reviews import cause, follow, proposed, start

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=60)
randoms = st.randoms(use_true_random=True)


@contextmanager
def scratch(*arguments, **options):
    with tempfile.TemporaryDirectory() as folder, start(Path(folder), *arguments, **options) as r:
        yield r


@seeded
@given(worlds())
def test_first_then_trim_then_alternatives_agree_with_brute_force(world):
    truth = world.minimal_sets()
    with scratch(world.dagitty()) as review:
        first = follow(review)
        assert first.status == (Status.SUFFICIENT if truth else Status.NONE_EXISTS)
        assert all(map(world.is_sufficient, first.sets))
        review.steer(find="minimal")
        assert set(follow(review).minimal) == set(review.result.sets) <= truth
        review.steer(find="all")
        assert (set(follow(review).sets), review.result.complete) == (truth, True)


@seeded
@given(worlds())
def test_a_draft_finds_every_minimal_set(world):
    with scratch(world.dagitty(), DRAFTER, find="all") as review:
        assert run_draft(review) == ""
        assert (set(review.result.sets), review.result.complete) == (world.minimal_sets(), True)
        assert not review.state.reviewed


@seeded
@given(worlds(), randoms)
def test_an_audit_and_its_repair_agree_with_brute_force(world, random):
    observed = sorted(n for n in world.dag if n.startswith("V"))
    chosen = frozenset(n for n in observed if random.random() < 0.4)
    with scratch(world.dagitty(), audit=True, required=sorted(chosen)) as review:
        follow(review)
        assert describe_ending(review.state).passed == world.is_sufficient(chosen)
        review.repair()
        repairable = bool(world.minimal_sets(chosen & world.usable))
        assert bool(follow(review).sets) == repairable
        assert all(map(world.is_sufficient, review.result.sets))


def meddle(review, random):
    """One action of a capricious reviewer, on this card or an earlier one."""
    card, state = proposed(review), review.state
    rows = [*(card.rows if card else ()), *random.sample(state.rulings, bool(state.rulings))]
    row, fresh = random.choice(rows), f"new {len(state.entries)}"
    actions = [
        lambda: review.confirm([row.id], "why"),
        lambda: review.reject([row.id], "no", "why"),
        lambda: review.choose(together("open", [row.id]), amendment="why"),
        lambda: review.merge(row.id, random.choice(state.names), "why"),
        lambda: review.rename(random.choice(state.names), fresh),
        lambda: review.steer(find=random.choice(["minimal", "all"])),
        lambda: review.steer(side=random.choice(["exposure", "outcome", None])),
        lambda: review.steer(focus=random.sample(state.names, 2)),
        lambda: review.steer(forbidden=[random.choice(state.names)]),
        lambda: review.steer(required=[random.choice(state.names)]),
        review.undo,
        review.redo,
    ]
    if isinstance(row.row, CauseRow):
        change = random.choice([{"name": fresh}, {"measured": "no"}, {"measured": "yes"}])
        edited = row.row.model_copy(update={"variable": row.row.variable.model_copy(update=change)})
        actions += [lambda: review.edit(row.id, edited, amendment="why")] * 3
    if card:
        aside = AsideRow(cause=getattr(card.question, "cause", ""), reason="small")
        own = [
            cause(fresh, *state.ends, measured=random.choice(["yes", "no"])),
            aside,
            NothingRow(reason="All is covered."),
        ]
        actions += [lambda: review.confirm(card.suggested)] * 8
        actions += [lambda: review.add(card, random.choice(own))] * 3
        actions.append(lambda: review.skip(card))
    random.choice(actions)()


@seeded
@given(randoms)
def test_the_demo_survives_any_edits(random):
    with scratch(demo_study()) as review:
        for _ in range(25):
            proposed(review)
            before = review.log.path.read_bytes()
            try:
                meddle(review, random)
            except InputError:
                assert review.log.path.read_bytes() == before
            describe_ending(review.state)
        for _ in range(200):
            if not (card := proposed(review)):
                break
            if card.suggested:
                review.confirm(card.suggested)
            else:
                review.add(card, NothingRow(reason="All is covered."))
        assert review.card is None
        state, _ = verify_log(review.log.path)
        assert state.result == review.result
        assert not any(members & state.account.ruled_out for members in state.result.sets)
