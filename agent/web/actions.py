"""What each button does. The review may refuse any of it."""

from pydantic import ValidationError

from ..cards.questions import FrameQuestion, Question
from ..cards.rows import AsideRow, Row
from ..cards.stated import NoteRow
from ..errors import InputError
from ..review.agenda import behind
from ..review.card import Card
from ..review.rules.choices import Pick, together
from ..review.rules.fitting import ROWS
from ..review.views import view_of
from ..review.views.frame import study_blanks
from .choices import read_choices
from .comment_actions import respond
from .fields import Fields, lines
from .open_review import Moment, OpenReview, StaleError, UnheededError
from .rows import RowReader
from .second_review import save_views
from .stuck_causes import stuck_causes


def act(opened: OpenReview, now: Moment, form: Fields) -> None:
    """Call within `opened.acting`. A form that asks to be warned is, before anything is logged."""
    warnings = []

    def warn(warning: str) -> None:
        if form["warn"] and warning not in form.every("heeded"):
            raise UnheededError(warning)
        warnings.append(warning)

    if _is_for_a_later_card(now, form):
        opened.review.guide(False)
        now = opened.look()
    opened.review.warn = warn
    try:
        if not any(family(opened, now, form) for family in _FAMILIES):
            raise InputError("Nothing was recorded. Press the button for what you mean to do.")
    except ValidationError:
        raise InputError("The form holds a value that it does not offer.") from None
    finally:
        opened.review.warn = lambda warning: None
        opened.note_action(now.state, "" if form["warn"] else " ".join(warnings))


def _is_for_a_later_card(now: Moment, form: Fields) -> bool:
    """No page sends this. A program does, if it was written before reviews opened on the study."""
    state = now.state
    if not (state.is_guided and all(state.ends)) or state.history.cards:
        return False
    is_sorting = any(choice.side in ("in", "out", "unsure") for choice in read_choices(form))
    is_adding = form["do"] == "add" and form["kind"] not in ROWS["frame"]
    return is_adding or form["do"] in ("skip", "pair") or (form["do"] == "choose" and is_sorting)


def _decide(opened: OpenReview, now: Moment, form: Fields) -> bool:
    """Verdicts and opinions on rows that exist."""
    review, rows, reason = opened.review, form.every("row"), form["reason"].strip()
    amendment = form["amendment"]
    match form["do"]:
        case "confirm":
            review.confirm(rows, amendment)
        case "reject":
            review.reject(rows, reason, amendment=reason)
        case "unsure":
            review.choose(together("open", rows, reason))
        case "merge":
            review.merge(form["row"], form["into"], amendment)
        case "edit":
            old = now.find(form["row"])
            new = RowReader(form, now.state.holding(old.id), view_of(old.question)).read(old.row)
            review.edit(form["row"], new, amendment=amendment)
        case "agree" | "dissent" as view:
            review.opine(form["row"], view == "agree", reason)
        case _:
            return False
    return True


def _choose(opened: OpenReview, now: Moment, form: Fields) -> bool:
    """The choices on a table."""
    match form["do"]:
        case "choose":
            picks = [choice.pick for choice in read_choices(form) if choice.side]
            for batch in _by_card(now, picks):
                opened.review.choose(batch, form["amendment"])
                opened.unsaved.discard(pick.row for pick in batch)
        case "opine":
            views = [choice for choice in read_choices(form) if choice.side]
            save_views(opened.review, views)
            opened.unsaved.discard(choice.key for choice in views)
        case "discard":
            opened.unsaved.discard(form.every("row"))
        case _:
            return False
    return True


def _by_card(now: Moment, picks: list[Pick]) -> list[list[Pick]]:
    """A verdict is about one card, and the Variables page may show the rows of several screens."""
    cards: dict[Question, list[Pick]] = {}
    names = []
    for pick in picks:
        if row := now.state.holding(pick.row).history.word(pick.row):
            cards.setdefault(row.question, []).append(pick)
        else:
            names.append(pick)
    *earlier, last = list(cards.values()) or [[]]
    return [*earlier, last + names]


def _answer(opened: OpenReview, now: Moment, form: Fields) -> bool:
    """The reviewer's own answers."""
    match form["do"]:
        case "add":
            _add(opened, now, form)
        case "state":
            _add_to_study(opened, now, form)
        case "aside":
            _set_aside_after_all(opened, now, form)
        case "skip":
            opened.review.skip(_card(now), form["reason"].strip())
        case _:
            return False
    return True


