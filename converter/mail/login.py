"""Logging in to a mail server, with a password (RFC 4954) or an OAuth token (XOAUTH2)."""

from __future__ import annotations

import base64
import os
import smtplib
import subprocess
import sys
from email.utils import parseaddr
from getpass import getpass
from typing import NamedTuple

from overhaul.data.findings import InputError, refusal
from overhaul.wording import Voice

_LONGEST_COMMAND = 510
_SECONDS_FOR_A_TOKEN = 120
_GO_ON, _ACCEPTED, _BUSY = 334, 235, 421


class Login(NamedTuple):
    user: str
    password: str | None = None
    token: str | None = None
    token_command: str | None = None
    """Run for each connection, as a token may run out during a long call."""
    wanted: bool = True
    """False if only the environment has a token, which a server that takes none does without."""

    def log_in(self, connection: smtplib.SMTP) -> None:
        """Raises `InputError`, with words for the operator, or one of smtplib's errors."""
        connection.ehlo_or_helo_if_needed()
        offered = connection.esmtp_features.get("auth", "").upper().split()
        if (self.token or self.token_command) and "XOAUTH2" in offered:
            self._with_token(connection)
        elif self.password is None:
            if self.wanted:
                raise refusal("mail.token_unwanted")
        elif offered == ["XOAUTH2"]:
            raise refusal("mail.token_wanted")
        elif (self.user + self.password).isascii():
            connection.login(self.user, self.password)
        elif "PLAIN" in offered or "LOGIN" not in offered:  # smtplib's own login takes only ASCII
            _exchange(connection, "PLAIN", f"\0{self.user}\0{self.password}")
        else:
            _exchange(connection, "LOGIN", self.user, self.password)

    def _with_token(self, connection: smtplib.SMTP) -> None:
        token = _token_from(self.token_command) if self.token_command else self.token
        try:
            _exchange(connection, "XOAUTH2", f"user={self.user}\1auth=Bearer {token}\1\1")
        except smtplib.SMTPAuthenticationError as trouble:
            if trouble.smtp_code == _BUSY:
                raise
            detail = reply_text(trouble.smtp_code, trouble.smtp_error)
            raise refusal("mail.token_refused", detail=detail, user=self.user) from None


def login_for(user: str | None, sender: str, token_command: str | None, voice: Voice, *, tls: bool) -> Login | None:
    """From the flags and the environment. With a token and no user, the sender is who logs in."""
    token = os.environ.get("OVERHAUL_SMTP_TOKEN", "").strip() or None
    if not tls and (user or token_command):
        raise refusal("mail.password_in_clear")
    if not (tls and (user or token or token_command)):
        return None
    password = (os.environ.get("OVERHAUL_SMTP_PASSWORD") or None) if user else None
    if not (password or token or token_command):
        if not sys.stdin.isatty():
            raise refusal("mail.no_password")
        password = getpass(voice.say("mail.password_prompt", user=user))
    return Login(user or parseaddr(sender)[1], password, token, token_command, bool(user or token_command))


def reply_text(code: int, text: bytes | str) -> str:
    return f"{code} {text if isinstance(text, str) else text.decode('utf-8', 'replace')}"


def _token_from(command: str) -> str:
    """The operator's own command, run as if typed: it may ask on the terminal. What it prints is never shown."""
    try:
        done = subprocess.run(command, shell=True, stdout=subprocess.PIPE, timeout=_SECONDS_FOR_A_TOKEN, check=False)
    except subprocess.TimeoutExpired:
        raise _no_token(f"> {_SECONDS_FOR_A_TOKEN} s") from None
    words = done.stdout.decode("utf-8-sig", "replace").split()
    if done.returncode or len(words) != 1:
        raise _no_token(f"exit {done.returncode}")
    return words[0]


def _no_token(detail: str) -> InputError:
    return refusal("mail.no_token", detail=detail)


def _exchange(connection: smtplib.SMTP, mechanism: str, *answers: str) -> None:
    lines = [base64.b64encode(answer.encode("utf-8", "replace")).decode() for answer in answers]
    command = f"AUTH {mechanism}"
    if len(lines) == 1 and len(command) + 1 + len(lines[0]) <= _LONGEST_COMMAND:  # a longer one must wait to be asked
        command += f" {lines.pop()}"
    code, reply = connection.docmd(command)
    for line in [*lines, ""]:  # XOAUTH2 gives its reason for refusing as a challenge, and waits for an empty line
        if code == _GO_ON:
            code, reply = connection.docmd(line)
    if code != _ACCEPTED:
        raise smtplib.SMTPAuthenticationError(code, reply)
