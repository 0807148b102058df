import re

import pytest

from benchmarks.accuracy import national_evidence as evidence

PAGE = (evidence.DOCS / "evidence.md").read_text(encoding="utf-8")
# These take thousands of fits, by code that the other tables already exercise.
SLOW = (evidence.without_hindsight, evidence.diffusion)


@pytest.mark.parametrize("build", [build for build in evidence.TABLES if build not in SLOW])
def test_the_page_has_todays_figures(build):
    table = evidence.markdown(build(), evidence.TABLES[build])
    assert f"<!-- {build.__name__} -->\n{table}" in PAGE, "run python -m benchmarks.accuracy.national_evidence"


def test_every_plot_on_the_page_is_redrawn(tmp_path):
    evidence.draw_plots(tmp_path)
    assert sorted(plot.name for plot in tmp_path.iterdir()) == sorted(re.findall(r"\(plots/(.+?)\)", PAGE))
