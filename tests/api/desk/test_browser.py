import pytest

from api.desk.browser import family_view, table_view
from corpus.catalog import families


@pytest.mark.parametrize("key", families())
def test_every_table_is_shown_without_the_data_files_marks(key):
    family = families()[key]
    known = {erratum.key for erratum in family_view(family, "it").errata}
    for table in family.tables.values():
        marked = set()
        for part in table_view(table, "it").parts:
            assert not set("@#{") & set("".join((part.caption, *part.header))), table.key
            for row in part.rows:
                assert len(row.entries) == len(part.header)
                assert not set("!?") & set("".join(row.entries)), table.key
                marked.update(row.errata.values())
        assert marked == {cell.erratum for cell in table.cells if cell.erratum}
        assert marked <= known
