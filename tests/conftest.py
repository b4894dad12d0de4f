import os
import socket

import pytest


@pytest.fixture(autouse=True)
def _no_ambient_settings(monkeypatch):
    """A developer's own key, server, model or proxy must never reach a test."""
    for name in list(os.environ):
        is_ours = name.startswith(("OPENAI_", "CONFSEL_")) and name != "CONFSEL_RECORD"
        if is_ours or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)


@pytest.fixture(autouse=True)
def _loopback_only(monkeypatch):
    resolve = socket.getaddrinfo

    def guarded(host, *arguments, **options):
        assert host in ("127.0.0.1", "localhost", "::1"), f"a test tried to reach {host}"
        return resolve(host, *arguments, **options)

    monkeypatch.setattr(socket, "getaddrinfo", guarded)
