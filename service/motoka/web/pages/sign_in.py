"""Signing in with a token, and out."""

import re

from fastapi import Response

from motoka.common.roles import Role
from motoka.common.schema import printable
from motoka.errors import UnauthenticatedError
from motoka.web.forms import read_form
from motoka.web.page import OpenPage, redirect
from motoka.web.routing import site_router
from motoka.web.session import end_session, start_session

router = site_router()

HOMES: dict[str, str] = {Role.ADMIN: "/admin", Role.AUDITOR: "/audit"}
# Browsers read //host and /\host as another site, and drop tabs and line breaks first.
LOCAL_PATH = re.compile(r"/(?![/\\])[!-~]*")


@router.get("/sign-in")
def sign_in_form(page: OpenPage, next: str = "") -> Response:
    return page.render("sign_in.html", next=next)


@router.post("/sign-in")
async def sign_in(page: OpenPage) -> Response:
    form = await read_form(page, signing_in=True)
    try:
        token = page.catalogue.authenticate(printable(form["token"]))
    except UnauthenticatedError as error:
        return page.render("sign_in.html", error, next=printable(form["next"], 2000))
    response = redirect(form["next"] if LOCAL_PATH.fullmatch(form["next"]) else HOMES.get(token.role, "/"))
    await start_session(page.request, response, token)
    return response


@router.post("/sign-out")
async def sign_out(page: OpenPage) -> Response:
    await read_form(page)
    response = redirect("/")
    await end_session(page.request, response)
    return response
