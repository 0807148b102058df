"""The set document: its schema, checks and diff, and the bundled sets."""
