"""The site as a browser without JavaScript uses it, and workbooks as an admin edits them."""

import html
import io
import re

import openpyxl


class Visitor:
    def __init__(self, server, token=None):
        self.client = server.client()
        self.get = self.client.get
        if token:
            assert self.client.post("/sign-in", data={"token": token}).status_code == 303

    @property
    def csrf(self):
        return field(self.get("/sign-in"), "csrf")

    def submit(self, path, file=None, **fields):
        """Sends a form, and follows its redirect. `file` is a name and its content."""
        files = {"file": file} if file else None
        return self.client.post(path, data={"csrf": self.csrf} | fields, files=files, follow_redirects=True)


def field(response, name):
    return html.unescape(re.search(rf'name="{name}" value="([^"]*)"', response.text)[1])


def words(response):
    """A page's text, as a reader sees it."""
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


def links(response, attribute="href"):
    return [html.unescape(url) for url in re.findall(rf' {attribute}="([^"]+)"', response.text)]


def with_setting(workbook, name, value):
    """The workbook with one value typed over, and the row that it is on."""
    book = openpyxl.load_workbook(io.BytesIO(workbook))
    rows = list(book["settings"].iter_rows())
    header = next(values for row in rows if "value" in (values := [cell.value for cell in row]))
    cell = next(row for row in rows if row[header.index("setting")].value == name)[header.index("value")]
    cell.value = value
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue(), cell.row
