"""What an operator can set, each as an environment variable that starts with GEARWISE_."""

from pathlib import Path
from typing import Annotated, Any

from platformdirs import user_data_path
from pydantic import BeforeValidator, Field, FilePath, SecretStr, field_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict


def _split(listed: Any) -> Any:
    if not isinstance(listed, str):
        return listed
    return [item.rstrip("/") for item in listed.replace(",", " ").split()]


_Listed = BeforeValidator(_split)
_Origin = Annotated[str, Field(pattern=r"^https?://([A-Za-z0-9.-]+|\[[0-9a-f:]+\])(:\d+)?$")]
_WebAddress = Annotated[str, Field(pattern=r"^https?://\S+$")]


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_prefix="GEARWISE_",
        env_ignore_empty=True,
        frozen=True,
        hide_input_in_errors=True,
        use_attribute_docstrings=True,
    )

    home: Path = Field(default_factory=lambda: user_data_path("gearwise", appauthor=False))
    """Folder for the database, the documents and the index."""
    cache: Path | None = None
    """Folder for embeddings and the built-in index, which several homes may share."""
    database_url: SecretStr | None = None
    """`postgresql://user:password@host/name`. Documents are then kept there too."""
    chroma_url: _WebAddress | None = None
    """A Chroma server, in place of the embedded one."""
    embedding_model: str | None = None
    """Another sentence-transformers model, by name or folder. The index is rebuilt for it."""

    model: str | None = None
    """A language model: `local`, or LangChain's `provider:name`."""
    model_url: _WebAddress | None = None
    """Base URL of that provider."""
    model_always: bool = False
    """The model plans every turn, not only those that the built-in planner is unsure of."""
    model_local_name: str | None = None
    """The model that `local` stands for, by name or folder."""
    model_timeout_s: float | None = Field(default=None, gt=0)
    """How long to wait for the model."""
    model_max_calls: int | None = Field(default=None, ge=1)
    """How often one turn may call the model."""

    desk_key: SecretStr | None = None
    """Bearer key for the desk. Without one, the first start makes one and keeps it in the home."""
    rate_limit: str = "300/minute"
    """Requests per client, or `off`. The desk is exempt."""
    trusted_proxies: Annotated[tuple[str, ...], NoDecode, _Listed] = ()
    """Addresses or networks of the proxies whose `X-Forwarded-For` is believed."""
    max_turns: int = Field(default=500, ge=1)
    """Turns in one conversation."""
    retention_days: float | None = Field(default=None, gt=0, le=36500)
    """Conversations unused for this long are deleted, unless a handover is open."""

    brand_name: str = Field(default="Gearwise", max_length=60)
    """The name on the pages, sheets and e-mail replies."""
    brand_logo: FilePath | None = None
    """An image file for the pages and sheets."""
    brand_colour: str = Field(default="#0b5cad", pattern=r"^#[0-9a-fA-F]{6}$")
    """The accent colour, as `#rrggbb`."""
    widget_origins: Annotated[tuple[_Origin, ...], NoDecode, _Listed] = ()
    """Sites that may embed the chat, such as `https://shop.example`, separated by commas."""

    @field_validator("home", "cache")
    @classmethod
    def _absolute(cls, folder: Path | None) -> Path | None:
        return folder and folder.expanduser().absolute()

    @field_validator("database_url")
    @classmethod
    def _known_database(cls, url: SecretStr | None) -> SecretStr | None:
        if url is None:
            return None
        from sqlalchemy import exc, make_url

        try:
            address = make_url(url.get_secret_value())
            if address.get_backend_name() in ("postgresql", "postgres", "sqlite"):
                return url
        except (exc.ArgumentError, ValueError):
            pass
        raise ValueError("write it as postgresql://user:password@host/name")

    @field_validator("rate_limit")
    @classmethod
    def _readable_rate(cls, rate: str) -> str:
        if rate.lower() == "off":
            return "off"
        if rate != cls.model_fields["rate_limit"].default:
            from limits import parse_many  # Slow to import.

            try:
                parse_many(rate)
            except ValueError:
                raise ValueError("write it as 60/minute, or off") from None
        return rate

    @field_validator("trusted_proxies")
    @classmethod
    def _networks(cls, proxies: tuple[str, ...]) -> tuple[str, ...]:
        from ipaddress import ip_network

        return tuple(str(ip_network(proxy, strict=False)) for proxy in proxies)

    @property
    def database_file(self) -> Path:
        """Where conversations are kept unless `database_url` is set."""
        return self.home / "gearwise.sqlite"


class SetupError(RuntimeError):
    """The settings or the home folder do not allow what was asked. The message says what to do."""
