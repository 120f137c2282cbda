"""Progress of long work, on standard error so that results can be piped."""

import sys
import time

QUIET_SECONDS = 5


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


class Progress:
    """One line that is redrawn in a terminal; in a log, a new line every few seconds."""

    def __init__(self) -> None:
        self._is_terminal = sys.stderr.isatty()
        self._last_shown = time.monotonic()

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *_: object) -> None:
        self._draw("")

    def update(self, message: str) -> None:
        if self._is_terminal:
            self._draw(message)
        elif time.monotonic() - self._last_shown > QUIET_SECONDS:
            self._last_shown = time.monotonic()
            say(message)

    def _draw(self, message: str) -> None:
        if self._is_terminal:
            print(f"\r{message}\x1b[K", end="", file=sys.stderr, flush=True)
