"""Any value of any table, found by its property or drawing letter."""
