"""The output folder, and the records in it of what was written. docs/formats.md describes them."""

from __future__ import annotations

import errno
import json
import os
import re
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from overhaul.data.findings import Finding, InputError, error, refusal
from overhaul.files import write_whole

from .options import checksum

FORMAT = 1
STATE = ".overhaul"
DRAFTS = "mail"
ROLL_UP = "index"
BOOK_ENDINGS = (".plan.xlsx", ".plan.xlsm", ".questions.xlsx", ".questions.xlsm")
ENDINGS = (".html", *BOOK_ENDINGS)
_OUR_DRAFT = re.compile(rb'boundary="={15}\d+=="\r?\nX-Unsent: 1')


class Head(NamedTuple):
    stem: str
    path: str
    """Of the source. Empty for the roll-up."""
    key: str | None
    """Of the source's content and the options. None if another try might end otherwise."""
    files: dict[str, str]
    """Each output, with its checksum."""


class Record(NamedTuple):
    head: Head
    digest: dict[str, Any]
    line: str
    """What `--json` prints."""


def record_key(fingerprint: str, content: str, name: str) -> str:
    return checksum(f"{fingerprint} {content} {name}".encode())


class Store:
    def __init__(self, root: Path) -> None:
        self.root = Path(os.path.realpath(root))
        self.state = self.root / STATE

    @contextmanager
    def locked(self) -> Iterator[None]:
        """One run at a time. The system frees the lock however the run ends."""
        try:
            (self.state / "records").mkdir(parents=True, exist_ok=True)
            file = open(self.state / "lock", "ab")  # noqa: SIM115
        except OSError as trouble:
            raise refusal("output.failed", name=str(self.root), detail=trouble.strerror) from None
        with file:
            if not _lock(file.fileno()):
                raise refusal("output.busy", name=str(self.root))
            for name in os.listdir(self.state):
                if name.startswith(".unfinished"):
                    with suppress(OSError):
                        os.unlink(self.state / name)
            yield

    def heads(self) -> Iterator[Head]:
        with suppress(OSError):
            for name in sorted(os.listdir(self.state / "records")):
                with (
                    suppress(OSError, ValueError, LookupError, TypeError),
                    open(f"{self.state}/records/{name}", "rb") as file,
                ):
                    yield _head(file.readline())

    def roll_up_head(self) -> Head | None:
        with suppress(OSError, ValueError, LookupError, TypeError):
            return _head((self.state / "roll-up.json").read_bytes())
        run = self.last_run()  # all that the first release kept
        return Head(ROLL_UP, "", None, run["files"]) if run else None

    def record(self, stem: str) -> Record | None:
        """None if it is missing, unfinished or damaged."""
        try:
            with open(self._path(stem), "rb") as file:
                head, digest, line, end = file.read().decode().split("\n")
            return None if end else Record(_head(head), json.loads(digest), line)
        except (OSError, ValueError, LookupError, TypeError):
            return None

    def save(self, head: Head, record: Record | None = None) -> None:
        """A head alone claims its files, so that they are known for ours even if the run is killed."""
        lines = [
            json.dumps({"format": FORMAT, **head._asdict()}),
            *([json.dumps(record.digest), record.line] if record else []),
        ]
        path = self._path(head.stem) if head.path else self.state / "roll-up.json"
        self.write_state(path, "".join(f"{line}\n" for line in lines))

    def forget(self, head: Head) -> None:
        for name in head.files:
            self.remove(name)
        self.remove_draft(head.stem)
        with suppress(OSError):
            os.unlink(self._path(head.stem))

    def last_run(self) -> dict[str, Any] | None:
        """What the last run did, if it finished."""
        try:
            run: dict[str, Any] = json.loads((self.state / "run.json").read_bytes())
            return run if run["format"] == FORMAT and {"stems", "key", "files"} <= run.keys() else None
        except (OSError, ValueError, LookupError, TypeError):
            return None

    def save_run(self, run: dict[str, Any]) -> None:
        self.write_state(self.state / "run.json", json.dumps({"format": FORMAT, **run}))

    def forget_run(self) -> None:
        self.remove(f"{STATE}/run.json")

    def remove_draft(self, stem: str) -> None:
        """A draft holds the plan as it was when it was written. A message of somebody's own is left."""
        name = f"{DRAFTS}/{stem}.eml"
        try:
            header = (self.root / name).read_bytes().partition(b"\r\n\r\n")[0]
        except OSError:
            return
        if _OUR_DRAFT.search(header):
            self.remove(name)

    def remove_drafts(self) -> None:
        for head in [*self.heads(), *filter(None, [self.roll_up_head()])]:
            self.remove_draft(head.stem)

    def checksum_of(self, name: str) -> str | None:
        try:
            with open(f"{self.root}/{name}", "rb", buffering=0) as file:
                return checksum(file.read())
        except OSError:
            return None

    def intact(self, files: Mapping[str, str]) -> bool:
        return all(self.checksum_of(name) == expected for name, expected in files.items())

    def set_aside(self, name: str) -> str:
        """Move it to where no run will replace or read it. Returns that place."""
        places = (f"{STATE}/changed/{number}/{name}" for number in count(1))
        free = next(place for place in places if not os.path.lexists(self.root / place))
        with self._changing(name) as path:
            (self.root / free).parent.mkdir(parents=True, exist_ok=True)
            path.rename(self.root / free)
        return free

    def write(self, name: str, data: bytes) -> None:
        """Raises `InputError`, with words for the operator, if it cannot."""
        with self._changing(name) as path:
            write_whole(path, data, self.state)

    def write_state(self, path: str | Path, text: str) -> None:
        try:
            write_whole(Path(path), text.encode(), self.state)
        except OSError as trouble:
            raise refusal("output.failed", name=STATE, detail=trouble.strerror) from None

    def remove(self, name: str) -> None:
        with self._changing(name) as path, suppress(FileNotFoundError, NotADirectoryError):
            path.unlink()

    @contextmanager
    def _changing(self, name: str) -> Iterator[Path]:
        path = self.root / name
        # Windows refuses to replace an open file. Elsewhere only the program's lock file tells.
        if os.name != "nt" and name.endswith((".xlsx", ".xlsm")) and os.path.exists(path):
            for lock in (f"~${path.name}", f".~lock.{path.name}#"):
                if os.path.exists(path.with_name(lock)):
                    raise refusal("output.locked", name=name, lock=lock)
        try:
            yield path
        except OSError as trouble:
            raise InputError([_explained(name, path, trouble)]) from None

    def _path(self, stem: str) -> str:
        return f"{self.state}/records/{checksum(stem.encode())[:24]}.jsonl"


def _head(line: str | bytes) -> Head:
    fields = json.loads(line)
    if fields["format"] != FORMAT:
        raise ValueError("a record of another format")
    head = Head(fields["stem"], fields["path"], fields["key"], dict(fields["files"]))
    for name in head.files:  # these get deleted and mailed, so they must lie in the folder
        if name.startswith(("/", "\\")) or ".." in name.replace("\\", "/").split("/") or os.path.splitdrive(name)[0]:
            raise ValueError("not an output")
    return head


def _explained(name: str, path: Path, trouble: OSError) -> Finding:
    if isinstance(trouble, PermissionError) and path.is_file():
        return error("output.in_use", name=name)
    return error("output.failed", name=name, detail=trouble.strerror or str(trouble))


def _lock(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as trouble:
        # Some network drives have no locks at all.
        return trouble.errno == errno.EINVAL if os.name == "nt" else trouble.errno not in (errno.EACCES, errno.EAGAIN)
    return True
