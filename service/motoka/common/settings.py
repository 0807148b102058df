"""Settings, read from MOTOKA_* environment variables."""

import re
from pathlib import Path

from platformdirs import user_data_path
from pydantic import Field, SecretStr, ValidationError, field_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from motoka.errors import Finding, InvalidInputError


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="MOTOKA_", env_ignore_empty=True, frozen=True)

    database_url: SecretStr | None = None
    data_dir: Path = Field(default_factory=lambda: user_data_path("motoka", appauthor=False))
    public_read: bool = True
    require_approval: bool = False
    max_running_jobs: int = Field(2, ge=1, le=64)
    max_waiting_jobs: int = Field(16, ge=0, le=1000)
    access_log: bool = True
    database_timeout_seconds: float = Field(4, ge=0.5, le=600)
    root_path: str = ""

    @field_validator("root_path")
    @classmethod
    def _plain_path(cls, value: str) -> str:
        if not re.fullmatch(r"(/[\w~-][\w.~-]*)*/?", value, re.ASCII):
            raise ValueError("give a path such as /motoka")
        return value.rstrip("/")


def load_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as error:
        findings = (Finding(f"{fault['msg']}.", f"MOTOKA_{fault['loc'][0]}".upper()) for fault in error.errors())
        raise InvalidInputError.of(findings) from None
