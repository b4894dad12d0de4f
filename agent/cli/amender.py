"""Amending a study from the command line: reading the new files, offering it, and asking why."""

from collections.abc import Sequence
from pathlib import Path

from ..errors import InputError
from ..log.entries import Settings
from ..log.file import is_log
from ..log.naming import source_name
from ..review.amendment.changes import compare_studies
from ..review.amendment.editions import STATED
from ..review.amendment.revision import Revision, foretell
from ..review.opening import can_amend, start_of
from ..review.review import Review
from ..study.load import ReadOptions, load_study
from ..study.study import Study
from ..terminal.picking import read_asking
from ..terminal.screen import Screen
from .given_options import Given


class Amender:
    def __init__(self, given: Given, notes: Screen) -> None:
        self._given = given
        self._notes = notes
        self._study: Study | None = None
        self._sources: Sequence[Path] = ()
        self._is_whole = False
        """Whether the study is to replace the log's whole, rather than the parts that it has."""

    def read(self, options: ReadOptions) -> None:
        """Take the --description and --codebook that were given with a log, if any."""
        description, codebook = self._given.description, self._given.codebook
        if not (description or codebook):
            return
        if description == Path("-"):
            raise InputError("Standard input carries your answers. Save the description to a file.")
        loaded = read_asking(
            self._notes,
            options,
            lambda chosen: load_study(description, codebook=codebook, options=chosen),
        )
        if description and not loaded.study.description.strip():
            raise InputError(f"{description} holds no description.")
        for note in loaded.notes:
            self._notes.say(note, "dim")
        self._study, self._sources = loaded.study, loaded.sources

    def takes(self, log: Path, study: Study, settings: Settings, sources: Sequence[Path]) -> bool:
        """Whether a log that was named, or found, is to be amended into `study`."""
        if not is_log(log):
            return False
        start = start_of(log)
        if not can_amend(start, study, settings):
            return False
        if self._study:  # It was accepted when the log was found.
            return True
        changes = "; ".join(compare_studies(start.study, study).describe())
        self._notes.say(f"The study of {log} differs: {changes}.", "yellow")
        return self.offer(log, study, sources)

    def offer(self, log: Path, study: Study, sources: Sequence[Path]) -> bool:
        """Whether `log` is to be amended into `study`. To give a --reason is to say that it is."""
        if not self._given.reason.strip():
            if not self._notes.interactive:
                self._notes.say('To amend it and keep its answers, add --reason "WHY".')
                return False
            try:
                answer = self._notes.choose(f"Amend {log}, and keep its answers?", ("yes", "no"))
            except EOFError:
                raise InputError("No answer was given, so nothing was changed.") from None
            if answer == "no":
                return False
        self._study, self._sources, self._is_whole = study, sources, True
        return True

    def carry_out(self, review: Review) -> None:
        study, say = self._study or Study(), self._notes.say
        files = tuple(source_name(source, review.log.path) for source in self._sources)
        stated = {key: getattr(study, key) for key in STATED if self._is_whole}
        revision = Revision(study.description, study.codebook, files, stated)
        if not revision.changes(review.state.first):
            if self._study or self._given.reason:
                say("The study has not changed, so there is nothing to amend.", "yellow")
            return
        impact = foretell(review.state.first, revision)
        for line in (*impact.changes, *impact.touches):
            say(line)
        review.amend(revision, self._reason())
        say("The study is amended. To withdraw that, type undo.", "green")

    def _reason(self) -> str:
        notes, label = self._notes, "Why is the study being amended?"
        ask = notes.require if notes.interactive else notes.ask
        try:
            reason = self._given.reason.strip() or ask(label)
        except EOFError:
            reason = ""
        if not reason:
            raise InputError("An amendment needs a reason: add --reason TEXT. Nothing was changed.")
        return reason
