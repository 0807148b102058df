"""What follows from a table's declaration."""

from pathlib import Path

import pandas as pd
import pytest
from pydantic import BaseModel

from motoka.client import tables
from motoka.common.schema import measure
from motoka.common.tabular import Provenance, Tabular
from motoka.files.formats import write_csv
from scripts.client_tables import client_tables


class Row(BaseModel):
    year: int
    vans: int | None = measure("Vans.", "vans", since="1.1")
    cars: int | None = measure("Cars.", "cars")


FRAME = pd.DataFrame({"year": [2031], "cars": [5], "vans": [2]})


@pytest.mark.parametrize("column", FRAME)
def test_a_misspelt_column_is_an_error(column):
    with pytest.raises(KeyError, match=column):
        Tabular.from_frame(Row, FRAME.rename(columns={column: "misspelt"}))


def test_a_later_column_comes_after_the_provenance_and_is_not_required():
    stored = Tabular.from_json(Tabular.from_frame(Row, FRAME).to_json())
    assert write_csv(stored, Provenance("nz", 1, "hash", "today", "low")).decode("utf-8-sig").split() == [
        "year,cars,set,version,scenario,content_hash,vans",
        "2031,5,nz,1,low,hash,2",
    ]
    assert Row.model_json_schema()["required"] == ["year", "cars"]


def test_the_client_knows_every_table():
    assert Path(tables.__file__).read_text(encoding="utf-8") == client_tables(), "Run `make generate`."
