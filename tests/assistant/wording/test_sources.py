from tests.assistant.talk import talk


def test_a_calculated_figure_leads_back_to_the_users_words_and_a_row(library):
    reply = talk(library, "BG 2:1, 1500 rpm in, 38 Nm out, medium overloads, 60 starts/h")
    figure = next(f for f in reply.figures if f.origin == "calculated" and f.unit == "Nm")

    def leaves(index):
        terms = [term for term in reply.traces[index].formula if isinstance(term, int)]
        return [leaf for term in terms for leaf in leaves(term)] or [reply.traces[index]]

    assert "38 Nm" in [leaf.words for leaf in leaves(figure.trace)]
    assert any(leaf.row for leaf in leaves(figure.trace))


def test_an_excerpt_holds_the_cited_value_where_one_line_became_several_rows(library):
    reply = talk(library, "BG daily use factor for 16 hours a day")
    figure = next(figure for figure in reply.figures if figure.value == 1.15)
    assert "1.15" in reply.citations[figure.citation - 1].excerpt
