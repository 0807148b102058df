"""Every model that can be calibrated, and the steps that all calibrations share."""

from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel

from motoka.analysis.calibration import diffusion, fleet, households, national
from motoka.analysis.calibration.interface import Adoption, Calibrator
from motoka.analysis.calibration.result import CalibrationResult
from motoka.assumptions.document import SetDocument
from motoka.assumptions.validation import parse_document
from motoka.common.hashing import hash_json
from motoka.common.limits import MAX_SERIES_ROWS
from motoka.common.schema import printable, validate
from motoka.errors import InvalidInputError
from motoka.models.national.registry import RECOMMENDED

CALIBRATORS: dict[str, Calibrator[Any]] = {
    calibrator.name: calibrator
    for calibrator in (*national.CALIBRATORS, *diffusion.CALIBRATORS, *households.CALIBRATORS, *fleet.CALIBRATORS)
}


def calibrator_for(model: object) -> Calibrator[Any]:
    """None means the recommended national model."""
    model = RECOMMENDED if model is None else model
    if not isinstance(model, str) or model not in CALIBRATORS:
        raise InvalidInputError(f"No model is called {printable(repr(model), 60)}.", field="model", choices=CALIBRATORS)
    return CALIBRATORS[model]


def table_for(options: Mapping[str, Any]) -> tuple[str, type[BaseModel]]:
    """The field that an uploaded file fills for the model that the options name, and the model of its rows."""
    calibrator = calibrator_for(options.get("model"))
    return calibrator.table, calibrator.row_model()


def calibrate(body: dict[str, Any], document: SetDocument | None = None) -> CalibrationResult:
    """Fit the model that `body` names. With a `document`, whatever the body leaves out comes from that set."""
    calibrator = calibrator_for(body.get("model"))
    fields = {key: value for key, value in body.items() if key != "model"}
    request = validate(calibrator.request, calibrator.completed(fields, document))
    result = calibrator.run(request)
    given = request.model_dump(mode="json", exclude_none=True)
    options = {key: value for key, value in given.items() if not isinstance(value, list | dict)}
    data = {key: value for key, value in given.items() if key not in options and key != "future"}
    used = {key: value for key, value in (options | result.options).items() if value is not None}
    # Records of households may be confidential, and any token can read a stored calibration.
    private = calibrator.table == "households" or len(given[calibrator.table]) > MAX_SERIES_ROWS
    kept = None if private else {"model": calibrator.name} | given
    return result.model_copy(
        update={"model": calibrator.name, "options": used, "data_hash": hash_json(data), "request": kept}
    )


def adopt(document: SetDocument, adoption: Adoption) -> SetDocument:
    """The document with a calibration's results in place of its own."""
    calibrator = calibrator_for(adoption.result.model)
    if calibrator.adopt is None:
        raise InvalidInputError(f"A set has no place for the results of {calibrator.name}.")
    data = document.as_data()
    calibrator.adopt(data, adoption)
    return parse_document(data)
