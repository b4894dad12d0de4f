"""What a form asks to open. Nothing is written or sent until the plan is carried out."""

import os
from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from ..errors import InputError
from ..examples import demo_study
from ..literature.holdings import Holdings, gather_holdings
from ..log.entries import Reviewer, Settings
from ..proposers.base import Proposer
from ..proposers.choice import ModelChoice, choose_proposer
from ..review.framing import frame_audit, frame_study
from ..review.opening import start_of
from ..review.sources.intake import disclose
from ..study.load import ReadOptions, load_uploads
from ..study.study import Study
from .fields import Fields, lines
from .model_servers import ModelMenu


@dataclass(frozen=True)
class Plan:
    log: Path | str
    """The log to resume, or what to name a new one after."""
    study: Study
    by: Reviewer
    proposer: Proposer | None
    settings: Settings | None = None
    notes: tuple[str, ...] = ()
    second: bool = False
    upload: str = ""
    """The key of the form, if it is held so that its codebook can be read another way."""
    files: tuple[str, ...] = ()
    """The names of the uploaded files, which a report must never be saved over."""
    holdings: Holdings | None = None

    @property
    def sources_disclosure(self) -> str:
        return disclose(self.holdings, self.proposer) if self.holdings else ""

    @property
    def uses_model(self) -> bool:
        return self.proposer is not None and self.proposer.source.kind == "model"


def plan_demo(form: Fields) -> Plan:
    study = demo_study()
    return Plan("demo", study, _reviewer(form), choose_proposer(study, ModelChoice()))


def plan_resume(form: Fields, log: Path, menu: ModelMenu) -> Plan:
    study, second = start_of(log).study, form["role"] == "second"
    proposer = None if second else _proposer(form, study, menu)
    plan = Plan(log, study, _reviewer(form), proposer, second=second)
    return plan if second else _with_sources(plan, form)


def plan_start(form: Fields, menu: ModelMenu) -> Plan:
    by, files = _reviewer(form), form.files
    if "description" in files and form["text"].strip():
        raise InputError("Give the description as text or as a file, not both.")
    options = read_options(form)
    loaded = load_uploads(
        files.get("description", form["text"]), files.get("codebook"), files.get("diagram"), options
    )
    study = frame_study(loaded.study, form["exposure"].strip(), form["outcome"].strip())
    study = study.model_copy(update={"title": form["title"].strip() or study.title})
    settings = Settings(required=lines(form["required"]), forbidden=lines(form["forbidden"]))
    if form["aim"] == "check":
        study, settings = frame_audit(study, lines(form["adjust"]) or None)
    source = files.get("description") or files.get("diagram")
    stem = PurePath(source.name).stem if source else f"{study.exposure} {study.outcome}"
    proposer = _proposer(form, study, menu)
    names = tuple(file.name for file in files.values())
    plan = Plan(study.title or stem, study, by, proposer, settings, loaded.notes, files=names)
    return _with_sources(plan, form)


def _with_sources(plan: Plan, form: Fields) -> Plan:
    """Europe PMC's address is the server's to set: a form must not be able to aim a request."""
    address = os.environ.get("CONFSEL_EUROPE_PMC_URL", "") if form["europe_pmc"] else None
    holdings = gather_holdings(form.sources, address, form["encoding"] or None)
    return (
        replace(plan, holdings=holdings, notes=(*plan.notes, *holdings.notes)) if holdings else plan
    )


def read_options(form: Fields) -> ReadOptions:
    row = form["header_row"].strip()
    if row and not (row.isdecimal() and len(row) < 10):
        raise InputError("The header row is a row's number, or 0 if there is no header.")
    return ReadOptions(
        encoding=form["encoding"] or None,
        separator=form["separator"] or None,  # Not stripped: it may be a tab or a space.
        sheet=form["sheet"] or None,
        name_column=form["name_column"] or None,
        label_column=form["label_column"] or None,
        header_row=int(row) if row else None,
    )


def _reviewer(form: Fields) -> Reviewer:
    if not (name := " ".join(form["reviewer"].split())):
        raise InputError("Give your name: the log says who decided each answer.")
    return Reviewer(name=name, kind="person")


def _proposer(form: Fields, study: Study, menu: ModelMenu) -> Proposer | None:
    way = "" if study.diagram else form["proposer"]
    if way in ("server", "paste") and not form[way].strip(" ,"):
        raise InputError("Give the model's name: the log says who proposed each answer.")
    if way == "server":
        return choose_proposer(study, menu.choose(form))
    model = "paste" if way == "paste" else ""
    return choose_proposer(study, replace(menu.given, model=model, model_name=form["paste"]))
