"""The parts of a running Gearwise, put together from the settings."""

from __future__ import annotations

import os
from functools import cached_property
from typing import TYPE_CHECKING

from api.settings import Settings, SetupError
from assistant.storage import Store

if TYPE_CHECKING:
    from assistant.turn import Assistant
    from index import DocumentStore, Library

_NO_TELEMETRY = {
    "ANONYMIZED_TELEMETRY": "False",
    "HF_HUB_DISABLE_TELEMETRY": "1",
    "LANGCHAIN_TRACING": "false",
    "LANGCHAIN_TRACING_V2": "false",
    "LANGSMITH_TRACING": "false",
    "LANGSMITH_TRACING_V2": "false",
}


class Services:
    """Each part is imported and made on first use, so a command pays only for what it needs."""

    def __init__(self, settings: Settings) -> None:
        os.environ.update(_NO_TELEMETRY)
        try:
            settings.home.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            problem = f"GEARWISE_HOME: {settings.home} cannot be a folder: {error.strerror}."
            raise SetupError(problem) from error
        self.settings = settings
        shared = settings.database_url
        self.store = Store(
            shared.get_secret_value() if shared else f"sqlite:///{settings.database_file}"
        )

    @cached_property
    def documents(self) -> DocumentStore:
        if self.settings.database_url:
            from assistant.storage.documents import DatabaseDocuments

            return DatabaseDocuments(self.store.database)
        from index import FolderStore

        return FolderStore(self.settings.home / "documents")

    @cached_property
    def library(self) -> Library:
        from corpus.catalog import statements
        from index import DEFAULT_EMBEDDING_MODEL, Library

        settings = self.settings
        return Library(
            settings.home,
            statements(),
            chroma_url=settings.chroma_url,
            embedding_model=settings.embedding_model or DEFAULT_EMBEDDING_MODEL,
            store=self.documents,
            cache=settings.cache,
        )

    @cached_property
    def assistant(self) -> Assistant:
        from assistant.model.faults import ModelSetupError
        from assistant.model.settings import ModelSettings
        from assistant.turn import Assistant

        if not self.settings.model:
            return Assistant(self.library)
        options = {
            name.removeprefix("model_"): value
            for name, value in self.settings
            if name.startswith("model_") and value is not None
        }
        try:
            return Assistant(self.library, ModelSettings(name=self.settings.model, **options))
        except ModelSetupError as error:
            raise SetupError(str(error)) from error
