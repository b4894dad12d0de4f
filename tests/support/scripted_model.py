"""A stand-in for a model that answers every kind of prompt, by rules that a test gives it."""

import json
import re
from dataclasses import dataclass, field

from tests.support.reviews import causes_reply, second_look_reply
from tests.support.stand_in import completion

IN = {"order": "before", "on_exposure": "likely", "on_outcome": "likely"}
MAYBE_IN = IN | {"order": "probably_before"}
MAYBE_OUT = IN | {"order": "probably_after"}
AFTER = IN | {"order": "after"}
UNRELATED = IN | {"on_exposure": "no", "on_outcome": "no"}
OUTCOME_ONLY = IN | {"on_exposure": "no"}

_MARKS = {
    "support": "Pick the sentences",
    "candidates": "Find what earlier studies",
    "another_outcome": "reviewed for another outcome",
    "frame": "Say what causal question",
    "listing": "has no codebook yet",
    "triage": "quick first pass",
    "screen": "Screen every variable",
    "suspects": "concepts were kept",
    "mediators": "A route is",
    "trim": "can do without",
    "second_look": "sceptical referee",
    "plan": "Suggest checks",
    "vetting": "means to adjust",
    "match": "codebook was searched",
    "baseline": "Which of these variables",
    "causes": "Name the common causes",
}


