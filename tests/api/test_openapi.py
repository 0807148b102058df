import os
import subprocess
import sys
from pathlib import Path

import yaml

from motoka.api.app import describe_api
from motoka.forecast.tables.ownership import EXAMPLE_ROW
from tests.support.answers import about, rows
from tests.support.publishing import draft

OPENAPI = Path(__file__).parents[2] / "openapi.yaml"
CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


def test_the_committed_description_is_the_served_one(api):
    committed = yaml.load(OPENAPI.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    assert committed == api.get("/openapi.json").json(), "Run `make generate`."


def test_every_operation_is_explained():
    operations = [operation for path in describe_api().openapi()["paths"].values() for operation in path.values()]
    assert [operation["operationId"] for operation in operations if not operation.get("description")] == []


def test_the_example_is_a_real_answer(api):
    assert rows(api, "/v1/control-totals/ART", years=2041) == [about(EXAMPLE_ROW)]


def test_schemathesis_finds_no_server_error_and_no_answer_outside_the_schema(
    start_server, database_url, tokens, tmp_path, rr394
):
    """For a longer search, set FUZZ_EXAMPLES, FUZZ_SEED and FUZZ_PHASES (which may add coverage)."""
    server = start_server(database_url=database_url, access_log="false")
    draft_id = draft(server.client(tokens["admin"]), "rr394", rr394)
    # Real ids let the search past the 404s. The routes that would remove what they name get generated ones.
    (tmp_path / "schemathesis.toml").write_text(f"""
        [[operations]]
        include-name-regex = "^(GET|PUT) /v1/drafts/.id.|/(approve|adopt)$"
        parameters = {{ "path.id" = "{draft_id}" }}
        [[operations]]
        include-path-regex = "/withdraw$"
        parameters = {{ "path.set" = "rr394" }}
    """)
    options = {
        "url": server.url,
        "header": f"Authorization: Bearer {tokens['admin']}",
        "checks": CHECKS,
        "phases": os.environ.get("FUZZ_PHASES", "examples,fuzzing"),
        "max-examples": os.environ.get("FUZZ_EXAMPLES", "3"),
        "seed": os.environ.get("FUZZ_SEED", "394"),
        "suppress-health-check": "all",
        "request-timeout": "120",
    }
    program = Path(sys.executable).with_name("schemathesis")
    command = [program, "run", OPENAPI, *(f"--{name}={value}" for name, value in options.items())]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr + server.log.read_text()
