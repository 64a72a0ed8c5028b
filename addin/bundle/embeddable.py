"""python.org's embeddable Python, which runs from any folder and needs no administrator."""

from __future__ import annotations

import hashlib
import io
import re
import urllib.request
import zipfile
import zlib
from http.client import HTTPException
from pathlib import Path
from typing import NamedTuple

from overhaul.data.findings import refusal
from overhaul.defaults import MB

ADDRESS = "https://www.python.org/ftp/python/3.12.10/python-3.12.10-embed-amd64.zip"  # the last 3.12 with such a zip
SHA256 = "4acbed6dd1c744b0376e3b1cf57ce906f9dc9e95e68824584c8099a63025a3c3"
_MOST_BYTES = 50 * MB
_OLDEST_MINOR = 11
_AMD64 = b"PE\0\0\x64\x86"


class Embeddable(NamedTuple):
    files: dict[str, bytes]
    minor: int
    sha256: str

    @property
    def version(self) -> str:
        return f"3.{self.minor}"

    def searching(self, folders: list[str]) -> dict[str, bytes]:
        """Its files, set to import from these folders too. `site` stays off, or it would add the user's packages."""
        lines = [f"python3{self.minor}.zip", ".", *folders]
        return self.files | {f"python3{self.minor}._pth": "".join(f"{line}\r\n" for line in lines).encode()}


def downloaded() -> Embeddable:
    try:
        with urllib.request.urlopen(ADDRESS, timeout=60) as reply:
            data = reply.read(_MOST_BYTES)
    except (OSError, HTTPException) as trouble:
        raise refusal("bundle.no_download", address=ADDRESS, detail=str(trouble)) from None
    if hashlib.sha256(data).hexdigest() != SHA256:
        raise refusal("bundle.wrong_checksum", address=ADDRESS)
    return _opened(data, ADDRESS)


def from_file(name: str) -> Embeddable:
    try:
        with Path(name).open("rb") as file:
            return _opened(file.read(_MOST_BYTES), name)
    except OSError:
        raise refusal("call.no_such_path", name=name) from None


def _opened(data: bytes, name: str) -> Embeddable:
    wrong = refusal("bundle.not_embeddable", name=name, address=ADDRESS)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            files = {entry: archive.read(entry) for entry in archive.namelist() if re.fullmatch(r"\w[\w.-]*", entry)}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        raise wrong from None
    minors = [int(found[1]) for entry in files if (found := re.fullmatch(r"python3(\d+)\._pth", entry))]
    program = files.get("python.exe", b"")
    is_64_bit = program.startswith(_AMD64, int.from_bytes(program[0x3C:0x40], "little"))
    if not (minors and minors[0] >= _OLDEST_MINOR and is_64_bit):
        raise wrong
    return Embeddable(files, minors[0], hashlib.sha256(data).hexdigest())
