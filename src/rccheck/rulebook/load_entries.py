"""What a rule file may say of load types and their combinations."""

from typing import Literal

from pydantic import Field

from rccheck.rulebook.documents import Model, Names


class LoadTypeEntry(Model):
    title: str
    aliases: Names = Field(default_factory=list)
    always_acts: bool = False
    reverses: bool = False


class OtherLoadEntry(Model):
    adds: str | dict[str, str]
    opposes: str | dict[str, str] = Field(default_factory=dict)
    reference: str = ""


class CombinationOptionEntry(Model):
    factors: dict[str, dict[str, float]]
    reference: str = ""


class CombinationSetEntry(Model):
    title: str = ""
    extends: str | None = None
    basis: Literal["strength", "service"] = "strength"
    combinations: dict[str, str] = Field(default_factory=dict)
    other_loads: dict[str, OtherLoadEntry] = Field(default_factory=dict)
    options: dict[str, CombinationOptionEntry] = Field(default_factory=dict)
    unconfirmed: Names = Field(default_factory=list)
