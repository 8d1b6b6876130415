"""Runs a tool and words its report, so that every test also exercises the templates."""

from assistant.wording.compose import compose
from corpus.source import LANGUAGES


def run(tool, **arguments):
    """The report, once it has been worded in each language with an origin for every digit."""
    report = tool.call(arguments)
    for language in LANGUAGES:
        compose([report], language)
    return report


def text_of(report, language="en"):
    return compose([report], language).text
