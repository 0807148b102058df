"""Adding a model area to a draft."""

from motoka.assumptions.model_areas import ModelAreaDefinition, with_model_area
from motoka.assumptions.validation import parse_document
from tests.support.publishing import draft

WAIKATO = {"name": "Waikato model area", "areas": ["03"], "source": "The whole region."}


def test_an_area_is_added_and_then_replaced(admin, modeller, nz, set_name):
    path = f"/v1/drafts/{draft(admin, set_name, nz)}"
    assert modeller.put(f"{path}/model-areas/WRTM", json=WAIKATO).status_code == 403
    assert "'98' is not one of" in admin.put(f"{path}/model-areas/WRTM", json=WAIKATO | {"areas": ["98"]}).text
    assert admin.put(f"{path}/model-areas/wrtm", json=WAIKATO).status_code == 200
    again = admin.put(f"{path}/model-areas/WRTM", json=WAIKATO | {"areas": ["016", "013"], "source": "Two districts."})
    assert "has been replaced" in again.json()["warnings"][0]["message"]

    before, after = nz["regional"]["model_areas"], admin.get(f"{path}/document").json()["regional"]["model_areas"]
    added = [{"model_area": "WRTM", "name": WAIKATO["name"], "area_code": code} for code in ("013", "016")]
    assert after["rows"] == before["rows"] + added
    assert after["source"] == f"{before['source']}\nWRTM: Two districts."


def test_an_area_can_follow_census_zones_and_go_back_to_districts(nz):
    census = next(row for row in nz["regional"]["census"]["rows"] if row["district_code"] == "016")
    zone = {name: count for name, count in census.items() if name != "population"} | {"sa2_code": "170000"}
    nz["allocation"]["census_zones"] = {"source": "Made up.", "basis": "assumed", "rows": [zone]}
    by_zone, _ = with_model_area(
        parse_document(nz), "HAM", ModelAreaDefinition(name="H", zones=["170000"], source="A.")
    )
    assert [(row.model_area, row.sa2_code) for row in by_zone.allocation.model_area_zones.rows] == [("HAM", "170000")]
    by_district, notes = with_model_area(by_zone, "HAM", ModelAreaDefinition(name="H", areas=["016"], source="B."))
    assert (by_district.allocation.model_area_zones, len(notes)) == (None, 1)
