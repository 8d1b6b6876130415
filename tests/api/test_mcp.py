import asyncio

from mcp import Client, StdioServerParameters

from tests.api.questions import PROSE
from tests.api.servers import GEARWISE, ROOT, environment
from tools.registry import registry


def test_the_official_client_lists_and_calls_the_tools(tmp_path):
    program, *arguments = GEARWISE
    command = StdioServerParameters(
        command=program, args=[*arguments, "mcp"], env=environment(tmp_path), cwd=ROOT
    )

    async def session():
        async with Client(command) as client:
            listed = await client.list_tools()
            assert {tool.name for tool in listed.tools} == {*registry(), "search_passages"}

            oil = await client.call_tool("bg_lubrication", {"size": "BG 166", "language": "de"})
            assert "1,1 l" in oil.content[0].text
            assert "Zeile 1389" in oil.content[0].text
            assert (oil.is_error, oil.structured_content["status"]) == (False, "answered")

            for name, given, named in (
                ("bg_select", {"hours_per_day": 30}, "24"),
                ("bg_select", {"language": "fr"}, "language"),
                ("search_passages", {}, "question"),
                ("no_such_tool", {}, "no_such_tool"),
            ):
                refusal = await client.call_tool(name, given)
                assert refusal.is_error
                assert named in refusal.content[0].text

            found = await client.call_tool("search_passages", {"question": PROSE})
            assert "cast iron" in found.content[0].text.lower()

    asyncio.run(session())
