"""What a model supplies so that it can be calibrated over HTTP and from the command line."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar, get_args

from pydantic import BaseModel

from motoka.analysis.calibration.result import CalibrationResult
from motoka.assumptions.document import SetDocument
from motoka.common.schema import Strict, alternatives
from motoka.errors import InvalidInputError

Q = TypeVar("Q", bound=Strict)


@dataclass(frozen=True)
class Adoption:
    """A stored calibration on its way into a set."""

    id: str
    result: CalibrationResult

    @property
    def source(self) -> str:
        """Words for the `source` of whatever is adopted."""
        return f"Calibration {self.id} of the {self.result.model} model, on data with hash {self.result.data_hash}."


@dataclass(frozen=True)
class Calibrator(Generic[Q]):
    name: str
    """The request's `model`."""
    description: str
    request: type[Q]
    """The body without `model`: tables as bounded lists of `Strict` rows, options as scalars.

    Beside an uploaded file the options arrive as text, from the query string or the command line.
    """
    table: str
    """The field of `request` that an uploaded file fills."""
    run: Callable[[Q], CalibrationResult]
    """Raises `InvalidInputError` for data that cannot be fitted, and for a fit that does not converge."""
    from_set: Callable[[SetDocument], dict[str, Any]] | None = None
    """The request's fields as a set supplies them. Those that the caller gives take precedence."""
    adopt: Callable[[dict[str, Any], Adoption], None] | None = None
    """Writes a result into a document's plain data, in place. The document is validated afterwards."""
    rivals: tuple[str, ...] = ()
    """Options that say the same thing in different ways. Giving one displaces whichever a set supplies."""

    def row_model(self, table: str | None = None) -> type[BaseModel]:
        """Of the main table, unless another is named."""
        if (field := self.request.model_fields.get(table or self.table)) is None:
            raise InvalidInputError(f"The {self.name} model takes no such table.", field=table)
        model: type[BaseModel] = get_args(alternatives(field.annotation)[0])[0]
        return model

    def completed(self, given: dict[str, Any], document: SetDocument | None) -> dict[str, Any]:
        """The request's fields, with whatever the caller left out taken from the set."""
        if document is None:
            if self.from_set and self.table not in given:
                raise InvalidInputError("Give this, or name a `set` to take it from.", field=self.table)
            return given
        if self.from_set is None:
            raise InvalidInputError(f"A set does not hold the data that {self.name} needs. Send them.", field="set")
        displaced = self.rivals if any(given.get(name) is not None for name in self.rivals) else ()
        return {name: value for name, value in self.from_set(document).items() if name not in displaced} | given
