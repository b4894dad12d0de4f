"""Using the web app over plain HTTP, as a browser without scripts would."""

import html
import json
import re
import ssl

import httpx2

from confsel.agent.review.verify import load_state
from tests.support import reviews

MODEL = {"proposer": "server", "server": "stand-in"}
_NO_TLS = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
"""Trusts nobody, and spares each request the loading of certificates."""


class Visitor:
    def __init__(self, url):
        self.url = url
        self.origin = url.rsplit("/", 2)[0]
        self.review = ""
        """The address of the review last opened."""

    def get(self, url, **options):
        return self._send("GET", url, **options)

    def post(self, url, files=None, headers=None, **fields):
        headers = {"Origin": self.origin} if headers is None else headers
        return self._send("POST", url, data=fields, files=files, headers=headers)

    def _send(self, method, url, **options):
        return httpx2.request(
            method,
            url,
            follow_redirects=True,
            trust_env=False,
            verify=_NO_TLS,
            timeout=60,
            **options,
        )

    def embark(self, url, **fields):
        """Post a form that opens a review, and agree to whatever is disclosed."""
        response = self.post(url, **{"reviewer": "Reviewer A"} | fields)
        if "/plans/" in response.url.path:
            response = self.post(response.url)
        self.review = str(response.url)
        return response

    def start(self, **fields):
        return self.embark(f"{self.url}start", **{"exposure": "X", "outcome": "Y"} | fields)

    def start_diagram(self, text, **fields):
        return self.start(files={"diagram": ("study.dagitty", text.encode())}, **fields)

    def start_without_screen(self, folder, **fields):
        """As a log from before there were screens does: the first card is one of causes."""
        reviews.start(folder).close()
        return self.embark(f"{self.url}reviews/review.jsonl/resume", **fields)

    def resume(self, **fields):
        self.post(f"{self.review}/close")
        return self.embark(f"{self.review}/resume", **fields)

    def card(self):
        """The current page, once any proposal has come."""
        while "data-poll" in (response := self.get(self.review)).text:
            pass
        return response

    def act(self, do, **fields):
        stamp = fields.pop("stamp", None) or value(self.get(f"{self.review}/variables"), "stamp")
        return self.post(f"{self.review}/act", do=do, stamp=stamp, **fields)

    def add_cause(self, name, affects=("X", "Y"), **fields):
        usual = {"meaning": "", "measured": "yes", "columns": "", "timing": "before"}
        return self.act("add", kind="cause", name=name, affects=list(affects), **usual | fields)

    def say_nothing(self):
        return self.act("add", kind="nothing", reason="All is covered.")

    def send_table(self, page, sides=None, /, **fields):
        """Send the table of `page` as it stands, with `sides` chosen, by each row's name."""
        form = re.search(r'class="table[^"]*".*?</form>', page.text, re.DOTALL)[0]
        inputs = re.findall(r'<input[^>]* name="([^"]*)" value="([^"]*)"([^>]*)>', form)
        sent = {
            html.unescape(name): html.unescape(text)
            for name, text, rest in inputs
            if not name.startswith("choice:") or "checked" in rest or _is_hidden(form, name)
        }
        keys = keys_of(page)
        sent |= {f"choice:{keys[name]}": side for name, side in (sides or {}).items()}
        return self.post(f"{self.review}/act", **sent | fields)

    def save(self, page, sides=None, /, **fields):
        return self.send_table(page, sides, do="choose", **fields)

    def finish(self):
        """Accept every row of each card, to the end."""
        while True:
            page = self.card()
            if keys := re.findall(r'name="choice:([^"]*)" value="in"', page.text):
                self.save(page, rest=json.dumps([*map(html.unescape, keys)])).raise_for_status()
            elif forms := re.findall(r'value="confirm">(.*?)</form>', page.text, re.DOTALL):
                rows = re.findall(r'"row" value="(.*?)"', forms[-1])
                self.act("confirm", row=rows).raise_for_status()
            else:
                return page


def _is_hidden(form, name):
    return f'type="hidden" name="{name}"' in form


def keys_of(page):
    """For each row of a table that takes a choice, by name: what its fields are named after."""
    found = re.findall(r'"radiogroup" aria-label="(.*?)">\s*.*?name="choice:(.*?)"', page.text)
    return {html.unescape(name): html.unescape(key) for name, key in found}


def ticked(page):
    """The side of each row that has one, by name."""
    sides = dict(re.findall(r'name="choice:([^"]*)" value="(\w+)" checked', page.text))
    return {name: sides[key] for name, key in keys_of(page).items() if key in sides}


def group(page, button):
    """What a group's button sends."""
    return html.unescape(re.search(f'name="rest" value="([^"]*)">{button}<', page.text)[1])


def value(response, name):
    return html.unescape(re.search(f'name="{name}" value="(.*?)"', response.text)[1])


def words(response):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


def logged(folder):
    """The state of the folder's one review, read from the disk."""
    [log] = folder.glob("*.jsonl")
    return load_state(log)[0]
