"""Tramec Z parallel shaft gearboxes. The text rates only their backstop, not the gears."""
