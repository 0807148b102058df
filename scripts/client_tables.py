"""Writes the client's list of tables from their declarations, which the client cannot import."""

import json
from collections import defaultdict

from motoka.forecast.tables.registry import TABLES

HEAD = '''"""The names that `motoka pull` takes, and their routes. `make generate` writes this file."""

# The route for a whole table, and then any for one of its areas.
ROUTES = {
'''


def client_tables() -> str:
    paths = defaultdict(list)
    for route in sorted((route for table in TABLES.values() for route in table.routes), key=lambda r: bool(r.area)):
        path = route.path.partition("{")[0]
        paths[path.rstrip("/").rpartition("/")[2]].append(path)
    lines = (f"    {json.dumps(name)}: {json.dumps(each)},\n" for name, each in paths.items())
    return f"{HEAD}{''.join(lines)}}}\n"


if __name__ == "__main__":
    print(client_tables(), end="")
