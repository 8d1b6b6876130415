from tools.registry import registry


def test_every_tool_has_a_route_typed_by_its_request(server):
    spec = server.customer.get("/openapi.json").json()
    for name, tool in registry().items():
        body = spec["paths"][f"/v1/tools/{name}"]["post"]["requestBody"]
        reference = body["content"]["application/json"]["schema"]["$ref"]
        schema = spec["components"]["schemas"][reference.rpartition("/")[2]]
        assert schema["properties"].keys() == tool.request.model_fields.keys()
    assert [each["name"] for each in server.customer.get("/v1/tools").json()] == list(registry())


def test_a_tool_answers_in_the_language_asked_for(server):
    response = server.customer.post("/v1/tools/bg_lubrication?language=it", json={"size": "BG 166"})
    assert "1,1 l" in response.json()["text"]
    assert response.json()["tool_calls"][0]["arguments"] == {"size": "BG 166"}


def test_an_impossible_argument_is_named_with_its_limit(server):
    response = server.customer.post("/v1/tools/bg_select", json={"hours_per_day": 30})
    assert response.status_code == 422
    assert response.json()["detail"] == "hours_per_day: Input should be less than or equal to 24."


def test_the_api_page_loads_nothing_from_another_host(server):
    page = server.customer.get("/docs").text
    assert "swagger-ui-bundle.js" in page
    assert "https://" not in page
