"""Two ways to do the same things to one review: through `Review`, and through the forms."""

import json
from contextlib import suppress
from dataclasses import dataclass

import lxml.html

from confsel.agent.cards.rows import AsideRow, DoneRow, NothingRow, VettingRow
from confsel.agent.errors import ModelError
from confsel.agent.report.formats import render
from confsel.agent.review.amendment.revision import Revision
from confsel.agent.review.receipts import receipt
from confsel.agent.review.rules.choices import Pick
from confsel.agent.review.table import account_lines, card_lines
from confsel.agent.study.study import Column
from tests.support.reviews import cause
from tests.web.visitor import value, words


@dataclass(frozen=True)
class Shown:
    """A line of a table that takes a choice."""

    key: str
    name: str
    columns: tuple
    group: str
    is_pending: bool
    is_own: bool


class Direct:
    def __init__(self, review):
        self._review = review

    def _do(self, action, *arguments, **options):
        before = self._review.state
        action(*arguments, **options)
        return " ".join(receipt(before, self._review.state))

    def kind(self):
        """Of the current card, once it has been proposed for or the model has failed."""
        review = self._review
        with suppress(ModelError):
            if review.card and not review.card.proposed:
                review.propose(review.state, review.card)
        return review.card.question.kind if review.card else ""

    def lines(self, of_card):
        state, card = self._review.state, self._review.card
        lines = card_lines(state, card) if of_card else account_lines(state, card)
        return [
            Shown(
                line.key,
                line.name,
                tuple(line.columns) or (line.name,),
                line.group,
                line.pending,
                line.key.startswith("@") or not line.item.source,
            )
            for line in lines
            if line.key and line.takes_role and not (line.item and line.item.refusal)
        ]

    def choose(self, sides, of_card):
        picks = [Pick(key, side, singly=side != "keep") for key, side in sides.items()]
        return self._do(self._review.choose, picks, "On reflection.")

    def confirm_the_rest(self):
        """Rows that are about no column, or else the card's own way out."""
        review = self._review
        card, state = review.card, review.state
        rows = [r.id for r in card.rows if r.id in card.suggested and r.row.kind != "screened"]
        is_lapsed = any(concept.is_lapsed for concept in state.account.rechecks.values())
        if rows and not is_lapsed:
            return self._do(review.confirm, rows)
        row = DoneRow() if card.optional else NothingRow(reason="All is covered.")
        if is_lapsed:
            variable = card.view.blanks(state)[0].row.variable
            measured = variable.measured if variable.columns else "no"
            row = VettingRow(variable=variable.model_copy(update={"measured": measured}))
        return self._do(review.add, card, row)

    def add_unmeasured(self, name):
        row = cause(name, measured="no")
        return self._do(self._review.add, self._review.card, row, here=True)

    def open_causes(self):
        blanks = self._review.card.view.blanks(self._review.state)
        return [blank.row.cause for blank in blanks if blank.row.kind == "aside"]

    def set_aside(self, name, reason):
        return self._do(self._review.add, self._review.card, AsideRow(cause=name, reason=reason))

    def rename(self, old, new):
        return self._do(self._review.rename, old, new)

    def rule_out(self, columns):
        return self._do(self._review.steer, forbidden=columns)

    def again(self):
        with suppress(ModelError):
            self._review.propose(self._review.state, self._review.card, "Think again.")

    def amend(self, columns):
        codebook = tuple(Column(name=name, label=name) for name in columns)
        return self._do(self._review.amend, Revision(codebook=codebook), "A new extract.")

    def undo(self):
        return self._do(self._review.undo)

    def report(self, format):
        return render(self._review.state, format).decode("utf-8-sig")

    def page(self):
        """For each column, the groups that the Variables page has it under."""
        lines = account_lines(self._review.state, self._review.card)
        return [(c, line.group) for line in lines for c in line.columns or (line.name,)]


