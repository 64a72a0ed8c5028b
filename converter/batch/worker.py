"""A worker process: jobs come in on standard input, and outputs go back on standard output."""

from __future__ import annotations

import os
import pickle
import signal
import sys

from overhaul.console import collect_less_garbage
from overhaul.processes import rely_on_own_tie

from .task import Task


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # which stops the solver and clears its files
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # whatever a library prints must not reach the parent

    def reply(answer: object = None) -> None:
        pickle.dump(answer, replies)
        replies.flush()

    collect_less_garbage()
    rely_on_own_tie()
    while True:
        try:
            task = Task(*pickle.load(sys.stdin.buffer))
        except EOFError:
            os._exit(0)
        reply(task.do(reply))


if __name__ == "__main__":
    main()
