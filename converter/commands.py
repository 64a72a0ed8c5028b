"""What each subcommand does and prints. Each returns the exit code."""

from __future__ import annotations

import os
import sys
from argparse import Namespace
from collections import Counter
from pathlib import Path

from overhaul.console import tell
from overhaul.data.findings import refusal
from overhaul.wording import Voice


def convert(call: Namespace, voice: Voice) -> int:
    from .batch.options import Options, full_path
    from .batch.run import Run

    files = (full_path(call.templates), full_path(call.headings), full_path(call.depot), full_path(call.since))
    options = Options(call.lang, call.solver, _overrides(call.set), call.time_limit, call.marking, *files)
    statuses: Counter[str] = Counter()
    with Run([Path(path) for path in call.paths], Path(call.out), options, add=call.add) as run:
        run.finish(call.jobs, force=call.force, progress=sys.stderr.isatty())
        for record, unchanged in run.results():
            digest = record.digest
            statuses[digest["status"]] += 1
            if call.json:
                print(record.line)
                continue
            tell(f"{digest['source']}: {digest['summary']}" + f" {voice.say('call.unchanged')}" * unchanged)
            for line in digest["errors"]:
                tell(f"    {line}")
            if questions := digest["outputs"].get("questions"):
                tell(f"    {voice.say('hq.questions', name=str(Path(call.out, questions)))}")
        for trouble in (*run.notes, *run.troubles):
            tell(trouble.line(voice), trouble=True)
        if not (call.json or run.troubles):
            tell(voice.say("call.open", name=str(Path(call.out, run.page))))
        return 0 if statuses.keys() == {"planned"} and not run.troubles else 1


def _overrides(assignments: list[str]) -> dict[str, str]:
    for text in assignments:
        if "=" not in text:
            raise refusal("call.bad_set", text=text)
    return dict(text.split("=", 1) for text in assignments)


def new(call: Namespace, voice: Voice) -> int:
    from overhaul.files import write_whole
    from overhaul.workbook_templates.forms import input_sheets
    from overhaul.xlsx.graft import new_workbook

    path = Path(call.file)
    if path.suffix.lower() != ".xlsx":
        raise refusal("call.wrong_suffix", name=call.file, suffix=".xlsx")
    if os.path.lexists(path):
        raise refusal("call.exists", name=call.file)
    try:
        write_whole(path, new_workbook(input_sheets(voice, call.example)))
    except OSError as trouble:
        raise refusal("output.failed", name=call.file, detail=trouble.strerror) from None
    tell(voice.say("call.written", name=call.file))
    return 0


def roll(call: Namespace, voice: Voice) -> int:
    if os.path.isdir(call.file):
        from .next_run import write_next_run

        return write_next_run(call.file, call.out, call.lang)
    from .next_file import write_next

    return write_next(call.file, call.out, call.lang)


def mail(call: Namespace, voice: Voice) -> int:
    from .mail.addresses import mailbox
    from .mail.login import login_for
    from .mail.post import draft, rehearse, send
    from .mail.recipients import Recipients
    from .mail.server import Server

    out, recipients = Path(call.out), Recipients(call.to, call.routes, call.roll_up)
    sender = mailbox(call.sender) if call.sender else None
    if call.dry_run:
        lines = rehearse(out, recipients, sending=bool(call.smtp))
    elif not call.smtp:
        lines = draft(out, recipients, sender)
    elif not sender:
        raise refusal("mail.no_sender")
    else:
        login = login_for(call.user, sender, call.token_command, voice, tls=not call.no_tls)
        lines = send(out, recipients, sender, Server(call.smtp, login, tls=not call.no_tls, ca_file=call.ca_file))
    missing = worth_retrying = False
    for message, went_well in lines:
        tell(voice.text(message), trouble=not went_well)
        missing |= not went_well
        worth_retrying |= not went_well and message.key != "mail.unrouted"
    if worth_retrying and call.smtp and not call.dry_run:
        tell(voice.say("mail.run_again"), trouble=True)
    return int(missing)
