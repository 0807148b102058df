"""Model areas that are lists of SA2s."""

import copy

import pandas as pd
import pytest

from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from motoka.files.documents import replace_table
from motoka.files.upload import Upload
from motoka.forecast.engine import compute
from motoka.forecast.ownership import forecast_ownership

COUNTS = ["population", "cars", "households", *HOUSEHOLD_CLASSES, "household_vehicles"]
# The share of each class that lives in the town; the rest of its district is one rural zone.
TOWN = dict(zip(HOUSEHOLD_CLASSES, (0.9, 0.7, 0.5, 0.25), strict=True))


def table(rows):
    return {"source": "Made up.", "basis": "assumed", "rows": rows}


def with_areas(nz, **areas):
    data, zones = copy.deepcopy(nz), []
    for row in (row for row in data["regional"]["census"]["rows"] if row["district_code"] in ("022", "023")):
        town = {
            name: round(row[name] * share) for name, share in (TOWN | {"population": 0.5, "households": 0.6}).items()
        }
        rural = {name: row[name] - count for name, count in town.items()}
        for number, counts in enumerate((town, rural), 1):
            zones.append(
                {"sa2_code": f"{row['district_code']}00{number}", "district_code": row["district_code"], **counts}
            )
    members = [{"model_area": area, "sa2_code": code} for area, codes in areas.items() for code in codes]
    data["allocation"] = {"census_zones": table(zones), "model_area_zones": table(members)}
    return data


@pytest.fixture(scope="module")
def results():
    data = with_areas(load_bundled("nz").as_data(), BOTH=["022001", "022002", "023001", "023002"], TOWN=["023001"])
    document = parse_document(data)
    document = document.model_copy(update={"scenarios": {"medium": document.scenarios["medium"]}})
    return {name: pd.DataFrame(rows.records()) for (name, _), rows in compute(document).items()}


def area(results, name, code):
    rows = results[name]
    return rows[rows["area_code"] == code].drop(columns=["area_code", "area_name"]).reset_index(drop=True)


def test_all_of_an_areas_zones_give_that_area_in_every_table(results):
    names = [name for name in results if "model_area" in name]
    assert len(names) >= 5
    for name in names:
        pd.testing.assert_frame_equal(area(results, name, "BOTH"), area(results, name, "TTM"), rtol=1e-3, obj=name)
    assert area(results, "model_areas", "BOTH")[COUNTS].equals(area(results, "model_areas", "TTM")[COUNTS])


def test_part_of_a_district_keeps_its_share_of_households_and_its_own_mix(results):
    town, district = area(results, "model_areas", "TOWN"), area(results, "districts", "023")
    scale = 0.6 * district["households"] / sum(share * district[name] for name, share in TOWN.items())
    for name, share in {"population": 0.5, "households": 0.6}.items():
        assert (town[name] / district[name]).tolist() == pytest.approx([share] * len(town), abs=1e-4)
    for name, share in TOWN.items():
        assert (town[name] / district[name]).tolist() == pytest.approx((share * scale).tolist(), abs=0.002)
    assert town["household_vehicles_p05"].iloc[-1] < town["household_vehicles"].iloc[-1]
    assert town["households"].equals(town[list(HOUSEHOLD_CLASSES)].sum(axis=1))
    assert (town["vehicles_per_household"] < district["vehicles_per_household"] - 0.15).all()


@pytest.mark.parametrize("by", ["size", "income"])
def test_its_groups_add_up_to_it(results, by):
    sums = area(results, f"model_areas_by_{by}", "TOWN").groupby("year")[COUNTS[2:]].sum()
    assert sums.equals(area(results, "model_areas", "TOWN").set_index("year").loc[sums.index, COUNTS[2:]])


def test_a_list_of_zones_replaces_an_areas_districts_and_takes_levers(nz):
    def vehicles(data):
        rows = forecast_ownership(parse_document(data), "medium", with_bands=False).areas["model_areas"]
        return rows[rows["year"] == 2050].set_index("area_code")["household_vehicles"]

    data = with_areas(nz, TTM=["023001"], OWN=["022001"])
    before = vehicles(data)
    assert before["TTM"] < vehicles(nz)["TTM"] / 2
    data["scenarios"]["medium"]["area_levers"] = {"OWN": {"density_growth_pct": 3}}
    after = vehicles(data)
    assert (after["OWN"] < before["OWN"], after["TTM"]) == (True, before["TTM"])


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda part: part.pop("census_zones"), "Load census_zones first"),
        (lambda part: part["census_zones"]["rows"].pop(), "Load all of its zones"),
        (lambda part: part["model_area_zones"]["rows"][0].update(sa2_code="999999"), "lacks 1 of these SA2s: 999999"),
        (lambda part: part["model_area_zones"]["rows"][0].update(model_area="NZ"), "the nation's code"),
    ],
)
def test_an_area_that_the_zones_cannot_support_is_refused(nz, spoil, message):
    data = with_areas(nz, TOWN=["023001"])
    spoil(data["allocation"])
    with pytest.raises(InvalidInputError, match=message):
        parse_document(data)


def test_the_censuss_own_table_loads_as_it_is_and_gives_the_censuss_rate(nz, shared):
    path = shared / "data/regional/zones_sa2_2023_national.csv"
    document, _ = replace_table(
        parse_document(nz | {"allocation": {}}), "census_zones", Upload.from_path(path), "Stats NZ"
    )
    zones = pd.read_csv(path, dtype={"sa2_code": str}).query(
        "model_area == 'WTSM' and population > 2000 * land_area_km2"
    )
    listing = "model_area,sa2_code\n" + "".join(f"DENSE,{code}\n" for code in zones["sa2_code"])
    document, _ = replace_table(document, "model_area_zones", Upload(listing.encode()), "The dense zones.")
    rows = (
        forecast_ownership(document, "medium", with_bands=False).areas["model_areas"].set_index(["area_code", "year"])
    )
    classes = zones.filter(regex="households_(0|1|2|3plus)_").sum()
    served = rows.loc[("DENSE", 2023), list(HOUSEHOLD_CLASSES)].astype(float)
    assert (served / served.sum()).tolist() == pytest.approx((classes / classes.sum()).tolist(), abs=0.003)
