"""Curves and tooth outlines, in numpy alone. Angles are radians; a plane point is x + iy."""
