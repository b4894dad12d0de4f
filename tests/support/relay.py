"""Passes prompts to whatever writes the replies, through a folder, and tells it nothing else.

    python -m tests.support.relay FOLDER PORT

Each prompt appears as FOLDER/<hash>.prompt, and the request waits for FOLDER/<hash>.reply.
"""

import hashlib
import sys
import threading
import time
from functools import partial
from pathlib import Path

from tests.support.stand_in import StandIn, completion


def relay(folder, body):
    prompt = "\n\n".join(f"[{m['role']}]\n{m['content']}" for m in body["messages"])
    stem = Path(folder) / hashlib.sha256(prompt.encode()).hexdigest()[:12]
    reply = stem.with_suffix(".reply")
    stem.with_suffix(".new").write_text(prompt, "utf-8")
    stem.with_suffix(".new").replace(stem.with_suffix(".prompt"))
    while not (reply.exists() and reply.stat().st_size):
        time.sleep(0.2)
    return completion(reply.read_text("utf-8"), model="model-written")


if __name__ == "__main__":
    with StandIn(partial(relay, sys.argv[1]), int(sys.argv[2]), streams=False):
        threading.Event().wait()
