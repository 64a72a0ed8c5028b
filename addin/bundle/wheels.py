"""The wheels that Windows needs, fetched on any system.

pip judges "only on Windows" and "only on macOS" by the machine that it runs on. So it is asked for one layer of
wheels at a time, and what they need in turn is judged here.
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from email import message_from_bytes
from email.message import Message
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name, parse_wheel_filename

from overhaul.data.findings import refusal


def fetch_wheels(requirements: Iterable[str], python_version: str, folder: Path) -> list[Path]:
    """From wherever pip is set up to look, into `folder`."""
    asked: dict[str, set[str]] = {}
    wheels: dict[str, Path] = {}
    waiting = list(_for_windows(requirements, python_version))
    while waiting:
        for need in waiting:
            asked.setdefault(canonicalize_name(need.name), set()).add(f"{need.name}{need.specifier}")
        unmet = {canonicalize_name(need.name) for need in waiting if not _is_met(need, wheels)}
        if unmet:
            wheels |= _download(sorted(text for name in unmet for text in asked[name]), python_version, folder)
        waiting = [
            further
            for need in waiting
            if need.extras or canonicalize_name(need.name) in unmet
            for further in _for_windows(
                metadata(wheels[canonicalize_name(need.name)]).get_all("Requires-Dist", []), python_version, need.extras
            )
        ]
    return [wheels[name] for name in sorted(wheels)]


def metadata(wheel: Path) -> Message:
    with zipfile.ZipFile(wheel) as archive:
        name = min((name for name in archive.namelist() if name.endswith(".dist-info/METADATA")), key=len)
        return message_from_bytes(archive.read(name))


def unpacked(wheel: Path) -> Iterator[tuple[str, bytes]]:
    """Its files by their place in site-packages, without its scripts and headers."""
    with zipfile.ZipFile(wheel) as archive:
        for entry in archive.infolist():
            parts = entry.filename.split("/")
            if parts[0].endswith(".data"):
                parts = parts[2:] if parts[1] in ("purelib", "platlib") else []
            if parts and not entry.is_dir():
                yield "/".join(parts), archive.read(entry)


def _for_windows(requirements: Iterable[str], python_version: str, extras: Iterable[str] = ()) -> Iterator[Requirement]:
    windows = {
        "os_name": "nt",
        "sys_platform": "win32",
        "platform_system": "Windows",
        "platform_machine": "AMD64",
        "implementation_name": "cpython",
        "platform_python_implementation": "CPython",
        "python_version": python_version,
        "python_full_version": f"{python_version}.0",
    }
    for need in map(Requirement, requirements):
        if not need.marker or any(need.marker.evaluate(windows | {"extra": extra}) for extra in ["", *extras]):
            yield need


def _is_met(need: Requirement, wheels: dict[str, Path]) -> bool:
    wheel = wheels.get(canonicalize_name(need.name))
    return wheel is not None and need.specifier.contains(parse_wheel_filename(wheel.name)[1], prereleases=True)


def _download(requirements: list[str], python_version: str, folder: Path) -> dict[str, Path]:
    layer = Path(tempfile.mkdtemp(dir=folder))
    pip = [sys.executable, "-m", "pip", "download", "--quiet", "--disable-pip-version-check", "--no-deps"]
    target = ["--only-binary", ":all:", "--platform", "win_amd64", "--python-version", python_version]
    done = subprocess.run(
        [*pip, *target, "--dest", str(layer), *requirements],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        errors="replace",
        check=False,
    )
    if done.returncode:
        raise refusal("bundle.no_wheels", detail=done.stderr.strip().rpartition("\n")[2])
    return {parse_wheel_filename(wheel.name)[0]: wheel for wheel in layer.glob("*.whl")}
