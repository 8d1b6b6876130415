from corpus.documents.reader import read_document


def read(html, encoding="utf-8"):
    return read_document("page.html", html.encode(encoding))


def test_only_what_a_browser_shows_is_read_and_it_cites_the_files_lines():
    (chunk,) = read(
        "<html><head><style>p {}</style><script>alert(1)</script></head>\n"
        "<body><nav>Home</nav><h1>Oil</h1>\n"
        "<p>Use <b>synthetic</b> oil above 1400 min<sup>-1</sup>\n"
        "&amp; check it.</p>"
    ).chunks
    assert chunk.text == "Use synthetic oil above 1400 min⁻¹ & check it."
    assert (chunk.source.section, chunk.source.lines) == ("Oil", (3, 4))


def test_a_declared_encoding_is_used():
    assert (
        read('<meta charset="iso-8859-15"><p>Öl für 5 €', "iso-8859-15").chunks[0].text
        == "Öl für 5 €"
    )


def test_merged_cells_fill_every_place_that_they_span():
    (table,) = read(
        "<table><tr><th rowspan=2>Size<th colspan=2>Speed<tr><th>input<th>output"
        "<tr><td>KX 40<td rowspan=2>1400<td>70<tr><td>KX 50<td>35</table>"
    ).tables
    assert table.header.cells == ("Size", "Speed input", "Speed output")
    assert [row.cells for row in table.rows] == [("KX 40", "1400", "70"), ("KX 50", "1400", "35")]
    assert table.clean


def test_a_footnote_mark_does_not_become_a_digit_of_the_value():
    (table,) = read("<table><tr><th>Size<th>Torque<tr><td>KX 40<td>85<sup>1</sup></table>").tables
    assert table.rows[0].cells[1] == "85¹"


def test_a_lists_items_stay_items():
    (chunk,) = read("<p>Never use it:</p><ul><li>under water<li><p>in a mine</p></ul>").chunks
    assert chunk.text == "Never use it:\n- under water\n- in a mine"


def test_struck_out_text_is_not_read():
    assert read("<p>Fill <del>2</del> <ins>3</ins> litres.</p>").chunks[0].text == "Fill 3 litres."
