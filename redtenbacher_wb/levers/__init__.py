"""Levers, cranks and linkages: forged, with a turned boss at each joint, or cut from plate."""
