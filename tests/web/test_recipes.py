"""The lines that pages offer for R and Python are run, against a server that needs a token."""

import os
import shutil
import subprocess

import pytest

from motoka.web.views.recipes import Recipes

ROUTE = "/v1/forecasts/districts?version=1&years=2033"


@pytest.fixture
def recipes(strict_server, tokens, monkeypatch):
    monkeypatch.setenv("MOTOKA_TOKEN", tokens["modeller"])
    return {tool: code for tool, _, code in Recipes(strict_server.url + ROUTE, needs_token=True).lines}


def test_the_r_lines_keep_every_row_code_and_macron_in_the_c_locale(recipes, api):
    if not shutil.which("Rscript"):
        pytest.skip("needs R")
    rows = api.get(ROUTE).json()["rows"]
    report = 'cat(nrow(figures), figures$area_code[1], sum(figures$cars), sum(grepl("\\u0101", figures$area_name)))'
    command = ["Rscript", "--vanilla", "-"]
    code, environment = f"{recipes['R']}\n{report}", os.environ | {"LC_ALL": "C"}
    done = subprocess.run(command, input=code, env=environment, capture_output=True, text=True, timeout=60)
    with_macron = sum("ā" in row["area_name"] for row in rows)
    assert done.stdout == f"{len(rows)} 001 {sum(row['cars'] for row in rows)} {with_macron}", done.stderr


def test_the_python_lines_give_the_apis_rows(recipes, api):
    names = {}
    exec(recipes["Python"], names)
    served = [[row["area_code"], row["cars"]] for row in api.get(ROUTE).json()["rows"]]
    assert names["figures"][["area_code", "cars"]].to_numpy().tolist() == served
