"""Postgres: published history, drafts, tokens and the audit log."""
