import argparse
import csv
import difflib
import io
import json
import operator
import os
import re
import sys
import warnings
from dataclasses import dataclass, field, replace
from pathlib import Path

# The matrices are small, so further threads only wait for each other. NumPy reads this as it loads.
os.environ.setdefault("OMP_NUM_THREADS", "1")

import numpy as np
import pandas as pd
import statsmodels.api as sm
from matplotlib import rcParams
from matplotlib.figure import Figure
from scipy import special, stats

OUTCOMES = None  # Unless the settings list several.

# <settings> confsel writes the study's own in place of these.
ABOUT = PRESPECIFIED = RENAMED = EXPOSURE = EXPOSED = COMPARATOR = OUTCOME = EVENT = MEASURE = None
FOLLOW_UP = COVARIATES = STRATIFY = MATCH = RESTRICTIONS = SUBGROUPS = OTHER_SETS = None
NEGATIVE_CONTROLS = COLUMNS = BLANKS = DATE_FORMAT = IMPUTATIONS = CURVES = SEED = None
LARGEST_WEIGHT = CASE_CONTROL = LOSS_COVARIATES = LOSS_COLUMN = STAYED = None
# </settings>

MOST_CODES = 10  # A column of whole numbers with no more values than this is judged a category.
MOST_LEVELS = 100  # A category's further levels are pooled,
FEWEST = 5  # and so are levels with fewer people. No exposure group may be smaller.
ALIASED = 1e-4  # A term is aliased if earlier terms leave less of its variance unexplained.
ROUNDS = 5  # Of chained equations, for each imputation.
PERIODS = 10  # Of follow-up, for a hazard ratio. The censoring weights change at each.

# What a category and a number hold for someone to whom they do not apply. Neither is missing.
NO_LEVEL, NO_NUMBER = "(does not apply)", -np.inf
NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
DATE = r"[0-9]{1,4}[-/.](?:[0-9]{1,2}|[A-Za-z]{3})[-/.][0-9]{2,4}|[0-9]{2}[A-Za-z]{3}[0-9]{4}"
NO = "0|n|no|not|non|none|never|false|control|placebo|unexposed|untreated|alive|survived|censored"
COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
RATIOS = ("risk ratio", "odds ratio", "hazard ratio")
MEASURES = ("difference", "mean difference", "risk difference", *RATIOS)
OUTPUTS = (
    "notes.txt", "flow.csv", "columns.csv", "baseline.csv", "terms.csv", "weights.csv",
    "balance.csv", "overlap.png", "balance.png", "results.csv", "e_values.csv",
)  # fmt: skip
FOLDER = "outcome-[0-9]+(-[a-z0-9]+)*"  # Of one outcome among several.
SETTINGS = (
    "RENAMED", "EXPOSURE", "EXPOSED", "COMPARATOR", "OUTCOME", "EVENT", "MEASURE",
    "CASE_CONTROL", "FOLLOW_UP", "RESTRICTIONS", "COVARIATES", "STRATIFY", "MATCH",
    "LOSS_COVARIATES", "LOSS_COLUMN", "STAYED", "SUBGROUPS", "OTHER_SETS", "NEGATIVE_CONTROLS",
    "PRESPECIFIED", "COLUMNS", "BLANKS", "DATE_FORMAT", "IMPUTATIONS", "CURVES", "LARGEST_WEIGHT",
    "SEED", "ABOUT",
)  # fmt: skip
UNLIKE = "Some of the lost had under a 1% chance of staying: hardly anyone like them stayed."
BLUE, ORANGE = "#0072B2", "#D55E00"


class AnalysisError(Exception):
    """Why an analysis cannot go on, in words for whoever runs it."""


@dataclass(frozen=True)
class Question:
    name: str
    exposure: str
    outcome: str | None  # None while the study is being designed,
    measure: str | None  # and so is this.
    covariates: list
    loss: list | None  # The further columns of the censoring weights, if there are such weights.


@dataclass
class Study:
    """The people who answer one question, ready for the effect to be estimated."""

    exposure: pd.Series
    outcome: pd.Series | None
    time: pd.Series | None
    observed: pd.DataFrame  # The covariates as they were recorded.
    seen: pd.Series  # Who was followed up at all,
    left: pd.Series  # and who of them was lost on the way, for a hazard ratio.
    rows: pd.DataFrame | None = None  # Those of the outcome model,
    staying: list = field(default_factory=list)  # and their censoring weights in each imputation.
    completed: list = field(default_factory=list)  # The covariates, once for each imputation,
    terms: list = field(default_factory=list)  # as the terms of a model,
    scores: list = field(default_factory=list)  # the propensity scores that they give,
    weights: list = field(default_factory=list)  # and the weights.
    dropped: dict = field(default_factory=dict)  # Why each term was left out.
    cautions: list = field(default_factory=list)


# Saying and writing ------------------------------------------------------------------------------

notes = []


def say(text):
    notes.append(printable(text))
    print(notes[-1], flush=True)


def printable(text):
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)


def listing(names, most=None):
    names = list(names)
    return ", ".join(f'"{name}"' for name in names[:most]) + " and more" * (names != names[:most])


def write_table(rows, path):
    """An apostrophe goes before any text that a spreadsheet would take for a formula."""

    def inert(cell):
        if isinstance(cell, str):
            return re.sub(r"^(?=\s*[-=+@＝＋－＠])", "'", printable(cell))
        return "" if pd.isna(cell) else f"{cell:.6g}" if isinstance(cell, float) else cell

    table = pd.DataFrame(rows, dtype=object)
    table.apply(lambda cells: cells.map(inert)).to_csv(path, index=False, encoding="utf-8")


# Step 1. Read the data, and check the columns ----------------------------------------------------


def check_settings(design_only):
    if COVARIATES is None:
        raise AnalysisError("The review has no adjustment set. Finish it, or fill in COVARIATES.")
    if not EXPOSURE:
        raise AnalysisError("Fill in EXPOSURE, at the top of this script, with its column.")
    if CASE_CONTROL and (MEASURE != "odds ratio" or LOSS_COVARIATES is not None):
        raise AnalysisError('With CASE_CONTROL, MEASURE is "odds ratio" and LOSS_COVARIATES None.')
    if design_only:
        return
    if not OUTCOME:
        raise AnalysisError("Fill in OUTCOME, at the top of this script, with its column.")
    if MEASURE not in MEASURES:
        raise AnalysisError(f"MEASURE must be one of {listing(MEASURES)}.")
    if MEASURE == "hazard ratio" and len(FOLLOW_UP) not in (1, 2):
        raise AnalysisError(
            "A hazard ratio needs each person's follow-up time. Fill in FOLLOW_UP, at the top of "
            "this script, with its column, or with the columns of its start and end dates."
        )


def read_data(path):
    """Every cell as text, under the review's names for the columns."""
    try:
        text = path.read_bytes().decode("utf-8-sig")
    except UnicodeDecodeError:
        say("The file is not UTF-8, so it is read as Windows-1252.")
        text = path.read_bytes().decode("cp1252", errors="replace")
    heading = re.sub(r'"[^"]*"', "", text[:100_000]).split("\n")[0]
    separator = max(",;\t", key=heading.count)
    rows = [row for row in csv.reader(io.StringIO(text, newline=""), delimiter=separator) if row]
    if len(rows) < 2 or len({len(row) for row in rows}) > 1:
        raise AnalysisError(f"{path} must be a CSV file: a heading, then rows of the same length.")
    data = pd.DataFrame(rows[1:], columns=rows[0], dtype=object)
    if separator != ",":
        data = data.replace(r"^\s*([-+]?[0-9]+),([0-9]+)\s*$", r"\1.\2", regex=True)
    check_columns(data, RENAMED.values())
    renamed = data[list(RENAMED.values())].set_axis(list(RENAMED), axis=1)
    return pd.concat([data.drop(columns=list(RENAMED), errors="ignore"), renamed], axis=1)


def nearest(name, data):
    def likeness(other):
        return difflib.SequenceMatcher(None, name.lower(), other.lower()).ratio()

    return max(data.columns, key=likeness)


def check_columns(data, names):
    if absent := [name for name in names if name not in data]:
        for name in absent:
            say(f'The data has no column "{name}". The nearest is "{nearest(name, data)}".')
        raise AnalysisError(
            "Give the data's name for each in RENAMED, at the top of this script, as in "
            f"RENAMED = {json.dumps({absent[0]: nearest(absent[0], data)}, ensure_ascii=False)}"
        )
    if twice := [name for name in names if list(data.columns).count(name) > 1]:
        raise AnalysisError(f"The data has more than one column called {listing(twice)}.")


