"""Whorf's fleet: scrappage, turnover, the mix of entries and household trends."""
