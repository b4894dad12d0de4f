"""A design as the settings at the top of a script, each with the words that explain it."""

from collections.abc import Iterator, Mapping
from itertools import chain

from ...cards.wording import listing
from ...conditions import Condition
from .design import Coding, Design
from .literals import Value

Setting = tuple[str, dict[str, Value]]
"""A comment, and the names that it explains with their values."""

_ASK = "FILL THIS IN: the review does not say. "


def list_settings(design: Design) -> Iterator[Setting]:
    yield from _question(design)
    yield from _set(design)
    yield from _loss(design)
    yield from _further(design)
    yield from _reading(design)
    yield (
        "How many times missing covariates are imputed. With 0, only the people who have them all "
        "are analysed.",
        {"IMPUTATIONS": 20},
    )
    yield "Whether each number gets a spline, and not just a straight line.", {"CURVES": True}
    yield (
        "A number here, such as 10, caps the weights, whose mean is 1. That narrows the interval, "
        "and lets some confounding back in.",
        {"LARGEST_WEIGHT": None},
    )
    yield "The same seed and data give the same results.", {"SEED": 1}
    yield "The script starts its notes with these lines.", {"ABOUT": describe(design)}


def list_joint_settings(designs: Mapping[str, Design]) -> Iterator[Setting]:
    """What the outcomes share, then the explanations of what they do not, and then OUTCOMES."""
    own: dict[str, dict[str, Value]] = {name: {} for name in designs}
    last: list[Setting] = []
    for versions in zip(*map(list_settings, designs.values()), strict=True):
        texts, values = zip(*versions, strict=True)
        asked = [name for name, text in zip(designs, texts, strict=True) if text.startswith(_ASK)]
        # By `repr`, since the order of the covariates affects the results.
        apart = [key for key in values[0] if len({repr(each[key]) for each in values}) > 1]
        if "OUTCOME" in values[0] or (asked and "EXPOSURE" not in values[0]):
            apart = [*values[0]]  # Blanks that look alike need not be filled in alike.
        shared = {key: value for key, value in values[0].items() if key not in apart}
        if "COLUMNS" in apart:
            shared["COLUMNS"], disputed = _merge_columns([*designs.values()])
            values = tuple({"COLUMNS": each} for each in disputed)
            apart = apart if any(disputed) else []
        if not apart:
            yield texts[0], shared
            continue
        for name, each in zip(designs, values, strict=True):
            own[name] |= {key: each[key] for key in apart}
        ask = f"FILL THIS IN for {listing(asked)}: the review does not say. " if asked else ""
        last += [
            (f"{' and '.join(apart)}: see OUTCOMES. {ask}{texts[0].removeprefix(_ASK)}", shared)
        ]
    yield from last
    yield (
        "Each outcome's name, with its own settings. Any setting above may be added here, and then "
        "takes the place of the shared one for that outcome. COLUMNS does so column by column.",
        {"OUTCOMES": own},
    )


def _merge_columns(designs: list[Design]) -> tuple[dict[str, Value], list[dict[str, Value]]]:
    """The codings that all who read a column agree on, and each design's others."""
    known = [_known_columns(each) for each in designs]
    readers = [(purposes(design), own) for design, own in zip(designs, known, strict=True)]
    agreed = {
        name: coding
        for name, coding in chain(*(each.items() for each in known))
        if all(own.get(name) == coding for used, own in readers if name in used)
    }
    return agreed, [{name: own[name] for name in own if name not in agreed} for own in known]


def describe(design: Design) -> list[str]:
    """What no reader of the script, or of its output, may miss."""
    source = f"From the confsel log that ends in {design.last_hash}" if design.last_hash else ""
    lines = (*design.alarms, design.title, source, *design.notes, *_who_is_analysed(design))
    return [line for line in lines if line]


