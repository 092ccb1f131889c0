"""Drawings that show in a notebook."""
import html
import os
from pathlib import Path

Bounds = tuple[float, float, float, float]


class Picture:
    """A drawing from `Subdivision.picture`. It shows in a notebook, and `svg` is its text."""

    def __init__(self, svg: str) -> None:
        self.svg = svg

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes it as an SVG file."""
        Path(path).write_text(self.svg, encoding="utf-8")

    def _repr_svg_(self) -> str:
        return self.svg


class Explorer:
    """A page from `Subdivision.explore`, which needs no network. It shows in a notebook, and `html` is its text."""

    def __init__(self, page: str) -> None:
        self.html = page

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes it as an HTML file."""
        Path(path).write_text(self.html, encoding="utf-8")

    def _repr_html_(self) -> str:
        # The frame keeps the page's styles, keys and scripts apart from the notebook's.
        return (f'<iframe title="GeomLib explorer" sandbox="allow-scripts" srcdoc="{html.escape(self.html)}" '
                'style="width: 100%; height: 720px; border: 0"></iframe>')
