"""Servomech BG bevel gearboxes."""
