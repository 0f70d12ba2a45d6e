"""Forged levers: a flat plate with a turned boss at each joint."""
