"""What every route of the site starts from: who may see it, and how it is rendered."""

from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import Depends, Request, Response
from fastapi.responses import RedirectResponse

from motoka.api.access import require_role
from motoka.api.query import refuse_unknown_parameters
from motoka.api.services import CatalogueDep, Services, ServicesDep
from motoka.common.roles import Role
from motoka.errors import MotokaError, UnauthenticatedError
from motoka.store.catalogue import Catalogue, Version
from motoka.web.session import Session, find_session, refuse_other_sites
from motoka.web.templating import address_of, render


@dataclass(frozen=True)
class Page:
    request: Request
    services: Services
    catalogue: Catalogue
    session: Session | None

    @property
    def actor(self) -> str:
        assert self.session is not None
        return self.session.token.name

    @property
    def address(self) -> str:
        """This page's own, to come back to."""
        return address_of(self.request)

    def status_of(self, version: Version) -> str:
        """Current, superseded or withdrawn."""
        return self.catalogue.status(version)

    def kept(self, version: Version) -> dict[str, Any]:
        """The query that keeps a visitor on this set, and on this version unless it is the current one."""
        is_current = version == self.catalogue.current(version.set_name)
        return {"set": version.set_name, "version": None if is_current else version.version}

    def render(self, template: str, error: MotokaError | None = None, **context: Any) -> Response:
        """`error` is a refusal to show above the form that drew it. Call this off the event loop."""
        return render(self.request, template, error, page=self, **context)


class Admission:
    """With no roles, a page is open while reading is public, and otherwise to any token. No body is read before it."""

    def __init__(self, *roles: Role, always_open: bool = False) -> None:
        self._roles, self._always_open = roles, always_open

    async def __call__(self, request: Request, services: ServicesDep, catalogue: CatalogueDep) -> Page:
        session = await find_session(request)
        if request.method != "GET":
            refuse_other_sites(request)
        if session is None and not self._always_open and (self._roles or not services.settings.public_read):
            raise UnauthenticatedError("Sign in to continue.")
        if session and self._roles:
            require_role(session.token, self._roles)
        refuse_unknown_parameters(request)
        return Page(request, services, catalogue, session)


OpenPage = Annotated[Page, Depends(Admission(always_open=True))]
ReaderPage = Annotated[Page, Depends(Admission())]
TokenHolderPage = Annotated[Page, Depends(Admission(*Role))]
ModellerPage = Annotated[Page, Depends(Admission(Role.ADMIN, Role.MODELLER))]
AuditorPage = Annotated[Page, Depends(Admission(Role.ADMIN, Role.AUDITOR))]
AdminPage = Annotated[Page, Depends(Admission(Role.ADMIN))]


def redirect(url: str) -> Response:
    return RedirectResponse(url, 303)
