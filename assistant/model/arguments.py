"""The guard on a model's arguments.

Code fills in all that is known, so a model can no more leave out a heavy load than invent a light
one. The model adds what is asked about, which unit is meant, and the role of a loose quantity.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, get_args

from assistant.model.findings import SIZING, Findings
from assistant.model.handles import Handles, Known, Loose, size_of
from assistant.model.numerals import find_number
from assistant.reading.names import with_general_chapters
from assistant.state import Fact, Facts
from assistant.workbench import SEARCH, ArgumentRefusedError, Call, Workbench
from corpus.catalog import families, family_of
from tools.core.figure import Figure
from tools.core.request import LubricationTopic
from tools.core.tool import Tool
from tools.registry import registry

LISTS = {"sizes": "size", "properties": "property"}
"""Fields that take several values, and the field that takes one of the kind."""

_OF_ONE_UNIT = ("family", "size", "code", "mounting", "motor_frame", "motor_flange", "stages")
_LONGEST_QUESTION = 300


@dataclass
class Admitted:
    call: Call
    readings: dict[str, Loose] = field(default_factory=dict)
    """The roles that the model gave to loose quantities."""


@dataclass
class Arguments:
    findings: Findings
    handles: Handles
    bench: Workbench

    def subjects(self, name: str) -> list[str] | None:
        """The options of a field that says what is asked. They state no fact, so need no origin."""
        if name == "property":
            owners = {each.family for each in self.handles.values() if isinstance(each, Known)}
            owners.add(self.findings.answer.job.family)
            meant = [f for f in families().values() if f.key in owners] or families().values()
            return sorted({name for family in meant for name in family.properties})
        fixed = {"family": list(families()), "topic": list(get_args(LubricationTopic))}
        return (fixed | {"side": ["input", "output"]}).get(name)

    def admit(self, name: str, arguments: Mapping[str, Any]) -> Admitted:
        """Raises `ArgumentRefusedError`, with a reason that the model can act on."""
        arguments = {key: value for key, value in arguments.items() if value not in (None, "", [])}
        fields = ("question", "family") if name == SEARCH else registry()[name].request.model_fields
        if unknown := [key for key in arguments if key not in fields]:
            raise ArgumentRefusedError(f"{name} has no argument {unknown[0]!r}")
        if name == SEARCH:
            return self._search(arguments)
        tool = registry()[name]
        chosen = {key: self._fact(key, value) for key, value in arguments.items()}
        family = self._family(tool, chosen)
        facts, figures = self._known(tool, family, chosen.get("size"))
        filled = {key: (slot, facts[slot]) for key, slot in tool.arguments_from(facts).items()}
        readings: dict[str, Loose] = {}
        for key, given in arguments.items():
            value = self.handles.get(given) if isinstance(given, str) else None
            if value is not None:
                _check_place(key, value, family, filled.get(key))
            if isinstance(value, Loose):
                if value in readings.values():
                    raise ArgumentRefusedError(f"{key}: {given} cannot have two roles", key)
                readings[key] = value
            if value is None or key not in filled:
                filled[key] = (key, chosen[key])
        handles = {
            key: self.bench.offer(slot, fact, figures.get(slot))
            for key, (slot, fact) in filled.items()
        }
        return Admitted(Call(name, handles), readings)

    def _search(self, arguments: Mapping[str, Any]) -> Admitted:
        job = self.findings.answer.job
        own = arguments.get("question")
        is_words = isinstance(own, str) and len(own) <= _LONGEST_QUESTION
        if own is not None and (not is_words or find_number(own, job.reading.language)):
            raise ArgumentRefusedError("question: use a few words, without numbers or sizes")
        facts = {"question": Fact(value=own or job.reading.text.kept()[:1000])}
        if family := arguments.get("family", job.family):
            facts["family"] = self._fact("family", family)
        return Admitted(Call(SEARCH, {key: self.bench.offer(key, f) for key, f in facts.items()}))

    def _fact(self, key: str, given: object) -> Fact:
        if key in LISTS:
            each = given if isinstance(given, list) else [given]
            return Fact(value=tuple(str(self._fact(LISTS[key], one).value) for one in each))
        if (options := self.subjects(key)) is not None and given in options:
            said = self.findings.answer.job.new.get(key)
            if key == "side" and said and said.value != given:
                raise ArgumentRefusedError(f"side: the user asks about the {said.value}")
            return Fact(value=str(given), origin="assumed")
        value = self.handles.get(given) if isinstance(given, str) else None
        if value is None and options is not None:
            raise ArgumentRefusedError(f"{key}: choose one of the listed options")
        if value is None:
            raise ArgumentRefusedError(f"{key}: give the handle of a value, or leave it out", key)
        if not value.fits(key):
            raise ArgumentRefusedError(f"{key}: {given} is not a value of this kind", key)
        return value.fact if isinstance(value, Known) else value.fact(key)

    def _family(self, tool: Tool[Any], chosen: Facts) -> str | None:
        """The family that the call is about."""
        owner = family_of(str(chosen["size"].value)) if "size" in chosen else None
        named = str(chosen["family"].value) if "family" in chosen else tool.family
        if owner and named and named not in with_general_chapters(owner.key):
            raise ArgumentRefusedError(f"size: that is no size of the family {named}")
        current = self.findings.answer.job.family
        if owner or named not in (None, *with_general_chapters(current)):
            return owner.key if owner else named
        return current if named or tool.intent not in SIZING else None

    def _known(
        self, tool: Tool[Any], family: str | None, size: Fact | None
    ) -> tuple[Facts, dict[str, Figure]]:
        """What holds for this family and size, without what was said of another."""
        job = self.findings.answer.job
        is_same_unit = family == job.family and (size is None or size.value == job.size)
        facts = dict(job.facts if is_same_unit and tool.intent not in SIZING else job.given)
        if job.family and family != job.family:
            facts = {slot: fact for slot, fact in facts.items() if slot not in _OF_ONE_UNIT}
        elif not is_same_unit:
            facts.pop("code", None)
        figures: dict[str, Figure] = {}
        if tool.intent in SIZING:
            figures = {} if tool.intent == "machine" else self._machine_duty(facts)
        else:
            facts |= self._settled(family, size)
        facts |= {"family": Fact(value=family)} if family else {}
        return facts | ({"size": size} if size else {}), figures

    def _settled(self, family: str | None, size: Fact | None) -> Facts:
        """What this turn's results decided about the unit: the one named, or else the latest."""
        settled: Facts = {}
        for result in self.findings.every_result:
            unit = size_of(result)
            owner = family_of(unit) if unit else None
            if not (unit and owner) or family not in (None, owner.key):
                continue
            if size is None or size.value == unit:
                settled = settled if settled and settled["size"].value == unit else {}
                decided = {"family": owner.key, "size": unit, **result.report.facts}
                settled |= {s: Fact(value=v, origin="catalog") for s, v in decided.items()}
        given = self.findings.answer.job.given
        same = {s: given[s] for s, f in settled.items() if s in given and given[s].value == f.value}
        return settled | same

    def _machine_duty(self, facts: Facts) -> dict[str, Figure]:
        """Adds the torque and speed worked out for a machine. Returns them with their formulas."""
        for result in reversed(self.findings.every_result):
            report = result.report
            if result.tool != SEARCH and registry()[result.tool].intent == "machine":
                facts |= {s: Fact(value=v, origin="calculated") for s, v in report.facts.items()}
                facts.pop("pulley_diameter_mm", None)  # a drum runs in its own bearings
                return {step.name: step for step in report.steps if step.name in report.facts}
        return {}


def _check_place(
    key: str, value: Known | Loose, family: str | None, known: tuple[str, Fact] | None
) -> None:
    if isinstance(value, Known) and value.family not in (None, family):
        raise ArgumentRefusedError(f"{key}: that value belongs to the family {value.family}")
    if known and (isinstance(value, Loose) or value.fact.value != known[1].value):
        raise ArgumentRefusedError(f"{key} is known already, with another value. Leave it out")
