"""Real PDF files, drawn for the tests."""

import io

from PIL import Image, ImageDraw
from pypdf import PdfWriter
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Table

STYLES = getSampleStyleSheet()
RATINGS = [["Size", "Torque [Nm]", "Weight [kg]"], ["KX 40", "85", "4.2"], ["KX 50", "160", "7.5"]]
GRID = [("GRID", (0, 0), (-1, -1), 0.5, "black")]


def flowed(*content):
    file = io.BytesIO()
    SimpleDocTemplate(file).build(list(content))
    return file.getvalue()


def manual(rows=RATINGS, style=GRID):
    return flowed(
        Paragraph("Zorvex KX gearboxes", STYLES["Title"]),
        Paragraph("Storage", STYLES["Heading2"]),
        Paragraph("Turn the output shaft once a month while the unit is in storage."),
        PageBreak(),
        Paragraph("Ratings", STYLES["Heading2"]),
        Table(rows, style=style, colWidths=110),
    )


def drawn(*pages):
    """Each page is a list of (x, y, text) or a picture."""
    file = io.BytesIO()
    canvas = Canvas(file)
    for page in pages:
        for item in page:
            if isinstance(item, tuple):
                canvas.drawString(*item)
            else:
                canvas.drawImage(ImageReader(item), 50, 100, 500, 700)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def scan():
    picture = Image.new("L", (250, 350), 255)
    ImageDraw.Draw(picture).text((10, 10), "Change the oil yearly.")
    return picture


def encrypted(data, password, algorithm="AES-256"):
    writer, file = PdfWriter(clone_from=io.BytesIO(data)), io.BytesIO()
    writer.encrypt(password, owner_password="owner", algorithm=algorithm)
    writer.write(file)
    return file.getvalue()
