import json
import logging
import stat
import sys

import pytest

from api.desk_key import desk_key
from api.logs import JsonFormatter
from api.services import Services
from api.settings import Settings, SetupError
from tests.api.servers import ROOT


def test_lists_are_written_with_commas(monkeypatch):
    monkeypatch.setenv("GEARWISE_WIDGET_ORIGINS", "https://a.example/, http://b.example:8080")
    assert Settings().widget_origins == ("https://a.example", "http://b.example:8080")


def test_every_setting_is_in_the_manual():
    manual = (ROOT / "docs" / "operations.md").read_text("utf-8")
    assert not [n for n in Settings.model_fields if f"`GEARWISE_{n.upper()}`" not in manual]


def test_the_made_key_is_kept_and_only_its_owner_reads_it(tmp_path):
    first, second = (desk_key(Settings(home=tmp_path)) for _ in range(2))
    assert (first.is_new, second.is_new, second.secret) == (True, False, first.secret)
    assert stat.S_IMODE((tmp_path / "desk.key").stat().st_mode) == 0o600
    assert not first.admits("Bearer ")


def test_a_shared_database_needs_a_given_key(tmp_path):
    with pytest.raises(SetupError, match="GEARWISE_DESK_KEY"):
        desk_key(Settings(home=tmp_path, database_url="postgresql:///gearwise"))


def test_tracing_is_off_even_where_the_environment_turns_it_on(tmp_path, monkeypatch):
    from langsmith.utils import get_env_var, tracing_is_enabled

    monkeypatch.setenv("LANGSMITH_TRACING_V2", "true")
    Services(Settings(home=tmp_path))
    get_env_var.cache_clear()
    assert not tracing_is_enabled()


def test_a_failure_is_logged_by_kind_and_place_without_its_message():
    try:
        float("a customer's words")
    except ValueError:
        record = logging.makeLogRecord({"msg": "Failed.", "exc_info": sys.exc_info()})
    line = JsonFormatter().format(record)
    assert json.loads(line)["error"] == "ValueError"
    assert __file__ in json.loads(line)["trace"][0]
    assert "customer" not in line
