"""Calibrating a model, and looking up stored calibrations."""

from pathlib import Path
from typing import Annotated, Any

import typer

from motoka.cli import options
from motoka.cli.fitting import DataFile, ModelOptions, SourceSet, parse_options, source_set, upload_of
from motoka.cli.output import say, show_json, show_table, write_output
from motoka.cli.progress import Server
from motoka.client.transport import Transport, segment
from motoka.errors import InvalidInputError
from motoka.files.upload import Upload

app = typer.Typer()

# A large household survey takes longer to fit than most requests.
TIMEOUT_SECONDS = 600


@app.command()
def calibrate(
    file: DataFile = None,
    model: Annotated[str | None, typer.Option(help="Default: the recommended national model.")] = None,
    future: Annotated[Path | None, typer.Option(help="A table of drivers to project over.")] = None,
    option: ModelOptions = None,
    set_name: SourceSet = None,
    version: options.VersionNumber = None,
    list_models: Annotated[bool, typer.Option("--list-models", help="Show the models and what each takes.")] = False,
    as_json: options.AsJson = False,
    sheet: options.Sheet = None,
    encoding: options.Encoding = None,
    decimal: options.Decimal = None,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """Fit a model to a file, or to a set's own data, and store the result."""
    server = Server(url, token, timeout=TIMEOUT_SECONDS)
    if list_models:
        _show_models(server.json("GET", "/v1/calibration-models"), as_json)
        return
    fields = parse_options(option, model=model, set=source_set(file, set_name), version=version)
    if future:
        main, drivers = upload_of(file, sheet, encoding, decimal), upload_of(future, None, encoding, decimal)
        answer = _calibrate_with_future(server, fields, main, drivers)
    else:
        query = fields | {"sheet": sheet, "encoding": encoding, "decimal": decimal}
        answer = server.json("POST", "/v1/calibrations", query, **(options.file_body(file) if file else {}))
    (show_json if as_json else _show)(answer)


def _calibrate_with_future(server: Transport, fields: dict[str, Any], main: Upload, future: Upload) -> Any:
    """A request carries one file, so two are read here and sent as JSON."""
    from motoka.analysis.calibration.registry import calibrator_for, table_for
    from motoka.files.model_inputs import ModelInputs

    inputs = ModelInputs.read(main, fields, table_for)
    inputs = inputs.with_table(future, "future", calibrator_for(inputs.fields.get("model")).row_model("future"))
    with inputs.locating_faults():
        answer = server.json("POST", "/v1/calibrations", json=inputs.fields)
    return answer | {"warnings": [*map(str, inputs.notes), *answer["warnings"]]}


@app.command()
def calibrations(
    calibration_id: Annotated[int | None, typer.Argument(metavar="[ID]", help="Default: list the newest.")] = None,
    table: Annotated[str | None, typer.Option(help="Write one of its tables as CSV, such as residuals.")] = None,
    output: options.Output = None,
    as_json: options.AsJson = False,
    url: options.Url = None,
    token: options.Token = None,
) -> None:
    """List stored calibrations, or show one."""
    if (output and not table) or (table and calibration_id is None):
        raise InvalidInputError("To save a table, give a calibration's id and --table.")
    server, path = Server(url, token), "/v1/calibrations" + ("" if calibration_id is None else f"/{calibration_id}")
    if table:
        format = "json" if as_json else "csv"
        write_output(server.request("GET", f"{path}/tables/{segment(table)}", {"format": format}).content, output)
    elif as_json:
        show_json(server.json("GET", path))
    elif calibration_id is None:
        show_table(server.json("GET", path)["rows"], ("id", "model", "set", "version", "created_at", "created_by"))
    else:
        _show(server.json("GET", path))


def _show_models(answer: Any, as_json: bool) -> None:
    if as_json:
        show_json(answer)
        return
    families: dict[str, list[Any]] = {}
    for row in answer["rows"]:
        takes = f"Columns of {row['table']}: {', '.join(row['columns'])}.\nOptions: {', '.join(row['options'])}."
        families.setdefault(takes, []).append(row)
    for takes, rows in families.items():
        show_table(rows, ("model", "description", "from_set", "adoptable"), takes)


def _show(answer: Any) -> None:
    for warning in answer["warnings"]:
        say(f"Warning: {warning}")
    print(f"Calibration {answer['id']} of the {answer['model']} model, on data with hash {answer['data_hash']}.")
    show_table([{"parameter": name} | value for name, value in answer["parameters"].items()], title="Estimates")
    # As text, since a table would give the years among them a thousands separator.
    measures = [{"measure": name, "value": _figure(value)} for name, value in answer["diagnostics"].items()]
    show_table(measures, title="Fit")
    if answer["projection"]:
        show_table(answer["projection"], title="Projection")
    tables = {"residuals": answer["residuals"]} | answer["tables"]
    if further := [name for name, rows in tables.items() if rows]:
        say(f"\nFor more: motoka calibrations {answer['id']} --table {'|'.join(further)}")


def _figure(value: Any) -> str:
    return "" if value is None else f"{value:.5g}" if isinstance(value, float) else str(value)
