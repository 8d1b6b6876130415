from api.desk.email import as_email
from assistant.reply import Block, Citation, Reply


def test_an_email_is_plain_text_and_leaves_out_the_working():
    parts = {
        "lead": "Take the **BG 110** \\*now\\* [1].",
        "checks": "| Check | Demand | Limit |\n|---|---|---|\n| Torque | 57 Nm | |",
        "steps": "- a formula",
        "warnings": "**Warnings**\n\n- Fill it first.",
    }
    text = "\n\n".join(parts.values())
    blocks = [
        Block(kind=kind, start=text.index(part), end=text.index(part) + len(part))
        for kind, part in parts.items()
    ]
    cited = [Citation(document="manual.pdf", section="Sizes", page=4, excerpt="")]
    reply = Reply(
        status="answered", language="en", text=text, figures=[], citations=cited, blocks=blocks
    )
    assert as_email(reply, "The desk").split("\n\n")[2:] == [
        "Take the BG 110 *now* [1].",
        "- Torque: Demand 57 Nm",
        "Warnings",
        "- Fill it first.",
        "Sources\n[1] manual.pdf, Sizes, page 4",
        "Please write again if anything is unclear.",
        "Kind regards,\nThe desk",
    ]
