"""A real SMTP server on loopback, and a finished run to mail."""

import socket
import ssl
from contextlib import ExitStack

import pytest
import trustme
from aiosmtpd.controller import Controller

from overhaul.converter.mail import server as smtp
from tests.support.books import converted, run, write
from tests.support.inbox import OPS, Inbox


class _OnAnyPort(Controller):
    """It keeps the port that the system gave it: one that was only found free may be taken a moment later."""

    def __init__(self, inbox, **options):
        self._socket = socket.create_server(("127.0.0.1", 0))
        super().__init__(inbox, *self._socket.getsockname(), ready_timeout=60, server_hostname="test", **options)

    def _create_server(self):
        return self.loop.create_server(self._factory_invoker, sock=self._socket)


@pytest.fixture
def serve(tmp_path, monkeypatch):
    """Starts a server, and gives its inbox and the options that reach it."""
    monkeypatch.setenv("OVERHAUL_SMTP_PASSWORD", "secret")
    monkeypatch.setattr(smtp, "PAUSES", (0, 0.001, 0.001))
    with ExitStack() as stack:

        def start(tls=True, inbox=None, **options):
            inbox = inbox or Inbox()
            if tls:
                authority, context = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
                authority.issue_cert("127.0.0.1").configure_cert(context)
                authority.cert_pem.write_to_path(tmp_path / "ca.pem")
                options |= {"tls_context": context, "require_starttls": True, "auth_required": True}
            server = _OnAnyPort(inbox, authenticator=inbox.log_in, **options)
            server.start()
            stack.callback(server.stop)
            flags = ["--from", "planner@example.org", "--smtp", f"127.0.0.1:{server.port}"]
            return inbox, flags + ["--user", "staff", "--ca-file", tmp_path / "ca.pem"] * tls

        yield start


@pytest.fixture
def post(serve, tmp_path):
    """Sends OUT's mail, and gives each letter that arrived as its recipients and its message."""
    inbox, flags = serve(tls=False)

    def send(*options, out=tmp_path / "out"):
        run("mail", out, *(options or ["--to", OPS]), *flags, "--no-tls")
        mail, inbox.mail = inbox.mail, []
        return mail

    return send


@pytest.fixture
def out(tmp_path):
    for name in "abc":
        write(tmp_path / "in" / f"{name}.xlsx")
    converted(tmp_path / "in")
    return tmp_path / "out"
