"""The Python client. It loads neither the server nor the models."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping
from datetime import date
from os import PathLike
from pathlib import Path
from typing import Any, Literal, TypedDict

import pandas as pd
from typing_extensions import Self, Unpack

from motoka.client.pulling import (
    InputWarning,
    NewerVersionWarning,
    Puller,
    WithdrawnVersionWarning,
    table_request,
)
from motoka.client.transport import Transport, segment
from motoka.errors import Finding, InvalidInputError

__all__ = ["Client", "InputWarning", "NewerVersionWarning", "WithdrawnVersionWarning"]


class VersionSelectors(TypedDict, total=False):
    """Which version to read. The default is the lock file's version, or else the current version of `nz`.

    Attributes:
        set: The name of an assumption set.
        version: A version's number.
        as_of: In place of `version`, the version that was current at this date or time.
        if_withdrawn: With "refuse", a withdrawn version raises `GoneError` in place of a warning.
    """

    set: str | None
    version: int | None
    as_of: str | date | None
    if_withdrawn: Literal["serve", "refuse"] | None


class ScenarioSelectors(VersionSelectors, total=False):
    """`VersionSelectors`, and a `scenario` such as "high", a list of them, or "all". The default is the set's own."""

    scenario: str | Iterable[str] | None


class Selectors(ScenarioSelectors, total=False):
    """`ScenarioSelectors`, and what else chooses a table's rows and columns.

    Attributes:
        years: One, several, or text such as "2026-2051:5". The default is every year from the base year, and for
            `inputs` every year from the first census served.
        growth_from: For the nation, a region, a district or a model area, adds growth factors that are 1.0 in this
            year, which may be an earlier census.
    """

    years: str | int | Iterable[int] | None
    growth_from: int | None


