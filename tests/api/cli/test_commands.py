import json
import socket
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from api.cli import app
from api.desk_key import KEY_FILE
from tests.api.cli.reference import PAGE, current_page
from tests.api.questions import ABOUT_THE_MANUAL, LOOK_UP, MANUAL, OIL, SIZING
from tests.api.servers import GEARWISE, ROOT, environment
from tools.registry import registry


@pytest.fixture
def gearwise(tmp_path):
    def gearwise(*arguments, stdin=None, home="home", **settings):
        variables = environment(tmp_path / home, **settings)
        words = [str(argument) for argument in arguments]
        return CliRunner().invoke(app, words, stdin, variables, catch_exceptions=False)

    return gearwise


def imported_by(arguments, home):
    command = [sys.executable, "-X", "importtime", "-m", "api", *arguments]
    run = subprocess.run(
        command, cwd=ROOT, env=environment(home), capture_output=True, text=True, check=True
    )
    return {line.rpartition("|")[2].strip() for line in run.stderr.splitlines()}


def test_help_imports_none_of_the_product(tmp_path):
    modules = imported_by(["--help"], tmp_path)
    assert "typer" in modules
    assert not modules & {"pydantic", "assistant", "tools", "index", "corpus"}


def test_a_look_up_loads_no_model_and_no_server(tmp_path):
    modules = imported_by(["ask", LOOK_UP], tmp_path)
    assert "assistant.turn" in modules
    assert not modules & {"torch", "sentence_transformers", "chromadb", "fastapi"}


def test_the_reference_in_the_manual_is_current():
    assert PAGE.read_text("utf-8") == current_page(), "run python -m tests.api.cli.reference"


def test_ask_prints_the_answer_and_its_sources(gearwise):
    text = gearwise("ask", "-", stdin=LOOK_UP).stdout
    assert OIL in text
    assert "line 1389" in text


def test_a_pipe_gets_utf8_whatever_the_systems_code_page(tmp_path):
    variables = environment(tmp_path) | {"PYTHONIOENCODING": "cp1252"}
    command = [*GEARWISE, "calc", "bg-lubrication", "--size", "BG 166", "--language", "de"]
    assert "Öl".encode() in subprocess.check_output(command, cwd=ROOT, env=variables)


def test_chat_remembers_until_it_is_told_to_start_afresh(gearwise):
    begun = SIZING.replace(", 38 Nm out", "")
    assert "56.8" in gearwise("chat", stdin=f"{begun}\n{'x' * 9000}\n38 Nm out\n").stdout
    assert "56.8" not in gearwise("chat", stdin=f"{begun}\n/new\n38 Nm out\n/quit\n").stdout


@pytest.mark.parametrize(
    ("arguments", "settings", "said"),
    [
        (["ask", " "], {}, "message: write 1 to 8000 characters"),
        (["ask", "--conversation", "x", "hi"], {}, "no such conversation"),
        (["documents"], {"rate_limit": "fast"}, "GEARWISE_RATE_LIMIT: write it as 60/minute"),
        (["documents"], {"database_url": "mysql://u:hush@h/d"}, "write it as postgresql://"),
        (["documents"], {"widget_origins": "a.example;"}, "GEARWISE_WIDGET_ORIGINS"),
        (["documents"], {"home": ROOT / "pyproject.toml"}, "cannot be a folder"),
        (["remove", "nothing.pdf"], {}, "no document 'nothing.pdf'"),
        (["ingest", "nothing.pdf"], {}, "nothing.pdf: There is no such file"),
        (["batch", "nothing.csv"], {}, "nothing.csv: No such file"),
        (["restore", ROOT / "pyproject.toml"], {}, "not a Gearwise back-up"),
    ],
)
def test_a_mistake_gets_one_clear_line(gearwise, arguments, settings, said):
    result = gearwise(*arguments, **settings)
    assert result.exit_code == 1
    assert said in result.stderr
    assert "hush" not in result.output


@pytest.mark.parametrize("command", [["ask", LOOK_UP], ["chat"], ["serve", "--port", 0]])
@pytest.mark.parametrize(
    ("model", "remedy"),
    [
        ("gpt", "provider:name"),
        ("nobody:model", "Supported model providers"),
        ("openai:model", "Set OPENAI_API_KEY"),
        ("azure_openai:model", "AZURE_OPENAI_API_KEY"),
        ("cohere:model", "pip install langchain-cohere"),
    ],
)
def test_an_unusable_model_ends_the_command_with_a_remedy(
    gearwise, monkeypatch, tmp_path, command, model, remedy
):
    for name in ("OPENAI_API_KEY", "AZURE_OPENAI_API_KEY", "AZURE_OPENAI_AD_TOKEN"):
        monkeypatch.delenv(name, raising=False)
    result = gearwise(*command, model=model, desk_key=None)
    assert (result.exit_code, result.stdout) == (1, "")
    assert result.stderr.startswith("GEARWISE_MODEL ")
    assert remedy in result.stderr
    assert not (tmp_path / "home" / KEY_FILE).exists(), "the next start would not show the key"


def test_a_port_in_use_is_reported(gearwise):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = gearwise("serve", "--port", taken.getsockname()[1])
    assert result.exit_code == 1
    assert "Try --host or --port" in result.stderr


def test_each_calculator_is_a_command_with_an_option_for_each_field(gearwise):
    for name, tool in registry().items():
        usage = gearwise("calc", name, "--help").stdout
        assert all(f"--{field.replace('_', '-')} " in usage for field in tool.request.model_fields)


def test_a_calculator_prints_json_and_fails_on_an_impossible_value(gearwise):
    duty = "--ratio 2 --input-speed-rpm 1500 --output-torque-nm 38 --load moderate"
    arguments = ["calc", "bg-select", *duty.split(), "--starts-per-hour", 60, "--hours-per-day"]
    assert (
        json.loads(gearwise(*arguments, 16, "--json").stdout)["recommendation"]["size"] == "BG 110"
    )
    refusal = gearwise(*arguments, 30)
    assert refusal.exit_code == 1
    assert "24" in refusal.stdout


def test_batch_never_overwrites_its_list_or_earlier_results(gearwise, tmp_path):
    (folder := tmp_path / "lists").mkdir()
    (file := folder / "codes.csv").write_text("Order code\nBG 86 R2 MF (IEC 90 B5) H\n")
    assert [gearwise("batch", file).exit_code for _ in range(2)] == [0, 0]
    assert len(list(folder.iterdir())) == 3
    assert gearwise("batch", file, "--output", file).exit_code == 1


def test_documents_and_conversations_go_through_a_backup_into_a_new_home(gearwise, tmp_path):
    (manual := tmp_path / "zephyrex.md").write_bytes(MANUAL)
    assert "Added zephyrex.md" in gearwise("ingest", manual).stdout
    chat = json.loads(gearwise("ask", "--json", SIZING).stdout)["conversation_id"]
    assert "1 conversation(s) and 1 document(s)" in gearwise("backup", tmp_path / "saved").stdout
    gearwise("remove", "zephyrex.md")
    assert json.loads(gearwise("documents", "--json").stdout) == []

    gearwise("restore", tmp_path / "saved", home="new")
    assert "38 Nm" in gearwise("ask", "--conversation", chat, "8 h a day", home="new").stdout
    assert "violet" in gearwise("ask", ABOUT_THE_MANUAL, home="new").stdout
