"""One diagram as a test: what the model is shown, and how an adjustment set is judged."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import networkx as nx

from ..cards.wording import by_name
from ..errors import InputError
from ..proposers.dag import Dag, read_dag
from ..review.framing import frame_study
from ..study.load import load_study
from ..study.study import Column, Study


@dataclass(frozen=True)
class Judgement:
    members: list[str]
    sufficient: bool
    missed: list[str]
    """A minimal set of further variables that the true confounders among `members` need."""
    harmful: list[str]
    """Consequences of the exposure or outcome, and colliders that open a path."""
    needless: list[str]
    """The other members that confound nothing."""


@dataclass(frozen=True)
class Case:
    name: str
    study: Study
    """A description and the measured variables, in alphabetical order. No diagram."""
    dag: Dag

    @property
    def ends(self) -> set[str]:
        return {self.study.exposure, self.study.outcome}

    @cached_property
    def unusable(self) -> set[str]:
        return self.dag.hidden | self.ends | self.dag.affected_by(*self.ends)

    def confounds(self, name: str) -> bool:
        """Whether `name` affects both ends, or affects one and has a hidden cause of the other."""
        if name in self.unusable or name not in self.dag.graph:
            return False
        causes = [self.dag.paths_into([end], self.ends).keys() for end in sorted(self.ends)]
        hidden = self.dag.paths_into([name], set(self.dag.graph) - self.dag.hidden).keys()
        linked = all(name in of_end or hidden & of_end for of_end in causes)
        return linked and any(name in of_end for of_end in causes)

    def complete(self, members: Collection[str]) -> set[str] | None:
        """A least sufficient superset of `members` by the back-door criterion, if there is one."""
        graph, exposure = self.dag.graph, self.study.exposure
        back_doors = graph.copy()
        back_doors.remove_edges_from(graph.out_edges(exposure))
        found: set[str] | None = nx.find_minimal_d_separator(
            back_doors,
            exposure,
            self.study.outcome,
            included=set(members),
            restricted=set(graph) - self.unusable,
        )
        return found

    def judge(self, members: Collection[str]) -> Judgement:
        chosen = set(members) - self.ends
        usable = chosen - self.unusable
        ancestors = {name for end in self.ends for name in nx.ancestors(self.dag.graph, end)}
        whole = self.complete(usable & ancestors) or set()
        colliders = {n for n in usable - ancestors if self.complete(whole | {n}) != whole | {n}}
        return Judgement(
            members=sorted(chosen),
            sufficient=chosen == usable and self.complete(chosen) == chosen,
            missed=sorted(whole - chosen),
            harmful=sorted((chosen - usable) | colliders),
            needless=sorted(name for name in usable - colliders if not self.confounds(name)),
        )


def load_case(path: Path) -> Case:
    """The diagram at `path`, described by the .md or .txt file of the same name if there is one."""
    beside = (path.with_suffix(suffix) for suffix in (".md", ".txt") if suffix != path.suffix)
    description = next((file for file in beside if file.is_file()), None)
    drawn = frame_study(load_study(description, diagram=path).study)
    if not (drawn.exposure and drawn.outcome):
        raise InputError(f"{path} must mark exactly one exposure and one outcome.")
    dag = read_dag(drawn.diagram)
    dag.check(drawn.exposure, drawn.outcome)
    measured = sorted(set(dag.diagram.nodes) - dag.hidden, key=by_name)
    codebook = tuple(Column(name=name, label=dag.diagram.labels.get(name, "")) for name in measured)
    case = Case(path.stem, drawn.model_copy(update={"diagram": "", "codebook": codebook}), dag)
    if case.complete(()) is None:
        raise InputError(f"{path} has no sufficient set, so no draft could be scored as right.")
    return case
