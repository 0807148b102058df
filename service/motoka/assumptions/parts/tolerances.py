"""Cross-check tolerances: an optional part of a set. A set without it is checked with the defaults."""

from typing import Any

from motoka.assumptions.fields import Section
from motoka.common.schema import quantity, text


def _percent(description: str, likely: tuple[float, float], default: float) -> Any:
    return quantity(description, "%", (0, 100), likely, default=default)


class Tolerances(Section):
    """How far a regional model's own figures may stray from the control totals, and from each other."""

    agree_pct: float = _percent("A total or a rate within this of its control agrees.", (1, 10), 5.0)
    class_agree_pct: float = _percent("The same for households in one vehicle class.", (1, 20), 10.0)
    review_pct: float = _percent("Beyond this, both forecasts should be reviewed.", (5, 30), 20.0)
    consistency_pct: float = _percent("Rounding allowed between figures that should be equal.", (0.1, 2), 1.0)
    ceiling_cars_per_adult: float = quantity(
        "Deutschman's ceiling on cars per head is this times the share aged 15+.",
        "cars/adult",
        (0.3, 3),
        (0.85, 1.2),
        default=1.0,
    )
    most_vehicles_in_3_plus: float = quantity(
        "The highest believable mean for households with three or more.",
        "vehicles/household",
        (3, 10),
        (3.6, 4.5),
        default=4.2,
    )
    reason: str | None = text("Why these tolerances were chosen.", default=None)
