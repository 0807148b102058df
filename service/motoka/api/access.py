"""Who may call a route. Every route depends on one `Access`, which runs before its query or body is looked at."""

from typing import Annotated

from fastapi import Depends, Request

from motoka.api.query import refuse_unknown_parameters
from motoka.api.services import CatalogueDep, ServicesDep
from motoka.common.roles import Role
from motoka.errors import ForbiddenError, UnauthenticatedError
from motoka.store.catalogue import Catalogue
from motoka.store.tokens import Token


def identify(catalogue: Catalogue, authorization: bytes | None, *, required: bool) -> Token | None:
    """A bad token is refused even where none is needed: its holder expects a receipt, and would get none."""
    if not authorization:
        if required:
            raise UnauthenticatedError("This needs a token, sent as 'Authorization: Bearer <token>'.")
        return None
    scheme, _, secret = authorization.decode("latin-1").partition(" ")
    if scheme.lower() != "bearer":
        raise UnauthenticatedError("Send the token as 'Authorization: Bearer <token>'.")
    return catalogue.authenticate(secret.strip())


def require_role(token: Token, roles: tuple[Role, ...]) -> None:
    if token.role not in roles:
        raise ForbiddenError(f"This needs the {' or '.join(roles)} role, and that token's role is {token.role}.")


class Access:
    """With no roles, a route is open to anyone while reading is public, and otherwise to any token."""

    def __init__(self, *roles: Role) -> None:
        self.roles = roles

    async def __call__(self, request: Request, services: ServicesDep, catalogue: CatalogueDep) -> None:
        authorization = dict(request.scope["headers"]).get(b"authorization")
        token = identify(catalogue, authorization, required=bool(self.roles) or not services.settings.public_read)
        request.state.token = token
        if token and self.roles:
            require_role(token, self.roles)
        refuse_unknown_parameters(request)


READERS = Depends(Access())
TOKEN_HOLDERS = Depends(Access(*Role))
MODELLERS = Depends(Access(Role.ADMIN, Role.MODELLER))
AUDITORS = Depends(Access(Role.ADMIN, Role.AUDITOR))
ADMINS = Depends(Access(Role.ADMIN))


async def _actor(request: Request) -> str:
    token: Token = request.state.token
    return token.name


Actor = Annotated[str, Depends(_actor)]
"""The caller's name, on a route that needs a token."""
