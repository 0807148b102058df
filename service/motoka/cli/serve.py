"""Running the service."""

import os
from typing import Annotated

import typer

from motoka.cli.output import write_output

app = typer.Typer()


@app.command()
def serve(
    host: Annotated[str, typer.Option(help="0.0.0.0 opens the service to other machines.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
    workers: Annotated[int, typer.Option(min=1, max=64, help="Worker processes.")] = 1,
) -> None:
    """Serve the API and the web site, on an embedded Postgres unless MOTOKA_DATABASE_URL names another."""
    # The matrices here are small, so BLAS threads would only take cores from pulls.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from motoka.common.settings import load_settings
    from motoka.server import run

    run.serve(load_settings(), host, port, workers)


@app.command()
def openapi() -> None:
    """Print the API's OpenAPI document."""
    import yaml

    from motoka.api.app import describe_api

    class Dumper(yaml.SafeDumper):
        def ignore_aliases(self, data: object) -> bool:
            return True

    write_output(yaml.dump(describe_api().openapi(), None, Dumper, sort_keys=False, width=120).encode(), None)
