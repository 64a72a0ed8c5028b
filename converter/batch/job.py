"""One workbook, from its file to the content of its outputs. Nothing is written here."""

from __future__ import annotations

import os
import stat
import traceback
from collections.abc import Callable

from overhaul.data.findings import InputError, error, refusal
from overhaul.defaults import MAX_FILE_MB, MB
from overhaul.planning.report import make_report

from ..formats.opening import open_book
from ..formats.result import result_workbook
from .options import Options, checksum
from .outputs import Outputs, outputs_of, rejection
from .sources import Source


def convert_one(source: Source, options: Options, heartbeat: Callable[[], None] | None = None) -> Outputs:
    content = None
    try:
        data = read_file(source.path)
        content = checksum(data)
        book = open_book(data, source.name)
        report = make_report(
            source.name,
            book.grids,
            language=options.language,
            overrides=options.overrides,
            solver=options.solver,
            time_limit=options.time_limit,
            findings=book.findings,
            on_module=heartbeat,
        )
        workbook = None
        if report.outcomes:
            suffix, result = result_workbook(data, book, report, options.marking)
            workbook = f"{source.stem}.plan{suffix}", result
        return outputs_of(source, report, options, workbook, content)
    except InputError as fault:
        return rejection(source, fault.findings, options, content)
    except Exception as fault:
        where = traceback.extract_tb(fault.__traceback__)[-1]
        detail = f"{type(fault).__name__}, {os.path.basename(where.filename)}:{where.lineno}"
        return rejection(source, [error("batch.unexpected", detail=detail)], options, content, settled=False)


def read_file(path: str) -> bytes:
    try:
        status = os.stat(path)
        if stat.S_ISDIR(status.st_mode):
            os.listdir(path)  # a folder gets here only because it cannot be listed; this raises the cause
        if not stat.S_ISREG(status.st_mode):
            raise refusal("file.not_workbook")
        if status.st_size > MAX_FILE_MB * MB:
            raise refusal("limit.file", most=MAX_FILE_MB)
        with open(path, "rb") as file:
            return file.read()
    except OSError as trouble:
        raise refusal("file.unreadable", detail=trouble.strerror) from None
