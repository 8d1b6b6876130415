"""From an uploaded file to the answered one."""

from api.batch.outcome import BatchError, BatchResult
from corpus.source import Language


def run_batch(data: bytes, filename: str, language: Language | None = None) -> BatchResult:
    """Answer each row of a CSV or xlsx file, by default in the language of its header."""
    raise BatchError("Batch files cannot be read yet.")
