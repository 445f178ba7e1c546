"""Sheets, records and cards, and the made parts of the manual."""

import re
import zlib
from pathlib import Path

import pytest

from gearcalc_tools.bench.stories import SPUR_GEAR
from gearcalc_tools.build.texts import wording
from gearcalc_tools.calculation import Calculation
from gearcalc_tools.documents.chart import control_limits
from gearcalc_tools.documents.manual import made_files
from gearcalc_tools.documents.sheets import bevel_sheet
from gearcalc_tools.examples import EXAMPLES
from handheld.store.jobs import Job, Jobs
from support.core import solved
from support.gears import plausible

ROOT = Path(__file__).parents[2]
PIXELS_PER_MM = 96 / 25.4


def on_one_sheet(page, path):
    """Its text, if it needs no other file and fills one A4 page."""
    assert not re.search(r"<script|<link|(src|href)=\"(?!data:)", path.read_text("utf-8"))
    page.goto(path.as_uri())
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(prefer_css_page_size=True))) == 1
    return " ".join(page.inner_text("body").split())


@pytest.mark.parametrize(("language", "span"), [("en", "49.756"), ("tr", "49,756"), ("de", "49,756")])
def test_the_bevel_sheet_is_to_scale(page, command, tmp_path, language, span):
    assert command("bevel", *EXAMPLES["bevel"][2].split(), "--sheet", tmp_path / "s.html", "--lang", language)[0] == 0
    text = on_one_sheet(page, tmp_path / "s.html")
    assert span in text and "Ø 122" in text and "1:2" in text
    flanks = "[...document.querySelectorAll('svg')[0].querySelectorAll('[stroke-width=\"0.45\"]')]"
    edges = page.evaluate(flanks + ".map(line => line.getBoundingClientRect()).flatMap(box => [box.top, box.bottom])")
    assert (max(edges) - min(edges)) / PIXELS_PER_MM == pytest.approx(122.957 / 2.5, abs=0.1)


def test_any_blank_stays_on_its_drawing():
    words = wording("en", False, ("bevel",))
    odd = [{"z1": 20, "z2": 40, "mn": 3, "b": 20, "sigma": sigma} for sigma in (1, 10, 120, 150, 179)]
    for inputs, _ in solved("bevel", plausible("bevel", 200) + odd):
        sheet = bevel_sheet(Calculation("bevel", {name: str(value) for name, value in inputs.items()}, words), "en")
        points = [point.split(",") for found in re.findall('points="(.*?)"', sheet) for point in found.split()]
        assert all(0 <= float(x) <= 110 and 0 <= float(y) <= 106 for x, y in points), inputs


def test_the_pair_sheet(page, command, tmp_path):
    command("pair", *EXAMPLES["pair"][2].split(), "hand=right", "--sheet", tmp_path / "s.html")
    text = on_one_sheet(page, tmp_path / "s.html")
    assert "hand of the helix right left" in text and "Wk 42.049 mm 59.889 mm" in text


def test_the_inspection_record(page, command, tmp_path, data):
    Jobs(data.as_posix()).save(Job(5, "<script>&</b>", "span", {"z": "24", "mn": "3", "x": "0.4", "fit": "c25"}))
    command("sim", "--folder", tmp_path, "--keys", f"{SPUR_GEAR} 32*73D #1 8D {'32*72D 32*74D' * 14} 32*8D")
    assert command("report", tmp_path / "r.html", "--folder", tmp_path, "--last")[0] == 0
    text = on_one_sheet(page, tmp_path / "r.html")
    assert "job 5 <script>&</b>" in text and "Upper limit 32.747 mm" in text and "Count 29" in text
    assert "29 32.800 CUT MORE" in text and page.locator("circle").count() == 29
    assert "Batches: 2." in command("report", tmp_path / "r.html", "--folder", tmp_path)[1]
    assert "These have: 0, 5." in command("report", "--folder", tmp_path, "--job", 6)[1]


def test_control_limits():
    assert (control_limits([100, 200, 100, 200], 150), control_limits([100], 100)) == ((-116, 416), None)


@pytest.mark.parametrize("language", ["en", "tr", "de"])
def test_a_quick_card_is_one_page(page, language):
    assert SPUR_GEAR[:-2] in on_one_sheet(page, ROOT / f"docs/cards/{language}.html")


def test_the_manual_is_made_from_this_product():
    def content(name, data):
        """How a picture is compressed depends on the PC's zlib."""
        return zlib.decompress(data[41:-16]) if name.endswith(".png") else re.sub(rb"base64,[^\"]*", b"", data)

    for name, data in made_files().items():
        assert content(name, (ROOT / name).read_bytes()) == content(name, data), f"{name}: run `python run.py manual`"


def test_the_manuals_links_lead_somewhere():
    for path in (ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("boards/*.md")):
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", path.read_text("utf-8")):
            assert (path.parent / target).exists(), (path, target)


def test_the_formula_map_is_whole_and_names_real_functions():
    section = (ROOT / "docs/methods.md").read_text("utf-8").split("## Formula map")[1]
    numbers = []
    for formulas, module, names in re.findall(r"(?m)^\| (F\.1\.[^|]+) \|[^|]+\| `([\w/]+\.py)`: (.*) \|$", section):
        for first, last in re.findall(r"(\d+)(?:–(\d+))?", formulas.replace("F.1.", "")):
            numbers += range(int(first), int(last or first) + 1)
        source = (ROOT / "lib/gearcalc" / module).read_text("utf-8")
        assert all(re.search(rf"(def|class) {name}\b", source) for name in re.findall(r"`(\w+)`", names)), names
    assert sorted(numbers) == list(range(1, 99))
