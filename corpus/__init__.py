"""What the catalogs say: tables, passages, errata and gaps, each with its source."""
