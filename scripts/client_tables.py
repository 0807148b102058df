"""Writes the client's list of tables from their declarations, which the client cannot import."""

from motoka.forecast.tables.registry import TABLES

HEAD = '''"""The names that `motoka pull` takes, and their routes. `make generate` writes this file."""

# The route for a whole table, and then any for one of its areas.
ROUTES = {
'''


def client_tables() -> str:
    lines = []
    for table in (table for table in TABLES.values() if table.routes):
        paths = [route.path.partition("{")[0] for route in sorted(table.routes, key=lambda route: bool(route.area))]
        lines.append(f"    {paths[0].rpartition('/')[2]!r}: {paths!r},\n".replace("'", '"'))
    return f"{HEAD}{''.join(lines)}}}\n"


if __name__ == "__main__":
    print(client_tables(), end="")
