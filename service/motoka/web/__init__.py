"""The server-rendered web site."""