class Client:
    """Forecasts as DataFrames, each with its set, version, scenario and hash in `attrs`.

    Every table takes the keywords `set`, `version`, `as_of` and `if_withdrawn`. A forecast also takes `scenario` and
    `years`, and an area's ownership takes `growth_from`. `motoka.client.Selectors` describes them all.
    A refusal or a failure raises `MotokaError`.

    Args:
        url: The server's address. The default is MOTOKA_URL, or else http://127.0.0.1:8000.
        token: With a token, each pull leaves a receipt. The default is MOTOKA_TOKEN.
        lock: A lock file. The first pull pins its version there, and later pulls are checked against it.
        timeout: How many seconds to wait for an answer.
        retries: How many times to try again when the server is busy or cannot be reached.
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

    def inputs(
        self, model: str | None = None, *, index_year: int | None = None, **selectors: Unpack[Selectors]
    ) -> pd.DataFrame:
        """The agreed drivers: people, households, GDP, income and prices.

        Args:
            model: A model area, such as "WTSM", whose people and households to give. The default is the nation's.
            index_year: The year in which every index is 100. The default is the base year.
            **selectors: The version, scenario and years.

        Returns:
            A row for each year from the first census served. `attrs["sources"]` says where each column came from.
        """
        return self._table("inputs", selectors, area=model, index_year=index_year)

    def control_totals(
        self, model: str | None = None, *, by: str | None = None, **selectors: Unpack[Selectors]
    ) -> pd.DataFrame:
        """The agreed totals for a transport model's area.

        Args:
            model: A model area, such as "ART". The default is all of them.
            by: "size" or "income", to split each year's households. These splits are modelled.
            **selectors: The version, scenario and years.

        Returns:
            A row for each area and year, with its people, cars, and households by number of vehicles. With `by`, a
            row for each group of households, without people or cars.
        """
        return self._table(model and model.upper(), selectors, by=by)

    def national(self, *, by: str | None = None, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        """The forecast for New Zealand.

        Args:
            by: "size" or "income", to split each year's households. These splits are modelled.
            **selectors: The version, scenario and years.

        Returns:
            A row for each year, with the columns of `control_totals`, the saturation level and the 5-95% band.
        """
        return self._table("national", selectors, by=by)

    def regions(
        self, code: str | None = None, *, by: str | None = None, **selectors: Unpack[Selectors]
    ) -> pd.DataFrame:
        """The forecast for regions, which sum to the nation.

        Args:
            code: A Stats NZ code, such as "02". The default is every region.
            by: "size" or "income", to split each year's households. These splits are modelled.
            **selectors: The version, scenario and years.

        Returns:
            A row for each region and year, with the columns of `control_totals`.
        """
        return self._table("regions", selectors, area=code, by=by)

    def districts(
        self, code: str | None = None, *, by: str | None = None, **selectors: Unpack[Selectors]
    ) -> pd.DataFrame:
        """The forecast for territorial authorities, which sum to the nation.

        Args:
            code: A Stats NZ code, such as "060". The default is every district.
            by: "size" or "income", to split each year's households. These splits are modelled.
            **selectors: The version, scenario and years.

        Returns:
            A row for each district and year, with the columns of `control_totals`.
        """
        return self._table("districts", selectors, area=code, by=by)

    def fleet(self, by: str | None = None, segment: str | None = None, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        """The vehicle fleet: its stock, entries, scrappage and age.

        Args:
            by: "segment", "fuel", "origin", "age" or "use". The default is totals.
            segment: "cars", which is the default, or "light_commercial" for vans and utes.
            **selectors: The version, scenario and years.

        Returns:
            A row for each year, and for each group of the breakdown.
        """
        return self._table("fleet", selectors, by=by, segment=segment)

    def travel(
        self, by: str | None = None, segment: str | None = None, area: str | None = None, **selectors: Unpack[Selectors]
    ) -> pd.DataFrame:
        """Distance driven, fuel, emissions and revenue.

        Args:
            by: "region", "model_area", or any breakdown that `fleet` takes. The default is the nation's totals.
            segment: "cars", which is the default, or "light_commercial" for vans and utes.
            area: With `by` as "region" or "model_area", the code of the one area to give.
            **selectors: The version, scenario and years.

        Returns:
            A row for each year, and for each group of the breakdown.
        """
        return self._table("travel", selectors, by=by, segment=segment, area=area)

    def licences(self, by: str | None = None, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        """Driving licence holding. The bundled sets have none, so they raise `NotFoundError`.

        Args:
            by: "age", for each sex and five-year age group. The default is totals.
            **selectors: The version, scenario and years.

        Returns:
            A row for each year, and for each group of the breakdown.
        """
        return self._table("licences", selectors, by=by)

    def vehicle_classes(self, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        """The nation's cars and motorcycles.

        Args:
            **selectors: The version, scenario and years.

        Returns:
            A row for each year.
        """
        return self._table("vehicle-classes", selectors)

    def national_models(self, **selectors: Unpack[Selectors]) -> pd.DataFrame:
        """Cars per head from the agreed model, beside the set's other models and others' forecasts.

        Args:
            **selectors: The version, scenario and years.

        Returns:
            A row for each model and year.
        """
        return self._table("national-models", selectors)

    def parameters(self, **selectors: Unpack[VersionSelectors]) -> pd.DataFrame:
        """The parameters of the national model, and of the model of cars and motorcycles.

        Args:
            **selectors: The version.

        Returns:
            A row for each parameter, with its estimate, its standard error and where it came from.
        """
        return self._table("parameters", selectors)

    def fit(self, **selectors: Unpack[VersionSelectors]) -> pd.DataFrame:
        """How closely the agreed national model follows the history. This reads a stored table, and fits nothing.

        Args:
            **selectors: The version.

        Returns:
            A row for each year of the history, with the observed and the fitted cars per head.
        """
        return self._table("fit", selectors)

    def backtest(self, **selectors: Unpack[VersionSelectors]) -> pd.DataFrame:
        """The errors that the national models would have made in past years, as stored with the version.

        Args:
            **selectors: The version.

        Returns:
            A row for each model, kind of drivers and number of years ahead. Where `horizon_years` is missing, the row
            pools 1 to 10 years.
        """
        return self._table("backtest", selectors)

    def hindcast(self, **selectors: Unpack[VersionSelectors]) -> pd.DataFrame:
        """The errors that the method for areas would have made from earlier censuses, beside two simpler methods.

        Args:
            **selectors: The version.

        Returns:
            A row for each method, kind of area and starting census, and for what the run was given.
        """
        return self._table("hindcast", selectors)

    def allocate(
        self,
        zones: pd.DataFrame,
        model: str,
        year: int | Iterable[int] | str | None = None,
        *,
        method: str | None = None,
        scale: Literal["zones", "totals"] | None = None,
        **selectors: Unpack[ScenarioSelectors],
    ) -> pd.DataFrame:
        """Spread a model area's control totals over its zones. This needs a token.

        Args:
            zones: A row for each zone, with the columns that the manual's page on zones lists.
            model: The model area, such as "ART".
            year: The year whose totals to spread, or several. The default is every year that the zones have.
            method: How to make the first estimate for each zone. The default is the set's own.
            scale: Which to scale if the zones' households differ from the total: the "zones" or the "totals".
            **selectors: The version, and one or more scenarios.

        Returns:
            A row for each zone, with its households by number of vehicles. `attrs` has the diagnostics too.

        Warns:
            InputWarning: For each thing that was left out or estimated, or looks like a slip.
        """
        when = {"years": year} if isinstance(year, Iterable) else {"year": year and int(year)}
        query = {"model": model, "method": method, "scale": scale, "year": when.pop("year", None)}
        content = _as_csv(_flat(zones))
        return self._send("/v1/allocations", query | _query({**selectors, **when}), content=content)

    def cross_check(self, forecast: pd.DataFrame, model: str, **selectors: Unpack[ScenarioSelectors]) -> pd.DataFrame:
        """Compare a model's own forecast with its control totals. This needs a token, and the server keeps a record.

        Args:
            forecast: A row for each year, with columns named as in `control_totals`.
            model: The model area, such as "ART".
            **selectors: The version and scenario.

        Returns:
            A row for each figure compared. `attrs` has the verdict.

        Warns:
            InputWarning: For each thing that was left out or assumed.
        """
        # A frame that was pulled says in `attrs` which scenario it is of.
        stated = {} if "scenario" in forecast else {"scenario": forecast.attrs.get("scenario")}
        content = _as_csv(_flat(forecast).assign(**stated))
        return self._send("/v1/cross-checks", {"model": model} | _query(selectors), content=content)

    def versions(self, set: str | None = None) -> pd.DataFrame:
        """List a set's versions.

        Args:
            set: The set's name. The default is the lock file's set, or else `nz`.

        Returns:
            A row for each version, oldest first, withdrawn ones included.
        """
        name = self._puller.selectors({"set": set}, self._puller.lock())["set"]
        return _frame(self._server.json("GET", f"/v1/assumption-sets/{segment(name)}/versions"))

    def document(self, set: str | None = None, version: int | None = None) -> dict[str, Any]:
        """Every input of a version, with its sources. The pinned version's are checked against the lock file.

        Args:
            set: The set's name. The default is the lock file's set, or else `nz`.
            version: The version's number. The default is the lock file's version, or else the current one.

        Returns:
            The set document, as plain data.
        """
        return self._puller.document({"set": set, "version": version})

    def pin(self, **selectors: Unpack[VersionSelectors]) -> int:
        """Move the lock file to a version.

        Args:
            **selectors: The version. The default is the current one.

        Returns:
            The number of the version now pinned.
        """
        if self._puller.lock_path is None:
            raise InvalidInputError('This client has no lock file. Make it with Client(lock="motoka.lock").')
        response = self._puller.get(*table_request("national", _query(selectors)), repin=True)
        return int(response.headers["Motoka-Version"])

    def close(self) -> None:
        """Close the connections to the server. Leaving a `with` block does this too."""
        self._server.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _send(self, path: str, query: Mapping[str, Any], **body: Any) -> pd.DataFrame:
        lock = self._puller.lock()
        answer = self._server.json("POST", path, self._puller.selectors(query, lock) if lock else query, **body)
        self._puller.confirm(lock, answer["set"], answer["version"], {})
        for warning in answer["warnings"]:
            warnings.warn(InputWarning(str(Finding.from_dict(warning))), stacklevel=3)
        return _frame(answer)

    def _table(self, target: str | None, selectors: VersionSelectors, **options: str | int | None) -> pd.DataFrame:
        return _frame(self._puller.get(*table_request(target, _query(selectors) | options)).json())


def _query(selectors: Mapping[str, Any]) -> dict[str, Any]:
    query = dict(selectors)
    if unknown := sorted(query.keys() - Selectors.__optional_keys__):
        raise InvalidInputError("Not a selector.", field=unknown[0], choices=sorted(Selectors.__optional_keys__))
    if isinstance(as_of := query.get("as_of"), date):
        query["as_of"] = as_of.isoformat()
    for name in ("years", "scenario"):
        if isinstance(several := query.get(name), Iterable) and not isinstance(several, str):
            query[name] = ",".join(map(str, several))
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


def _flat(frame: pd.DataFrame) -> pd.DataFrame:
    """A named index counts as a column."""
    flat = frame.reset_index(drop=not any(frame.index.names))
    if infinite := [str(name) for name in flat if flat[name].isin([float("inf"), float("-inf")]).any()]:
        raise InvalidInputError("Infinity is not allowed.", field=infinite[0])
    return flat


def _as_csv(frame: pd.DataFrame) -> bytes:
    """Sent as a file, a frame can have every heading and shape that a file can."""
    return frame.to_csv(index=False, float_format=_plain_number).encode()


def _plain_number(number: Any) -> str:
    """pandas can turn a column of codes into floats, but zone 101 is not called 101.0."""
    return repr(float(number)).removesuffix(".0")
