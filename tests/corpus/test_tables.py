import pytest

from corpus.catalog import families, slots
from corpus.source import LANGUAGES
from corpus.tables import read_table
from corpus.wording import wording
from tests.corpus.printed import is_printed

pytestmark = pytest.mark.filterwarnings("error")
each_family = pytest.mark.parametrize("family", families().values(), ids=families())


def cells_of(family):
    return [cell for table in family.tables.values() for cell in table.cells]


@each_family
def test_every_value_stands_on_its_source_lines_unless_it_is_an_erratum(family, catalog_lines):
    absent = [
        (cell.row.source.table, cell.row.source.lines, cell.symbol, cell.value)
        for cell in cells_of(family)
        if cell.value is not None and not cell.corrected
        if not is_printed(
            cell.value, catalog_lines(cell.row.source.document, cell.row.source.lines)
        )
    ]
    assert cells_of(family)
    assert absent == []


@each_family
def test_a_correction_records_what_was_printed_and_what_is_used(family):
    for cell in cells_of(family):
        if cell.erratum:
            erratum = family.statements[cell.erratum]
            assert erratum.kind == "erratum"
            assert not cell.corrected or (erratum.printed and erratum.used)


@each_family
def test_tables_use_declared_slots_sizes_labels_and_remarks(family):
    for cell in cells_of(family):
        assert set(cell.keys) <= set(slots())
        assert set(cell.keys.get("size", ())) <= set(family.profile.sizes)
        assert set(cell.remarks) <= set(family.statements)
        assert all(f"label.{cell.heading.property}" in wording(lang) for lang in LANGUAGES)
        for slot, values in cell.keys.items():
            numeric = slots()[slot].unit is not None
            assert all(isinstance(value, float) == numeric for value in values), (slot, values)
    assert all(set(table.title) == set(LANGUAGES) for table in family.tables.values())


def test_a_row_that_does_not_fit_its_header_is_refused_by_line(tmp_path):
    path = tmp_path / "mass.yaml"
    path.write_text(
        "title: {en: Mass}\nsection: Data\nparts:\n- rows: |\n    line | @size | m\n    7 | X 1\n"
    )
    with pytest.raises(ValueError, match="line 7"):
        read_table(path, "x", "x-catalog")
