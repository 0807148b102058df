"""The pages that take a user's file. The journeys cover the straight path."""

import base64
import re

from tests.support.site import field, links, words

MARKUP = "<img src=x>"
ZONES = f"zone,households\n{MARKUP},100\nB,300\n".encode()


def test_the_forms_are_open_to_read_but_not_to_send(visit):
    for path in ("/allocate", "/cross-check"):
        assert "Sign in to upload it" in words(visit().get(path))
        assert visit().client.post(path, files={"file": ("zones.csv", ZONES)}).status_code == 401
    assert visit("auditor").submit("/cross-check", ("own.csv", b"year,cars\n2033,1\n"), model="ART").status_code == 403


def test_a_refused_file_is_held_for_the_next_try_and_its_text_stays_text(visit, modeller):
    visitor, asked = visit("modeller"), {"model": "TTM", "years": "2033"}
    refused = visitor.submit("/allocate", (f"{MARKUP}.csv", ZONES), **asked)
    assert (refused.status_code, "The zones hold 400 households" in words(refused)) == (422, True)

    asked |= {name: field(refused, name) for name in ("held", "held_name")} | {"scale": "totals"}
    page = visitor.submit("/allocate", **asked)
    assert "2 zones allocated in TTM" in words(page)
    assert MARKUP in words(page)
    assert MARKUP not in page.text + refused.text
    drawn = base64.b64decode(links(page, "src")[-1].partition(",")[2]).decode()
    assert ("&lt;img src=x&gt;" in drawn, MARKUP in drawn) == (True, False)

    served = modeller.post("/v1/allocations?model=TTM&years=2033&scale=totals&format=csv", content=ZONES)
    assert visitor.submit("/allocate/download", format="csv", **asked).content == served.content
    assert "damaged" in words(visitor.submit("/allocate", **asked | {"held": "not base 64"}))


def test_a_file_from_elsewhere_is_not_called_genuine(visit):
    page = visit().client.post("/identify", files={"file": (f"{MARKUP}.csv", b"fruit,price\napple,3\n")})
    assert not re.search(r"\bGenuine\b", words(page))
    assert MARKUP not in page.text
    assert page.status_code in (200, 422)
