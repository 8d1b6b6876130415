"""Schemathesis sends valid and invalid requests to every route of the OpenAPI document."""

import os

import schemathesis
from hypothesis import HealthCheck, Phase, given, settings, strategies
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    response_schema_conformance,
    status_code_conformance,
)

from tests.api.servers import AS_DESK

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "8"))
CHECKS = [not_a_server_error, status_code_conformance, response_schema_conformance]


@settings(max_examples=EXAMPLES, suppress_health_check=list(HealthCheck), phases=[Phase.generate])
@given(data=strategies.data())
def fuzz(operation, data):
    valid_or_not = [operation.as_strategy(generation_mode=m) for m in schemathesis.GenerationMode]
    case = data.draw(strategies.one_of(valid_or_not))
    case.call_and_validate(headers=AS_DESK, checks=CHECKS)


# Schemathesis's own `from_fixture` does not work with pytest 9.2.
def test_no_request_gives_a_server_error_or_an_undocumented_answer(server, subtests):
    schema = schemathesis.openapi.from_url(f"{server.url}/openapi.json")
    for operation in (found.ok() for found in schema.get_all_operations()):
        with subtests.test(operation.label):
            fuzz(operation)
