"""What can become of a variable. Every other list of roles is a part or a coarsening of this."""

from typing import Literal

from ...cards import screened

PublicRole = Literal[
    "exposure", "outcome", "confounder", "proxy", "covered", "outcome_cause", "exposure_cause",
    "consequence", "collider", "unrelated", "unscreened",
]  # fmt: skip
"""The released values of a variable's `role` in JSON."""

Role = PublicRole | Literal[
    "ruled_out", "set_aside", "unblocked", "unmeasured", "excluded", "rejected", "later",
    "unsure", "merged", "withdrawn", "undecided", "identifier", "spare", "held_fixed",
]  # fmt: skip

WORDS: dict[str, str] = screened.ROLES | {
    "proxy": "a proxy",
    "spare": "a spare column",
    "held_fixed": "held fixed by design",
    "unscreened": "not screened",
    "ruled_out": "ruled out",
    "set_aside": "set aside",
    "unblocked": "leaves a path open",
    "unmeasured": "not fully measured",
    "rejected": "rejected",
    "unsure": "left unsure",
    "merged": "merged",
    "withdrawn": "raised under an answer since changed",
    "undecided": "not decided",
}


def public(role: Role) -> PublicRole:
    match role:
        case "excluded" | "rejected" | "merged" | "identifier":
            return "unrelated"
        case "later":
            return "consequence"
        case "withdrawn" | "spare" | "held_fixed":
            return "covered"
        case "ruled_out" | "set_aside" | "unblocked" | "unmeasured" | "unsure" | "undecided":
            return "confounder"
    return role