def _who_is_analysed(design: Design) -> Iterator[str]:
    if design.held_fixed:
        yield (
            f"Held fixed by design, and not adjusted for: {listing(design.held_fixed)}. The effect "
            "is that among those selected."
        )
    if design.case_control:
        yield (
            "This is a case-control study, so only an odds ratio is estimated, conditional on the "
            "covariates and any matching factors. It assumes that sampling is unrelated to the "
            "exposure, given those and the outcome."
        )
        if design.measure not in (None, "odds_ratio"):
            stated = str(design.measure).replace("_", " ")
            yield f"CAUTION: the log asks for a {stated}. The script takes an odds ratio instead."
    if design.loss and _for_loss(design) is None:
        why = "this is a case-control study" if design.case_control else "it has no set"
        yield f"CAUTION: loss to follow-up is not accounted for, since {why}."


def _for_loss(design: Design) -> dict[str, tuple[str, ...]] | None:
    if design.case_control or not design.loss or design.loss.covariates is None:
        return None
    return {each.name: each.columns for each in design.loss.covariates}


def _question(design: Design) -> Iterator[Setting]:
    measure = "odds_ratio" if design.case_control else design.measure or "difference"
    yield (
        "If your data has another name for a column, pair the two here: the name in this script, "
        "then the name in the data.",
        {"RENAMED": {}},
    )
    yield (
        _ask(not design.exposure) + "The exposure's column, and the value that counts as exposed. "
        'Without one, a value like "no" or the comparator is unexposed, or else the lower of two.',
        {"EXPOSURE": design.exposure, "EXPOSED": None, "COMPARATOR": design.comparator},
    )
    yield (
        _ask(not design.outcome) + "The outcome's column, and the value that counts as the event, "
        "if it has one. Without one, it is chosen in the same way.",
        {"OUTCOME": design.outcome, "EVENT": None},
    )
    yield (
        '"mean difference", "risk difference", "risk ratio", "odds ratio" or "hazard ratio". A '
        'plain "difference" is of means or of risks, to suit the outcome.',
        {"MEASURE": measure.replace("_", " ")},
    )
    yield (
        "Whether people were sampled by their outcome. If so, logistic regression takes the place "
        "of weighting, and the measure must be an odds ratio.",
        {"CASE_CONTROL": design.case_control},
    )
    yield (
        _ask(measure == "hazard_ratio" and not design.follow_up)
        + "For a hazard ratio: the column of follow-up time, or those of its start and end dates.",
        {"FOLLOW_UP": design.follow_up},
    )
    yield (
        'Who is kept. Each rule has a "column", what it "is" ("in", "not in", "<", "<=", ">" or '
        '">="), and "values".',
        {"RESTRICTIONS": [_rule(each) for each in design.restrictions]},
    )


def _set(design: Design) -> Iterator[Setting]:
    covariates, has_none = design.covariates or (), design.covariates is None
    yield (
        _ask(has_none) + "The adjustment set: each concept, with its columns.",
        {"COVARIATES": None if has_none else {each.name: each.columns for each in covariates}},
    )
    yield (
        "Both of these are adjusted for too. Each combination of STRATIFY has its own baseline "
        "hazard in a Cox model. Each combination of MATCH has its own term in the propensity "
        "score: nobody is paired, or left out for want of a match. A number is cut into fifths.",
        {
            use.upper(): [name for each in covariates if each.use == use for name in each.columns]
            for use in ("stratify", "match")
        },
    )


def _loss(design: Design) -> Iterator[Setting]:
    yield (
        "Loss to follow-up: what the censoring weights need beyond the exposure and the set. These "
        "may follow the exposure, so they are in no other model. With an empty list the weights "
        "use those two alone, and with None (NULL in R) there are no censoring weights.",
        {"LOSS_COVARIATES": _for_loss(design)},
    )
    yield (
        "The column that says who stayed in the study, and its value or values for those who did. "
        "Without a value, that is judged from who has an outcome. Without a column, the lost are "
        "those who have no outcome.",
        {"LOSS_COLUMN": design.loss.column if design.loss else "", "STAYED": None},
    )


