"""Tools that serve every family and name none."""
