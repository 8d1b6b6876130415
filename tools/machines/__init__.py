"""Torque, speed and power at the gearbox's output, from the machine that it drives."""