def about(name, key, default=None):
    return COLUMNS.get(name, {}).get(key, default)


def unique(*lists):
    return list(dict.fromkeys(name for names in lists for name in names))


def baseline_columns():
    added = [change.get("add", []) for change in OTHER_SETS.values()]
    restricted = [rule["column"] for rule in RESTRICTIONS]
    return with_rules(unique(*COVARIATES.values(), STRATIFY, MATCH, *added, SUBGROUPS, restricted))


def with_rules(names):
    """And the columns that say to whom these apply."""
    rules = filter(None, (about(name, "only_where") for name in names))
    found = unique(names, [rule["column"] for rule in rules])
    return found if set(found) == set(names) else with_rules(found)


# Step 2. Code each column, and mark what does not apply ------------------------------------------


def tidy(text):
    """So that the code 1 is the same as 1.0."""
    return re.sub(r"^(-?[0-9]+)\.0*$", r"\1", str(text).strip())


def is_number(text):
    return bool(re.fullmatch(NUMBER, text))


def labels_of(name):
    return {tidy(code): label for code, label in about(name, "values", {}).items()}


def judge_kind(name, seen, is_outcome):
    """From the distinct values of a column whose kind the settings do not give."""
    numbers = [text for text in seen if is_number(text)]
    if len(seen) <= 2 or (not is_outcome and set(seen) <= set(labels_of(name))):
        return "category"
    if all(re.match(DATE, text) for text in seen):
        return "date"
    if len(numbers) == len(seen):
        are_codes = len(seen) <= MOST_CODES and all(float(text) % 1 == 0 for text in seen)
        return "category" if are_codes and not is_outcome else "number"
    return "number" if len(numbers) > max(MOST_CODES, 0.8 * len(seen)) else "category"


def as_numbers(name, texts, kind):
    """A date becomes days since 1970. One that is a number already stays as it is."""
    texts = pd.Series(texts, dtype=object)
    are_numbers = texts.map(is_number).astype(bool)
    if kind == "date" and not (are_numbers.all() and "-" in DATE_FORMAT):
        days = texts.str.replace(r"[ T][0-9]+:.*", "", regex=True)
        dates = pd.to_datetime(days, format=DATE_FORMAT, errors="coerce")
        numbers = (dates - pd.Timestamp("1970-01-01")).dt.days
    else:
        numbers = texts.where(are_numbers).astype(float)
    if numbers.isna().any():
        raise AnalysisError(
            f'"{name}" is taken for a {kind}, but holds {listing(texts[numbers.isna()], 3)}. In '
            'COLUMNS, give its "missing" codes or its "kind".'
            + " Or change DATE_FORMAT."
            * (kind == "date")
        )
    return numbers.to_numpy(float)


def blanks_of(name):
    return {tidy(code) for code in (*BLANKS, *about(name, "missing", []))}


def code_column(texts, kind=None, is_outcome=False):
    """The column as numbers or as a category, and its kind."""
    name, texts = texts.name, texts.map(tidy)
    seen = sorted(set(texts) - blanks_of(name))
    kind = about(name, "kind") or kind or judge_kind(name, seen, is_outcome)
    if kind != "category":
        numbers = dict(zip(seen, as_numbers(name, seen, kind), strict=True))
        return texts.map(numbers).astype(float), kind
    if all(map(is_number, seen)):
        seen.sort(key=float)
    labels = {code: labels_of(name).get(code) or code for code in seen}
    return texts.map(labels).astype(pd.CategoricalDtype(unique(labels.values()))), kind


def is_category(values):
    return isinstance(values.dtype, pd.CategoricalDtype)


def does_not_apply(values):
    return values == (NO_LEVEL if is_category(values) else NO_NUMBER)


def says_no(text):
    return bool(re.match(f"({NO})($|[ _-][a-z])", text.lower()))


def is_among(values, wanted):
    """A category's level may be given by its code or by its label."""
    wanted = [tidy(value) for value in wanted]
    if not is_category(values):
        return values.isin(as_numbers(values.name, wanted, kind_of(wanted)))
    labels = {(labels_of(values.name).get(value) or value).lower() for value in wanted}
    return values.isin([level for level in values.cat.categories if level.lower() in labels])


def kind_of(texts):
    return "number" if all(map(is_number, texts)) else "date"


def meets(people, rule):
    """Someone to whom the column does not apply counts as having none: 0, or "no"."""
    name, test, wanted = rule["column"], rule["is"], [tidy(value) for value in rule["values"]]
    values = people[name]
    if test in ("in", "not in"):
        found = is_among(values, wanted) | (does_not_apply(values) & any(map(says_no, wanted)))
        return values.notna() & (found == (test == "in"))
    if is_category(values):
        codes = {label: code for code, label in labels_of(name).items()} | {NO_LEVEL: "0"}
        levels = values.cat.categories
        numbers = as_numbers(name, [codes.get(level, level) for level in levels], kind_of(wanted))
        values = values.map(dict(zip(levels, numbers, strict=True))).astype(float)
    limit = as_numbers(name, wanted, kind_of(wanted))[0]
    return COMPARISONS[test](values.replace(NO_NUMBER, 0), limit)


def describe(rule):
    return f"{rule['column']} {rule['is']} {', '.join(map(str, rule['values']))}"


def find_skipped(people, name, others):
    """A rule for the levels of another column in which nobody has a value, beyond all chance."""
    blank, found = people[name].isna(), {}
    for other in others:
        if other != name and is_category(people[other]) and 0 < blank.mean() < 1:
            groups = blank.groupby(people[other], observed=True).agg(["all", "size"])
            empty = groups[groups["all"] & (blank.mean() ** groups["size"] < 1e-6)]
            if len(empty):
                found[other] = empty["size"]
    if not found:
        return None
    other = max(found, key=lambda other: found[other].sum())
    return {"column": other, "is": "not in", "values": list(found[other].index)}


def mark_inapplicable(people, names, others):
    """What is missing by design gets a value of its own, and so is never imputed."""
    recorded = people.copy()
    for name in names:
        blank = skipped = recorded[name].isna()
        why = "a blank is stated to mean that"
        if rule := about(name, "only_where"):
            skipped = ~meets(recorded, rule) & (blank | recorded[rule["column"]].notna())
            why = f"it is stated to apply only where {describe(rule)}"
        elif about(name, "blank") != "does not apply":
            if about(name, "blank") or not (rule := find_skipped(recorded, name, others)):
                continue
            skipped = recorded[rule["column"]].isin(rule["values"])
            why = f"the data has it only where {describe(rule)} (check this)"
        say(f'"{name}" does not apply to {skipped.sum()} people, and is not imputed: {why}.')
        if is_category(people[name]):
            levels = unique(people[name].cat.categories, [NO_LEVEL])
            people[name] = people[name].cat.set_categories(levels).mask(skipped, NO_LEVEL)
        else:
            people[name] = people[name].mask(skipped, NO_NUMBER)


def code_end(values, role, chosen=None):
    """An exposure or an outcome. With two values, or with a `chosen` one, it becomes 0 and 1."""
    name, levels = values.name, list(values.dropna().sort_values().unique())
    if len(levels) < 2:
        raise AnalysisError(f'The {role} "{name}" has fewer than two values.')
    if is_category(values):
        levels.sort(key=lambda level: not (says_no(level) or level.lower() == COMPARATOR.lower()))
        values = values.cat.set_categories(levels)
    if chosen is None and len(levels) > 2:
        kind = "category" if is_category(values) else "number"
        say(f'The {role} is "{name}", taken as a {kind} with {len(levels)} values.')
        return values
    is_one = values == levels[1] if chosen is None else is_among(values, [chosen])
    if not is_one.any():
        raise AnalysisError(f'Nobody has "{chosen}" for "{name}". It holds {listing(levels, 5)}.')
    one, zero = (map(tidy, values[rows].dropna().unique()) for rows in (is_one, ~is_one))
    meaning = "as exposed" if role == "exposure" else "as the event"
    say(f'The {role} is "{name}": {listing(one)} is taken {meaning}, against {listing(zero, 5)}.')
    return is_one.astype(float).where(values.notna())


