"""Certifies and ranks locators."""
import html
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from . import _core
from ._core import Point, Tester
from ._locators import Locator, LocatorKind, locators
from ._points import as_points
from ._subdivision import Arrangement, Subdivision


@dataclass(frozen=True)
class Verdict:
    """What `certify` found. It is true if all is well. Otherwise it has the smallest failing case that was found."""

    message: str
    arrangement: Arrangement | None = None
    point: Point | None = None

    def __bool__(self) -> bool:
        return not self.message

    def __repr__(self) -> str:
        return self.message or "ok"


class Measurement(NamedTuple):
    """What `rank` measured of one locator. Times are for each point: in single queries, and in one batch."""

    name: str
    build_seconds: float
    memory_bytes: int
    query_ns: float
    batch_ns: float
    tests_per_query: float | None
    queries: int
    disagreements: int


class Ranking(list[Measurement]):
    """The measurements of some locators, which print as a table. The quickest of those that were right is first."""

    def __init__(self, table: str, rows: list[Measurement]) -> None:
        super().__init__(rows)
        self.table = table

    def __repr__(self) -> str:
        return self.table

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(self.table)}</pre>"


def _entry(kind: LocatorKind) -> tuple[Any, ...]:
    """A kind of locator as the extension takes it."""
    if isinstance(kind, str):
        return kind, None
    if not (isinstance(kind, type) and issubclass(kind, Locator)):
        raise TypeError(f"a kind of locator is a name or a subclass of Locator, and not {kind!r}")
    subclass = kind

    def make(subdivision: _core.Subdivision, tester: Tester) -> Locator:
        return subclass(Subdivision(subdivision), tester)

    return kind.__name__, make, kind.curves, kind.unbounded, kind.asymptotes


def certify(kind: LocatorKind, *, seed: int = 1, rounds: int = 40) -> Verdict:
    """Tries a subclass of Locator, or a locator by name, on `rounds` small maps full of degeneracies.

    Each answer goes to an exact checker. An exception from the locator is a fault too, and the verdict has its trace.
    """
    message, features, point = _core.certify(_entry(kind), seed, rounds)
    return Verdict(message, Arrangement(features, "plane"), point) if message else Verdict("")


def rank(subdivision: Subdivision, *kinds: LocatorKind, points: Any = None, seconds: float = 0.2) -> Ranking:
    """Builds and times locators side by side, counts their tests, and checks them against each other.

    Each kind is a name or a subclass of Locator; by default they are all that take the subdivision. `points` has two
    columns, and is by default 100,000 uniform ones in the bounds. Each locator gets about `seconds` for each timing.
    """
    if points is None:
        bounds = np.array(subdivision.bounds if np.isfinite(subdivision.bounds).all() else (-1, -1, 1, 1))
        shares = np.random.default_rng(1).random((100_000, 2))
        points = bounds[:2] * (1 - shares) + bounds[2:] * shares
    xy = as_points(points)
    entries = [_entry(kind) for kind in kinds or locators(subdivision)]
    table, rows = _core.rank(subdivision, entries, xy.x, xy.y, seconds)
    return Ranking(table, [Measurement(*row) for row in rows])
