"""Users' documents in the database, so that several servers share them."""

from collections.abc import Sequence

from sqlalchemy import delete, select
from sqlalchemy.dialects import postgresql, sqlite

from assistant.storage.database import Database
from assistant.storage.schema import documents
from index.store import DocumentRecord, digest_of

_RECORDS = select(*(documents.c[field] for field in DocumentRecord.model_fields)).order_by("name")


class DatabaseDocuments:
    """An `index.DocumentStore`."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def put(self, record: DocumentRecord, data: bytes) -> None:
        row = record.model_dump() | {"data": data}
        with self._database.writing() as connection:
            dialect = sqlite if connection.dialect.name == "sqlite" else postgresql
            addition = dialect.insert(documents).values(row)
            connection.execute(
                addition.on_conflict_do_update(index_elements=["name"], set_=addition.excluded)
            )

    def get(self, name: str) -> bytes | None:
        with self._database.reading() as connection:
            data: bytes | None = connection.scalar(select(documents.c.data).filter_by(name=name))
        return data

    def list(self) -> Sequence[DocumentRecord]:
        with self._database.reading() as connection:
            return [DocumentRecord(**row._asdict()) for row in connection.execute(_RECORDS)]

    def delete(self, name: str) -> bool:
        with self._database.writing() as connection:
            return bool(connection.execute(delete(documents).filter_by(name=name)).rowcount)

    def revision(self) -> str:
        with self._database.reading() as connection:
            return digest_of(repr(connection.execute(_RECORDS).all()).encode())
