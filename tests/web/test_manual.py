"""The manual as the site serves it, and each page's link to its part."""

import re
import tomllib
from pathlib import Path

from motoka.web.manual import FILES, PAGES, manual_page
from motoka.web.templating import TEMPLATES
from tests.support.site import links, words

ROOT = Path(__file__).parents[2]


def anchors(page):
    return set(re.findall(r' id="([^"]+)"', manual_page(page).html))


def test_every_link_and_image_leads_somewhere():
    for page in PAGES:
        for path, anchor in re.findall(r' (?:href|src)="(?!https?:)([^"#]*)#?([^"]*)"', manual_page(page).html):
            target = path.removeprefix("/manual/") or page
            assert target in PAGES or target in FILES, (page, path)
            assert not anchor or anchor in anchors(target), (page, anchor)


def test_every_page_of_the_site_names_a_part_of_the_manual():
    for name in TEMPLATES.list_templates():
        source = (ROOT / "service/motoka/web/templates" / name).read_text(encoding="utf-8")
        if re.search(r'extends "(base|tasks/task).html"', source) and name not in ("manual.html", "tasks/task.html"):
            setting = re.search(r"{% set [^=]*help[^=]*=(.*)%}", source)
            assert setting, name
            assert set(re.findall(r'"([^"]+)"', setting[1])) & anchors("site"), name


def test_pages_images_and_examples_are_served(api):
    assert "/manual/site#explore-the-forecast" in links(api.get("/"))
    assert {f"/manual/{page}" for page in PAGES if page != "index"} <= set(links(api.get("/manual")))
    assert "Using the web site" in words(api.get("/manual/site.md"))
    assert "<!--" not in words(api.get("/manual/evidence"))
    assert api.get("/manual/images/explore.png").headers["content-type"] == "image/png"
    assert api.get("/manual/examples/zones.csv").content == (ROOT / "docs/examples/zones.csv").read_bytes()
    assert api.get("/manual/%2E%2E/pyproject.toml").status_code == 404


def test_the_wheel_carries_it():
    build = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["hatch"]["build"]
    assert build["targets"]["wheel"]["force-include"]["docs"] == "motoka/docs"
