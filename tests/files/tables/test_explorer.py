"""Tables laid out as Aotearoa Data Explorer saves them. The figures are made up."""

import pytest

from motoka.assumptions.parts.population import NationalEstimate, NationalProjection
from motoka.assumptions.parts.regional import AreaProjection, DistrictEstimate
from tests.support.files import csv_of, fault, notes, values

AREAS = {
    "00200": "Whangarei district",
    "07600": "Auckland",
    "07601": "Rodney local board area",
    "10000": "Total New Zealand by territorial authority",
    "99900": "Area outside territorial authority",
}
MEASURES = {"NETMIG": "Net migration", "POP": "Population"}
SEXES = {"SEX1": "Male", "SEX3": "Total people"}
STYLES = {
    "codes": lambda code, label: [code],
    "labels": lambda code, label: [label],
    "two columns": lambda code, label: [code, label],
    "one column": lambda code, label: [f"{code}: {label}"],
    "codes, saved by Excel": lambda code, label: [code.lstrip("0")],
}


def download(style, measures=MEASURES, sexes=SEXES):
    def line(*pairs):
        return [cell for pair in pairs for cell in STYLES[style](*pair)]

    names = [(f"{name.upper()}_POPES_SUB_001", name) for name in ("Year", "Area", "Sex", "Measure")]
    rows = [
        ["STATSNZ:POPES_SUB_001(1.0)", *line(("2024", "2024"), area, sex, measure), figure if wanted else 7]
        for figure, area in enumerate(AREAS.items(), 500)
        for sex in sexes.items()
        for measure in measures.items()
        for wanted in [(sex[0], measure[0]) == ("SEX3", "POP")]
    ]
    return csv_of(["DATAFLOW", *line(*names), "OBS_VALUE"], *rows)


@pytest.mark.parametrize("style", STYLES)
def test_every_style_gives_the_districts_and_the_nation(style):
    assert values(download(style), DistrictEstimate) == [("002", 2024, 500), ("076", 2024, 501)]
    assert notes(download(style), DistrictEstimate).count("local boards") == 1
    assert values(download(style), NationalEstimate) == [(2024, 503)]


def test_another_measure_or_one_sex_is_not_taken_for_the_population():
    assert "only 'NETMIG'" in fault(download("codes", measures={"NETMIG": ""}), DistrictEstimate).message
    assert "total over every sex" in fault(download("labels", sexes={"SEX1": "Male"}), DistrictEstimate).message


def test_projections_keep_their_variants_and_their_kinds_of_area():
    content = csv_of(
        ["AREA_POPPR_SUB_014", "PROJECTION_POPPR_SUB_014", "AGE_POPPR_SUB_014", "YEAR_POPPR_SUB_014", "OBS_VALUE"],
        *([area, "MEDIUM", "TOTALALLAGES", 2033, 900] for area in ("13", "013", "02", "NIRC", "NZRC")),
    )
    assert [row[:2] for row in values(content, AreaProjection)] == [(code, "medium") for code in ("13", "013", "02")]


def test_a_row_of_units_may_put_the_population_in_thousands():
    content = "Year,Percentile,\n,2.5th,25th\n,(000),\n2033,5600.5,5710"
    assert values(content, NationalProjection) == [("p2_5", 2033, 5600500), ("25th", 2033, 5710000)]
