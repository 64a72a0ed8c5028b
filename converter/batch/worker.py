"""A worker process: jobs come in on standard input, and outputs go back on standard output."""

from __future__ import annotations

import os
import pickle
import signal
import sys

from overhaul.console import collect_less_garbage


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # which stops the solver and clears its files
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # whatever a library prints must not reach the parent

    def reply(outputs: object = None) -> None:
        pickle.dump(outputs, replies)
        replies.flush()

    collect_less_garbage()
    from .job import convert_one

    while True:
        try:
            source, options = pickle.load(sys.stdin.buffer)
        except EOFError:
            os._exit(0)
        reply(tuple(convert_one(source, options, heartbeat=reply)))


if __name__ == "__main__":
    main()
