"""The ways of real mail systems, played by a server on loopback."""

import base64
import random
import socket
import sys

import pytest
from aiosmtpd.smtp import AuthResult

from overhaul.report.pages.message import compose
from tests.support.books import run
from tests.support.inbox import HQ, OPS, Inbox, parsed

pytestmark = pytest.mark.filterwarnings("ignore:Session.login_data")


@pytest.mark.parametrize("code", [452, 552])
def test_too_many_recipients_go_in_further_transactions(out, serve, code):
    class TwoAtATime(Inbox):
        async def handle_RCPT(self, server, session, envelope, *rest):
            full = len(envelope.rcpt_tos) == 2
            return f"{code} too many" if full else await super().handle_RCPT(server, session, envelope, *rest)

    inbox, flags = serve(False, TwoAtATime())
    desks = [f"desk{number}@example.org" for number in range(11)]
    assert run("mail", out, "--to", *desks, *flags, "--no-tls")[0] == 0
    assert [one for to, _ in inbox.mail for one in to] == desks * 3


@pytest.mark.parametrize("step", ["MAIL", "RCPT", "DATA"])
def test_after_421_the_letter_goes_on_a_new_connection(out, serve, step):
    class OneEach(Inbox):
        async def handle_MAIL(self, server, session, envelope, address, options):
            session.letters, envelope.mail_from = getattr(session, "letters", 0) + 1, address
            return "421 slow down" if (step, session.letters) == ("MAIL", 2) else "250 OK"

        async def handle_RCPT(self, server, session, envelope, *rest):
            over = (step, session.letters, envelope.rcpt_tos) == ("RCPT", 2, [OPS])
            return "421 slow down" if over else await super().handle_RCPT(server, session, envelope, *rest)

        async def handle_DATA(self, server, session, envelope):
            over = (step, session.letters) == ("DATA", 2)
            return "421 slow down" if over else await super().handle_DATA(server, session, envelope)

    inbox, flags = serve(False, OneEach())
    assert run("mail", out, "--to", OPS, HQ, *flags, "--no-tls")[0] == 0
    assert inbox.taken() == [(f"{name}.plan.xlsx", OPS, HQ) for name in "abc"]


def test_a_mailbox_that_stays_full_is_given_up(out, serve, capsys):
    class Full(Inbox):
        async def handle_RCPT(self, server, session, envelope, address, options):
            return (
                "452 full" if address == HQ else await super().handle_RCPT(server, session, envelope, address, options)
            )

    inbox, flags = serve(False, Full())
    assert run("mail", out, "--to", HQ, OPS, *flags, "--no-tls")[0] == 1
    assert (len(inbox.mail), capsys.readouterr().err.count(f"NOT sent to {HQ} (452 full)")) == (3, 3)


def test_a_korean_computer_sender_and_password_where_only_login_is_offered(out, serve, monkeypatch):
    inbox, flags = serve(auth_exclude_mechanism=["PLAIN"])
    inbox.password = "비밀번호"
    monkeypatch.setenv("OVERHAUL_SMTP_PASSWORD", "비밀번호")
    monkeypatch.setattr(socket, "getfqdn", lambda: "정비과-PC.example.org")
    assert run("mail", out, "--to", OPS, *flags, "--from", f"정비과 <{HQ}>")[0] == 0
    assert [message["From"] for _, message in inbox.mail] == [f"정비과 <{HQ}>"] * 3


class WithToken(Inbox):
    def __init__(self, token):
        super().__init__()
        self.wanted = f"user=staff\1auth=Bearer {token}\1\1".encode()

    async def auth_XOAUTH2(self, server, words):
        given = base64.b64decode(words[1]) if len(words) > 1 else await server.challenge_auth("")
        if given != self.wanted:
            await server.challenge_auth('{"status":"401"}')
        return AuthResult(success=given == self.wanted, handled=False)


@pytest.mark.parametrize("token", ["short", "long" * 150])
@pytest.mark.parametrize("source", ["environment", "command"])
def test_xoauth2(out, serve, monkeypatch, capsys, token, source):
    inbox, flags = serve(inbox=WithToken(token), auth_exclude_mechanism=["PLAIN", "LOGIN"])

    def mail_with(given):
        if source == "environment":
            monkeypatch.setenv("OVERHAUL_SMTP_TOKEN", given)
        command = ["--token-command", f'"{sys.executable}" -c "print({given!r})"'] * (source == "command")
        return run("mail", out, "--to", OPS, *flags, *command)[0], len(inbox.mail)

    assert mail_with("stale") == (1, 0)
    assert "refused the token (535" in capsys.readouterr().err
    assert mail_with(token) == (0, 3)


def test_no_token_is_said_plainly_and_none_goes_without_tls(out, serve, capsys):
    _, flags = serve(inbox=WithToken("x"), auth_exclude_mechanism=["PLAIN", "LOGIN"])
    assert run("mail", out, "--to", OPS, *flags)[0] == 1
    assert "takes only an OAuth token" in capsys.readouterr().err
    assert run("mail", out, "--to", OPS, *flags, "--token-command", "exit 3")[0] == 1
    assert "gave no token (exit 3)" in capsys.readouterr().err
    assert run("mail", out, "--to", OPS, *flags[:4], "--no-tls", "--token-command", "echo x")[0] == 2


def test_subjects_keep_their_spaces():
    rng = random.Random(1)
    for words in (["제3훈련비행단", "T-59", "·", "엔진", "450시간,"], ["Overhauls", "a", "lost,", "x" * 55, "y" * 80]):
        for _ in range(100):
            subject = " ".join(rng.choices(words, k=rng.randrange(1, 25)))[:200].strip()
            data = compose(subject, "", None).as_bytes()
            assert parsed(data)["Subject"] == subject
            assert max(map(len, data.partition(b"\r\nMIME")[0].partition(b"\r\nContent")[0].splitlines())) <= 78
