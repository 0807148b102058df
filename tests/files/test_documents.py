import pytest

from motoka.assumptions.validation import parse_document
from motoka.common.limits import MAX_NESTING, MAX_YAML_ALIASES
from motoka.files.documents import read_document, replace_table, write_yaml
from motoka.files.structured import parse_json, parse_yaml
from motoka.files.upload import Upload
from tests.support.answers import refusal
from tests.support.files import first_fault
from tests.support.publishing import draft


def test_yaml_keeps_codes_and_words_as_text():
    parsed = parse_yaml(b"{code: 060, word: no, when: 2031-06-30, time: 12:30, 2031: 1e3, yes: true, none: ~}")
    texts = {"code": "060", "word": "no", "when": "2031-06-30", "time": "12:30"}
    assert parsed == texts | {"2031": 1000.0, "yes": True, "none": None}


def test_yaml_merges_let_one_scenario_start_from_another():
    assert parse_yaml(b"a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}")["b"] == {"x": 1, "y": 3}


@pytest.mark.parametrize("title", ["1e3", "null", "08", "Taupō: a # b", "two\nlines\u2028"])
def test_yaml_that_is_written_reads_back(rr394, title):
    document = parse_document(rr394 | {"title": title})
    assert read_document(Upload(write_yaml(document))) == document


@pytest.mark.parametrize("parse", [parse_json, parse_yaml])
def test_nesting_is_allowed_up_to_the_limit(parse):
    assert parse(b"[" * MAX_NESTING + b"]" * MAX_NESTING)
    assert "nested" in first_fault(parse, b"[" * (MAX_NESTING + 1) + b"]" * (MAX_NESTING + 1)).message


def test_aliases_are_allowed_up_to_the_limit():
    assert len(parse_yaml(b"- &a 1\n" + b"- *a\n" * MAX_YAML_ALIASES)) == MAX_YAML_ALIASES + 1
    assert "aliases" in first_fault(parse_yaml, b"- &a 1\n" + b"- *a\n" * (MAX_YAML_ALIASES + 1)).message


@pytest.mark.parametrize(
    ("parse", "content", "words"),
    [
        (parse_json, b'{"a": 1, "a": 2}', "'a' appears twice"),
        (parse_json, b'{"a": [NaN]}', "a.0: NaN"),
        (parse_json, b'{"a": 99999999999999999999}', "a: This number is too large"),
        (parse_json, b'{"a": 1,\n}', "Not valid JSON at line"),
        (parse_yaml, b"a: 1\na: 2", "Line 2: The key 'a' appears twice"),
        (parse_yaml, b"a: 1e999", "a: NaN and infinity"),
        (parse_yaml, b"a: !!python/name:len", "not supported"),
        (parse_yaml, b"a: &a [*a]", "refers to nothing"),
        (parse_yaml, b"[1]: 2", "A key must be"),
        (parse_yaml, b"a: 1\n---\nb: 2", "more than one document"),
        (parse_yaml, b"a: 1\n\tb: 2", "line 2"),
    ],
)
def test_doubtful_json_or_yaml_is_refused(parse, content, words):
    assert words in str(first_fault(parse, content))


def test_a_replaced_table_never_keeps_the_old_source(rr394):
    upload = Upload(b"year,adult_share\n2041,0.85", filename="ages.csv")
    document, notes = replace_table(parse_document(rr394), "adult_shares", upload)
    assert document.adult_shares.source == "Uploaded from ages.csv."
    assert [note.field for note in notes] == ["adult_shares.source"]
    document, notes = replace_table(document, "adult_shares", upload, "Our own.")
    assert (document.adult_shares.source, document.adult_shares.rows[0].adult_share, notes) == ("Our own.", 0.85, [])


def test_a_table_of_a_part_that_the_set_lacks_is_refused(rr394):
    assert "lacks" in first_fault(replace_table, parse_document(rr394), "census", Upload(b"x")).message


def test_a_refused_table_names_its_cell_and_changes_nothing(admin, set_name, rr394):
    path = f"/v1/drafts/{draft(admin, set_name, rr394)}"
    before = admin.get(path).json()
    error = refusal(admin.put(f"{path}/tables/adult_shares", content="year,adult_share\n2031,0.8\n2041,85"), 422)
    assert (error["row"], error["column"]) == (3, "adult_share")
    assert admin.get(path).json() == before
