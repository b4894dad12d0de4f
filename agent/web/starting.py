"""What a form asks to open. Nothing is written or sent until the plan is carried out."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath

from ..errors import InputError
from ..examples import demo_study
from ..literature.holdings import Holdings, gather_holdings
from ..log.entries import Reviewer, Settings
from ..proposers.base import Proposer
from ..proposers.choice import ModelChoice, choose_proposer
from ..review.framing import frame_audit, frame_study
from ..review.opening import find_log, start_of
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
    proposer: Proposer | None = None
    settings: Settings | None = None
    notes: tuple[str, ...] = ()
    second: bool = False
    upload: str = ""
    """The key of the form, if it is held so that its codebook can be read another way."""
    files: tuple[str, ...] = ()
    """The names of the uploaded files, which a report must never be saved over."""
    holdings: Holdings | None = None
    namesakes: Mapping[str, str] = field(default_factory=dict)
    """The folder's earlier logs of this name, each with how it differs."""
    on_server: bool = False
    """Whether its model can be asked without the reviewer, as one in a chat window cannot."""

    @property
    def sources_disclosure(self) -> str:
        return disclose(self.holdings, self.proposer) if self.holdings else ""

    @property
    def uses_model(self) -> bool:
        return self.proposer is not None and self.proposer.source.kind == "model"


def plan_demo(form: Fields) -> Plan:
    study = demo_study()
    return Plan("demo", study, read_reviewer(form), choose_proposer(study, ModelChoice()))


def plan_resume(form: Fields, log: Path, menu: ModelMenu) -> Plan:
    study, by = start_of(log).study, read_reviewer(form)
    if form["role"] == "second":
        return Plan(log, study, by, second=True)
    return _with_sources(_with_proposer(Plan(log, study, by), form, menu), form)


def plan_start(form: Fields, folder: Path, menu: ModelMenu) -> Plan:
    by, files = read_reviewer(form), form.files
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
    name = study.title or stem
    plan = Plan(
        name,
        study,
        by,
        settings=settings,
        notes=loaded.notes,
        files=tuple(file.name for file in files.values()),
        namesakes=_namesakes(folder, name, study, settings),
    )
    return _with_sources(_with_proposer(plan, form, menu), form)


def _namesakes(folder: Path, name: str, study: Study, settings: Settings) -> dict[str, str]:
    same, others = find_log(folder, name, study, settings, None)
    found = {}
    if same.exists():
        found[same.name] = f"The earlier log {same.name} is of this very study."
    for other in others:
        found[other.path.name] = other.reason.replace(str(other.path), other.path.name)
    return found


def _with_sources(plan: Plan, form: Fields) -> Plan:
    """Europe PMC's address is the server's to set: a form must not be able to aim a request."""
    address = os.environ.get("CONFSEL_EUROPE_PMC_URL", "") if form["europe_pmc"] else None
    holdings = gather_holdings(form.sources, address, form["encoding"] or None)
    if not holdings:
        return plan
    return replace(plan, holdings=holdings, notes=(*plan.notes, *holdings.notes))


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


def read_reviewer(form: Fields) -> Reviewer:
    if not (name := " ".join(form["reviewer"].split())):
        raise InputError("Give your name: the log says who decided each answer.")
    return Reviewer(name=name, kind="person")


def _with_proposer(plan: Plan, form: Fields, menu: ModelMenu) -> Plan:
    way = "" if plan.study.diagram else form["proposer"]
    if way in ("server", "paste") and not form[way].strip(" ,"):
        raise InputError("Give the model's name: the log says who proposed each answer.")
    if way == "server":
        choice = menu.choose(form)
    else:
        model = "paste" if way == "paste" else ""
        choice = replace(menu.given, model=model, model_name=form["paste"])
    return replace(plan, proposer=choose_proposer(plan.study, choice), on_server=way == "server")