def find_stayers(texts, has_outcome):
    """From LOSS_COLUMN. Unless STAYED says, a value means "stayed" if most have an outcome."""
    labels = labels_of(LOSS_COLUMN)
    values = texts.map(tidy).map(lambda code: labels.get(code) or code).astype("category")
    if STAYED is None:
        stayed = has_outcome.groupby(values, observed=True).transform("mean") > 0.5
        is_plain = has_outcome.all() and values.nunique() == 1
        if not is_plain and (stayed.nunique() < 2 or values.nunique() > MOST_CODES):
            raise AnalysisError(
                f'Who has an outcome does not show which value of "{LOSS_COLUMN}" means staying in '
                f"the study. It holds {listing(values.cat.categories, 5)}. Give it in STAYED."
            )
    elif not (stayed := is_among(values, np.ravel(STAYED))).any():
        held = listing(values.cat.categories, 5)
        raise AnalysisError(f'Nobody has the value in STAYED. "{LOSS_COLUMN}" holds {held}.')
    one, zero = (listing(sorted(set(values[rows])), 5) for rows in (stayed, ~stayed))
    say(f'In "{LOSS_COLUMN}", {one} is taken as staying in the study, against {zero or "nothing"}.')
    return stayed


def mark_lost(people, data, design_only):
    """From here on, the lost are those with no outcome."""
    has_outcome = ~data[OUTCOME][people.index].map(tidy).isin(blanks_of(OUTCOME))
    outcome = pd.Series(0.0, people.index).where(has_outcome) if design_only else people[OUTCOME]
    if not LOSS_COLUMN:
        say("Those who have no outcome are taken as lost to follow-up.")
        return outcome
    stayed = find_stayers(data[LOSS_COLUMN][people.index], has_outcome)
    if MEASURE == "hazard ratio":  # An event that was seen came before any loss.
        return outcome.where(stayed | (outcome == 1))
    if unused := (has_outcome & ~stayed).sum():
        say(f"{unused} of the lost have an outcome, which is not used.")
    return outcome.where(stayed)


def is_binary(values):
    return not is_category(values) and values.dropna().isin([0, 1]).all()


def settle_measure(outcome, measure):
    if is_binary(outcome):
        return measure if measure in RATIOS else "risk difference"
    if is_category(outcome) or measure not in ("difference", "mean difference"):
        raise AnalysisError(
            f'"{outcome.name}" has {outcome.nunique()} values, which do not suit a {measure}. '
            'Name the event in EVENT, or give its "missing" codes or its "kind" in COLUMNS.'
        )
    return "mean difference"


def describe_columns(people, kinds):
    for name, kind in kinds.items():
        values = people[name]
        yield {
            "column": name,
            "label": about(name, "label", ""),
            "kind": kind,
            "kind_from": "settings" if about(name, "kind") else "data",
            "distinct": values[~does_not_apply(values)].nunique(),
            "does_not_apply": does_not_apply(values).sum(),
            "missing": values.isna().sum(),
            "percent_missing": 100 * values.isna().mean(),
        }


# Step 3. Apply the restrictions, and count people at each step -----------------------------------


def keep(people, kept, step, flow):
    flow.append({"step": step, "excluded": len(people) - kept.sum(), "remaining": kept.sum()})
    if not kept.all():
        say(f"{step}: {kept.sum()} of {len(people)} people remain.")
    if not kept.any():
        raise AnalysisError(f"Nobody is left after this step: {step}.")
    return people[kept]


def restrict(people, flow):
    for rule in RESTRICTIONS:
        for value in rule["values"] if rule["is"] in ("in", "not in") else []:
            if not is_among(people[rule["column"]], [value]).any():
                say(f'CAUTION: nobody has "{value}" for "{rule["column"]}". Check RESTRICTIONS.')
        people = keep(people, people[rule["column"]].notna(), f"{rule['column']} recorded", flow)
        people = keep(people, meets(people, rule), f"Restricted to {describe(rule)}", flow)
    return people.copy()


def follow_up(people):
    times = [people[name] for name in FOLLOW_UP]
    if any(map(is_category, times)):
        raise AnalysisError(f"FOLLOW_UP must be numbers or dates: see {listing(FOLLOW_UP)}.")
    return times[0] if len(times) == 1 else times[1] - times[0]


def select(people, question, flow):
    """Those whose exposure and outcome are known, and the lost if they are weighted for."""
    people = keep(people, people[question.exposure].notna(), "Exposure recorded", flow)
    is_timed, keeps_lost = question.measure == "hazard ratio", question.loss is not None
    if question.outcome and not keeps_lost:
        known = people[question.outcome].notna()
        if is_timed and LOSS_COVARIATES is not None:
            known |= follow_up(people).notna()
        people = keep(people, known, "Outcome recorded", flow)
    if is_timed and not keeps_lost:
        people = keep(people, follow_up(people).notna(), "Follow-up recorded", flow)
    if is_timed:
        people = keep(people, ~(follow_up(people) < 0), "Follow-up not negative", flow)
    if IMPUTATIONS < 2:
        complete = people[unique(question.covariates, question.loss or [])].notna().all(axis=1)
        people = keep(people, complete, "Every covariate recorded", flow)
    exposure, outcome = people[question.exposure], people.get(question.outcome)
    time = follow_up(people) if is_timed else None
    seen, left = pd.Series(True, people.index), pd.Series(False, people.index)
    if is_timed:  # Whoever has a time and no outcome is censored at that time.
        seen = time.notna()
        left, outcome = seen & outcome.isna(), outcome.fillna(0).where(seen)
    elif keeps_lost:
        seen = people[question.outcome or OUTCOME].notna()
    if keeps_lost:
        keep(people, seen & ~left, "Stayed in the study (the lost take part in the weights)", flow)
    if is_category(exposure):
        exposure = exposure.cat.remove_unused_categories()
    if exposure[seen].nunique() < 2 or (groups_of(exposure)[seen].value_counts() < FEWEST).any():
        raise AnalysisError(f"An exposure group has fewer than {FEWEST} people.")
    return Study(exposure, outcome, time, people[question.covariates], seen, left)


def groups_of(exposure):
    if is_category(exposure):
        return exposure
    if is_binary(exposure):
        return exposure.astype("category").cat.rename_categories({0: "unexposed", 1: "exposed"})
    return pd.Series("everyone", exposure.index, dtype="category")


# Step 4. Turn the covariates into terms, and impute what is missing ------------------------------


def pool_rare(values):
    counts = values.value_counts(sort=False).sort_values(ascending=False, kind="stable")
    is_rare = (counts < FEWEST) | (np.arange(len(counts)) >= MOST_LEVELS)
    rare = [level for level in counts.index[is_rare & (counts > 0)] if level != NO_LEVEL]
    if len(rare) > 1:
        levels = unique(values.cat.categories, ["(rare)"])
        values = values.cat.set_categories(levels).mask(values.isin(rare), "(rare)")
    return values.cat.remove_unused_categories()


def usable_covariates(study, observed):
    """Without the columns that say nothing, and with each category's rare levels pooled."""
    usable = observed.copy()
    for name, values in observed.items():
        if is_category(values):
            usable[name] = pool_rare(values)
            pooled = (usable[name] == "(rare)").sum()
            if pooled > values.count() / 2:
                raise AnalysisError(
                    f'"{name}" has {values.nunique()} levels, too many to adjust for. Group them, '
                    'give its "kind" in COLUMNS, or take it out of the settings.'
                )
            if pooled:
                say(f'The rare levels of "{name}" are pooled, for {pooled} people.')
        if values.isna().mean() > 0.5 or (values.hasnans and values.nunique() < 2):
            study.cautions.append(
                f'"{name}" is missing for {values.isna().mean():.0%}. If a blank means "none", '
                'set its "blank" to "does not apply" in COLUMNS.'
            )
        if usable[name].nunique() < 2:
            study.dropped[name] = "constant"
            del usable[name]
        elif not values.notna().groupby(groups_of(study.exposure), observed=True).any().all():
            raise AnalysisError(f'"{name}" is missing for a whole exposure group.')
    return usable


def terms_of(values, every_level=False):
    """A category gives an indicator for each level but the first, and a number gives itself."""
    name = values.name
    if is_category(values):
        names = [f"{name} = {level}" for level in values.cat.categories]
        marks = values.cat.codes.to_numpy()[:, None] == np.arange(len(names))
        return pd.DataFrame(marks * 1.0, values.index, names).iloc[:, 0 if every_level else 1 :]
    if not (skipped := does_not_apply(values)).any():
        return values.to_frame()
    filled = values.mask(skipped, values[~skipped].median() if (~skipped).any() else 0)
    return pd.DataFrame({name: filled, f"{name} = {NO_LEVEL}": skipped * 1.0})


def standardise(terms):
    terms = np.asarray(terms, float)
    varies = np.ptp(terms, axis=0) > 0
    return (terms - terms.mean(axis=0)) * varies / np.where(varies, terms.std(axis=0), 1)