def _add(opened: OpenReview, now: Moment, form: Fields) -> None:
    """The row may be of the card's own kinds, or of the card behind it."""
    card, here = _card(now), bool(form["here"])
    view = view_of((not here and behind(now.state, card.question)) or card.question)
    blanks = (*card.view.blanks(now.state), *view.blanks(now.state))
    if not (fitting := [blank.row for blank in blanks if blank.row.kind == form["kind"]]):
        raise InputError(f"A {form['kind']} row does not answer this question.")
    # A card can have a form for each of several variables.
    named = (row for row in fitting if [v.name for v in row.variables] == [form["name"]])
    row = RowReader(form, now.state, view).read(next(named, fitting[0]))
    on_card = {*(item.id for item in card.rows), *(f"@{name}" for name in card.unsorted)}
    is_ticked = any(now.unsaved[key].side for key in on_card & now.unsaved.keys())
    if is_ticked and row.kind in ("nothing", "done"):
        raise InputError("Some choices on this card are not saved. Save or clear them first.")
    opened.review.add(card, row, here=here)


def _add_to_study(opened: OpenReview, now: Moment, form: Fields) -> None:
    blanks: dict[str, Row] = {blank.row.kind: blank.row for blank in study_blanks(now.state.first)}
    if not (blank := blanks.get(form["kind"])):
        raise InputError(f"A {form['kind']} row does not belong on the study's card.")
    opened.review.add_to_study(
        RowReader(form, now.state.first, view_of(FrameQuestion())).read(blank)
    )


def _set_aside_after_all(opened: OpenReview, now: Moment, form: Fields) -> None:
    stuck = stuck_causes(now.state)
    if form["cause"] not in stuck:
        raise InputError("Only a cause that leaves a path open can be set aside here.")
    view, blank = stuck[form["cause"]]
    row = RowReader(form, now.state, view).read(blank)
    assert isinstance(row, AsideRow)
    opened.review.set_aside_after_all(row, form["amendment"])


def _steer(opened: OpenReview, now: Moment, form: Fields) -> bool:
    review = opened.review
    match form["do"]:
        case "undo":
            review.undo(theirs=bool(form["theirs"]))
        case "redo":
            review.redo(theirs=bool(form["theirs"]))
        case "rename":
            review.rename(form["old"], form["new"])
        case "sweep":
            review.sweep()
        case "frame" | "plan" | "evidence" as optional:
            review.want(optional)
        case "repair":
            review.repair()
        case "side":
            review.steer(side=form["side"] or None, focus=None)
        case "pair":
            review.steer(focus=(form["one"], form["other"]))
        case "constrain":
            lists = ("required", "forbidden", *(["restricted"] * ("restricted" in form.texts)))
            review.steer(**{key: lines(form[key]) for key in lists})
        case _:
            return False
    return True


def _go_on(opened: OpenReview, now: Moment, form: Fields) -> bool:
    """From a first set to others."""
    match form["do"]:
        case "trim" | "alternatives" as aim:
            opened.review.go_on("minimal" if aim == "trim" else "all")
        case "censoring":
            opened.review.account_for_loss(form["name"])
        case "turn":
            opened.review.turn_to("censoring" if form["to"] == "censoring" else "confounders")
        case "stop":
            opened.review.stop_looking()
        case "main":
            opened.review.make_main(int(form["set"]) if form["set"].isdecimal() else 0)
        case _:
            return False
    return True


def _consult(opened: OpenReview, now: Moment, form: Fields) -> bool:
    match form["do"]:
        case "again":
            if form["keep"] and (comment := form["comment"].strip()):
                opened.review.add_to_study(NoteRow(text=comment))
            opened.fetcher.again(form["comment"])
        case "halt":
            opened.fetcher.stop()
        case "paste":
            if now.paste is None or form["prompt"] != now.paste_stamp:
                raise StaleError("That reply is to an earlier prompt, so it was not recorded.")
            now.paste.submit(form["reply"])
            opened.taken_reply = now.paste_stamp
            opened.fetcher.again()
        case _:
            return False
    return True


_FAMILIES = (_decide, _choose, _answer, _steer, _go_on, _consult, respond)


def _card(now: Moment) -> Card:
    if now.card is None:
        raise InputError("The search has ended. To change an answer, see the history.")
    return now.card
