"""The lines that bring a pinned table into a modeller's own tools."""

from dataclasses import dataclass

from motoka.web.page import Page
from motoka.web.templating import full_url, link


@dataclass(frozen=True)
class Recipes:
    url: str
    """The table's address, with its version."""
    needs_token: bool

    @classmethod
    def of(cls, page: Page, path: str) -> "Recipes":
        """For a route of the API, as this visitor reaches it."""
        return cls(full_url(page.request, path), not page.services.settings.public_read)

    @property
    def lines(self) -> list[tuple[str, str, str]]:
        """Each tool's name, what to do with the code, and the code. All of them stop if the version is withdrawn."""
        json_url = link(self.url, if_withdrawn="refuse")
        csv_url = link(json_url, format="csv")
        stops = "It stops with an error if this version is ever withdrawn."
        from_variable = " It reads your token from MOTOKA_TOKEN." if self.needs_token else ""
        return [
            (
                "Excel",
                "Choose Data, Get Data, From Other Sources, Blank Query, and paste this into the Advanced Editor. "
                + stops,
                self._excel(json_url),
            ),
            ("R", f"This needs no package. {stops}{from_variable}", self._r(csv_url)),
            ("Python", f"This needs pandas. {stops}{from_variable}", self._python(csv_url)),
        ]

    def _excel(self, url: str) -> str:
        token = ', [Headers = [Authorization = "Bearer YOUR-TOKEN"]]' if self.needs_token else ""
        return f'let\n    Answer = Json.Document(Web.Contents("{url}"{token}))\nin\n    Table.FromRecords(Answer[rows])'

    def _r(self, url: str) -> str:
        token = ', headers = c(Authorization = paste("Bearer", Sys.getenv("MOTOKA_TOKEN")))' if self.needs_token else ""
        # Marking the text as UTF-8, and not converting it, keeps every row and macron in any locale.
        return (
            f'lines <- readLines(url("{url}"{token}), encoding = "UTF-8")\n'
            'lines[1] <- sub("^\\ufeff", "", lines[1])\n'
            'figures <- read.csv(text = lines, colClasses = "character")\n'
            'numbers <- names(figures) != "area_code"\n'
            "figures[numbers] <- type.convert(figures[numbers], as.is = TRUE)"
        )

    def _python(self, url: str) -> str:
        imports, token = "import pandas as pd", ""
        if self.needs_token:
            imports = f"import os\n{imports}"
            token = ', storage_options={"Authorization": "Bearer " + os.environ["MOTOKA_TOKEN"]}'
        return f'{imports}\n\nfigures = pd.read_csv("{url}", dtype={{"area_code": str}}{token})'
