"""The folder being served: its logs, and those of them that are open."""

import secrets
import threading
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated

from fastapi import Depends, HTTPException, Request

from ..errors import InputError
from ..log.entries import Settings
from ..log.file import is_log
from ..log.naming import fresh_log_path
from ..proposers.choice import ModelChoice
from ..review.framing import plan_screen
from ..review.ledger import Budget
from ..review.review import Review
from ..study.files import Upload
from .fields import Fields
from .model_servers import ModelMenu
from .open_review import OpenReview
from .starting import Plan
from .uploaded_log import check_log, save_log

HELD_UPLOADS = 4
"""Each may be as large as the limit on files, so only the latest are kept."""


@dataclass(frozen=True)
class HeldUpload:
    """A form with its files. It stays in memory: a codebook may hold participants' values."""

    form: Fields
    amends: str = ""
    """The log that it is for. Empty if it starts a review."""


@dataclass
class ClosedError(InputError):
    name: str

    def __str__(self) -> str:
        return "This review has been closed, so this was not recorded. Resume it to go on."


@dataclass
class AlreadyOpenError(InputError):
    name: str
    reviewer: str

    def __str__(self) -> str:
        return f"{self.reviewer} already has this review open, perhaps in another tab."


class Workspace:
    """`choice` and `reviewer` are what the forms start with."""

    def __init__(
        self, folder: Path, choice: ModelChoice, budget: Budget, ahead: bool, reviewer: str
    ) -> None:
        if not folder.is_dir():
            raise InputError(f"{folder} is not a folder. Name one that exists, to keep logs in.")
        self.folder = folder.resolve()
        self.models = ModelMenu(choice)
        self.reviewer = reviewer
        self.reviews: dict[str, OpenReview] = {}
        """By the name of the log."""
        self.opened_with: dict[str, Plan] = {}
        """The plan that each log was last opened with."""
        self._budget = budget
        self.ahead = ahead
        self._plans: dict[str, Plan] = {}
        self._uploads: dict[str, HeldUpload] = {}
        self._begun: dict[str, str] = {}
        self._lock = threading.Lock()

    def logs(self) -> dict[str, Path]:
        """By name. A page can reach no other file: names are looked up here, never joined."""
        return {
            path.name: path
            for path in self.folder.glob("*.jsonl")
            if path.name.isprintable() and not path.is_symlink() and is_log(path)
        }

    def log(self, name: str) -> Path:
        if path := self.logs().get(name):
            return path
        raise HTTPException(404, "This folder has no such review.")

    def add_log(self, upload: Upload) -> str:
        """Keep a sound log, unless the folder has the very same one. Returns its name here."""
        check_log(upload)
        with self._lock:
            for name, path in self.logs().items():
                if path.stat().st_size == len(upload.data) and path.read_bytes() == upload.data:
                    return name
            return save_log(upload, self.folder).name

    def review(self, name: str) -> OpenReview:
        if opened := self.reviews.get(name):
            return opened
        raise ClosedError(self.log(name).name)

    def hold(self, plan: Plan, key: str = "") -> str:
        """Keep `plan` while its page is read, in place of any that has `key`. Returns its key."""
        key = key or secrets.token_hex(8)
        with self._lock:
            self._plans[key] = plan
            self._begun.pop(key, None)
        return key

    def plan(self, key: str) -> Plan:
        if plan := self._plans.get(key):
            return plan
        raise HTTPException(404, "There is no such review waiting to begin.")

    def open_elsewhere(self, key: str) -> str:
        """The name of the log that a waiting plan is for, if something else has opened it."""
        plan = self.plan(key)
        name = "" if isinstance(plan.log, str) or key in self._begun else plan.log.name
        return "" if self.reviews.get(name) in (None, plan.replaces) else name

    def require_free(self, key: str) -> None:
        if name := self.open_elsewhere(key):
            raise AlreadyOpenError(name, self.opened_with[name].by.name)

    def hold_upload(self, upload: HeldUpload) -> str:
        """Keep `upload` while its columns are picked. Returns its key."""
        key = secrets.token_hex(8)
        with self._lock:
            self._uploads = dict([*self._uploads.items(), (key, upload)][-HELD_UPLOADS:])
        return key

    def upload(self, key: str) -> HeldUpload:
        if upload := self._uploads.get(key):
            return upload
        raise HTTPException(404, "That codebook is no longer held. Upload it again.")

    def begin(self, key: str, ahead: bool) -> str:
        """Carry out a plan, once however often it is asked. Returns the name of its log."""
        with self._lock:
            self.require_free(key)
            if key not in self._begun:
                self._begun[key] = self._open(replace(self.plan(key), ahead=ahead))
            return self._begun[key]

    def _open(self, plan: Plan) -> str:
        if isinstance(plan.log, str):
            path = fresh_log_path(self.folder, plan.log)
            settings = plan_screen(plan.study, plan.settings or Settings(), plan.proposer)
            review = Review.start(path, plan.study, plan.by, settings, self._budget, plan.files)
        else:
            self.release(plan.log.name)  # It is open only if this plan replaces it.
            review = Review.open(self.log(plan.log.name), plan.by, self._budget)
        if plan.second:
            review.turn_to("confounders")
        else:
            review.guide()
        review.attach(plan.proposer, plan.holdings)
        name = review.log.path.name
        opened = OpenReview(review, self.ahead and plan.ahead, plan.second)
        if plan.replaces:
            opened.unsaved = plan.replaces.unsaved
        self.opened_with[name], self.reviews[name] = plan, opened
        self.reviewer = plan.by.name
        return name

    def release(self, name: str) -> None:
        """Close a review, so that a terminal or another reviewer can take it."""
        if opened := self.reviews.pop(name, None):
            opened.close()

    def close(self) -> None:
        for name in list(self.reviews):
            self.release(name)


async def _workspace(request: Request) -> Workspace:
    workspace: Workspace = request.app.state.workspace
    return workspace


Served = Annotated[Workspace, Depends(_workspace)]


async def _opened(workspace: Served, name: str) -> OpenReview:
    return workspace.review(name)


Opened = Annotated[OpenReview, Depends(_opened)]
