"""Runs the steps of a plan on all cores, each as soon as what it reads is there."""

import heapq
import threading
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait

from tieout.core.sql import MOST_STATEMENTS, Connection, fetch_value
from tieout.metadata.plan import Step

Task = Callable[[Connection, Step], None]


def side_by_side_in_order(connection: Connection, steps: Sequence[Step], run: Task, release: Task) -> None:
    """Calls `run` for each step, and `release` once no other will read it. An error ends all, and is raised."""
    schedule = _Schedule(steps, run, release)
    cores = fetch_value(connection, "select current_setting('threads')")
    cursors = [connection.cursor() for _ in range(min(cores, MOST_STATEMENTS))]
    # Each cursor's own thread works too. More threads than cores would only have more partial results to merge.
    connection.execute(f"set threads = {cores - len(cursors) + 1}")
    with ThreadPoolExecutor(len(cursors)) as pool:
        try:
            # Not Thread.join(): once Ctrl+C has cut that short, the thread passes for ended while it still works.
            wait([pool.submit(schedule.work, cursor) for cursor in cursors])
        except BaseException as error:  # Ctrl+C reaches only this thread.
            schedule.fail(error)
            for cursor in cursors:
                cursor.interrupt()
    for cursor in cursors:
        cursor.close()
    if schedule.error:
        raise schedule.error


class _Schedule:
    def __init__(self, steps: Sequence[Step], run: Task, release: Task) -> None:
        self.run, self.release = run, release
        self.steps = {step.name: step for step in steps}
        self.parents = {step.name: self.steps.keys() & step.parents for step in steps}
        self.children = defaultdict(list)
        for name, parents in self.parents.items():
            for parent in parents:
                self.children[parent].append(name)
        self.places = self._depth_first()
        self.awaited = {name: len(parents) for name, parents in self.parents.items()}
        self.users = Counter({name: 1 + len(self.children[name]) for name in self.steps})
        self.ready = sorted((self.places[name], name) for name, count in self.awaited.items() if not count)
        self.left, self.changed = len(steps), threading.Condition()
        self.error: BaseException | None = None

    def _depth_first(self) -> dict[str, int]:
        """An order in which a table is read soon after it is made, so that few are in memory at once."""
        places: dict[str, int] = {}

        def visit(name: str) -> None:
            if name not in places:
                for parent in sorted(self.parents[name]):
                    visit(parent)
                places[name] = len(places)

        for name in reversed(self.steps):
            visit(name)
        # A test makes nothing that is read, and lets go of what it reads.
        return {name: -1 if self.steps[name].kind == "test" else place for name, place in places.items()}

    def work(self, cursor: Connection) -> None:
        try:
            while name := self._take():
                self.run(cursor, self.steps[name])
                for unread in self._finish(name):
                    self.release(cursor, self.steps[unread])
        except BaseException as error:
            self.fail(error)

    def fail(self, error: BaseException) -> None:
        with self.changed:
            self.error = self.error or error
            self.changed.notify_all()

    def _take(self) -> str | None:
        with self.changed:
            self.changed.wait_for(lambda: self.ready or self.error or not self.left)
            return None if self.error or not self.left else heapq.heappop(self.ready)[1]

    def _finish(self, name: str) -> list[str]:
        with self.changed:
            self.left -= 1
            for child in self.children[name]:
                self.awaited[child] -= 1
                if not self.awaited[child]:
                    heapq.heappush(self.ready, (self.places[child], child))
            used = [name, *self.parents[name]]
            self.users.subtract(used)
            self.changed.notify_all()
            return [each for each in used if not self.users[each]]
