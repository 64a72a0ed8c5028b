"""The `overhaul` command. Each subcommand loads its own code, so that `--help` starts at once."""

from __future__ import annotations

import argparse
import errno
import os
import sys
from collections.abc import Sequence

from overhaul import __version__
from overhaul.console import collect_less_garbage, prepare_console, tell
from overhaul.defaults import EXAMPLES, LANGUAGES, SOLVERS, TIME_LIMIT

WRONG_CALL, INTERRUPTED = 2, 130


def main(arguments: Sequence[str] | None = None) -> int:
    prepare_console()
    collect_less_garbage()
    call = parser().parse_args(arguments)

    from overhaul.data.findings import InputError
    from overhaul.wording import Voice

    from . import commands

    voice = Voice(call.lang or "en")
    try:
        code = {"convert": commands.convert, "new": commands.new, "next": commands.roll, "mail": commands.mail}[
            call.command
        ](call, voice)
        sys.stdout.flush()
    except InputError as fault:
        for finding in fault.findings:
            tell(finding.line(voice), trouble=True)
        return WRONG_CALL
    except KeyboardInterrupt:
        tell(voice.say("call.interrupted"), trouble=True)
        return INTERRUPTED
    except OSError as trouble:  # as after `| head`; Python would complain again on flushing at exit
        if not (isinstance(trouble, BrokenPipeError) or (os.name == "nt" and trouble.errno == errno.EINVAL)):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return code


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="overhaul", description="Plan engine overhauls that waste the fewest hours.")
    top.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = top.add_subparsers(dest="command", required=True)
    for name, purpose, add_arguments in (
        ("convert", "plan every workbook in some files and folders", _convert),
        ("new", "write a blank or example workbook", _new),
        ("next", "write next month's workbook, as if this month went to plan", _next),
        ("mail", "draft or send the summaries of a run", _mail),
    ):
        command = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        add_arguments(command)
        default = "that of each workbook's labels" if name in ("convert", "next") else "en"
        command.add_argument("--lang", choices=LANGUAGES, help=f"the language (default: {default})")
    return top


def _convert(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("paths", nargs="+", metavar="PATH", help="a workbook, or a folder to search")
    add("-o", "--out", required=True, metavar="OUT", help="the folder for the results")
    add("--json", action="store_true", help="print one line of JSON a workbook, and nothing else")
    add("--jobs", type=int, metavar="N", help="workbooks at a time (default: one for each core)")
    add("--solver", choices=SOLVERS, help="default: cbc, or highs where that cannot run")
    add("--set", action="append", default=[], metavar="LABEL=VALUE", help='replace a setting, as --set "Spares=6"')
    add("--time-limit", type=float, default=TIME_LIMIT, metavar="SECONDS", help="for each plan (default: %(default)g)")
    add("--force", action="store_true", help="also redo what has not changed")
    add("--add", action="store_true", help="keep the workbooks of OUT's last run in this one")
    add("--headings", metavar="FILE", help="a workbook whose Headings sheet answers for every unit")
    add("--depot", metavar="FILE", help="plan all workbooks as one, under the shared rules in this workbook")
    add("--since", metavar="OLD_OUT", help="lead with what changed since the run in that folder")
    marking, templates = os.environ.get("OVERHAUL_MARKING", ""), os.environ.get("OVERHAUL_TEMPLATES")
    add("--marking", default=marking, metavar="TEXT", help="a line for the top and bottom of every output")
    add("--templates", default=templates, metavar="FOLDER", help="the site's own Jinja2 templates")
    command.epilog = "Exit code 0: every workbook got a plan. 1: some did not. 2: a wrong call."


def _new(command: argparse.ArgumentParser) -> None:
    command.add_argument("file", metavar="FILE", help="the .xlsx file to write; it must not exist yet")
    command.add_argument("--example", choices=EXAMPLES, help="fill it with an example")


def _next(command: argparse.ArgumentParser) -> None:
    command.add_argument("file", metavar="FILE", help="this month's workbook, or a run's OUT; it is left as it is")
    command.add_argument("-o", "--out", required=True, metavar="NEW", help="the new .xlsx, or for a run a new folder")


def _mail(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("out", metavar="OUT", help="the folder that `overhaul convert` wrote")
    add("--to", nargs="+", action="extend", default=[], metavar="ADDRESS", help="who gets every workbook's summary")
    add("--routes", metavar="FILE", help="who gets which, in lines of: PATTERN = ADDRESS, ...")
    add("--roll-up", nargs="*", metavar="ADDRESS", help="mail the roll-up to these (default: those of --to)")
    add("--from", dest="sender", metavar="ADDRESS", help="the sender; needed with --smtp")
    add("--smtp", metavar="HOST:PORT", help="send over verified TLS, in place of writing drafts")
    add("--user", metavar="NAME", help="log in; the password is OVERHAUL_SMTP_PASSWORD, or is asked for")
    add(
        "--token-command",
        metavar="COMMAND",
        help="log in with the OAuth token that this prints (or OVERHAUL_SMTP_TOKEN)",
    )
    add("--ca-file", metavar="FILE", help="trust this certificate authority too")
    add("--no-tls", action="store_true", help="send in plain text")
    add("--dry-run", action="store_true", help="list who would get what, and do nothing")
    command.epilog = "Exit code 0: all was drafted or sent. 1: some mail is missing. 2: a wrong call."
