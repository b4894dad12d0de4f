"""Reading the study that the options point at, and asking for what its files leave in doubt."""

from dataclasses import replace
from pathlib import Path

from ..cards.earlier import Earlier
from ..cards.wording import count, listing
from ..errors import InputError
from ..literature.holdings import Holdings, gather_holdings
from ..proposers.dag import read_dag
from ..review.amendment.editions import REPLACED, STATED
from ..review.earlier_review import inherit, inherited_study
from ..review.framing import frame_study
from ..review.opening import Material
from ..review.verify import load_state
from ..study.load import ReadOptions
from ..study.study import Study
from ..terminal.picking import read_asking
from ..terminal.screen import Screen
from .given_options import READING, STUDY, Given


class StudyReader:
    def __init__(self, given: Given, notes: Screen) -> None:
        self._given = given
        self._notes = notes
        self._papers = tuple(given.sources or ())
        reading = ReadOptions(**{name: getattr(given, name) for name in READING})
        self.material = Material(**{name: getattr(given, name) for name in STUDY}, options=reading)
        if given.description and not self.material.log:
            if given.source:
                raise InputError("--description amends a log. The study is given already.")
            self.material = replace(self.material, source=given.description)
        self.name = self.material.name
        """What a new log is named after."""
        self.files: tuple[Path, ...] = ()
        """Those that the study was read from."""
        self.earlier: Earlier | None = None
        """The review that --from names."""

    def read(self, attended: bool = True) -> Study:
        given = self._given
        if given.earlier:
            is_piped = attended and not self._notes.interactive
            return self._inherit(given.earlier, in_brief=given.brief or not is_piped)
        return self._read_files(self.material)

    def holdings(self) -> Holdings | None:
        """The papers of the options and of the study file, and the address to search."""
        given = self._given
        address = given.europe_pmc_url if given.europe_pmc else None
        holdings = gather_holdings(self._papers, address, given.encoding)
        for note in holdings.notes if holdings else ():
            self._notes.say(note, "yellow" if note.startswith("Not read") else "dim")
        return holdings

    def _read_files(self, material: Material) -> Study:
        loaded = read_asking(
            self._notes, material.options, lambda chosen: replace(material, options=chosen).read()
        )
        study, self.files = loaded.study, loaded.sources
        self._papers = (*loaded.papers, *self._papers)
        for note in loaded.notes:
            self._notes.say(note, "dim")
        if not study.diagram or material.log:
            return study
        diagram = read_dag(study.diagram).diagram
        exposure = study.exposure or self._ask_role("exposure", diagram.exposures, diagram.nodes)
        outcome = study.outcome or self._ask_role("outcome", diagram.outcomes, diagram.nodes)
        return frame_study(study, exposure, outcome)

    def _inherit(self, log: Path, in_brief: bool) -> Study:
        material = self.material
        if material.log:
            raise InputError(f"--from starts a new review. To resume {material.log}, leave it out.")
        state, notes = load_state(log)
        self.earlier = inherit(state, log, in_brief)
        for note in notes:
            self._notes.say(note, "dim")
        if self._given.source or material.diagram:
            study = self._read_files(material)
            if study.diagram:
                raise InputError("A diagram proposes every row itself, so --from does not apply.")
            return study
        study = inherited_study(state, material.exposure, material.outcome)
        self.name = f"{material.exposure} {material.outcome}"
        if not (material.source or material.codebook):
            return study
        new = self._read_files(replace(material, exposure=study.exposure, outcome=study.outcome))
        replaced = {field: value for field, value in new if field in (*REPLACED, *STATED) and value}
        return study.model_copy(update=replaced)

    def _ask_role(self, role: str, marked: tuple[str, ...], nodes: tuple[str, ...]) -> str:
        marks = f"{count(len(marked), role)}: {listing(marked)}" if marked else f"no {role}"
        if not self._notes.interactive:
            raise InputError(f"The diagram marks {marks}. Choose one with --{role}.")
        self._notes.say(f"The diagram marks {marks}. Tab lists its variables.")
        return ask_before_starting(self._notes, f"Which is the {role}?", nodes)


def ask_before_starting(screen: Screen, label: str, completions: tuple[str, ...] = ()) -> str:
    try:
        return screen.require(label, completions=completions)
    except EOFError:
        raise InputError("No answer was given, so nothing was started.") from None
