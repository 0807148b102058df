"""Backtesting the national models. It runs here rather than on a server, as nothing is stored."""

from typing import TYPE_CHECKING, Annotated, Any

import typer

from motoka.cli import options
from motoka.cli.fitting import DataFile, ModelOptions, SourceSet, parse_options, source_set, upload_of
from motoka.cli.output import say, show_json, show_table
from motoka.cli.progress import Server, progress
from motoka.client.transport import Transport, segment
from motoka.errors import InvalidInputError

if TYPE_CHECKING:
    from motoka.assumptions.document import SetDocument

app = typer.Typer()

SCORES = ("forecasts", "mean_abs_error_pct", "bias_pct", "worst_error_pct", "coverage_pct")


@app.command()
def backtest(
    file: DataFile = None,
    models: Annotated[str | None, typer.Option(help="Such as ttm_ar1,elasticity. Default: all that fit.")] = None,
    first_origin: Annotated[int | None, typer.Option(help="Default: 15 years into the history.")] = None,
    last_origin: Annotated[int | None, typer.Option(help="Default: the last with its horizon observed.")] = None,
    horizon_years: Annotated[int | None, typer.Option(help="How far ahead to forecast. Default: 10.")] = None,
    by_horizon: Annotated[bool, typer.Option("--by-horizon", help="Also show the error by years ahead.")] = False,
    option: ModelOptions = None,
    set_name: SourceSet = None,
    version: options.VersionNumber = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the whole result as JSON.")] = False,
    sheet: options.Sheet = None,
    encoding: options.Encoding = None,
    decimal: options.Decimal = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Refit the national models at each past year, and score their forecasts. With a file, it needs no server."""
    from motoka.analysis.backtests import history_table, run_backtest
    from motoka.files.model_inputs import ModelInputs

    fields = parse_options(
        option, models=models, first_origin=first_origin, last_origin=last_origin, horizon_years=horizon_years
    )
    inputs = ModelInputs.read(upload_of(file, sheet, encoding, decimal), fields, history_table)
    set_name, document = source_set(file, set_name), None
    if set_name:
        version, document = _published(Server(url, token), set_name, version)
    elif version is not None:
        raise InvalidInputError("Name the set that this is a version of.", field="--set")
    with inputs.locating_faults(), progress("Origins") as report:
        result = run_backtest(inputs.fields, document, report, inputs.notes)
    answer = {"set": set_name, "version": version} | result.model_dump(mode="json")
    if as_json:
        show_json(answer)
    else:
        _show(answer, by_horizon)


def _published(server: Transport, set_name: str, version: int | None) -> tuple[int, "SetDocument"]:
    from motoka.assumptions.document import SetDocument
    from motoka.common.schema import validate

    path = f"/v1/assumption-sets/{segment(set_name)}"
    if version is None and (version := server.json("GET", path)["current_version"]) is None:
        raise InvalidInputError("Every version of this set is withdrawn, so name one.", field="--version")
    return version, validate(SetDocument, server.json("GET", f"{path}/versions/{version}/document"))


def _show(answer: dict[str, Any], by_horizon: bool) -> None:
    for warning in answer["warnings"]:
        say(f"Warning: {warning}")
    refused: dict[str, list[Any]] = {}
    for failure in answer["failures"]:
        refused.setdefault(failure["model"], []).append(failure)
    for model, failures in refused.items():
        origins = ", ".join(str(failure["origin"] or "any origin") for failure in failures)
        say(f"Warning: {model} is not scored from {origins}. {failures[0]['reason']}")
    source = f"version {answer['version']} of '{answer['set']}'" if answer["set"] else "the file"
    first = min(row["first_origin"] for row in answer["league"])
    last = max(row["last_origin"] for row in answer["league"])
    print(f"Backtest of {source} from origins {first}-{last}, on data with hash {answer['data_hash']}.")
    for drivers in dict.fromkeys(row["drivers"] for row in answer["league"]):
        league = [row for row in answer["league"] if row["drivers"] == drivers]
        show_table([_rounded(row) for row in league], ("model", *SCORES), f"With {drivers} drivers")
        if by_horizon:
            errors = {row["model"]: {"model": row["model"]} for row in league}
            for row in (row for row in answer["rows"] if row["drivers"] == drivers):
                errors[row["model"]][str(row["horizon_years"])] = row["mean_abs_error_pct"]
            show_table([_rounded(row) for row in errors.values()], title="Mean absolute error, %, by years ahead")


def _rounded(row: dict[str, Any]) -> dict[str, Any]:
    return {name: round(value, 2) if isinstance(value, float) else value for name, value in row.items()}
