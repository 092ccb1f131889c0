"""The transcripts in docs/python.md are true."""
import doctest
import re
from pathlib import Path

import pytest

DOCS = Path(__file__).resolve().parents[3] / "docs"


def test_the_manual(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    (tmp_path / "docs").symlink_to(DOCS)
    monkeypatch.chdir(tmp_path)
    page = (DOCS / "python.md").read_text("utf-8")
    transcripts = "\n".join(re.findall(r"(?ms)^```pycon\n(.*?)^```$", page))
    result = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(
        doctest.DocTestParser().get_doctest(transcripts, {}, "python.md", None, 0))
    assert result.attempted > 0 and result.failed == 0


def test_its_excerpts_are_from_the_examples() -> None:
    examples = "".join(path.read_text() for path in (DOCS.parent / "tools/python/examples").glob("*.py"))
    excerpts = re.findall(r"(?ms)^```python\n(.*?)^```$", (DOCS / "python.md").read_text("utf-8"))
    assert excerpts
    for excerpt in excerpts:
        assert "".join(excerpt.split()) in "".join(examples.split())
