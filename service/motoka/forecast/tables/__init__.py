"""The tables that are frozen with a version. Each module declares its own, and `registry.py` lists the modules."""
