"""What one worker holds for its routes."""

from typing import Annotated

from fastapi import Depends, Request
from sqlalchemy import Engine

from motoka.api.jobs import Jobs, JobsByCaller
from motoka.api.live_catalogue import LiveCatalogue
from motoka.api.pull import PullCache
from motoka.api.receipt_writer import ReceiptWriter
from motoka.common.settings import Settings
from motoka.store.catalogue import Catalogue
from motoka.store.comparisons import Comparisons
from motoka.store.version_store import VersionStore

# Waiting for a table costs almost no memory, so these queues can be long enough that a burst is never refused.
MAX_WAITING_PULLS = 500


class Services:
    def __init__(self, settings: Settings, database: Engine) -> None:
        self.settings = settings
        self.database = database
        self.version_store = VersionStore(database)
        self.comparisons = Comparisons(self.version_store)
        self.catalogue = LiveCatalogue(database)
        self.jobs = JobsByCaller(settings.max_running_jobs, settings.max_waiting_jobs)
        # Plain pulls have threads of their own, so that they never wait behind a workbook, a diff or a page.
        self.table_reads = Jobs(2, MAX_WAITING_PULLS)
        self.plain_pulls = JobsByCaller(1, MAX_WAITING_PULLS)
        self.pulls = PullCache()
        self.receipts = ReceiptWriter(database)


# Dependencies are async because FastAPI sends a plain function to a thread.
async def services_of(request: Request) -> Services:
    services: Services = request.app.state.services
    return services


ServicesDep = Annotated[Services, Depends(services_of)]


async def catalogue_of(services: ServicesDep) -> Catalogue:
    return await services.catalogue.get()


CatalogueDep = Annotated[Catalogue, Depends(catalogue_of)]
