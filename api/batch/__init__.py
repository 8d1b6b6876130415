"""A spreadsheet of duties or order codes, returned with result columns."""

from api.batch.outcome import BatchError, BatchResult
from api.batch.run import run_batch

__all__ = ["BatchError", "BatchResult", "run_batch"]
