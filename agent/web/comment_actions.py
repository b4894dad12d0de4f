"""What the buttons on the page of co-authors' comments do."""

from ..errors import InputError
from ..review.comments.intake import take_sheets
from ..review.comments.responding import accept, keep
from .fields import Fields, lines
from .open_review import Moment, OpenReview


def respond(opened: OpenReview, now: Moment, form: Fields) -> bool:
    """All the comments share one form, so that answering one keeps what is typed for the rest."""
    if form["do"] != "respond":
        return False
    _require_lead(opened)
    opened.replies |= {key: form[key] for key in form.texts if key.startswith(("reply:", "in:"))}
    comment = form["accept"] or form["as_is"] or form["keep"]
    reply, columns = form[f"reply:{comment}"], lines(form[f"in:{comment}"])
    if form["keep"]:
        keep(opened.review, comment, reply)
    else:
        accept(opened.review, comment, reply, columns, as_is=bool(form["as_is"]))
    return True


def take_uploads(opened: OpenReview, form: Fields) -> None:
    _require_lead(opened)
    if not form.sources:
        raise InputError("Choose a sheet that a co-author has filled in.")
    with opened.review.lock:
        opened.tell(take_sheets(opened.review, form.sources, form["comments_by"]))


def _require_lead(opened: OpenReview) -> None:
    if opened.second:
        raise InputError("A second reviewer gives views. The lead responds to comments.")
