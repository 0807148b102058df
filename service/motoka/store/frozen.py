"""A document and its forecast as the exact text that is stored, with the hashes that vouch for it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from motoka.assumptions.document import SetDocument
from motoka.common.hashing import canonical_json, hash_text, results_hash
from motoka.common.memory import collector_paused
from motoka.forecast.engine import ENGINE_VERSION, each_table

USUAL_SCENARIOS = ("low", "medium", "high")


@dataclass(frozen=True)
class Frozen:
    version_columns: dict[str, Any]
    results: list[tuple[dict[str, str], bytes]]
    """Each table's name, scenario and hash, and its content. As text, one macron would double a table's size."""

    @property
    def result_rows(self) -> list[dict[str, str]]:
        return list(self.each_result_row())

    def each_result_row(self) -> Iterator[dict[str, str]]:
        return (labels | {"content": content.decode()} for labels, content in self.results)


def freeze(document: SetDocument) -> Frozen:
    return freeze_json(canonical_json(document.as_data()))


@collector_paused()
def freeze_json(content: str) -> Frozen:
    """Computed from the text that is stored, so that a recomputation years later starts from the same input."""
    document = SetDocument.model_validate_json(content)
    results, final_rates = [], {}
    for name, scenario, table in each_table(document):
        stored = table.to_json().encode()
        results.append(({"table_name": name, "scenario": scenario, "content_hash": hash_text(stored)}, stored))
        if name == "national":
            final_rates[scenario] = table.records()[-1]["cars_per_capita"]
    rows = [labels for labels, _ in results]
    columns = {
        "title": document.title,
        "base_year": document.base_year,
        "horizon_year": document.horizon_year,
        "default_scenario": document.default_scenario,
        # Canonical JSON sorts keys, and "high, low, medium" reads badly in a list or a legend.
        "scenarios": sorted(final_rates, key=lambda name: (name not in USUAL_SCENARIOS, final_rates[name], name)),
        "tables": sorted({row["table_name"] for row in rows}),
        "content": content,
        "content_hash": hash_text(content),
        "results_hash": results_hash(rows),
        "engine_version": ENGINE_VERSION,
    }
    return Frozen(columns, results)
