"""What a person does in a browser, in few words."""

from playwright.sync_api import expect

expect.set_options(timeout=30_000)


def follow(page, text):
    page.get_by_role("link", name=text, exact=True).first.click()


def press(page, text):
    page.get_by_role("button", name=text, exact=True).click()


def choose_file(page, label, name, content):
    page.get_by_label(label).set_input_files({"name": name, "mimeType": "", "buffer": content})


def downloaded(page, click, text):
    """The bytes that `follow` or `press` downloads."""
    with page.expect_download() as download:
        click(page, text)
    return download.value.path().read_bytes()


def give_token(page, token):
    page.get_by_label("Token").fill(token)
    press(page, "Sign in")
    expect(page.get_by_role("button", name="Sign out")).to_be_visible()


def charts_drawn(page):
    """How many charts are on view. Each must have loaded."""
    page.wait_for_load_state()
    widths = page.locator("figure img:not([loading])").evaluate_all("all => all.map(image => image.naturalWidth)")
    assert all(widths)
    return len(widths)
