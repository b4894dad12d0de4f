"""The way to a server: through a proxy or not, and what to do when the network is in the way.

Every request that confsel makes is made by a client from here. Slow to import.
"""

import os
import socket
import ssl
from ipaddress import IPv6Address, ip_address
from urllib.parse import urlsplit
from urllib.request import getproxies, proxy_bypass

import httpx2

from ..errors import ConfselError
from .text import excerpt

_LOCAL_NAMES = ("localhost", "localhost.localdomain", "ip6-localhost", "ip6-loopback")
_EXPIRED, _FOR_ANOTHER_HOST = (9, 10), (62, 64)
"""OpenSSL's numbers for these faults of a certificate."""
_AGAIN = "and start confsel again."


class SettingError(ConfselError):
    """A proxy or certificate setting cannot be used. It is named, but a proxy is never quoted."""


def open_client(url: str, timeout: float) -> httpx2.Client:
    """A client for `url` alone. Raises SettingError.

    It follows no redirect, which would take the study to a server that the user did not choose.
    """
    try:
        # Given a transport, the client ignores every proxy, and still reads SSL_CERT_FILE.
        transport = httpx2.HTTPTransport() if _goes_direct(url) else None
        return httpx2.Client(transport=transport, timeout=timeout, follow_redirects=False)
    except ImportError:
        fault = (
            "The proxy is a SOCKS proxy, which needs one more package. Run “pip install socksio”, "
            f"or unset ALL_PROXY and set HTTPS_PROXY to an http:// proxy, {_AGAIN}"
        )
    except OSError:
        fault = (
            f"SSL_CERT_FILE names “{excerpt(os.environ.get('SSL_CERT_FILE', ''))}”, which is "
            f"missing or holds no certificate in PEM format. Correct it or unset it, {_AGAIN}"
        )
    except (ValueError, httpx2.InvalidURL):
        fault = (
            "A proxy's address cannot be read. Write HTTP_PROXY, HTTPS_PROXY or ALL_PROXY like "
            f"http://proxy.example:8080, {_AGAIN}"
        )
    raise SettingError(fault)


def is_this_computer(host: str) -> bool:
    """Servers announce themselves at 0.0.0.0, and people copy that.

    >>> [is_this_computer(host) for host in ("127.0.1.1", "0.0.0.0", "localhost.example")]
    [True, True, False]
    """
    host = host.lower().removesuffix(".")
    try:
        address = ip_address(host)
    except ValueError:
        return host in (*_LOCAL_NAMES, socket.gethostname().lower()) or host.endswith(".localhost")
    if isinstance(address, IPv6Address):
        address = address.ipv4_mapped or address
    return address.is_loopback or address.is_unspecified


def _goes_direct(url: str) -> bool:
    """The HTTP library takes the system's proxy, but not the system's list of exceptions."""
    host = urlsplit(url).hostname or ""
    return is_this_computer(host) or bool(proxy_bypass(host))


def proxy_advice(url: str) -> str:
    """A sentence for a failed request, with a space before it. Empty if no proxy was used."""
    if _goes_direct(url) or not getproxies().keys() & {urlsplit(url).scheme, "all"}:
        return ""
    return (
        " The request went to a proxy, which HTTPS_PROXY, HTTP_PROXY, ALL_PROXY or the system's "
        f"settings name. To go round it, add {urlsplit(url).hostname} to NO_PROXY."
    )


def lasting_fault(url: str, error: BaseException | None) -> str:
    """The cause and the cure of a failed connection. Empty if another try might work."""
    while error:
        if isinstance(error, ssl.SSLCertVerificationError):
            return _certificate_fault(str(urlsplit(url).hostname), error)
        if isinstance(error, ssl.SSLError) and "WRONG_VERSION_NUMBER" in str(error):
            return "The server or its proxy does not use encryption. Write http:// for https://."
        if isinstance(error, httpx2.ProxyError) and str(error).startswith(("403", "407")):
            return (
                "The proxy refused to pass the request on. If it wants a login, set HTTPS_PROXY "
                f"like http://name:password@proxy.example:8080, {_AGAIN} Otherwise ask your IT "
                f"service to allow {urlsplit(url).hostname}."
            )
        error = error.__cause__ or error.__context__
    return ""


def _certificate_fault(host: str, error: ssl.SSLCertVerificationError) -> str:
    code = getattr(error, "verify_code", None)
    if code in _EXPIRED:
        return (
            f"The certificate of {host} is out of date. Check this computer's clock, or tell "
            "whoever runs the server."
        )
    if code in _FOR_ANOTHER_HOST:
        return f"The certificate of {host} is for another name. Use the server's full name."
    return (
        f"The certificate of {host} is signed by an authority that this computer does not trust. "
        "Many institutions have their own. Ask your IT service for its root certificate as a PEM "
        f"file, set SSL_CERT_FILE to that file, {_AGAIN}"
    )
