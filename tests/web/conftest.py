"""Visitors to the site: over plain HTTP, and in Chromium."""

import os
import shutil

import pytest

from tests.support.site import Visitor


@pytest.fixture
def visit(server, tokens):
    """Makes a visitor, signed in under the named token or not at all."""
    return lambda name=None: Visitor(server, tokens.get(name))


# Playwright holds this thread's event loop while it runs, so it must not outlive the tests that use it.
@pytest.fixture(scope="module")
def chromium():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs Chromium on the PATH: apt-get install chromium")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)
        yield browser
        browser.close()


@pytest.fixture
def console_errors():
    """What Chromium has complained of. A test that expects a refusal takes it out."""
    return []


@pytest.fixture
def java_script():
    return True


@pytest.fixture
def page(chromium, server, console_errors, java_script):
    """A tab that fails its test on any console error, failed request or request off the host."""
    context, requested = chromium.new_context(base_url=server.url, locale="en-NZ", java_script_enabled=java_script), []
    context.set_default_timeout(30_000)
    context.on("request", lambda request: requested.append(request.url))
    tab = context.new_page()
    tab.on("console", lambda message: message.type in ("error", "warning") and console_errors.append(message.text))
    tab.on("pageerror", lambda error: console_errors.append(str(error)))
    yield tab
    context.close()
    assert console_errors == []
    assert requested
    assert [url for url in requested if not url.startswith((f"{server.url}/", "data:"))] == []
