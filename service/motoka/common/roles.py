"""What a token may do."""

from enum import StrEnum


class Role(StrEnum):
    ADMIN = "admin"
    AUDITOR = "auditor"
    MODELLER = "modeller"
