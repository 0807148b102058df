import csv
import io

from hypothesis import example, given, settings
from hypothesis import strategies as st

from motoka.analysis.allocation.request import Zone
from motoka.errors import MotokaError
from tests.support.files import AREAS, read, values, xlsx

seeded = settings(derandomize=True, max_examples=80, deadline=None)
REGIONS = [code for code in AREAS.names if len(code) == 2]
POPULATIONS = st.dictionaries(
    st.tuples(st.sampled_from(REGIONS), st.integers(2023, 2030)), st.integers(1, 9_999_999), min_size=1, max_size=8
)
SPELLINGS = [str, lambda code: code.lstrip("0"), AREAS.names.get, lambda code: AREAS.names[code].upper()[:-7]]
ENCODINGS = st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"])


def delimited(rows, delimiter, **style):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, **style).writerows(rows)
    return text.getvalue()


def laid_out(populations, spell, number, wide):
    if not wide:
        return [["Region", "Year", "Population"], *([spell(c), y, number(n)] for (c, y), n in populations.items())]
    codes, years = (sorted(set(each)) for each in zip(*populations, strict=True))
    cells = {key: number(people) for key, people in populations.items()}
    return [["Region", *years], *([spell(code), *(cells.get((code, year), "..") for year in years)] for code in codes)]


@seeded
@given(
    POPULATIONS,
    st.sampled_from(SPELLINGS),
    st.sampled_from(["{}", "{:,}", "{:.1f}", "{:.7e}"]),
    st.tuples(st.booleans(), st.booleans(), st.booleans()),
    st.sampled_from(",\t|"),
    st.sampled_from(["\n", "\r\n", "\r"]),
    ENCODINGS,
)
def test_any_mix_of_forms_gives_the_table_back(populations, spell, number, choices, delimiter, ending, encoding):
    wide, margins, quote_all = choices
    rows = laid_out(populations, spell, number.format, wide)
    rows = [["Population at 30 June"], [], *rows, [], ["Source: Stats NZ"]] if margins else rows
    text = delimited(rows, delimiter, lineterminator=ending, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL)
    assert sorted(values(text.encode(encoding))) == sorted((*key, people) for key, people in populations.items())


@settings(seeded, max_examples=200)
@given(
    st.lists(st.integers(0, 9_999_999).map(lambda n: n / 1000) | st.integers(0, 9_999_999), min_size=1, max_size=3),
    st.sampled_from(",;\t"),
    st.sampled_from([".", ".,", ". ", ",", ",.", ", "]),
)
@example([100_000] * 3, ",", ". ")
def test_a_number_is_read_rightly_or_refused_in_any_notation(numbers, delimiter, marks):
    style = str.maketrans({".": marks[0], ",": marks[1:]})
    rows = [[f"Z{index}", f"{number:,}".translate(style)] for index, number in enumerate(numbers)]
    content, expected = delimited([["zone", "households"], *rows], delimiter), list(map(float, numbers))
    assert [row[1] for row in values(content, Zone, decimal=marks[0])] == expected
    unaided = outcome(content, Zone)
    if unaided != "refused" and [row[1] for row in unaided] != expected:
        # Only where nothing marks the file as European: 1.234 is then read as written, and 1,234 with a note.
        assert (marks[0], delimiter == ";") == (",", False)
        assert "," not in "".join(row[1] for row in rows) or "thousands" in read(content, Zone).notes[0].message


def outcome(content, *arguments):
    try:
        return values(content, *arguments)
    except MotokaError:
        return "refused"


PIECES = ["region", "year", "population", "2031", "02", "Auckland", "NZ", "5", "..", "%", "1e9", "Total", "é", "\0"]


@settings(seeded, max_examples=200)
@given(st.sampled_from(["", "region,year,population\n", ",2031\n"]), st.lists(st.sampled_from([*PIECES, *',,,\n\n;"'])))
def test_any_text_gives_valid_rows_or_a_refusal(heading, pieces):
    rows = outcome(heading + "".join(pieces))
    assert rows == "refused" or all(code in REGIONS and year >= 1900 and people > 0 for code, year, people in rows)


WORKBOOK = xlsx([["region", "year", "population"], ["02", 2031, 5]])


@settings(seeded, max_examples=200)
@given(st.integers(4, len(WORKBOOK) - 1), st.integers(0, 255))
def test_a_damaged_workbook_is_read_rightly_or_refused(position, byte):
    assert outcome(WORKBOOK[:position] + bytes([byte]) + WORKBOOK[position + 1 :]) in ("refused", [("02", 2031, 5)])


@seeded
@given(st.lists(st.text("0019.E", min_size=1, max_size=6), min_size=1, max_size=5, unique=True))
def test_zone_codes_stay_as_written(codes):
    rows = read(delimited([["zone", "households"], *([code, 1] for code in codes)], ","), Zone).rows
    assert [row["zone"] for row in rows] == codes
