"""Starting another program."""

from __future__ import annotations

import subprocess
from collections.abc import Sequence


def run_child(command: Sequence[str], folder: str | None, seconds: float) -> subprocess.CompletedProcess[bytes]:
    """Run it with no window, and keep what it prints. Raises `subprocess.TimeoutExpired` after `seconds`."""
    return subprocess.run(
        command,
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=seconds,
        check=False,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
