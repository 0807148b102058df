"""The checks that look beyond one figure's deviation. Each yields the measures at fault, and why."""

import math
from collections.abc import Iterator, Mapping

from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.assumptions.parts.tolerances import Tolerances

Figures = Mapping[str, float]
Fault = tuple[tuple[str, ...], str]

RATIOS = {"cars_per_capita": ("cars", "population"), "vehicles_per_household": ("household_vehicles", "households")}


def inconsistencies(own: Figures, tolerances: Tolerances) -> Iterator[Fault]:
    slack = tolerances.consistency_pct / 100
    classes = [name for name in HOUSEHOLD_CLASSES if name in own]
    in_classes, complete = sum(own[name] for name in classes), len(classes) == len(HOUSEHOLD_CLASSES)
    households = own.get("households", in_classes)
    if (complete or in_classes > households) and not math.isclose(in_classes, households, rel_tol=slack):
        yield ("households", *classes), f"The classes add up to {in_classes:,.0f} households, not {households:,.0f}."
    for rate, (top, bottom) in RATIOS.items():
        if {rate, top, bottom} <= own.keys() and not math.isclose(own[top] / own[bottom], own[rate], rel_tol=slack):
            yield (rate,), f"{top} over {bottom} is {own[top] / own[bottom]:.3f}, not {own[rate]:g}."
    if own.get("households", 0) > own.get("population", math.inf):
        yield ("households", "population"), "There are more households than people."
    if complete:
        yield from _top_class(own, in_classes, tolerances)


def _top_class(own: Figures, households: float, tolerances: Tolerances) -> Iterator[Fault]:
    """What the vehicles left over from the other classes imply for a household with three or more."""
    name = next((name for name in ("household_vehicles", "vehicles_per_household", "cars") if name in own), None)
    if name is None:
        return
    vehicles = own[name] * (households if name == "vehicles_per_household" else 1)
    left, top = vehicles - own["households_1"] - 2 * own["households_2"], own["households_3_plus"]
    slack = vehicles * tolerances.consistency_pct / 100
    # Registered cars leave out vans and utes, so they may fairly be fewer than the classes need.
    too_few = left < 3 * top - slack and name != "cars"
    if too_few or left > tolerances.most_vehicles_in_3_plus * top + slack:
        believable = f"3 to {tolerances.most_vehicles_in_3_plus:g} is believable"
        implied = f"{left / top:.1f} vehicles in each 3+ household; {believable}" if top >= 1 else None
        yield (name, "households_3_plus"), f"The figures imply {implied or f'{left:,.0f} vehicles with no household'}."


def out_of_bounds(own: Figures, control: Figures, today: Figures, ceiling: float) -> Iterator[Fault]:
    """Deutschman's limits on vehicles per head: today's rate, and one for everybody of driving age.

    Where the control total is itself outside them, it becomes the limit.
    """
    if not control["population"] or not today["population"]:
        return
    people = own.get("population", control["population"])
    households = own.get("households", control["households"])
    per_head = {
        "cars": ("cars", 1 / people),
        "cars_per_capita": ("cars", 1),
        "household_vehicles": ("household_vehicles", 1 / people),
        "vehicles_per_household": ("household_vehicles", households / people),
    }
    for name, (count, factor) in per_head.items():
        if name in own:
            rate = own[name] * factor
            agreed, floor = control[count] / control["population"], today[count] / today["population"]
            if rate < min(floor, agreed):
                yield (
                    (name,),
                    f"{rate:.3f} per head is below the floor of {floor:.3f}, the set's rate in {today['year']}.",
                )
            elif rate > max(ceiling, agreed):
                yield (name,), f"{rate:.3f} per head is above the ceiling of {ceiling:.3f}, set by the share aged 15+."
