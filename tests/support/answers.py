"""Reading the API's answers."""

import csv
import io

import pytest


def rows(client, path, **parameters):
    response = client.get(path, params=parameters)
    assert response.status_code == 200, response.text
    return response.json()["rows"]


def csv_rows(response):
    assert response.headers["content-type"].startswith("text/csv"), response.text
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))


def refusal(response, status):
    """The first error of a problem-details answer."""
    assert response.status_code == status, response.text
    assert response.headers["content-type"] == "application/problem+json"
    assert response.json()["status"] == status
    return response.json()["errors"][0]


def about(row):
    """Processors differ in the last bits of their arithmetic, which can move a count by a few."""
    return {name: value if isinstance(value, str) else pytest.approx(value, rel=1e-4) for name, value in row.items()}
