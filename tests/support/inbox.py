"""What a test's mail server does with a message."""

import email
import email.policy

from aiosmtpd.smtp import AuthResult

OPS, HQ = "ops@example.org", "hq@example.org"


def parsed(data):
    return email.message_from_bytes(data, policy=email.policy.default)


class Inbox:
    def __init__(self):
        self.mail, self.refused, self.drop_at, self.password = [], set(), None, "secret"

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address in self.refused:
            return "550 no such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        if len(self.mail) == self.drop_at:
            self.drop_at = None
            server.transport.abort()
        else:
            self.mail.append((envelope.rcpt_tos, parsed(envelope.content)))
        return "250 OK"

    def log_in(self, server, session, envelope, mechanism, given):
        return AuthResult(success=(given.login, given.password) == (b"staff", self.password.encode()), handled=False)

    def taken(self):
        mail, self.mail = self.mail, []
        return [(next(message.iter_attachments()).get_filename(), *to) for to, message in mail]
