from io import BytesIO

from pypdf import PdfReader


def text_of(pdf):
    """The words of every page, with single spaces between them."""
    return " ".join(" ".join(page.extract_text() for page in PdfReader(BytesIO(pdf)).pages).split())
