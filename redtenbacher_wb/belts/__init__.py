"""Pulleys and sprockets, and the belts and chains that join them."""
