"""The `motoka` command."""
