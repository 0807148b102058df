from tests.support.zones import EXAMPLE_SET

URL = "/v1/forecasts/licences"


def test_the_example_set_publishes_and_its_age_groups_add_up(api, admin, set_name):
    draft = admin.post(f"/v1/assumption-sets/{set_name}/drafts", content=EXAMPLE_SET).json()
    assert draft["warnings"] == []
    admin.post(f"/v1/drafts/{draft['id']}/publish", json={"note": "The example."}).raise_for_status()

    query = {"set": set_name, "years": 2043}
    [total] = api.get(URL, params=query).json()["rows"]
    groups = api.get(URL, params=query | {"by": "age"}).json()["rows"]
    assert sum(group["licence_holders"] for group in groups) == total["licence_holders"] < total["adults"]
    for format in ("csv", "xlsx", "iamc", "sdmx-csv"):
        assert api.get(URL, params=query | {"by": "age", "format": format}).status_code == 200


def test_a_set_without_licences_says_so(api):
    response = api.get(URL)
    assert response.status_code == 404
    assert "has no licences forecast" in response.json()["detail"]
