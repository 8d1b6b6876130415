"""Bonfiglioli VF/W ATEX worm gearboxes."""
