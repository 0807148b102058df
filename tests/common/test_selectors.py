from datetime import UTC, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from motoka.common.clock import parse_instant
from motoka.common.years import parse_years
from motoka.errors import InvalidInputError

HORIZON = range(2023, 2054)
YEAR = st.sampled_from(HORIZON)
seeded = settings(derandomize=True, max_examples=300, deadline=None)


@seeded
@given(st.lists(st.tuples(YEAR, YEAR, st.integers(1, 40)), min_size=1, max_size=5))
def test_ranges_give_their_years_in_order_and_once(ranges):
    spans = [(min(a, b), max(a, b), step) for a, b, step in ranges]
    selector = ", ".join(f"{first}-{last}:{step}" for first, last, step in spans)
    expected = [
        y for y in HORIZON if any(first <= y <= last and (y - first) % step == 0 for first, last, step in spans)
    ]
    assert parse_years(selector, HORIZON) == expected


@seeded
@given(st.text("0123456789,-: \0٢e+") | st.from_regex(r"20[0-9]{2}(-20[0-9]{2}(:[0-9])?)?", fullmatch=True))
def test_any_text_gives_years_of_the_horizon_or_a_refusal_that_states_it(selector):
    try:
        outcome = set(parse_years(selector, HORIZON))
    except InvalidInputError as error:
        outcome = error.findings[0].choices
    assert outcome == ("2023-2053",) or (outcome and outcome <= set(HORIZON))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2026-12-01", datetime(2026, 12, 1, 10, 59, 59, 999999, UTC)),
        ("2026-07-01", datetime(2026, 7, 1, 11, 59, 59, 999999, UTC)),
        ("2026-07-01T09:30", datetime(2026, 6, 30, 21, 30, tzinfo=UTC)),
        ("2026-07-01T09:30:00Z", datetime(2026, 7, 1, 9, 30, tzinfo=UTC)),
        ("2026-07-01T09:30:00 12:00", datetime(2026, 6, 30, 21, 30, tzinfo=UTC)),
    ],
)
def test_a_date_ends_in_new_zealand_and_follows_daylight_saving(text, expected):
    assert parse_instant(text, "as_of") == expected


@pytest.mark.parametrize(
    "text", ["", "2026", "01/02/2026", "2026-02-30", "0001-01-01T00:00", "20261201", "2026-12-01\0"]
)
def test_what_is_not_a_date_is_refused(text):
    with pytest.raises(InvalidInputError, match="is not a date"):
        parse_instant(text, "as_of")