def is_aliased(terms):
    """For each term, whether it is constant or a linear function of the terms before it."""
    scaled = standardise(terms)
    left, found = scaled.T @ scaled / len(scaled), np.zeros(scaled.shape[1], bool)
    for at in range(len(found)):
        found[at] = left[at, at] < ALIASED
        if not found[at]:
            left -= np.outer(left[at], left[at]) / left[at, at]
    return found


def find_redundant(covariates):
    """Incomplete columns that others determine. Imputation would hide that behind its noise."""
    complete = covariates.notna().all(axis=1)
    names = sorted(covariates, key=lambda name: covariates[name].isna().sum())
    blocks = [terms_of(covariates[name])[complete] for name in names]
    owners = np.repeat(np.arange(len(names)), [block.shape[1] for block in blocks])
    if complete.all() or complete.sum() < len(owners) + 20:
        return []
    terms = np.hstack(blocks)
    is_shown = is_aliased(terms) & ((terms != np.median(terms, axis=0)).sum(axis=0) >= FEWEST)
    found = [name for at, name in enumerate(names) if is_shown[owners == at].all()]
    return [name for name in found if covariates[name].hasnans]


def match_donors(target, predictors, donors, wanted, rng):
    """Predictive mean matching. Resampling the donors carries the uncertainty of the model."""
    donors = rng.choice(donors, len(donors))
    x, y = predictors[donors], standardise(target[donors])
    slopes = np.linalg.solve(x.T @ x + 0.1 * np.eye(x.shape[1]), x.T @ y)
    # The noise only breaks ties, so that people who are alike do not all get the same donor.
    offered = x @ slopes + rng.normal(0, 1e-6, len(donors))
    sought = predictors[wanted] @ slopes + rng.normal(0, 1e-6, len(wanted))
    order = np.argsort(offered)
    near = np.searchsorted(offered[order], sought) + rng.integers(-3, 3, len(wanted))
    return donors[order[near.clip(0, len(donors) - 1)]]


def find_donors(values, predictors, donors, wanted, rng):
    """A category is drawn one level at a time: is it the commonest? If not, is it the next?"""
    if not is_category(values):
        return match_donors(values.to_numpy(), predictors, donors, wanted, rng)
    codes, found = values.cat.codes.to_numpy(), np.full(len(wanted), -1)
    for code in np.argsort(-np.bincount(codes[donors])):
        if len(left := np.flatnonzero(found < 0)):
            drawn = match_donors(codes == code, predictors, donors, wanted[left], rng)
            found[left] = np.where(codes[drawn] == code, drawn, -1)
            donors = donors[codes[donors] != code]
    return found


def nelson_aalen(time, event, risk=1):
    """The cumulative hazard at each person's time. With relative risks, it is Breslow's."""
    at = pd.DataFrame({"events": event, "risk": risk}).groupby(time).sum()
    return time.map((at["events"] / at["risk"][::-1].cumsum()[::-1]).cumsum())


def always_predictors(study):
    """The exposure, who was lost and, unless the study is only being designed, the outcome."""
    exposure = standardise(terms_of(study.exposure))
    known = [] if study.outcome is None else [study.outcome]
    if study.time is not None:
        known.append(nelson_aalen(study.time, study.outcome))
    known += [lost * 1.0 for lost in (~study.seen, study.left) if lost.any()]
    known = [standardise(each.fillna(each.mean())) for each in known]
    products = [exposure * each[:, None] for each in known]
    return np.column_stack([np.ones(len(exposure)), exposure, *known, *products])


def impute(covariates, always, rng):
    """One completed copy of the covariates, by chained equations."""
    filled, gaps = covariates.copy(), {}
    for name, values in covariates.items():
        if values.hasnans:
            donors = np.flatnonzero(values.notna() & ~does_not_apply(values))
            wanted = np.flatnonzero(values.isna())
            gaps[name] = donors, wanted
            filled[name] = copy_from(values, rng.choice(donors, len(wanted)), wanted)
    blocks = {name: standardise(terms_of(values)) for name, values in filled.items()}
    for _ in range(ROUNDS if len(gaps) > 1 else 1):
        for name, (donors, wanted) in gaps.items():
            predictors = np.hstack([always, *(blocks[other] for other in blocks if other != name)])
            drawn = find_donors(filled[name], predictors, donors, wanted, rng)
            filled[name] = copy_from(filled[name], drawn, wanted)
            blocks[name] = standardise(terms_of(filled[name]))
    return filled


def copy_from(values, donors, wanted):
    rows = np.arange(len(values))
    rows[wanted] = donors
    return values.array[rows]


def curve_of(values):
    """The one further term of a restricted cubic spline with three knots, if it has three."""
    applies = ~does_not_apply(values)
    low, middle, high = knots = values[applies].quantile([0.1, 0.5, 0.9])
    if not low < middle < high:
        return None
    a, b, c = ((values - knot).clip(lower=0) ** 3 for knot in knots)
    curve = a - (b * (high - low) - c * (middle - low)) / (high - middle)
    return curve.rename(f"{values.name} (curve)")


def cuts_of(numbers, count):
    cuts = np.unique(numbers.quantile(np.arange(1, count) / count, interpolation="lower"))
    return cuts[cuts < numbers.max()]


def bands_of(values, count):
    """A category's levels, or else up to `count` bands of a number, of about equal size."""
    if is_category(values):
        return values.cat.remove_unused_categories()
    cuts = cuts_of(values[~does_not_apply(values)].dropna(), count)
    names = [f"up to {cut:.10g}" for cut in cuts] + [f"over {cut:.10g}" for cut in cuts[-1:]]
    names = names or ["any"]
    codes = np.where(does_not_apply(values), len(names), np.searchsorted(cuts, values))
    bands = pd.Categorical.from_codes(np.where(values.isna(), -1, codes), [*names, NO_LEVEL])
    return pd.Series(bands, values.index, name=values.name).cat.remove_unused_categories()


def cells_of(covariates, names):
    """Each combination of these columns, with a number in fifths."""
    cells = pd.Series("", covariates.index, dtype=object, name="cell")
    for name in names:
        if name in covariates:
            cells += "/" + bands_of(covariates[name], 5).astype(str).astype(object)
    return cells.astype("category")


def model_terms(covariates, dropped):
    """Main effects, then curves, then the cells of any matching. No term is aliased."""
    terms = pd.concat([covariates[[]], *(terms_of(each) for _, each in covariates.items())], axis=1)
    # Where "does not apply" only repeats another column, it is the one to go.
    terms = terms.iloc[:, np.argsort([name.endswith(NO_LEVEL) for name in terms], kind="stable")]
    aliased = is_aliased(terms)
    dropped.update(dict.fromkeys(terms.columns[aliased], "aliased"))
    terms = terms.loc[:, ~aliased]
    numbers = [each for name, each in covariates.items() if name in terms and not is_category(each)]
    curves = [curve_of(values) for values in numbers if CURVES]
    cells = terms_of(pool_rare(cells_of(covariates, MATCH)))
    terms = pd.concat([terms, *curves, cells], axis=1)
    return terms.loc[:, ~is_aliased(terms)]


# Step 5. Fit the propensity score, and check the design ------------------------------------------


def propensity(marks, terms):
    """Logistic probabilities, by Newton's method, which is many times faster here than sm.GLM."""
    x, marks = np.column_stack([np.ones(len(marks)), standardise(terms)]), np.asarray(marks, float)
    logits, score = np.zeros(len(x)), np.full(len(x), 0.5)
    for _ in range(25):
        scaled = x * np.sqrt(score * (1 - score))[:, None]
        information = scaled.T @ scaled + 1e-9 * np.eye(x.shape[1])
        logits += x @ np.linalg.solve(information, x.T @ (marks - score))
        before, score = score, special.expit(logits.clip(-30, 30))
        if abs(score - before).max() < 1e-8:
            break  # Under separation the coefficients never settle, but the scores do.
    return score


def weights_of(exposure, score):
    """Stabilised, for the effect in everyone."""
    share = exposure.mean()
    weights = np.where(exposure == 1, share, 1 - share) / np.where(exposure == 1, score, 1 - score)
    return np.minimum(weights, LARGEST_WEIGHT or np.inf)


