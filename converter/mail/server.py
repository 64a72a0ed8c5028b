"""A connection to a mail server, made again if it drops."""

from __future__ import annotations

import base64
import re
import smtplib
import ssl
from contextlib import suppress
from email.message import EmailMessage
from email.utils import formatdate, make_msgid

from overhaul.data.findings import refusal
from overhaul.wording import Message, msg

_SECONDS = 60
_TLS_FROM_THE_START = 465


class NoConnection(Exception):
    """Nothing can be sent, so it is no use going on."""

    def __init__(self, message: Message) -> None:
        self.message = message


class Server:
    def __init__(
        self,
        where: str,
        *,
        user: str | None = None,
        password: str | None = None,
        tls: bool = True,
        ca_file: str | None = None,
    ) -> None:
        match = re.fullmatch(r"(?:\[([0-9a-fA-F:]+)\]|([\w.-]+))(?::([0-9]{1,5}))?", where)
        if not match or not 0 < int(match[3] or 587) < 65536:
            raise refusal("mail.bad_server", text=where)
        if user and not tls:
            raise refusal("mail.password_in_clear")
        self._host, self._port = match[1] or match[2], int(match[3] or 587)
        self._user, self._password = user, password or ""
        self._context = ssl.create_default_context() if tls else None  # without one, smtplib trusts any certificate
        if self._context and ca_file:
            try:
                self._context.load_verify_locations(ca_file)
            except OSError:
                raise refusal("mail.bad_ca_file", name=ca_file) from None
        self._connection: smtplib.SMTP | None = None

    def send(self, message: EmailMessage, sender: str, to: list[str]) -> dict[str, str]:
        """Those who did not get it, each with the reason."""
        message["Date"] = formatdate(localtime=True)
        message["Message-ID"] = make_msgid(domain=sender.rpartition("@")[2])
        self._connection = self._connection or self._connect()
        try:
            refused = self._connection.sendmail(sender, to, message.as_bytes())
        except smtplib.SMTPRecipientsRefused as trouble:
            self.close()  # after a 421 the server has gone, and those it had accepted get nothing either
            reasons = {one: _reply(*reply) for one, reply in trouble.recipients.items()}
            return {one: reasons.get(one, next(iter(reasons.values()))) for one in to}
        except OSError as trouble:
            self.close()
            return dict.fromkeys(to, _detail(trouble))
        return {one: _reply(*reply) for one, reply in refused.items()}

    def close(self) -> None:
        connection, self._connection = self._connection, None
        if connection:
            with suppress(OSError):
                connection.quit()
            connection.close()

    def _connect(self) -> smtplib.SMTP:
        try:
            if self._context and self._port == _TLS_FROM_THE_START:
                self._connection = smtplib.SMTP_SSL(self._host, self._port, timeout=_SECONDS, context=self._context)
            else:
                self._connection = smtplib.SMTP(self._host, self._port, timeout=_SECONDS)
                self._connection.ehlo_or_helo_if_needed()
                if self._context and not self._connection.has_extn("starttls"):
                    raise NoConnection(msg("mail.no_tls"))
                if self._context:
                    self._connection.starttls(context=self._context)
            if self._user:
                self._log_in(self._connection, self._user)
        except ssl.SSLCertVerificationError as trouble:
            raise NoConnection(msg("mail.untrusted", detail=trouble.verify_message)) from None
        except (smtplib.SMTPAuthenticationError, smtplib.SMTPNotSupportedError) as trouble:
            raise NoConnection(msg("mail.login", detail=_detail(trouble))) from None
        except (OSError, UnicodeError) as trouble:
            raise NoConnection(msg("mail.unreachable", detail=_detail(trouble))) from None
        return self._connection

    def _log_in(self, connection: smtplib.SMTP, user: str) -> None:
        if (user + self._password).isascii():
            connection.login(user, self._password)
            return
        connection.ehlo_or_helo_if_needed()  # smtplib's own login takes only ASCII
        code, reply = connection.docmd(
            "AUTH", "PLAIN " + base64.b64encode(f"\0{user}\0{self._password}".encode()).decode()
        )
        if code != 235:
            raise smtplib.SMTPAuthenticationError(code, reply)


def _reply(code: int, text: bytes | str) -> str:
    return f"{code} {text if isinstance(text, str) else text.decode('utf-8', 'replace')}"


def _detail(trouble: Exception) -> str:
    if isinstance(trouble, smtplib.SMTPResponseException):
        return _reply(trouble.smtp_code, trouble.smtp_error)
    return str(trouble) or type(trouble).__name__
