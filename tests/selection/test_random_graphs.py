"""Both searches over seeded random graphs, judged by brute force and by the g-formula."""

import os
import random
from itertools import combinations, product

import networkx as nx
import numpy as np
import pytest

from confsel.agent.review.verify import verify_log
from tests.support.graphs import subsets
from tests.support.reviews import follow, start

GRAPHS = int(os.environ.get("CONFSEL_GRAPHS", "60"))


class Study:
    """Binary variables. S is selection by design, C is staying in, and U is unmeasured."""

    def __init__(self, seed):
        draw = random.Random(seed)
        others = [f"{'U' if draw.random() < 0.2 else 'V'}{n}" for n in range(draw.randint(3, 5))]
        self.order = order = ["X", "C", "Y"]
        for name in (*others, *["S"] * (draw.random() < 0.5)):
            order.insert(draw.randint(0, order.index("X") if name == "S" else len(order)), name)
        self.dag = nx.DiGraph([("X", "Y"), ("X", "C")])
        self.dag.add_nodes_from(order)
        # In half of the graphs, staying affects other variables.
        silent = "C" * (seed % 2)
        pairs = (pair for pair in combinations(order, 2) if pair[0] != silent)
        self.dag.add_edges_from(pair for pair in pairs if draw.random() < 0.45)
        self.fixed = frozenset("S") & set(order)
        self.measured = {name for name in order if name[0] == "V"}
        self.states = np.array(list(product((0, 1), repeat=len(order))))
        self.factors = {name: self._factor(name, draw) for name in order}

    def _factor(self, name, draw):
        parents = sorted(self.dag.predecessors(name))
        table = np.array([draw.uniform(0.1, 0.9) for _ in range(2 ** len(parents))])
        chance = table[self._cell(parents)]
        return np.where(self.column(name), chance, 1 - chance)

    def _cell(self, names):
        columns = (self.column(name) << place for place, name in enumerate(names))
        return sum(columns, np.zeros(len(self.states), int))

    def column(self, name):
        return self.states[:, self.order.index(name)]

    def dagitty(self):
        marks = {"X": "exposure", "Y": "outcome", "C": "selected", "S": "selected"}
        marks |= {name: "latent" for name in self.order if name[0] == "U"}
        nodes = (f"{name} [{marks[name]}]" if name in marks else name for name in self.order)
        return f"dag {{ {' ; '.join((*nodes, *(f'{a} -> {b}' for a, b in self.dag.edges)))} }}"

    def _among_selected(self, without=()):
        chances = np.prod([f for name, f in self.factors.items() if name not in without], axis=0)
        return chances * (self.column("S") if self.fixed else 1)

    def _mean(self, weights, exposure):
        weights = weights * (self.column("X") == exposure) * self.column("C")
        return (weights * self.column("Y")).sum() / weights.sum()

    def true_risk(self, exposure):
        """Among those selected, had all had this exposure and stayed."""
        return self._mean(self._among_selected(without="XC"), exposure)

    def weighted_risk(self, exposure, first, second):
        """The g-formula, in its form as two weights. It sees measured variables alone."""
        chances = self._among_selected()

        def given(name, names):
            with_it, without = self._cell([*names, name]), self._cell(names)
            return np.bincount(with_it, chances)[with_it] / np.bincount(without, chances)[without]

        with np.errstate(invalid="ignore"):
            both = given("X", sorted(first)) * given("C", sorted({"X", *first, *second}))
        return self._mean(chances / both, exposure)

    def _blocks(self, exposure, held, without=()):
        graph = self.dag.copy()
        graph.remove_edges_from([*graph.out_edges(exposure), *without])
        return nx.is_d_separator(graph, exposure, "Y", {*held, *self.fixed})

    def _usable(self, *causes):
        return self.measured.difference(*(nx.descendants(self.dag, name) for name in causes))

    def pairs(self):
        """Every pair of sets that meets the sequential back-door criterion."""
        into_staying = list(self.dag.in_edges("C"))
        return {
            (frozenset(first), frozenset(second))
            for first in subsets(self._usable("X", "Y"))
            if self._blocks("X", first, into_staying)
            for second in subsets(self._usable("C", "Y") - set(first))
            if self._blocks("C", {"X", *first, *second})
        }


@pytest.mark.parametrize("seed", range(GRAPHS))
def test_a_pair_of_sets_is_found_whenever_there_is_one_and_gives_the_true_effect(tmp_path, seed):
    study = Study(seed)
    with start(tmp_path, study.dagitty()) as review:
        follow(review)
        state = review.state
    assert state.account.held_fixed == sorted(study.fixed)
    found = state.loss.result.sets if state.loss else ()
    assert bool(found) == bool(study.pairs())
    for second in found:
        [first] = state.result.sets
        assert (first, second) in study.pairs()
        for exposure in (0, 1):
            risk = study.weighted_risk(exposure, first, second)
            assert risk == pytest.approx(study.true_risk(exposure), abs=1e-9)
    verify_log(review.log.path)


def test_these_graphs_are_ones_in_which_the_second_set_matters():
    def is_biased(study):
        first, second = min(
            study.pairs(), key=lambda pair: (len(pair[1]), sorted(map(sorted, pair)))
        )
        return bool(second) and abs(study.weighted_risk(1, first, ()) - study.true_risk(1)) > 1e-6

    assert sum(is_biased(study) for study in map(Study, range(60)) if study.pairs()) >= 3
