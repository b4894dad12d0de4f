"""Proxies and certificates, for a model and for Europe PMC alike.

A name that ends in .invalid is never looked up: only a stand-in for the proxy hears it.
"""

import socket
import ssl
import sys
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address

import httpx2
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from confsel.agent.chat import network
from confsel.agent.chat.server import ServerChat
from confsel.agent.errors import ConfselError
from confsel.agent.literature.europe_pmc import EuropePmc
from confsel.agent.proposers.choice import ModelChoice, list_models
from tests.chat.asking import ANSWER, SMOKING, Ledger, question
from tests.support.stand_in import Response, StandIn, script

# A list of no models and a search that found nothing, in one.
EMPTY = Response({"data": [], "hitCount": 0, "resultList": {"result": []}})


@pytest.fixture(params=["question", "listing", "search"])
def reach(request, sleeps):
    """Makes one kind of request of an address, and says whether the right answer came."""
    return {
        "question": lambda url: (
            ServerChat("m", base_url=url, sleep=sleeps.append).ask(question(), Ledger()) == SMOKING
        ),
        "listing": lambda url: list_models(ModelChoice(base_url=url)) == [],
        "search": lambda url: EuropePmc(url, sleep=sleeps.append).search("tea").total == 0,
    }[request.param]


@pytest.fixture
def server(serve):
    return serve(script(ANSWER), models=EMPTY)


@pytest.fixture
def proxy(serve):
    return serve(script(ANSWER), models=EMPTY)


def address_of(proxy):
    return proxy.url.removesuffix("/v1")


def heard(server):
    return server.paths + [path for path, _ in server.listings]


@pytest.mark.parametrize("host", ["127.0.0.1", "localhost", "LocalHost"])
@pytest.mark.parametrize("variable", ["HTTP_PROXY", "all_proxy"])
def test_nothing_for_this_computer_goes_to_a_proxy(
    reach, server, proxy, monkeypatch, variable, host
):
    monkeypatch.setenv(variable, address_of(proxy))
    assert reach(server.url.replace("127.0.0.1", host))
    assert (len(heard(server)), heard(proxy)) == (1, [])


def test_nor_does_it_go_to_the_system_s_proxy(reach, server, proxy, monkeypatch):
    monkeypatch.setattr(httpx2._utils, "getproxies", lambda: {"http": address_of(proxy)})
    assert reach(server.url)
    assert heard(proxy) == []


@pytest.mark.parametrize(
    "host",
    [
        "127.8.9.1",
        "::1",
        "::ffff:127.0.0.1",
        "::",
        "localhost.",
        "a.localhost",
        socket.gethostname(),
    ],
)
def test_this_computer_is_known_by_each_of_its_names(host):
    assert network.is_this_computer(host)


@pytest.mark.parametrize("host", ["127.0.0.1.invalid", "notlocalhost", "192.0.2.1", "2001:db8::1"])
def test_another_computer_is_not_taken_for_this_one(host):
    assert not network.is_this_computer(host)


def test_another_computer_is_reached_through_the_proxy(reach, proxy, monkeypatch):
    monkeypatch.setenv("HTTP_PROXY", address_of(proxy))
    assert reach("http://far.invalid/v1")
    [asked] = heard(proxy)
    assert asked.startswith("http://far.invalid/v1")


def test_the_system_s_exceptions_to_its_proxy_hold(reach, server, proxy, monkeypatch):
    monkeypatch.setenv("HTTP_PROXY", address_of(proxy))
    monkeypatch.setattr(network, "is_this_computer", lambda host: False)
    monkeypatch.setattr(network, "proxy_bypass", lambda host: host == "127.0.0.1")
    assert reach(server.url)
    assert heard(proxy) == []


def test_a_proxy_that_is_down_is_named(reach, monkeypatch):
    with StandIn(None) as stopped:
        monkeypatch.setenv("HTTP_PROXY", address_of(stopped))
    with pytest.raises(ConfselError, match=r"went to a proxy.*add far\.invalid to NO_PROXY"):
        reach("http://far.invalid/v1")


def test_a_proxy_that_wants_a_login_is_asked_once(reach, proxy, monkeypatch):
    monkeypatch.setenv("HTTPS_PROXY", address_of(proxy))
    with pytest.raises(ConfselError, match=r"proxy refused.*name:password@"):
        reach("https://far.invalid/v1")
    assert heard(proxy) == ["far.invalid:443"]


@pytest.mark.parametrize(
    ("variable", "value", "cause"),
    [
        ("ALL_PROXY", "socks5://me:hunter2@127.0.0.1:1", "SOCKS proxy.*pip install socksio"),
        ("HTTPS_PROXY", "ftp://me:hunter2@127.0.0.1:1", "proxy's address cannot be read"),
        ("HTTPS_PROXY", "http://me:hunter2@127.0.0.1:port", "proxy's address cannot be read"),
        ("SSL_CERT_FILE", "missing.pem", "SSL_CERT_FILE names “missing.pem”, which is missing"),
        ("SSL_CERT_FILE", __file__, "holds no certificate"),
    ],
)
def test_an_unusable_setting_is_named(reach, sleeps, monkeypatch, variable, value, cause):
    monkeypatch.setitem(sys.modules, "socksio", None)
    monkeypatch.setenv(variable, value)
    with pytest.raises(ConfselError, match=cause) as failure:
        reach("https://far.invalid/v1")
    assert ("hunter2" in str(failure.value), sleeps) == (False, [])


def test_an_unusable_proxy_does_not_stop_a_local_model(reach, server, monkeypatch):
    monkeypatch.setenv("ALL_PROXY", "socks4://127.0.0.1:1")
    assert reach(server.url)


def with_own_certificate(file, host="127.0.0.1", days=1):
    """A stand-in whose certificate, saved as `file`, no public authority has signed."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    name = x509.Name.from_rfc4514_string("CN=An institution")
    certificate = (
        x509.CertificateBuilder(
            name, name, key.public_key(), 1, now - timedelta(2), now + timedelta(days)
        )
        .add_extension(x509.SubjectAlternativeName([x509.IPAddress(ip_address(host))]), False)
        .sign(key, hashes.SHA256())
    )
    pem, form = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
    private = key.private_bytes(pem, form, serialization.NoEncryption())
    file.write_bytes(certificate.public_bytes(pem) + private)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(file)
    return StandIn(script(ANSWER), models=EMPTY).secure(context)


def test_an_institution_s_certificate_is_explained_once_and_the_cure_works(
    reach, sleeps, tmp_path, monkeypatch
):
    with with_own_certificate(tmp_path / "root.pem") as server:
        with pytest.raises(ConfselError, match=r"does not trust.*set SSL_CERT_FILE") as failure:
            reach(server.url)
        assert ("Check the address" in str(failure.value), sleeps) == (False, [])
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "root.pem"))
        assert reach(server.url)


@pytest.mark.parametrize(
    ("flaw", "cause"), [({"days": -1}, "out of date"), ({"host": "127.0.0.2"}, "another name")]
)
def test_a_flawed_certificate_is_not_blamed_on_its_authority(
    reach, tmp_path, monkeypatch, flaw, cause
):
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "root.pem"))
    with (
        with_own_certificate(tmp_path / "root.pem", **flaw) as server,
        pytest.raises(ConfselError, match=cause),
    ):
        reach(server.url)


def test_https_to_a_server_without_it_is_named(reach, server):
    with pytest.raises(ConfselError, match="Write http:// for https://"):
        reach(server.url.replace("http:", "https:"))