def rows_of(study):
    """One for each person who was seen or, if some left on the way, one for each of their periods.

    The periods hold about as many events as each other, and "when" is the mean time of those.
    """
    who = np.flatnonzero(study.seen)
    if not (study.left.any() and study.outcome.any()):
        return pd.DataFrame({"who": who, "period": 0, "is_last": True, "when": 0})
    times = study.time[study.outcome == 1]
    cuts = cuts_of(times, PERIODS)
    last = np.searchsorted(cuts, study.time)
    who = np.repeat(who, last[who] + 1)
    period = pd.Series(who).groupby(who).cumcount().to_numpy()
    when = times.groupby(np.searchsorted(cuts, times)).mean().to_numpy()[period]
    return pd.DataFrame(
        {"who": who, "period": period, "is_last": period == last[who], "when": when}
    )


def enough_left(study):
    """With fewer people leaving than terms, a Cox model of leaving may have no solution."""
    return study.left.sum() >= max(FEWEST, study.terms[0].shape[1])


def chance_of_staying(study, terms):
    """For each row: that of being seen at all, times that of not yet having left."""
    seen, who, chance = study.seen.to_numpy(), study.rows["who"], np.ones(len(study.rows))
    if (~seen).sum() >= FEWEST:
        first = propensity(seen, terms)
        chance *= first[who]
        if (first < 0.01).any() and UNLIKE not in study.cautions:
            study.cautions.append(UNLIKE)
    if enough_left(study):
        x, time = standardise(terms)[:, ~is_aliased(terms[seen])], study.time[seen]
        left, ones = study.left[seen] * 1.0, np.ones(len(time))
        risk = np.exp(x @ fit_cox(x[seen], time.to_numpy(), left.to_numpy(), ones, ones)[0])
        hazard = nelson_aalen(time, left, risk[seen]).to_numpy()
        before = {at: hazard[time < at].max(initial=0) for at in study.rows["when"].unique()}
        chance *= np.exp(-study.rows["when"].map(before).to_numpy() * risk[who])
    return chance


def weigh_for_loss(study, further, rng):
    """Stabilised. Only here are the `further` columns used: some may be mediators."""
    lost = ~study.seen | study.left
    if (~study.seen).sum() < FEWEST and not enough_left(study):
        text = f"{lost.sum()} people are lost, too few for censoring weights."
        study.cautions.append(text + " If more were, set LOSS_COLUMN." * (not LOSS_COLUMN))
        return
    for name, share in further[lost].isna().mean().items():
        text = f'"{name}" is missing for {share:.0%} of the lost.'
        if share == 1:
            raise AnalysisError(f"{text} LOSS_COVARIATES must be recorded before people leave.")
        if share > 0.5:
            study.cautions.append(f"{text} The censoring weights rest on imputing it.")
    further, always = usable_covariates(study, further), always_predictors(study)
    if incomplete := further.isna().any(axis=1).sum():
        say(f"{incomplete} people lack one of LOSS_COVARIATES, which is imputed after the set.")
        if len(study.completed) == 1:
            for copies in (study.completed, study.terms, study.scores, study.weights):
                copies *= IMPUTATIONS
    usual = chance_of_staying(study, terms_of(study.exposure))
    for covariates in study.completed:
        known = pd.concat([study.exposure, covariates, further], axis=1)
        terms = model_terms(impute(known, always, rng) if incomplete else known, {})
        study.staying.append(usual / chance_of_staying(study, terms))
    given = f", the set and {listing(further)}" if len(further.columns) else " and the set"
    say(f"Censoring weights, given the exposure{given}, make up for the {lost.sum()} lost.")
    if enough_left(study):
        say(
            f"{study.left.sum()} of the lost count until their follow-up ends. The weights change "
            f"over {study.rows['period'].max() + 1} periods, but their covariates do not."
        )
    elif study.left.any():
        study.cautions.append(f"{study.left.sum()} left during follow-up, too few to weight for.")
    if lost.sum() < terms.shape[1]:
        study.cautions.append(
            f"The model for staying has {terms.shape[1]} terms for {lost.sum()} people lost, so "
            "its weights are noisy."
        )


def final_weights(study, copy):
    """Of each row of the outcome model: those for the exposure times those for staying."""
    weights = study.weights[copy] if study.weights else np.ones(len(study.exposure))
    weights = weights[study.rows["who"]] * (study.staying[copy] if study.staying else 1)
    return np.minimum(weights, LARGEST_WEIGHT or np.inf)


def check_overlap(study):
    exposure, terms = study.exposure, study.terms[0]
    certain = (exposure - study.scores[0]).abs() < 1e-6
    wrong = any(((exposure - score).abs() > 1 - 1e-10).any() for score in study.scores)
    marks = ((name, term == 1) for name, term in terms.items() if is_binary(term))
    named = [n for n, at in marks if min(exposure[at].nunique(), exposure[~at].nunique()) == 1]
    text = f"The covariates fix the exposure of {certain.sum()} of {len(certain)} people"
    text += f" (separation): see {listing(named, 5)}." if named else " (separation)."
    if wrong or certain.groupby(exposure).mean().max() > 0.5:
        raise AnalysisError(f"{text} With {terms.shape[1]} terms, the groups cannot be compared.")
    if certain.any():
        study.cautions.append(f"{text} The other group has nobody like them.")


def check_weights(study):
    for row in weights_table(study):
        if row["effective_n"] < row["n"] / 4:
            study.cautions.append(
                f"The weights are extreme: the {row['n']} {row['group']} count for about "
                f"{row['effective_n']:.0f}. Consider RESTRICTIONS, or a LARGEST_WEIGHT."
            )


def prepare(people, question, flow):
    study, rng = select(people, question, flow), np.random.default_rng(SEED)
    covariates = usable_covariates(study, study.observed)
    redundant = find_redundant(covariates)
    study.dropped.update(dict.fromkeys(redundant, "aliased"))
    covariates = covariates.drop(columns=redundant)
    study.completed = [covariates]
    if incomplete := covariates.isna().any(axis=1).sum():
        say(f"{incomplete} people lack a covariate, which is imputed {IMPUTATIONS} times.")
        always = always_predictors(study)
        study.completed = [impute(covariates, always, rng) for _ in range(IMPUTATIONS)]
    study.terms = [model_terms(each, study.dropped) for each in study.completed]
    for why in ("constant", "aliased"):
        if names := [name for name in study.dropped if study.dropped[name] == why]:
            say(f"Dropped as {why}: {listing(names)}.")
    if CASE_CONTROL:
        say("This is a case-control study, so outcome regression takes the place of weighting.")
    elif is_binary(study.exposure):
        study.scores = [propensity(study.exposure, terms) for terms in study.terms]
        study.weights = [weights_of(study.exposure, score) for score in study.scores]
        check_overlap(study)
    else:
        say("The exposure is not binary, so outcome regression takes the place of weighting.")
    study.rows = rows_of(study)
    if question.loss is not None:
        further = [name for name in question.loss if name not in question.covariates]
        weigh_for_loss(study, people.loc[study.exposure.index, further], rng)
    check_weights(study)
    return study


def summarise_weights(weights, groups, kind=""):
    """Each figure is the mean over the imputations."""
    for group in groups.cat.categories:
        own = np.array(weights)[:, groups == group]
        yield {
            "group": group + kind,
            "n": own.shape[1],
            "mean": own.mean(),
            "min": own.min(axis=1).mean(),
            "percentile_99": np.quantile(own, 0.99, axis=1).mean(),
            "max": own.max(axis=1).mean(),
            "effective_n": (own.sum(axis=1) ** 2 / (own**2).sum(axis=1)).mean(),
        }


def weights_table(study):
    """Weights that change over time are shown as they are in each person's last period."""
    groups, last = groups_of(study.exposure), study.rows["is_last"].to_numpy()
    followed = groups.iloc[study.rows["who"][last]]
    if study.weights:
        yield from summarise_weights(study.weights, groups)
    if study.staying:
        staying = [weights[last] for weights in study.staying]
        yield from summarise_weights(staying, followed, " (censoring weights)")
    if study.weights and study.staying:
        both = [final_weights(study, copy)[last] for copy in range(len(study.staying))]
        yield from summarise_weights(both, followed, " (both weights)")


def baseline_table(observed, groups):
    """Of the values as they were recorded, before imputation and weighting."""

    def row(name, level, values, summary):
        cells = {f"group: {g}": summary(values[groups == g]) for g in groups.cat.categories}
        return {"column": name, "label": about(name, "label", ""), "level": level} | cells

    def share(marks):
        return f"{marks.sum()} ({marks.mean():.1%})"

    def spread(numbers):
        return f"mean {numbers.mean():.2f} (SD {numbers.std():.2f})" if numbers.count() else ""

    yield row("", "people", groups, len)
    for name, values in observed.items():
        if is_category(values):
            values = pool_rare(values)
            yield from (row(name, level, values == level, share) for level in values.cat.categories)
        else:
            yield row(name, "", values.mask(does_not_apply(values)), spread)
            if does_not_apply(values).any():
                yield row(name, NO_LEVEL, does_not_apply(values), share)
        if values.hasnans:
            yield row(name, "(missing)", values.isna(), share)


