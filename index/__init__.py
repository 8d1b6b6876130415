"""Hybrid search over the built-in statements and the users' documents.

Importing this package is quick: Chroma and the models load when a question first needs them.
"""

from index.cells import Cell
from index.embedder import DEFAULT_EMBEDDING_MODEL, Progress
from index.entries import Hit
from index.evidence import CONFIDENT
from index.generations import IndexUnavailableError
from index.intake import Outcome
from index.library import Library
from index.store import DocumentRecord, DocumentStore, FolderStore

__all__ = [
    "CONFIDENT",
    "DEFAULT_EMBEDDING_MODEL",
    "Cell",
    "DocumentRecord",
    "DocumentStore",
    "FolderStore",
    "Hit",
    "IndexUnavailableError",
    "Library",
    "Outcome",
    "Progress",
]
