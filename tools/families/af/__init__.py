"""Apex AF planetary gearboxes for servo drives."""