def balance_table(study):
    """Standardised differences, each the mean over the imputations, on the unweighted scale."""
    exposed, rows = (study.exposure == 1).to_numpy(), []

    def difference(terms, weights):
        one, zero = (np.average(terms[at], 0, weights[at]) for at in (exposed, ~exposed))
        spread = np.sqrt((terms[exposed].var(0, ddof=1) + terms[~exposed].var(0, ddof=1)) / 2)
        return (one - zero) / np.where(spread > 0, spread, 1)

    for name in study.completed[0]:
        blocks = [terms_of(each[name], every_level=True) for each in study.completed]
        pairs = list(zip(map(np.asarray, blocks), study.weights, strict=True))
        before = np.mean([difference(terms, np.ones(len(w))) for terms, w in pairs], axis=0)
        after = np.mean([difference(terms, w) for terms, w in pairs], axis=0)
        rows += [(name, *each) for each in zip(blocks[0].columns, before, after, strict=True)]
    return pd.DataFrame(rows, columns=["column", "term", "before", "after"])


def new_plot(height, title, label):
    rcParams.update({"text.parse_math": False, "axes.spines.top": 0, "axes.spines.right": 0})
    axes = Figure(figsize=(7, height), dpi=150, layout="constrained").subplots()
    axes.set(title=title, xlabel=label)
    return axes


def save_plot(axes, path):
    axes.figure.legend(loc="outside lower center", ncols=2, frameon=False)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # Of letters that the font lacks.
        axes.figure.savefig(path)


def plot_overlap(scores, exposure, path, among=""):
    score = np.mean(scores, axis=0)
    axes = new_plot(4.5, "Overlap of the propensity score" + among, "Probability of exposure")
    edges = np.linspace(0, min(1, 1.1 * score.max()), 41)
    for value, group, side, colour in ((1, "Exposed", 1, ORANGE), (0, "Unexposed", -1, BLUE)):
        own = score[exposure == value]
        shares = np.full(len(own), side * 100 / len(own))
        label = f"{group} ({len(own)})"
        axes.hist(own, edges, weights=shares, color=colour, ec="white", lw=0.4, label=label)
    axes.set_ylabel("Per cent of the group")
    axes.yaxis.set_major_formatter(lambda height, _: f"{abs(height):g}")
    save_plot(axes, path)


def plot_balance(largest, path):
    largest, rows = largest.sort_values("before"), np.arange(len(largest))
    label = "Absolute standardised difference (largest of a column's levels)"
    axes = new_plot(2 + 0.18 * len(rows), "Balance of the covariates", label)
    axes.axvline(0.1, color="grey", linestyle="--", linewidth=1)
    axes.plot(largest["before"], rows, "o", color=ORANGE, mfc="white", label="Before weighting")
    axes.plot(largest["after"], rows, "o", color=BLUE, label="After weighting", clip_on=False)
    names = [re.sub(r"(?<=.{32}).{4,}", "...", printable(name)) for name in largest.index]
    axes.set_yticks(rows, names, fontsize=9)
    axes.set(xlim=(0, 1.05 * max(0.12, largest.max().max())), ylim=(-0.7, len(rows) - 0.3))
    axes.grid(axis="y", color="0.92")
    save_plot(axes, path)


def report_case_control(study, out):
    """The controls stand for the population, so the propensity score is fitted to them alone."""
    groups = study.outcome.astype("category").cat.rename_categories({0: "controls", 1: "cases"})
    exposure = groups_of(study.exposure) if is_binary(study.exposure) else study.exposure
    observed = pd.concat([exposure, study.observed], axis=1)
    write_table(baseline_table(observed, groups), out / "baseline.csv")
    controls = study.outcome == 0
    if is_binary(study.exposure) and study.exposure[controls].nunique() == 2:
        scores = [propensity(study.exposure[controls], terms[controls]) for terms in study.terms]
        plot_overlap(scores, study.exposure[controls], out / "overlap.png", " among the controls")
    if (fewer := groups.value_counts().min()) < 5 * study.terms[0].shape[1]:
        study.cautions.append(
            f"With {study.terms[0].shape[1]} terms and only {fewer} cases or controls, the odds "
            "ratio may be too far from 1."
        )


def report_design(study, out):
    if CASE_CONTROL and study.outcome is not None:
        report_case_control(study, out)
    else:
        write_table(baseline_table(study.observed, groups_of(study.exposure)), out / "baseline.csv")
    status = dict.fromkeys(study.terms[0].columns, "used") | study.dropped
    write_table({"term": list(status), "status": list(status.values())}, out / "terms.csv")
    if summary := list(weights_table(study)):
        write_table(summary, out / "weights.csv")
    if not study.scores:
        return
    plot_overlap(study.scores, study.exposure, out / "overlap.png")
    balance = balance_table(study)
    write_table(balance, out / "balance.csv")
    if len(balance):
        largest = balance.set_index("column")[["before", "after"]].abs().groupby("column").max()
        plot_balance(largest, out / "balance.png")
        if uneven := list(largest.index[largest["after"] > 0.1]):
            study.cautions.append(f"Over 0.1 SD apart after weighting: {listing(uneven, 8)}.")


# Step 6. Estimate the effect ---------------------------------------------------------------------


def cox_parts(slopes, x, time, event, weights):
    """One stratum's weighted score residuals and information, with Efron's method for ties."""
    risk, at = np.exp(x @ slopes), np.unique(time, return_inverse=True)[1]
    died = np.flatnonzero(event)
    when = at[died]

    def totals(places, values):
        sums = np.zeros((at.max() + 1, values.shape[1]))
        np.add.at(sums, places, values)
        return sums

    tied = np.bincount(when)[when][:, None]
    gone = pd.Series(when).groupby(when).cumcount().to_numpy()[:, None] / tied
    moments = (weights * risk)[:, None] * np.column_stack([np.ones(len(x)), x])
    at_risk = totals(at, moments)[::-1].cumsum(axis=0)[::-1][when]
    at_risk -= gone * totals(when, moments[died])[when]
    weight = totals(when, weights[died, None])[when] / tied
    means = at_risk[:, 1:] / at_risk[:, :1]
    steps = weight / at_risk[:, :1] * np.column_stack([np.ones(len(died)), means])
    borne = totals(when, steps).cumsum(axis=0)[at] - event[:, None] * totals(when, gone * steps)[at]
    residuals = event[:, None] * (x - totals(when, means / tied)[at])
    residuals -= risk[:, None] * (x * borne[:, :1] - borne[:, 1:])
    information = (moments[:, 1:] * borne[:, :1]).T @ x - (weight * means).T @ means
    return weights[:, None] * residuals, information


def fit_cox(x, time, event, weights, strata, who=None):
    """Coefficients and robust variances. The Cox model of statsmodels takes no weights.

    `who` says whose each row is, if a person may have several.
    """
    slopes, scale, x = np.zeros(x.shape[1]), x.std(axis=0), standardise(x)
    groups = [rows for level in np.unique(strata) if event[rows := strata == level].any()]
    for _ in range(100):
        parts = [cox_parts(slopes, x[at], time[at], event[at], weights[at]) for at in groups]
        residuals = np.vstack([part[0] for part in parts])
        influence = residuals @ np.linalg.pinv(sum(part[1] for part in parts))
        step = influence.sum(axis=0)
        slopes += step / max(1, abs(x @ step).max() / 5)  # A long step could overshoot.
        if abs(step @ residuals.sum(axis=0)) < 1e-10:
            if who is not None:
                owners = np.concatenate([who[at] for at in groups])
                influence = pd.DataFrame(influence).groupby(owners).sum().to_numpy()
            return slopes / scale, (influence**2).sum(axis=0) / scale**2
    raise AnalysisError("The Cox model did not converge.")


