"""Solids computed face by face, with their topology known, so that nothing is cut or sewn."""
