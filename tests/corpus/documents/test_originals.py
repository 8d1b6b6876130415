import pytest

from corpus.documents.originals import FINGERPRINTS
from corpus.documents.reader import read_document


@pytest.mark.parametrize("document", FINGERPRINTS.values())
def test_a_makers_text_is_recognised_whatever_its_name_and_line_ends(catalog_lines, document):
    data = "\r\n".join(catalog_lines(document)).encode("utf-16")
    assert read_document("copy (2).dat", data).recognised_as == document


def test_a_text_whose_lines_have_moved_is_not_recognised(catalog_lines):
    data = "\n".join(["My copy", *catalog_lines("apex-af")]).encode()
    assert read_document("apex-af.txt", data).recognised_as is None
