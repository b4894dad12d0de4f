"""Settling what a review is about before it starts: its exposure and outcome, or a set to audit."""

from ..errors import InputError
from ..log.entries import Settings
from ..proposers.base import Proposer
from ..proposers.dag import read_dag
from ..study.study import Study


def frame_study(study: Study, exposure: str = "", outcome: str = "") -> Study:
    """Settle the exposure and outcome: as given here, else in the study, else a diagram's marks.

    Either may stay empty, and is then asked for on the first card.
    """
    exposure, outcome = exposure or study.exposure, outcome or study.outcome
    if study.diagram:
        diagram = read_dag(study.diagram).diagram
        exposure = exposure or _only(diagram.exposures)
        outcome = outcome or _only(diagram.outcomes)
    else:
        exposure, outcome = exposure.strip(), outcome.strip()
        if not (study.description.strip() or (exposure and outcome)):
            raise InputError("Give a study description, a diagram, or an exposure and an outcome.")
    return study.model_copy(update={"exposure": exposure, "outcome": outcome})


def frame_audit(study: Study, chosen: tuple[str, ...] | None) -> tuple[Study, Settings]:
    """An audit of exactly `chosen`: by default, of what a diagram marks as adjusted."""
    if chosen is None:
        chosen = read_dag(study.diagram).diagram.adjusted if study.diagram else ()
    study = study.model_copy(update={"required": (), "forbidden": ()})
    return study, Settings(audit=True, required=chosen)


def plan_screen(study: Study, settings: Settings, proposer: Proposer | None) -> Settings:
    """A new review opens with a screen if there is a list of variables, or a model to make one."""
    has_list = bool(study.codebook or study.diagram or proposer)
    return settings.model_copy(update={"screens": int(has_list)})


def _only(marks: tuple[str, ...]) -> str:
    return marks[0] if len(marks) == 1 else ""