def fit_effect(study, measure, copy):
    """In one imputation: the exposure's coefficients, and their robust variances."""
    who, weights = study.rows["who"].to_numpy(), final_weights(study, copy)
    x = terms_of(study.exposure).to_numpy()[who]
    y, own = study.outcome.to_numpy()[who], slice(-x.shape[1], None)
    if not study.scores:
        x = np.hstack([standardise(study.terms[copy])[who], x])
        if (aliased := is_aliased(x))[own].any() or study.seen.sum() <= x.shape[1] + 1:
            raise AnalysisError("The covariates determine the exposure: it has no effect to fit.")
        x = x[:, ~aliased]
    if measure == "hazard ratio":  # As a stratum, each period has those who were still at risk.
        cells = cells_of(study.completed[copy], STRATIFY).cat.codes.to_numpy(int)[who]
        strata = PERIODS * cells + study.rows["period"].to_numpy()
        event = y * study.rows["is_last"].to_numpy()
        slopes, variances = fit_cox(x, study.time.to_numpy()[who], event, weights, strata, who)
        return slopes[own], variances[own]
    families = {"risk ratio": sm.families.Poisson, "odds ratio": sm.families.Binomial}
    family, x = families.get(measure, sm.families.Gaussian)(), np.column_stack([np.ones(len(x)), x])
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # Separation is checked for, and said, elsewhere.
        fit = sm.GLM(y, x, family, var_weights=weights).fit(cov_type="HC0")
    return fit.params[own], fit.bse[own] ** 2


def pool(estimates, variances, freedom):
    """Rubin's rules, with Barnard and Rubin's degrees of freedom: an estimate and its limits."""
    m = len(estimates)
    between = (1 + 1 / m) * estimates.var(ddof=1) if m > 1 else 0
    total = variances.mean() + between
    if not 0 < total < np.inf:
        raise AnalysisError("The effect has no standard error: too little varies.")
    lost = between / total
    observed = freedom * (freedom + 1) / (freedom + 3) * (1 - lost)
    margin = stats.t.ppf(0.975, 1 / (lost**2 / max(m - 1, 1) + 1 / observed)) * np.sqrt(total)
    return estimates.mean() + np.array([0, -margin, margin])


def degrees_of_freedom(study):
    """With weights, those of the smaller effective group: a few large weights tell us little."""
    if not study.weights:
        return study.seen.sum() - 1 - terms_of(study.exposure).shape[1] - study.terms[0].shape[1]
    effective = min(row["effective_n"] for row in weights_table(study))
    if round(effective) < FEWEST:
        raise AnalysisError(f"After weighting, a group counts for fewer than {FEWEST} people.")
    return effective - 1


def check_events(study, measure):
    if not is_binary(study.outcome):
        return
    if not study.weights and study.outcome.sum() <= study.terms[0].shape[1]:
        raise AnalysisError("The outcome model has more terms than there are events.")
    events = study.outcome.groupby(groups_of(study.exposure), observed=True).agg(["sum", "mean"])
    if measure in RATIOS and events["sum"].min() == 0:
        raise AnalysisError(f"An exposure group has no events, so there is no {measure}.")
    if measure == "odds ratio" and events["mean"].max() == 1:
        raise AnalysisError("A whole exposure group has the event, so there is no odds ratio.")
    if events["sum"].min() < FEWEST:
        study.cautions.append(f"A group has under {FEWEST} events: do not trust the interval.")


def estimate(study, name, measure):
    """One row, or for an exposure with several levels one for each against the first."""
    freedom = degrees_of_freedom(study)
    fits = np.array([fit_effect(study, measure, copy) for copy in range(len(study.completed))])
    n, contrasts = len(study.exposure), [""]
    if is_category(study.exposure):
        first, *others = study.exposure.cat.categories
        contrasts = [f": {level} against {first}" for level in others]
    unit = "" if is_binary(study.exposure) or is_category(study.exposure) else " per unit"
    for at, contrast in enumerate(contrasts):
        limits = pool(fits[:, 0, at], fits[:, 1, at], freedom)
        value, lower, upper = np.exp(limits) if measure in RATIOS else limits
        yield {
            "analysis": name + contrast,
            "n": n,
            "estimate": value,
            "lower": lower,
            "upper": upper,
            "measure": measure + unit,
            "note": " ".join(study.cautions),
        }


def report_effect(study, question):
    check_events(study, question.measure)
    rows = list(estimate(study, question.name, question.measure))
    for caution in study.cautions:
        say(f"CAUTION: {caution}")
    for row in rows:
        text = "{analysis}: {measure} {estimate:.3g} (95% interval {lower:.3g} to {upper:.3g})"
        say(f"{text.format(**row)}, in {row['n']} people.")
    return rows


# Step 7. Subgroups, other sets, negative controls and the E-value --------------------------------


def not_estimated(name, why):
    say(f"{name}: not estimated. {why}")
    return [{"analysis": name, "note": f"Not estimated. {why}"}]


def attempt(people, question):
    """Each further analysis has its own imputations and weights. One that fails says why."""
    say("")
    try:
        return report_effect(prepare(people, question, []), question)
    except (AnalysisError, ValueError) as error:  # A model that cannot be fitted raises the latter.
        return not_estimated(question.name, error)


def subgroups(people, main):
    for name in SUBGROUPS:
        bands = bands_of(people[name], 2)
        if bands.hasnans:
            say(f'{bands.isna().sum()} people lack "{name}", and are in none of its subgroups.')
        if bands.nunique() > 2 * MOST_CODES:
            yield from not_estimated(f"subgroup: {name}", f"It has {bands.nunique()} levels.")
            continue
        for level in bands.cat.categories:
            question = replace(main, name=f"subgroup: {name} = {level}")
            yield from attempt(people[bands == level], question)


def other_sets(people, main):
    for name, change in OTHER_SETS.items():
        kept = [each for each in main.covariates if each not in change.get("drop", [])]
        covariates = unique(kept, change.get("add", []))
        yield from attempt(people, replace(main, name=f"set: {name}", covariates=covariates))


def negative_control(people, data, main, control, name):
    role, column = control["of"], control["column"]
    if not column:
        raise AnalysisError("The review names no column for it. Give one in NEGATIVE_CONTROLS.")
    if column not in data:
        raise AnalysisError(f'There is no "{column}". The nearest is "{nearest(column, data)}".')
    if column in (main.exposure, main.outcome):
        raise AnalysisError("Its column is the study's own exposure or outcome.")
    check_columns(data, [column])
    people = people.copy()
    values = code_column(data[column], is_outcome=role == "outcome")[0]
    people[column] = code_end(values[people.index], role)
    others = [each for each in main.covariates if each != column]
    main = replace(main, loss=main.loss and [each for each in main.loss if each != column])
    if role == "exposure":  # The real exposure may be what ties it to the outcome.
        return people, replace(main, name=name, exposure=column, covariates=[*others, EXPOSURE])
    if CASE_CONTROL:  # The cases are over-sampled, which could tie it to the exposure.
        say("The next analysis is among the controls alone.")
        people = people[people[OUTCOME] == 0]
    # It has no follow-up time of its own, so a risk ratio stands in for a hazard ratio.
    measure = main.measure.replace("hazard", "risk") if is_binary(people[column]) else "difference"
    measure = settle_measure(people[column], measure)
    return people, replace(main, name=name, outcome=column, measure=measure, covariates=others)


def negative_controls(people, data, main):
    for control in NEGATIVE_CONTROLS:
        name = f"negative-control {control['of']}: {control['name']}"
        try:
            yield from attempt(*negative_control(people, data, main, control, name))
        except AnalysisError as error:
            yield from not_estimated(name, error)


def further_analyses(people, data, main, study):
    if study.staying:
        unweighted = replace(study, staying=[], cautions=[])
        yield from report_effect(unweighted, replace(main, name="without censoring weights"))
    yield from attempt(people, replace(main, name="crude", covariates=[], loss=None))
    yield from subgroups(people, main)
    yield from other_sets(people, main)
    yield from negative_controls(people, data, main)


def as_risk_ratio(effect, measure, outcome):
    """The approximations of VanderWeele and Ding (2017). An outcome is rare below 15%."""
    if measure == "mean difference":
        return np.exp(0.91 * effect / outcome.std())
    if measure == "risk ratio" or CASE_CONTROL or outcome.mean() < 0.15:
        return effect
    if measure == "odds ratio":
        return np.sqrt(effect)
    return (1 - 0.5 ** np.sqrt(effect)) / (1 - 0.5 ** np.sqrt(1 / effect))


def e_value(ratio):
    ratio = max(ratio, 1 / ratio)
    return ratio + np.sqrt(ratio * (ratio - 1))


