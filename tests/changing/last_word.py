"""A plain model of what a reviewer has said. It shares no code with confsel."""

from copy import deepcopy
from dataclasses import dataclass, field


@dataclass
class Said:
    codebook: list
    on_column: dict = field(default_factory=dict)
    on_group: dict = field(default_factory=dict)
    ruled_out: set = field(default_factory=set)
    own_reasons: dict = field(default_factory=dict)
    """For each cause that the reviewer set aside in their own words."""


class LastWord:
    def __init__(self, codebook):
        self._versions = [Said(list(codebook))]

    @property
    def now(self):
        return self._versions[-1]

    def act(self):
        """The version to change, for one action that an undo would take back."""
        self._versions.append(deepcopy(self.now))
        return self.now

    @property
    def can_undo(self):
        return len(self._versions) > 1

    def undo(self):
        self._versions.pop()

    @property
    def adjusted(self):
        """The latest word on a column wins, and beats any word on its group."""
        said = self.now
        sides = said.on_group | said.on_column
        return {c for c in said.codebook if sides.get(c) == "in" and c not in said.ruled_out}
