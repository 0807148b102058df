"""An allocation as a PopulationSim project: everything but the seed sample, in one zip file."""

import io
import json
import zipfile
from collections.abc import Sequence
from dataclasses import asdict

import yaml

from motoka.common.tabular import Cell, Provenance, Tabular
from motoka.errors import Finding
from motoka.files.formats.plain import csv_text

ZIP_MEDIA_TYPE = "application/zip"
GEOGRAPHIES = ["REGION", "SEED", "ZONE"]
TOTAL = "households"
CLASS_TESTS = {"households_0": "== 0", "households_1": "== 1", "households_2": "== 2", "households_3_plus": ">= 3"}
# The weights in PopulationSim's own examples: the total must hold, and the other controls may give a little.
TOTAL_IMPORTANCE = 1_000_000_000
CLASS_IMPORTANCE = 1_000

SETTINGS = {
    "geographies": GEOGRAPHIES,
    "seed_geography": "SEED",
    "household_id_col": "hh_id",
    "household_weight_col": "weight",
    "total_hh_control": TOTAL,
    "control_file_name": "controls.csv",
    "max_expansion_factor": 30,
    "INTEGERIZE_WITH_BACKSTOPPED_CONTROLS": True,
    "SUB_BALANCE_WITH_FLOAT_SEED_WEIGHTS": False,
    "GROUP_BY_INCIDENCE_SIGNATURE": False,
    "USE_SIMUL_INTEGERIZER": True,
    "USE_CVXPY": False,
    "input_table_list": [
        {"tablename": "households", "filename": "seed_households.csv", "index_col": "hh_id"},
        {"tablename": "persons", "filename": "seed_persons.csv"},
        {"tablename": "geo_cross_walk", "filename": "geo_cross_walk.csv"},
        {"tablename": "ZONE_control_data", "filename": "control_totals_zone.csv"},
    ],
    "output_tables": {"action": "include", "tables": ["summary_ZONE"]},
    "output_synthetic_population": {
        "household_id": "household_id",
        "households": {"filename": "synthetic_households.csv", "columns": ["vehicles"]},
        "persons": {"filename": "synthetic_persons.csv", "columns": ["person"]},
    },
    "models": [
        "input_pre_processor",
        "setup_data_structures",
        "initial_seed_balancing",
        "meta_control_factoring",
        "final_seed_balancing",
        "integerize_final_seed_weights",
        "sub_balancing.geography=ZONE",
        "expand_households",
        "summarize",
        "write_tables",
        "write_synthetic_population",
    ],
}


def write_populationsim(
    zones: Tabular, provenance: Provenance | None = None, warnings: Sequence[Finding] = ()
) -> bytes:
    """PopulationSim needs whole-number ids, so zones are numbered in the order of their codes, which go alongside."""
    numbered = list(enumerate(sorted(zones.records(), key=lambda row: row["zone"]), 1))
    totals: list[list[Cell]] = [["ZONE", TOTAL, *CLASS_TESTS]]
    for number, row in numbered:
        classes = [row[name] for name in CLASS_TESTS]
        totals.append([number, sum(classes), *classes])
    controls: list[list[Cell]] = [
        ["target", "geography", "seed_table", "importance", "control_field", "expression"],
        [TOTAL, "ZONE", "households", TOTAL_IMPORTANCE, TOTAL, "households.weight > 0"],
    ]
    for name, test in CLASS_TESTS.items():
        controls.append([name, "ZONE", "households", CLASS_IMPORTANCE, name, f"households.vehicles {test}"])
    files = {
        "configs/settings.yaml": yaml.safe_dump(SETTINGS, sort_keys=False),
        "configs/controls.csv": csv_text(controls),
        "data/control_totals_zone.csv": csv_text(totals),
        "data/geo_cross_walk.csv": csv_text(
            [[*GEOGRAPHIES, "zone_code"], *([1, 1, number, row["zone"]] for number, row in numbered)]
        ),
    }
    if provenance:
        files["provenance.json"] = json.dumps(asdict(provenance), indent=2)
    if warnings:
        files["warnings.txt"] = "".join(f"{warning}\n" for warning in warnings)
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            # A ZipInfo has a fixed date, so the same allocation gives the same bytes.
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
        # PopulationSim stops unless the folder for its results exists.
        archive.mkdir("output", 0o755)
    return content.getvalue()
