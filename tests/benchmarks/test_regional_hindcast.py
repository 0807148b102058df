from pathlib import Path

from benchmarks.accuracy.regional_hindcast import markdown


def test_the_page_has_todays_figures(shared):
    page = Path(__file__).parents[2] / "docs/methods/regions.md"
    assert markdown(shared / "data" / "regional") in page.read_text(encoding="utf-8")
