from benchmarks.accuracy.fleet_evidence import PAGES, tables
from benchmarks.accuracy.pages import with_tables


def test_the_docs_hold_the_figures_that_the_engine_gives(shared):
    fresh = tables(shared / "data" / "national")
    pages = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert [name for name in fresh if f"<!-- {name} -->\n|" not in pages] == []
    assert with_tables(pages, fresh) == pages
