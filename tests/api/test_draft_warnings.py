"""What a reviewer is told about a draft, beside the versions before it."""

from tests.support.publishing import draft, publish, with_growth


def warned(admin, set_name, document):
    answer = admin.post(f"/v1/assumption-sets/{set_name}/drafts", json=document).json()
    return " ".join(warning["message"] for warning in answer["warnings"])


def test_a_draft_that_repeats_a_withdrawn_change_says_so(admin, set_name, rr394):
    mistake = with_growth(rr394, 1.4)
    for document in (rr394, mistake):
        publish(admin, set_name, document)
    admin.post(f"/v1/assumption-sets/{set_name}/versions/2/withdraw", json={"reason": "Wrong."}).raise_for_status()
    assert "repeats what version 2 changed in scenarios.medium.gdp" in warned(admin, set_name, mistake)
    assert "repeats" not in warned(admin, set_name, with_growth(rr394, 1.3))


def test_a_new_edition_names_every_edit_that_it_loses(admin, set_name, rr394):
    first = with_growth(rr394, 1.4)
    for document in (rr394, first, with_growth(first, 0.4, "low")):
        publish(admin, set_name, document)
    message = warned(admin, set_name, rr394 | {"edition": 2})
    assert "since version 1, in scenarios.low.gdp_per_capita_growth_pct, scenarios.medium.gdp" in message


def test_a_redrawn_or_dropped_model_area_is_warned_of_and_the_notes_stay_with_the_draft(admin, nz):
    rows = nz["regional"]["model_areas"]["rows"]
    rows[:] = [row for row in rows if row["model_area"] != "TTM"]
    path = f"/v1/drafts/{draft(admin, 'nz', nz)}"
    admin.put(f"{path}/model-areas/ART", json={"name": "Waikato", "areas": ["03"], "source": "A slip."})
    reopened = admin.get(path).json()
    admin.delete(path).raise_for_status()
    assert "ART is redrawn" in str(reopened["warnings"])
    assert "TTM is dropped" in str(reopened["warnings"])
    assert reopened["events"][-1]["details"]["notes"] == ["ART was already a model area, and has been replaced."]
