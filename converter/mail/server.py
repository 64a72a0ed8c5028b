"""A connection to a mail server, made again if it drops."""

from __future__ import annotations

import re
import smtplib
import socket
import ssl
import time
from collections.abc import Iterator
from contextlib import suppress
from email.message import EmailMessage
from email.utils import formatdate, make_msgid, parseaddr
from typing import NamedTuple

from overhaul.data.findings import InputError, refusal
from overhaul.wording import Message, msg

from .login import Login, reply_text

PAUSES = (0.0, 1.0, 3.0, 10.0)
"""The seconds before each further try, when the server says to come back."""

_SECONDS = 60
_TLS_FROM_THE_START = 465
_OK, _FORWARDED, _CLOSING, _NO_ROOM, _NO_ROOM_OLD = 250, 251, 421, 452, 552


class NoConnection(Exception):
    """Nothing can be sent, so it is no use going on."""

    def __init__(self, message: Message) -> None:
        self.message = message


class _Refusal(NamedTuple):
    reason: str
    passing: bool
    """Whether another try may succeed, and cannot make the message arrive twice."""


class Server:
    def __init__(self, where: str, login: Login | None = None, *, tls: bool = True, ca_file: str | None = None) -> None:
        match = re.fullmatch(r"(?:\[([0-9a-fA-F:]+)\]|([\w.-]+))(?::([0-9]{1,5}))?", where)
        if not match or not 0 < int(match[3] or 587) < 65536:
            raise refusal("mail.bad_server", text=where)
        self._host, self._port = match[1] or match[2], int(match[3] or 587)
        self._login = login
        self._context = ssl.create_default_context() if tls else None  # without one, smtplib trusts any certificate
        if self._context and ca_file:
            try:
                self._context.load_verify_locations(ca_file)
            except OSError:
                raise refusal("mail.bad_ca_file", name=ca_file) from None
        self._connection: smtplib.SMTP | None = None
        self._waited_for: set[str] = set()

    def send(self, message: EmailMessage, sender: str, to: list[str]) -> Iterator[list[str] | tuple[str, str]]:
        """Those who got it, as soon as they have; and each who did not, with the reason."""
        address = parseaddr(sender)[1]
        message["Date"] = formatdate(localtime=True)
        message["Message-ID"] = make_msgid(domain=address.rpartition("@")[2])
        data, pauses = message.as_bytes(), iter(PAUSES)
        while to:
            refused = self._transaction(data, address, to)
            if reached := [one for one in to if one not in refused]:
                self._waited_for -= set(reached)
                yield reached
            to = [one for one, why in refused.items() if why.passing]
            if reached:
                pauses = iter(PAUSES)
            elif to and (pause := next(pauses, None)) is not None and not (pause and self._waited_for >= set(to)):
                time.sleep(pause)
            else:  # a full mailbox must not hold up every letter in turn
                self._waited_for |= set(to)
                to = []
            yield from ((one, why.reason) for one, why in refused.items() if one not in to)

    def close(self) -> None:
        connection, self._connection = self._connection, None
        if connection:
            with suppress(OSError):
                connection.quit()
            connection.close()

    def _transaction(self, data: bytes, sender: str, to: list[str]) -> dict[str, _Refusal]:
        refused: dict[str, _Refusal] = {}
        was_open, in_data = self._connection is not None, False
        try:
            connection = self._connection or self._connect()
            _expect(connection.mail(sender, [f"size={len(data)}"] if connection.has_extn("size") else []))
            for one in to:
                code, reply = connection.rcpt(one)
                if code == _CLOSING:
                    _expect((code, reply))
                if code not in (_OK, _FORWARDED):  # RFC 5321, 4.5.3.1.10: an old server says 552 for "too many"
                    too_many = code == _NO_ROOM_OLD and to.index(one) > len(refused)
                    refused[one] = _Refusal(reply_text(code, reply), code == _NO_ROOM or too_many)
            if len(refused) == len(to):
                connection.rset()
            else:
                in_data = True
                _expect(connection.data(data))
        except OSError as trouble:
            self.close()
            if isinstance(trouble, smtplib.SMTPResponseException):
                passing = trouble.smtp_code in (_CLOSING, _NO_ROOM)
            else:
                passing = was_open and not in_data
            return dict.fromkeys(to, _Refusal(_detail(trouble), passing)) | refused
        return refused

    def _connect(self) -> smtplib.SMTP:
        try:
            return self._open()
        except InputError as fault:
            raise NoConnection(fault.findings[0].message) from None
        except ssl.SSLCertVerificationError as trouble:
            raise NoConnection(msg("mail.untrusted", detail=trouble.verify_message)) from None
        except (OSError, UnicodeError) as trouble:
            if getattr(trouble, "smtp_code", None) == _CLOSING:
                raise
            if isinstance(trouble, smtplib.SMTPAuthenticationError | smtplib.SMTPNotSupportedError):
                raise NoConnection(msg("mail.login", detail=_detail(trouble))) from None
            raise NoConnection(msg("mail.unreachable", detail=_detail(trouble))) from None

    def _open(self) -> smtplib.SMTP:
        secure_at_once = self._context and self._port == _TLS_FROM_THE_START
        where = (self._host, self._port, "localhost")  # named, or smtplib would look the computer's name up itself
        connection = self._connection = (
            smtplib.SMTP_SSL(*where, timeout=_SECONDS, context=self._context)
            if secure_at_once
            else smtplib.SMTP(*where, timeout=_SECONDS)
        )
        assert connection.sock
        connection.local_hostname = _own_name(connection.sock)
        connection.ehlo_or_helo_if_needed()
        if self._context and not secure_at_once:
            if not connection.has_extn("starttls"):
                raise refusal("mail.no_tls")
            connection.starttls(context=self._context)
            connection.ehlo_or_helo_if_needed()
        if self._login:
            self._login.log_in(connection)
        return connection


def _own_name(line: socket.socket) -> str:
    """A domain in ASCII, or else the address of our end of the line (RFC 5321, 4.1.4)."""
    with suppress(OSError, UnicodeError):
        if re.fullmatch(r"[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)+", name := socket.getfqdn()):
            return name
    address = line.getsockname()[0].partition("%")[0]
    return f"[IPv6:{address}]" if ":" in address else f"[{address}]"


def _expect(reply: tuple[int, bytes]) -> None:
    if reply[0] != _OK:
        raise smtplib.SMTPResponseException(*reply)


def _detail(trouble: Exception) -> str:
    if isinstance(trouble, smtplib.SMTPResponseException):
        return reply_text(trouble.smtp_code, trouble.smtp_error)
    return str(trouble) or type(trouble).__name__
