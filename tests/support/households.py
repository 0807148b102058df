"""Editing the nz set's household model."""


def without_levers(data):
    for scenario in data["scenarios"].values():
        scenario.pop("area_levers", None)
    return data


def without_household_model(data):
    """The set with 1.0.0's method, in which every area's ownership grows by one factor."""
    del data["area_ownership"]
    return without_levers(data)
