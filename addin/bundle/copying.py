"""Copying the unzipped download into the user's profile, and taking it out. The user's own files there stay."""

from __future__ import annotations

import hashlib
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from overhaul.data.findings import refusal
from overhaul.files import patiently, reachable

from .layout import INSTALL, LICENCES, MANIFEST, UNINSTALL, WORKBOOKS

_NEW, _OLD = ".new", ".old"


def copy_into(home: Path, source: Path) -> None:
    """An earlier copy goes on working until the new one is whole."""
    if home.exists() and home.samefile(source):
        return
    new, old = home / _NEW, home / _OLD
    with _changing(home), _passing(new), _passing(old):
        for name, data in _checked(source):
            if name != INSTALL:
                target = reachable(new / name)
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(data)
        shutil.copyfile(source / MANIFEST, new / MANIFEST)
        _swap(home, new, old, sorted(path.name for path in new.iterdir()))


def take_out(home: Path) -> None:
    """All but Python and the script that are running, which that script deletes."""
    with _changing(home), suppress(FileNotFoundError):
        for folder in (LICENCES, _NEW, _OLD):
            shutil.rmtree(home / folder, ignore_errors=True)
        for name in [*_listed(home), MANIFEST]:
            if "/" not in name and name not in (INSTALL, UNINSTALL):
                (home / name).unlink(missing_ok=True)


def _listed(folder: Path) -> dict[str, str]:
    lines = (folder / MANIFEST).read_text("utf-8", "replace").splitlines()
    return {name: checksum for checksum, _, name in (line.partition("  ") for line in lines) if name}


def _checked(source: Path) -> Iterator[tuple[str, bytes]]:
    """Unzipping can stop half-way, and a virus scanner can take a file away."""
    name = MANIFEST
    try:
        for name, checksum in _listed(source).items():
            if name.startswith(f"{WORKBOOKS}/"):  # the user may have filled one in
                continue
            data = reachable(source / name).read_bytes()
            if hashlib.sha256(data).hexdigest() != checksum:
                raise ValueError
            yield name, data
    except (OSError, ValueError):
        raise refusal("setup.damaged", name=name) from None


def _swap(home: Path, new: Path, old: Path, names: list[str]) -> None:
    moves = [(home / name, old / name) for name in names if (home / name).exists()]
    moves += [(new / name, home / name) for name in names]
    for done, (here, there) in enumerate(moves):
        try:
            patiently(here.rename, there)
        except BaseException:
            for was, now in reversed(moves[:done]):
                now.rename(was)
            raise


@contextmanager
def _passing(folder: Path) -> Iterator[None]:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True, exist_ok=True)
    try:
        yield
    finally:
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def _changing(home: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError:
        raise refusal("setup.in_use", name=str(home)) from None
    except OSError as trouble:
        raise refusal("output.failed", name=str(home), detail=trouble.strerror) from None
