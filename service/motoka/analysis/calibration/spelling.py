"""The labels in a survey's records."""

import unicodedata

import pandas as pd


def spelled_alike(names: "pd.Series[str]") -> "pd.Series[str]":
    """Rural, rural and rural. are one category, under its most common spelling."""
    usual: dict[str, str] = {}
    spellings = {
        name: usual.setdefault(unicodedata.normalize("NFKC", name).casefold().strip(". "), name)
        for name in map(str, names.value_counts().index)
    }
    return names.map(spellings).astype(object)
