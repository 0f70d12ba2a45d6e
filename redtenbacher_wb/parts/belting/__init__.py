"""Pulleys' rims, and the belts that join them."""
