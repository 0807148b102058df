"""A cross-check as it is served: from the upload to the stored verdict."""

from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from sqlalchemy import Engine

from motoka.analysis.cross_check.figures import CrossCheckRequest, OwnFigures, is_served_only
from motoka.analysis.cross_check.run import cross_check, in_years, overall
from motoka.analysis.cross_check.selection import by_scenario, by_year, of_area
from motoka.analysis.selection import find_area
from motoka.api.file_version import choose_version
from motoka.common.schema import validate
from motoka.common.years import parse_years
from motoka.errors import Finding
from motoka.files.labels import AreaNames, labels_in
from motoka.files.model_inputs import ModelInputs
from motoka.files.own_figures import FiguresReader
from motoka.files.upload import Upload
from motoka.store.analyses import Analysis
from motoka.store.catalogue import Catalogue, Version
from motoka.store.cross_checks import store_cross_check
from motoka.store.version_store import VersionStore


class StoredCheck(NamedTuple):
    """A cross-check, its rows and warnings, and the version that it was made against."""

    check: Analysis
    content: dict[str, Any]
    version: Version


def cross_check_upload(
    database: Engine,
    version_store: VersionStore,
    catalogue: Catalogue,
    actor: str,
    upload: Upload,
    options: Mapping[str, Any],
) -> StoredCheck:
    """Check a file or a JSON request, and store a verdict for each of its scenarios. The gravest is returned.

    `options` holds `model`, and any of `set`, `version`, `as_of`, `scenario` and `years`. None counts as not given.
    """
    reader = FiguresReader(is_served_only)
    inputs = ModelInputs.read(upload, {}, lambda _: ("rows", OwnFigures), {"rows": reader})

    def row_number(index: int) -> int:
        return inputs.located(Finding("", f"rows.{index}.year")).row or index + 1

    with inputs.locating_faults():
        request = validate(CrossCheckRequest, inputs.fields)
        selectors = (options.get(name) for name in ("set", "version", "as_of"))
        version, on_version = choose_version(catalogue, labels_in(request.labels()), *selectors)
        areas = version_store.table(version, "model_areas", version.default_scenario)
        model = find_area(areas, options["model"], "model")
        years = None if options.get("years") is None else parse_years(options["years"], areas.distinct("year"))
        asked = None if options.get("scenario") is None else version.scenarios_named(options["scenario"])
        rows, on_area = of_area(dict(enumerate(request.rows)), model, cache(AreaNames(areas).code))
        chosen, on_scenario = by_scenario(rows, request.scenario, asked, version.scenarios, version.default_scenario)
        warnings, checked = [*inputs.notes, *on_version, *on_area, *on_scenario], {}
        for scenario, own in chosen.items():
            yearly, on_groups = by_year(own, row_number)
            controls = version_store.table(version, "model_areas", scenario).where({"area_code": [model]})
            checked[scenario] = cross_check(
                in_years(yearly, years), controls, version_store.document(version), scenario
            )
            warnings += on_groups

    verdicts = {scenario: overall(figure.verdict for figure in figures) for scenario, figures in checked.items()}
    if len(verdicts) > 1:
        each = ", ".join(f"{scenario} ({verdict})" for scenario, verdict in verdicts.items())
        warnings.append(Finding(f"Each scenario has a check of its own: {each}.", "scenario"))
    warnings = list(dict.fromkeys(warnings))
    stored = {
        scenario: store_cross_check(database, actor, version, scenario, model, figures, warnings, reader.not_read)
        for scenario, figures in checked.items()
    }
    gravest = [scenario for scenario, verdict in verdicts.items() if verdict == overall(verdicts.values())]
    return StoredCheck(
        *stored[version.default_scenario if version.default_scenario in gravest else gravest[0]], version
    )
