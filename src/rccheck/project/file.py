"""The project file, rccheck.yaml. `docs/project-file.md` describes each key."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, field_validator

from rccheck.errors import CheckError
from rccheck.project.file_entry import Conventions, FileEntry, Text
from rccheck.project.loads import Loads, loads_model
from rccheck.project.scope import ScopeEntry
from rccheck.project.written_text import WrittenDate, cut_at_hash
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.documents import Document, Model, Names, Place
from rccheck.rulebook.rule_file import Versioned
from rccheck.units import System

PROJECT_FILE = "rccheck.yaml"


class Waiver(Model):
    """One case of one result that someone has accepted."""

    id: Text
    clause: Text
    reason: Text
    by: Text
    date: WrittenDate
    group: str | None = None
    case: Text | None = None
    ratio: Annotated[float, Field(gt=0, allow_inf_nan=False)] | None = None


class ProjectEntry(Conventions, Versioned):
    """The keys of the project file."""

    project: dict[str, Text] = Field(default_factory=dict)
    code: str | None = None
    acceptance: str | None = None
    units: System | None = None
    combinations: str | None = None
    files: list[FileEntry | Text] = Field(default_factory=list)
    defaults: dict[str, Text | dict[str, Text]] = Field(default_factory=dict)
    ignore: Names = Field(default_factory=list)
    levels: Names = Field(default_factory=list)
    scope: ScopeEntry = Field(default_factory=ScopeEntry)
    rules: Names = Field(default_factory=list)
    parameters: dict[str, Text] = Field(default_factory=dict)
    disable: dict[str, Text] = Field(default_factory=dict)
    loads: Loads = Field(default_factory=Loads)
    waivers: list[Waiver] = Field(default_factory=list)

    @field_validator("levels")
    @classmethod
    def _each_once(cls, levels: list[str]) -> list[str]:
        folded = [level.casefold() for level in levels]
        for level in levels:
            if folded.count(level.casefold()) > 1:
                raise ValueError(f"'{level}' is listed twice. List each level once, lowest first")
        return levels


@dataclass(frozen=True)
class Project:
    """Two are equal if their text is."""

    entry: ProjectEntry = field(compare=False)
    place: Place
    path: Path | None = field(default=None, compare=False)

    @staticmethod
    def none() -> "Project":
        """The project of a run that has no project file."""
        return Project(ProjectEntry(), Place(Document(PROJECT_FILE, "", "")))

    @staticmethod
    def read(path: Path) -> "Project":
        """Reads and validates a project file."""
        document = Document.read(path, path.name)
        if re.search(r"^(clauses|quantities|tables):", document.text, re.MULTILINE):
            raise CheckError(
                f"{path.name} holds rules, which a project file cannot. Keep them in a file of "
                "their own, and give that with --rules or under 'rules' in rccheck.yaml."
            )
        return Project(document.load(ProjectEntry, cut_at_hash), Place(document), path)

    @property
    def folder(self) -> Path:
        """Where the project's paths start from."""
        return self.path.parent if self.path else Path()

    def settings(self, file: FileEntry | str) -> FileEntry:
        """A file's own settings, over the project's."""
        entry = FileEntry(path=file) if isinstance(file, str) else file
        shared = {key: getattr(self.entry, key) for key in Conventions.model_fields}
        entry = entry.model_copy(update={k: v for k, v in shared.items() if not getattr(entry, k)})
        return entry.ignoring(self.entry.ignore)


def json_schema(book: Rulebook) -> dict[str, Any]:
    """For editors. They see YAML's numbers, dates and single values where rccheck sees text."""

    def with_yaml_types(node: Any) -> Any:
        if isinstance(node, list):
            return [with_yaml_types(item) for item in node]
        if not isinstance(node, dict):
            return node
        node = {key: with_yaml_types(value) for key, value in node.items()}
        if node.get("type") == "string" and "enum" not in node:
            node["type"] = ["string", "number", "boolean"]
        elif node.get("type") == "array" and "type" in node["items"]:
            node["type"] = ["array", "string", "number"]
        return node

    schema = ProjectEntry.model_json_schema()
    schema["$defs"]["Loads"] = loads_model(book).model_json_schema()
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return dialect | with_yaml_types(schema) | {"title": PROJECT_FILE}  # type: ignore[no-any-return]