@dataclass
class ScriptedModel:
    """Call it with a request's body. Override or assign a prompt's method to change its reply."""

    judged: dict = field(default_factory=dict)
    """For a variable, what the screen says of it. Those with one `name` share a row."""
    outside: list = field(default_factory=list)
    """The causes that the screen says the codebook lacks."""
    cards: list = field(default_factory=list)
    """The causes on each later card. After those, nothing further."""
    proxies: dict = field(default_factory=dict)
    """For an unmeasured cause, the columns that stand in for it."""
    spare: tuple = ()
    adjusted: dict = field(default_factory=dict)
    """For each candidate, words of the sentence to quote, and any other fields."""
    supported: list = field(default_factory=list)
    """Each finding, as (name, bearing, on, words of the sentence to quote)."""
    asked: list = field(default_factory=list)
    """The name of each prompt, as it came."""

    def __call__(self, body):
        prompt = body["messages"][1]["content"]
        text = self.reply_to(prompt)
        return completion(text, usage=(len(str(body["messages"])) // 4, len(text) // 4))

    def reply_to(self, prompt):
        task = prompt.rpartition("## Your task")[2]
        name = next(name for name, mark in _MARKS.items() if mark in task)
        self.asked.append(name)
        reply = getattr(self, name)(prompt)
        return reply if isinstance(reply, str) else json.dumps(reply)

    def frame(self, prompt):
        warning = {"title": "Immortal time", "why": "Exposure can begin after follow-up does."}
        ends = {"exposure": "X", "outcome": "Y", "population": "Adults.", "time_zero": "Entry."}
        return ends | {"reason": "As described.", "warnings": [warning]}

    def listing(self, prompt):
        names = self.judged or ["record number"]
        return {"records": [{"name": name, "meaning": f"About {name}."} for name in names]}

    def triage(self, prompt):
        names = listed(prompt)
        bins = {
            "keep": [name for name in names if name in self.judged],
            "unrelated": [name for name in names if name not in self.judged],
        }
        groups = [
            {"name": v, "columns": c, "why": "Plainly.", "verdict": v} for v, c in bins.items()
        ]
        return {"groups": groups}

    def screen(self, prompt):
        rows = {}
        for column in listed(prompt):
            said = {"name": column, "kind": "other"} | self.judged.get(column, UNRELATED)
            reasons = {
                "meaning": f"About {said['name']}.",
                "why_order": "As the label says.",
                "why_exposure": "It sways who is exposed.",
                "why_outcome": "It alters the risk.",
            }
            rows.setdefault(said["name"], reasons | said | {"columns": []})["columns"].append(
                column
            )
        return {"variables": list(rows.values())} | self.suspects(prompt)

    def suspects(self, prompt):
        centre = {"name": "centre", "why": "There is only one.", "verdict": "immaterial"}
        return {"suspects": [centre], "outside": self.outside}

    def mediators(self, prompt):
        causes = [json.loads(line)["cause"] for line in re.findall(r'^{"cause".*', prompt, re.M)]
        return {"causes": [self._set_aside(cause) for cause in causes]}

    def _set_aside(self, cause):
        usual = {"meaning": "A stand-in.", "measured": "yes", "timing": "before"}
        proxies = [usual | {"name": c, "columns": [c]} for c in self.proxies.get(cause, ())]
        residual = {"strength": "weak", "direction": "upward", "proxy": "", "reason": "Small."}
        answer = {"cause": cause, "routes": [], "no_others": "It acts directly."}
        return answer | {"residual": residual | {"proxies": proxies}}

    def another_outcome(self, prompt):
        """A variable affects the new outcome, unless `judged` says that it does not."""
        asked = [json.loads(line) for line in re.findall(r'^{"(?:variable|unmeas).*', prompt, re.M)]
        bias = {"reason": "It matters more here.", "strength": "strong", "direction": "upward"}
        why = {"why_outcome": "It bears on this outcome too."}
        names = [each["variable"] for each in asked if "variable" in each]
        causes = [each["unmeasured cause"] for each in asked if "variable" not in each]
        return {
            "outcome_columns": [
                c for c, said in self.judged.items() if said.get("kind") == "outcome"
            ],
            "variables": [
                why | {"name": n, "on_outcome": self.judged.get(n, IN)["on_outcome"]} for n in names
            ],
            "causes": [why | bias | {"cause": cause} for cause in causes],
        }

    def trim(self, prompt):
        names = json.loads(re.search(r"^to judge: (.*)", prompt, re.M)[1])
        needs = {name: "spare" if name in self.spare else "needed" for name in names}
        return {
            "members": [{"name": n, "why": "So it seems.", "need": v} for n, v in needs.items()]
        }

    def vetting(self, prompt):
        names = json.loads(re.search(r"these variables: <material>(.*?)</", prompt)[1])
        usual = {"meaning": "", "measured": "yes", "timing": "before", "why": "It comes first."}
        columns = listed(prompt)
        return {"variables": [usual | {"name": n, "columns": [n] * (n in columns)} for n in names]}

    def plan(self, prompt):
        control = {"name": "dental visits", "columns": [], "why": "They track care-seeking."}
        causes = [name for name, said in self.judged.items() if said == OUTCOME_ONLY]
        precision = [{"name": name, "columns": [name], "why": "It is strong."} for name in causes]
        return {"controls": [control | {"of": "outcome"}], "precision": precision}

    def candidates(self, prompt):
        usual = {"meaning": "", "measured": "yes", "columns": [], "timing": "before"}
        usual |= {"why_exposure": "It sways who is exposed.", "why_outcome": "It alters the risk."}
        found = [
            usual | fields | {"name": name, "quotations": quoted(prompt, words)}
            for name, (words, fields) in self.adjusted.items()
        ]
        return {"candidates": found}

    def support(self, prompt):
        findings = [
            {"name": name, "bearing": bearing, "on": on} | quotation
            for name, bearing, on, words in self.supported
            for quotation in quoted(prompt, words)
        ]
        return {"findings": findings}

    def match(self, prompt):
        concepts = listed(prompt.rpartition("## Your task")[2])
        return {"matches": [{"name": name, "measured": "no", "columns": []} for name in concepts]}

    def baseline(self, prompt):
        return {"reason": "They come first.", "confounders": []}

    def causes(self, prompt):
        return causes_reply(*(self.cards.pop(0) if self.cards else ()))

    def second_look(self, prompt):
        return second_look_reply()


def listed(prompt):
    """The names of the variables that a prompt lists."""
    return [json.loads(line)[0] for line in re.findall(r'^\[".*\]$', prompt, re.M)]


def quoted(prompt, words):
    """The sentences of a prompt's passages that hold `words`, as a reply quotes them."""
    passages = map(json.loads, re.findall(r'^{"source": "\w+", "sentences".*', prompt, re.M))
    return [
        {"source": passage["source"], "sentence": sentence}
        for passage in passages
        for sentence in passage["sentences"]
        if words in sentence
    ]
