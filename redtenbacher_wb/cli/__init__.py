"""The `redtenbacher` command."""
