"""Every router, in the order that the OpenAPI document lists them."""

from motoka.api.routes import (
    allocations,
    audit,
    backtests,
    calibrations,
    catalogue,
    changes,
    cross_checks,
    draft_gdp,
    drafts,
    health,
    model_areas,
    proof,
    publishing,
    tables,
    workbooks,
)

ROUTERS = (
    tables.router,
    workbooks.router,
    catalogue.router,
    changes.router,
    drafts.router,
    draft_gdp.router,
    model_areas.router,
    publishing.router,
    calibrations.router,
    backtests.router,
    allocations.router,
    cross_checks.router,
    audit.router,
    proof.router,
    health.router,
)