def e_values(study, main):
    """For a risk difference, they are those of the risk ratio in the same people."""
    measure = "risk ratio" if main.measure == "risk difference" else main.measure
    check_events(study, measure)
    if CASE_CONTROL:
        say(
            "The E-value assumes that the outcome is rare (under 15%) in the population, which "
            "this sample cannot show. If it is common, the E-value is too large."
        )
    for row in estimate(study, main.name, measure):
        effects = np.array([row["estimate"], row["lower"], row["upper"]])
        ratio, lower, upper = as_risk_ratio(effects, measure, study.outcome)
        point, limit = e_value(ratio), e_value(np.clip(1, lower, upper))
        say(f"{row['analysis']}: E-value {point:.2f}, and {limit:.2f} for the nearer limit.")
        yield {"analysis": row["analysis"], "risk_ratio": ratio, "e_value": point, "limit": limit}


# The steps, in order -----------------------------------------------------------------------------


def loss_columns(data, design_only):
    """The further columns of the censoring weights, or None if there are to be no such weights."""
    if LOSS_COVARIATES is None:
        return None
    if design_only and (MEASURE == "hazard ratio" or OUTCOME not in data):
        say("The censoring weights are not checked: they need the outcome or its follow-up.")
        return None
    names = [name for name in unique(*LOSS_COVARIATES.values()) if name != EXPOSURE]
    if OUTCOME in with_rules(names) or LOSS_COLUMN in [*names, *baseline_columns()]:
        raise AnalysisError("Neither the outcome nor LOSS_COLUMN can be a covariate of any model.")
    check_columns(data, list(filter(None, [OUTCOME, LOSS_COLUMN])))
    return names


def load_people(data, loss, design_only, flow, out):
    """With `design_only`, no value of the outcome or of its follow-up is so much as looked at."""
    baseline, later = baseline_columns(), with_rules(loss or [])
    timed = FOLLOW_UP if MEASURE == "hazard ratio" and not design_only else []
    outcome = [] if design_only else [OUTCOME]
    if OUTCOME in [EXPOSURE, *baseline]:
        raise AnalysisError(f'The outcome "{OUTCOME}" is also the exposure or a baseline column.')
    names = unique([EXPOSURE], outcome, timed, baseline, later)
    check_columns(data, names)
    hints = dict.fromkeys(timed, "number" if len(timed) == 1 else "date")
    coded = {name: code_column(data[name], hints.get(name), name == OUTCOME) for name in names}
    kinds = {name: kind for name, (_, kind) in coded.items()}
    if dated := [name for name in (EXPOSURE, *outcome) if kinds[name] == "date"]:
        raise AnalysisError(f"{listing(dated)} holds dates. Make a column of 0 and 1 from it.")
    people = pd.DataFrame({name: values for name, (values, _) in coded.items()})
    baseline = [name for name in baseline if name not in (EXPOSURE, *timed)]
    mark_inapplicable(people, baseline, baseline)
    mark_inapplicable(people, [name for name in loss or [] if name not in baseline], baseline)
    people = restrict(people, flow)
    write_table(describe_columns(people, kinds), out / "columns.csv")
    people[EXPOSURE] = code_end(people[EXPOSURE], "exposure", EXPOSED)
    if not design_only:
        people[OUTCOME] = code_end(people[OUTCOME], "outcome", EVENT)
    if loss is not None:
        people[OUTCOME] = mark_lost(people, data, design_only)
    return people


def analyse(path, out, design_only, flow, results):
    for line in ABOUT:
        say(line)
    check_settings(design_only)
    data = read_data(path)
    flow.append({"step": "In the file", "excluded": 0, "remaining": len(data)})
    loss = loss_columns(data, design_only)
    people = load_people(data, loss, design_only, flow, out)
    covariates = unique(*COVARIATES.values(), STRATIFY, MATCH)
    main = Question("main", EXPOSURE, None, None, covariates, loss)
    if not design_only:
        main = replace(main, outcome=OUTCOME, measure=settle_measure(people[OUTCOME], MEASURE))
    study = prepare(people, main, flow)
    report_design(study, out)
    if design_only:
        for caution in study.cautions:
            say(f"CAUTION: {caution}")
        if CASE_CONTROL:
            say("Overlap is judged among the controls, so it needs a full run.")
        used = (
            "even to impute or to leave anyone out"
            if loss is None
            else "only whether it is missing"
        )
        say(f"Design only: the outcome was not used, {used}.")
        return
    if FOLLOW_UP and main.measure != "hazard ratio":
        study.cautions.append(f"The {main.measure} takes no account of unequal follow-up.")
    results += report_effect(study, main)
    write_table(results, out / "results.csv")
    try:
        write_table(e_values(study, main), out / "e_values.csv")
    except AnalysisError as error:
        not_estimated("E-value", error)
    for row in further_analyses(people, data, main, study):
        results.append(row)
        write_table(results, out / "results.csv")
    for text in PRESPECIFIED:
        say(f"Prespecified, and not run by this script: {text}")


def clear(folders, path):
    """An earlier run's results must not pass for this one's."""
    files = [folder.resolve() / name for folder in folders for name in OUTPUTS]
    if any(folder.is_file() for folder in folders) or path.resolve() in files:
        sys.exit("Stopped. The results need a folder of their own.")
    for file in files:
        file.unlink(missing_ok=True)


def use_settings(shared, own):
    """Every setting is set afresh, so that none is left over from the outcome before."""
    if unknown := [name for name in own if name not in SETTINGS]:
        raise AnalysisError(f"In OUTCOMES, {listing(unknown)} is not the name of a setting.")
    if absent := [name for name in SETTINGS if name not in shared | own]:
        raise AnalysisError(f"In OUTCOMES, it needs {listing(absent)}.")
    globals().update(shared | own, COLUMNS=shared["COLUMNS"] | own.get("COLUMNS", {}))


def run_outcome(path, out, design_only, shared=None, own=None):
    """Its results, and why it stopped if it did."""
    flow, results = [], []
    out.mkdir(parents=True, exist_ok=True)
    try:
        if shared:
            use_settings(shared, own)
        analyse(path, out, design_only, flow, results)
    except (AnalysisError, csv.Error) as error:
        notes.append(printable(f"Stopped. {error}"))
        return results, str(error)
    finally:
        if flow:
            write_table(flow, out / "flow.csv")
        (out / "notes.txt").write_text("\n".join(notes) + "\n", "utf-8")
        notes.clear()
    return results, ""


def folder_name(number, name):
    return re.sub("[^A-Za-z0-9]+", "-", f"outcome {number} {name}")[:36].rstrip("-").lower()


def run_outcomes(path, out, design_only):
    """Each in its own folder. It returns why any stopped."""
    shared = {name: value for name, value in globals().items() if name in SETTINGS}
    earlier = [each for each in out.glob("*") if re.fullmatch(FOLDER, each.name) and each.is_dir()]
    folders = [out / folder_name(*each) for each in enumerate(OUTCOMES, 1)]
    clear([out, *earlier, *folders], path)
    for folder in earlier:
        if not (folder.is_symlink() or any(folder.iterdir())):
            folder.rmdir()
    gathered, stops = [], []
    blank = dict.fromkeys(["analysis", "n", "estimate", "lower", "upper", "measure", "note"])
    for at, (name, own) in enumerate(OUTCOMES.items()):
        say(f"Outcome {at + 1} of {len(OUTCOMES)}: {name}")
        results, why = run_outcome(path, folders[at], design_only, shared, own)
        if why:
            stops.append(f'For "{name}": {why}')
            results += not_estimated("further analyses" if results else "main", why)
            notes.clear()
        if not design_only:
            gathered += [{"outcome": name} | blank | row for row in results]
            write_table(gathered, out / "results.csv")
        print()
    return stops and f"{len(stops)} of {len(OUTCOMES)} outcomes did not finish. {' '.join(stops)}"


def run():
    parser = argparse.ArgumentParser(description="An analysis written by confsel.")
    parser.add_argument("data", type=Path, help="a CSV file with one row for each person")
    parser.add_argument("out", type=Path, help="the folder for the results")
    parser.add_argument("--design-only", action="store_true", help="do not use the outcome")
    given = parser.parse_args()
    sys.stdout.reconfigure(errors="replace")
    if not given.data.is_file():
        sys.exit(f"Stopped. There is no file {given.data}.")
    if OUTCOMES is None:
        clear([given.out], given.data)
        why = run_outcome(given.data, given.out, given.design_only)[1]
    else:
        why = run_outcomes(given.data, given.out, given.design_only)
    if why:
        sys.exit(printable(f"Stopped. {why}"))


if __name__ == "__main__":
    try:
        run()
    except OSError as error:  # Such as a table of results that is open in Excel.
        sys.exit(f"Stopped. {error}")
