"""The Python client. It loads neither the server nor the models."""

import warnings
from collections.abc import Iterable, Mapping
from datetime import date
from os import PathLike
from pathlib import Path
from typing import Any, Literal, Self, TypedDict, Unpack

import pandas as pd

from motoka.client.pulling import (
    NewerVersionWarning,
    Puller,
    WithdrawnVersionWarning,
    current_version,
    table_request,
    version_path,
)
from motoka.client.transport import Transport, segment
from motoka.errors import InvalidInputError

__all__ = ["Client", "NewerVersionWarning", "WithdrawnVersionWarning"]


class VersionSelectors(TypedDict, total=False):
    """By default the lock file's version, or else the current version of `nz`."""

    set: str | None
    version: int | None
    as_of: str | date | None


class ScenarioSelectors(VersionSelectors, total=False):
    scenario: str | None


class Selectors(ScenarioSelectors, total=False):
    years: str | int | Iterable[int] | None


class Client:
    """Forecasts as DataFrames, each with its set, version, scenario and hash in `attrs`.

    `url` and `token` default to MOTOKA_URL and MOTOKA_TOKEN. With `lock`, the first pull pins its version in that
    file, and later ones get the same version and are checked against it. A refusal raises `MotokaError`.
    """

    def __init__(
        self,
        url: str | None = None,
        token: str | None = None,
        *,
        lock: str | PathLike[str] | None = None,
        timeout: float = 60.0,
        retries: int = 3,
    ) -> None:
        self._server = Transport(url, token, timeout=timeout, retries=retries)
        self._puller = Puller(self._server, None if lock is None else Path(lock).absolute(), warnings.warn)

    def control_totals(self, model: str | None = None, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        """One model area, such as ART, or all of them."""
        return self._table(model and model.upper(), selectors)

    def national(self, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        return self._table("national", selectors)

    def regions(self, code: str | None = None, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        """All of them, or the one with this Stats NZ code, such as "02"."""
        return self._table("regions", selectors, area=code)

    def districts(self, code: str | None = None, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        """All of them, or the one with this Stats NZ code, such as "060"."""
        return self._table("districts", selectors, area=code)

    def fleet(self, by: str | None = None, segment: str | None = None, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        return self._table("fleet", selectors, by=by, segment=segment)

    def travel(
        self, by: str | None = None, segment: str | None = None, area: str | None = None, **selectors: Unpack[Selectors]
    ) -> pd.DataFrame:
        return self._table("travel", selectors, by=by, segment=segment, area=area)

    def licences(self, by: str | None = None, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        return self._table("licences", selectors, by=by)

    def vehicle_classes(self, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        return self._table("vehicle-classes", selectors)

    def national_models(self, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        """Cars per head from the agreed model, beside the set's other models and others' forecasts."""
        return self._table("national-models", selectors)

    def allocate(
        self,
        zones: pd.DataFrame,
        model: str,
        year: int,
        *,
        method: str | None = None,
        scale: Literal["zones", "totals"] | None = None,
        **selectors: Unpack[ScenarioSelectors],
    ) -> pd.DataFrame:
        """Spread a model area's control totals over its zones. `attrs` has the diagnostics too."""
        lock = self._puller.lock()
        asked = {"model": model, "year": int(year), "method": method, "scale": scale} | _query(selectors)
        body = {**self._puller.selectors(asked, lock), "zones": _records(zones)}
        answer = self._server.json("POST", "/v1/allocations", json=body)
        self._puller.confirm(lock, answer["set"], answer["version"], {})
        return _frame(answer)

    def cross_check(self, forecast: pd.DataFrame, model: str, **selectors: Unpack[ScenarioSelectors]) -> pd.DataFrame:
        """Compare a model's own forecast with its control totals. This needs a token, and the server keeps a record."""
        lock = self._puller.lock()
        query = self._puller.selectors({"model": model} | _query(selectors), lock)
        answer = self._server.json("POST", "/v1/cross-checks", query, json={"rows": _records(forecast)})
        self._puller.confirm(lock, answer["set"], answer["version"], {})
        return _frame(answer)

    def versions(self, set: str | None = None) -> pd.DataFrame:
        """Oldest first, withdrawn ones included."""
        name = self._puller.selectors({"set": set}, self._puller.lock())["set"]
        return _frame(self._server.json("GET", f"/v1/assumption-sets/{segment(name)}/versions"))

    def document(self, set: str | None = None, version: int | None = None) -> dict[str, Any]:
        """Every input of a version, with its sources."""
        asked = self._puller.selectors({"set": set, "version": version}, self._puller.lock())
        number = asked["version"] if "version" in asked else current_version(self._server, asked["set"])
        document: dict[str, Any] = self._server.json("GET", f"{version_path(asked['set'], number)}/document")
        return document

    def pin(self, **selectors: Unpack[VersionSelectors]) -> int:
        """Move the lock file to a version, by default the current one, and give its number."""
        if self._puller.lock_path is None:
            raise InvalidInputError('This client has no lock file. Make it with Client(lock="motoka.lock").')
        response = self._puller.get(*table_request("national", _query(selectors)), repin=True)
        return int(response.headers["Motoka-Version"])

    def close(self) -> None:
        self._server.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _table(self, target: str | None, selectors: Selectors, **options: str | None) -> pd.DataFrame:
        return _frame(self._puller.get(*table_request(target, _query(selectors) | options)).json())


def _query(selectors: Mapping[str, Any]) -> dict[str, Any]:
    query = dict(selectors)
    if unknown := sorted(query.keys() - Selectors.__optional_keys__):
        raise InvalidInputError("Not a selector.", field=unknown[0], choices=sorted(Selectors.__optional_keys__))
    if isinstance(as_of := query.get("as_of"), date):
        query["as_of"] = as_of.isoformat()
    if isinstance(years := query.get("years"), Iterable) and not isinstance(years, str):
        query["years"] = ",".join(map(str, years))
    if pd.api.types.is_integer(version := query.get("version")):
        query["version"] = int(version)
    return query


def _frame(answer: dict[str, Any]) -> pd.DataFrame:
    """Counts stay whole even where some are missing, and codes stay text."""
    rows, columns = answer["rows"], {}
    for name in rows[0] if rows else ():
        values = [row[name] for row in rows]
        kinds = set(map(type, values))
        dtype = "Int64" if kinds == {int, type(None)} else "float64" if kinds == {type(None)} else None
        columns[name] = pd.Series(values, dtype=dtype)
    frame = pd.DataFrame(columns)
    frame.attrs = {name: value for name, value in answer.items() if name != "rows"}
    return frame


def _records(frame: pd.DataFrame) -> list[dict[str, Any]]:
    """A named index counts as a column, and a missing value is left out."""
    flat = frame.reset_index(drop=not any(frame.index.names))
    if infinite := [str(name) for name in flat if flat[name].isin([float("inf"), float("-inf")]).any()]:
        raise InvalidInputError("Infinity is not allowed.", field=infinite[0])
    return [{str(name): value for name, value in row.items() if pd.notna(value)} for row in flat.to_dict("records")]
