"""What a form asks to open. Nothing is written or sent until the plan is carried out."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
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
from ..study.load import ReadOptions, Upload, load_uploads
from ..study.study import Study
from .fields import Fields
from .model_servers import ModelMenu
from .open_review import OpenReview
from .typed_names import KnownNames, NameCheck


@dataclass(frozen=True)
class Namesake:
    """An earlier log in the folder that has the name that a new one would take."""

    log: str
    difference: str
    opens: bool = True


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
    namesakes: tuple[Namesake, ...] = ()
    title: str = ""
    """Of the study or its file. Without one, a new log is named after its exposure and outcome."""
    check: NameCheck | None = None
    """Of the names that the start form was given."""
    is_corrected: bool = False
    ahead: bool = True
    """False if the reviewer wants the model asked only for the card that is shown."""
    replaces: OpenReview | None = None
    """The open review that goes on with another model."""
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


def plan_model_change(form: Fields, opened: OpenReview, was: Plan, menu: ModelMenu) -> Plan:
    """`was` is the plan that it was opened with."""
    review = opened.review
    plan = Plan(
        review.log.path, review.state.first.study, was.by, holdings=was.holdings, ahead=was.ahead
    )
    return _with_proposer(replace(plan, replaces=opened), form, menu)


def plan_start(form: Fields, folder: Path, menu: ModelMenu) -> Plan:
    by, files = read_reviewer(form), form.files
    for name, typed in (("description", "text"), ("diagram", "diagram_text")):
        if name in files and form[typed].strip():
            raise InputError(f"Give the {name} as text or as a file, not both.")
    code = form["diagram_text"].strip().encode(errors="replace")
    diagram = Upload("The pasted diagram", code) if code else files.get("diagram")
    loaded = load_uploads(
        files.get("description", form["text"]), files.get("codebook"), diagram, read_options(form)
    )
    study, notes = loaded.study, loaded.notes
    study = study.model_copy(update={"title": form["title"].strip() or study.title})
    source = files.get("description") or files.get("diagram")
    is_audit = form["aim"] == "check"
    has_lists = study.required or study.forbidden or (form["required"] + form["forbidden"]).strip()
    if is_audit and has_lists:
        notes += (
            "A set is checked as it stands, so the variables to keep in or out are not used.",
        )
    plan = Plan(
        "",
        study,
        by,
        notes=notes,
        files=tuple(file.name for file in files.values()),
        title=study.title or (PurePath(source.name).stem if source else ""),
    )
    plan = _with_names(plan, form, is_audit, folder)
    return _with_sources(_with_proposer(plan, form, menu), form)


def correct_names(plan: Plan, form: Fields, folder: Path) -> Plan | None:
    """`plan` with the names that its own page sent. None if they are the same, or none came."""
    if not (plan.check and plan.check.typed.keys() <= form.texts.keys()):
        return None
    blank = {"exposure": "", "outcome": "", "required": (), "forbidden": ()}
    unnamed = replace(plan, study=plan.study.model_copy(update=blank), is_corrected=True)
    corrected = _with_names(unnamed, form, "adjust" in plan.check.typed, folder)
    return corrected if corrected.check and corrected.check.typed != plan.check.typed else None


def _with_names(plan: Plan, form: Fields, is_audit: bool, folder: Path) -> Plan:
    study = frame_study(plan.study, form["exposure"].strip(), form["outcome"].strip())
    known = KnownNames(study)
    study = known.respell(study)
    if is_audit:
        study, settings = frame_audit(study, known.read_list(form["adjust"]) or None)
    else:
        required, forbidden = known.read_list(form["required"]), known.read_list(form["forbidden"])
        settings = Settings(required=required, forbidden=forbidden)
    name = plan.title or f"{study.exposure} {study.outcome}"
    return replace(
        plan,
        log=name,
        study=study,
        settings=settings,
        check=NameCheck(study, settings),
        namesakes=tuple(_namesakes(folder, name, study, settings)),
    )


def _namesakes(folder: Path, name: str, study: Study, settings: Settings) -> Iterator[Namesake]:
    same, others = find_log(folder, name, study, settings, None)
    if same.exists():
        yield Namesake(same.name, f"The earlier log {same.name} is of this very study.")
    for other in others:
        log = other.path.name
        yield Namesake(log, other.reason.replace(str(other.path), log), other.readable)


def _with_sources(plan: Plan, form: Fields) -> Plan:
    """Europe PMC's address is the server's to set: a form must not be able to aim a request."""
    address = os.environ.get("CONFSEL_EUROPE_PMC_URL", "") if form["europe_pmc"] else None
    holdings = gather_holdings(form.sources, address, form["encoding"] or None)
    if not holdings:
        return plan
    return replace(plan, holdings=holdings, notes=(*plan.notes, *holdings.notes))


def _row_number(text: str, fault: str) -> int | None:
    if (text := text.strip()) and not (text.isdecimal() and len(text) < 10):
        raise InputError(fault)
    return int(text) if text else None


def read_options(form: Fields) -> ReadOptions:
    header_fault = "The header row is a row's number, or 0 if there is no header."
    return ReadOptions(
        encoding=form["encoding"] or None,
        separator=form["separator"] or None,  # Not stripped: it may be a tab or a space.
        sheet=form["sheet"] or None,
        name_column=form["name_column"] or None,
        label_column=form["label_column"] or None,
        header_row=_row_number(form["header_row"], header_fault),
        last_row=_row_number(form["last_row"], "The last row is a row's number."),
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
