"""The library's errors as Python's."""
import inspect
import warnings


class Error(Exception):
    """The base of everything that GeomLib raises on bad input."""


class InvalidArgument(Error, ValueError):
    """An argument that has no meaning, such as a latitude of 100."""


class InvalidHandle(Error, IndexError):
    """A feature, cell or dart that does not exist."""


class Unsupported(Error, NotImplementedError):
    """Valid input of a kind that this algorithm does not take."""


class LimitExceeded(Error):
    """Input that is larger than a stated limit."""


class StaleLocator(Error):
    """The use of a subdivision or a tester that was lent to a locator, after that locator's end."""


class BadIndexFile(Error, ValueError):
    """A saved index that is cut off, damaged, or from a later version."""


class ReadError(Error, ValueError):
    """A file that cannot be understood. `line` counts from 1, and is 0 if the fault has none."""

    def __init__(self, message: str, line: int = 0) -> None:
        super().__init__(message)
        self.line = line


class OverlappingTriangles(InvalidArgument):
    """A mesh in which two triangles share some area. `triangles` has their numbers."""

    def __init__(self, message: str, triangles: tuple[int, ...] = ()) -> None:
        super().__init__(message)
        self.triangles = triangles


class GeomLibWarning(UserWarning):
    """Something that GeomLib assumed, skipped or found odd."""


def warn(message: str) -> None:
    """Issues a GeomLibWarning at the line that called into this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, GeomLibWarning, stacklevel=level)
