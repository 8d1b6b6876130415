"""Speed and memory, measured. See docs/measurements.md."""
