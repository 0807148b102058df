import io
import zipfile

import pandas as pd

from motoka.files.populationsim import write_populationsim
from tests.support.zones import allocated, zone


def test_each_control_counts_its_own_class_in_the_right_zone():
    result = allocated([zone("B2", 10, (1, 2, 3, 4)), zone("007", 20, (8, 6, 4, 2))], (9, 8, 7, 6))
    archive = zipfile.ZipFile(io.BytesIO(write_populationsim(result.zones)))
    assert archive.getinfo("output/").is_dir()
    controls = pd.read_csv(archive.open("configs/controls.csv"))
    walk = pd.read_csv(archive.open("data/geo_cross_walk.csv"), dtype={"zone_code": str})
    totals = pd.read_csv(archive.open("data/control_totals_zone.csv")).merge(walk).set_index("zone_code")
    assert totals.loc["007", controls.control_field].tolist() == [20, 8, 6, 4, 2]

    seed = pd.DataFrame({"vehicles": [0] * 8 + [1] * 6 + [2] * 4 + [3, 5], "weight": 1})
    counted = [pd.eval(expression, local_dict={"households": seed}).sum() for expression in controls.expression]
    assert counted == [20, 8, 6, 4, 2]
