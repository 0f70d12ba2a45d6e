"""Gears whose shafts cross: bevels, worms, and wheels that a mate generates."""