def _further(design: Design) -> Iterator[Setting]:
    yield (
        "The analysis is repeated in each level of these columns. A number is cut at its median.",
        {"SUBGROUPS": design.subgroups},
    )
    yield (
        'Sensitivity analyses: the columns to "add" to the set, and to "drop" from it.',
        {
            "OTHER_SETS": {
                each.name: _given({"add": each.add, "drop": each.drop})
                for each in design.other_sets
            }
        },
    )
    yield (
        'Each has a "name", what it takes the place "of" ("outcome" or "exposure"), and a '
        '"column".',
        {
            "NEGATIVE_CONTROLS": [
                {"name": each.name, "of": each.of, "column": each.column}
                for each in design.controls
            ]
        },
    )
    yield (
        "The investigators' own analyses. The script lists them, and does not run them.",
        {"PRESPECIFIED": design.prespecified},
    )


def _reading(design: Design) -> Iterator[Setting]:
    yield (
        'What is known of each column: its "label"; its "kind" ("number", "category" or "date"); '
        'its "missing" codes; the labels of its "values"; a rule for "only_where" it applies; or '
        'what a "blank" means ("does not apply" or "missing"). The rest is judged from the data: '
        "check columns.csv.",
        {"COLUMNS": _known_columns(design)},
    )
    yield (
        "What is missing in any column, and how dates are written.",
        {"BLANKS": ["", "NA", "N/A", "NaN", "nan", "NULL", "."], "DATE_FORMAT": "%Y-%m-%d"},
    )


def _known_columns(design: Design) -> dict[str, Value]:
    used = purposes(design)
    stated = {each.name: _coding(each) for each in design.codings if each.name in used}
    return {name: known for name, known in stated.items() if known}


def purposes(design: Design) -> dict[str, list[str]]:
    """Each column that the script reads, and why, in words for a data-access application."""
    found: dict[str, list[str]] = {}

    def add(purpose: str, *columns: str) -> None:
        for column in filter(None, columns):
            if purpose not in found.setdefault(column, []):
                found[column].append(purpose)

    add("Exposure", design.exposure)
    add("Outcome", design.outcome)
    add("Follow-up time", *design.follow_up)
    add("Eligibility", *(each.column for each in design.restrictions))
    for each in design.covariates or ():
        use = {"stratify": "Stratification", "match": "Matching"}.get(each.use, "Confounder")
        for column in each.columns:
            add(use if each.name == column else f"{use}: {each.name}", column)
    add("Who stayed in the study", design.loss.column if design.loss else "")
    add("Weights for loss to follow-up", *chain(*(_for_loss(design) or {}).values()))
    add("Subgroup analysis", *design.subgroups)
    add("Sensitivity analysis", *chain(*(each.add for each in design.other_sets)))
    add("Negative control", *(each.column for each in design.controls))
    rules = {each.name: each.only_where.column for each in design.codings if each.only_where}
    while due := [name for name in rules if name in found]:  # A rule's column may have a rule.
        add(f"Tells to whom {due[0]} applies", rules.pop(due[0]))
    return found


def _coding(coding: Coding) -> dict[str, Value]:
    return _given(
        {
            "label": coding.label,
            "kind": coding.kind,
            "missing": coding.missing,
            "values": dict(coding.values),
            "only_where": _rule(coding.only_where) if coding.only_where else None,
            "blank": "does not apply" if coding.may_not_apply else None,
        }
    )


def _rule(condition: Condition) -> dict[str, Value]:
    return {"column": condition.column, "is": condition.test, "values": condition.values}


def _given(fields: dict[str, Value]) -> dict[str, Value]:
    return {name: value for name, value in fields.items() if value}


def _ask(is_unknown: bool) -> str:
    return _ASK if is_unknown else ""
