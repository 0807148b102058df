"""Short ways to draft and publish over HTTP."""


def draft(admin, set_name, document):
    response = admin.post(f"/v1/assumption-sets/{set_name}/drafts", json=document)
    assert response.status_code == 201, response.text
    return response.json()["id"]


def publish(admin, set_name, document, note="A test."):
    response = admin.post(f"/v1/drafts/{draft(admin, set_name, document)}/publish", json={"note": note})
    assert response.status_code == 201, response.text
    return response.json()["version"]


def with_growth(document, pct, scenario="medium"):
    scenarios = document["scenarios"] | {scenario: document["scenarios"][scenario] | {"gdp_per_capita_growth_pct": pct}}
    return document | {"scenarios": scenarios}