class Forms:
    """It sends what the pages' own forms hold, and heeds every warning."""

    def __init__(self, visitor):
        self._visitor = visitor

    def _tree(self, of_card=True):
        visitor = self._visitor
        page = visitor.card() if of_card else visitor.get(f"{visitor.review}/variables")
        return lxml.html.fromstring(page.raise_for_status().text)

    def _send(self, form, **changes):
        fields = {}
        for name, text in form.form_values():
            fields.setdefault(name, []).append(text)
        response = self._visitor.post(self._visitor.origin + form.action, **fields | changes)
        if response.status_code == 428:
            warned = lxml.html.fromstring(response.text)
            return self._send(warned.forms[0], heeded=value(response, "heeded"))
        assert response.is_success, words(response)
        said = lxml.html.fromstring(response.text).xpath("//*[@role='status']")
        return " ".join(each.text_content() for each in said)

    def _forms(self, do, of_card=True, **fields):
        wanted = "".join(f"[.//*[@name='{k}'][@value='{v}']]" for k, v in fields.items())
        return self._tree(of_card).xpath(f"//form[.//input[@name='do'][@value='{do}']]{wanted}")

    def kind(self):
        title = "".join(self._tree().xpath("//section[@class='question']/p[1]/text()"))
        kinds = {"Screen": "screen", "After": "measurement", "Common": "causes"}
        return title and kinds.get(title.split()[3], "mediators")

    def lines(self, of_card):
        return [
            Shown(
                radio.name.removeprefix("choice:"),
                name,
                tuple(item.xpath(".//ul[@class='columns']/li/code/text()")) or (name,),
                item.getparent().get("class").split()[1],
                "settled" not in item.classes and not item.xpath("*[@class='remarks']"),
                not item.xpath(".//*[@class='more']//*[@class='tag model']"),
            )
            for item in self._tree(of_card).xpath("//div[contains(@class, 'line-item')]")
            if item.xpath(".//select") and not item.xpath(".//*[@class='notice bad']")
            for radio in item.xpath(".//input[@value='in']")
            for name in item.xpath(".//span[@class='name']/text()")
        ]

    def _table(self, of_card):
        return self._tree(of_card).xpath("//form[@class='table']")[0]

    def choose(self, sides, of_card):
        table = self._table(of_card)
        for held in table.xpath(
            ".//input[starts-with(@name, 'choice:')][@checked or @type='hidden']"
        ):
            held.drop_tree()  # As in a tab that was opened before they were ticked.
        for held in table.xpath(".//input[starts-with(@name, 'was:')]"):
            held.drop_tree()
        chosen = {f"choice:{key}": side for key, side in sides.items()}
        return self._send(table, do="choose", amendment="On reflection.", **chosen)

    def tick(self, key, side):
        self._send(self._table(of_card=True), **{f"choice:{key}": side})

    def ticks(self):
        """Each column with an unsaved choice, and its side. Then the page's other words."""
        found = {}
        for of_card in (True, False):
            for radio in self._tree(of_card).xpath("//input[@type='radio'][@checked]"):
                [item] = radio.xpath("ancestor::div[contains(@class, 'line-item')]")
                columns = item.xpath(".//ul[@class='columns']/li/code/text()")
                names = columns or item.xpath(".//span[@class='name']/text()")
                found |= dict.fromkeys(names, radio.get("value"))
        return found, " ".join(self._tree(False).text_content().split())

    def discard_ticks(self):
        history = self._visitor.get(f"{self._visitor.review}/history")
        for form in lxml.html.fromstring(history.text).xpath("//form[input[@value='discard']]"):
            self._send(form)

    def confirm_the_rest(self):
        tree = self._tree()
        if causes := tree.xpath("//*[contains(@class, 'line-item')][not(.//select)]/@id"):
            tick = (f"//*[@id='{each}'][not(contains(@class, 'settled'))]" for each in causes)
            waiting = [i for path in tick for i in tree.xpath(path + "[not(*[@class='remarks'])]")]
            if waiting:
                return self.choose({item.get("id")[4:]: "keep" for item in waiting}, True)
        if not self._forms("add", kind="nothing"):  # A member has lost a column.
            for form in self._forms("add", kind="vetting"):
                left = form.fields["columns"].strip()
                return self._send(form, measured="yes" if left else "no")
        if confirms := tree.xpath("//form[input[@value='confirm']][button[@class='primary']]"):
            return self._send(confirms[-1])
        closing = self._forms("add", kind="done") or self._forms("add", kind="nothing")
        return self._send(closing[0], reason="All is covered.")

    def add_unmeasured(self, name):
        return self._send(self._forms("add", kind="cause")[0], name=name, measured="no")

    def open_causes(self):
        forms = self._forms("add", kind="aside")
        if len(forms) == 1 and "cause" not in forms[0].fields:
            return [self._tree().xpath("//p[@class='stakes']/text()")[0].split("”")[0][1:]]
        return [form.fields["cause"] for form in forms]

    def set_aside(self, name, reason):
        form = self._forms("add", kind="aside")[self.open_causes().index(name)]
        return self._send(form, reason=reason)

    def rename(self, old, new):
        return self._send(self._forms("rename", of_card=False)[0], old=old, new=new)

    def rule_out(self, columns):
        return self._send(self._forms("constrain", of_card=False)[0], forbidden="\n".join(columns))

    def again(self):
        for form in self._forms("again")[:1]:
            self._send(form, comment="Think again.")

    def amend(self, columns):
        visitor = self._visitor
        codebook = "name,label\n" + "".join(f"{name},{name}\n" for name in columns)
        files = {"codebook": ("codebook.csv", codebook.encode())}
        preview = visitor.post(f"{visitor.review}/amend", files=files, header_row="1")
        return self._send(lxml.html.fromstring(preview.text).forms[0], reason="A new extract.")

    def undo(self):
        return self._send(self._forms("undo", of_card=False)[0])

    def report(self, format):
        return self._visitor.get(f"{self._visitor.review}/report/{format}").content.decode(
            "utf-8-sig"
        )

    def page(self):
        return [
            (column, item.getparent().get("class").split()[1])
            for item in self._tree(of_card=False).xpath("//div[contains(@class, 'line-item')]")
            if "one column of" not in item.text_content()
            for column in item.xpath(".//ul[@class='columns']/li/code/text()")
            or item.xpath(".//span[@class='name']/text()")
        ]


def report_of(hands):
    return json.loads(hands.report("json"))
