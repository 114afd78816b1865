"""Reads YAML as plain data, within limits, and points at the line of a fault.

Every scalar is text until a model gives it a type, so `no` and `5.30` stay as written.
"""

import hashlib
import typing
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, TypeVar

import yaml
from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError

from rccheck.errors import CheckError, did_you_mean

MOST_BYTES = 1_000_000
MOST_NESTING = 20
MOST_VALUES = 200_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

Keys = tuple[str | int, ...]
# Takes an unquoted value's keys, its text and the comment after it. Returns any complaint.
CommentCheck = Callable[[Keys, str, str], str | None]


class Model(BaseModel):
    """The base of every entry in a YAML file: frozen, and refusing a key that it does not know."""

    model_config = ConfigDict(
        protected_namespaces=(), extra="forbid", frozen=True, defer_build=True
    )


def as_list(value: Any) -> Any:
    """Lets a list of one be written as its one value."""
    return value if isinstance(value, list) else [value]


Names = Annotated[list[str], BeforeValidator(as_list)]
M = TypeVar("M", bound=Model)


@dataclass(frozen=True)
class Document:
    """The text of a YAML file. `name` is how the user knows the file."""

    name: str
    text: str
    sha256: str

    @staticmethod
    def read(path: Path, name: str) -> "Document":
        """Reads a file of UTF-8 or UTF-16 text, within the limit of size."""
        try:
            with path.open("rb") as file:
                content = file.read(MOST_BYTES + 1)
        except OSError as error:
            raise CheckError(f"{name}: cannot be opened ({error.strerror}).") from None
        if len(content) > MOST_BYTES:
            raise CheckError(f"{name}: is over the limit of {MOST_BYTES:,} bytes. Split it.")
        encoding = "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            line = content.count(b"\n", 0, error.start) + 1
            raise CheckError(f"{name}, line {line}: is not UTF-8. Save it as UTF-8.") from None
        return Document(name, text, hashlib.sha256(content).hexdigest())

    def load(self, model: type[M], check_comment: CommentCheck | None = None) -> M:
        """The content as this model, or a `CheckError` that points at the fault."""
        builder = _Builder(self.name)
        lines = self.text.splitlines() if check_comment else []
        for event in self._events():
            if check_comment and (comment := _comment_after(event, lines)):
                keys = builder.next_keys()
                if keys and (complaint := check_comment(keys, event.value, comment)):
                    raise CheckError(f"{self.name}, line {event.end_mark.line + 1}: {complaint}")
            builder.feed(event)
        return Place(self).validate(model, {} if builder.root is None else builder.root)

    def _events(self) -> Iterator[Any]:
        try:
            yield from yaml.parse(self.text, Loader=_LOADER)
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            where = f", line {mark.line + 1}, column {mark.column + 1}" if mark else ""
            raise CheckError(
                f"{self.name}{where}: is not valid YAML ({getattr(error, 'problem', error)}). "
                "Indent with spaces, and put quotes round text that holds a colon."
            ) from None


def _comment_after(event: Any, lines: list[str]) -> str:
    if not getattr(event, "value", "") or event.style:  # only unquoted text can be cut
        return ""
    rest = lines[event.end_mark.line][event.end_mark.column :].strip()
    return rest if rest.startswith("#") else ""


@dataclass
class _Open:
    """A list or mapping that is still being read. `key` is waiting for its value."""

    container: Any
    anchor: str | None
    count_before: int
    key: str | None = None


class _Builder:
    """Builds from events, without recursion, counting what each alias expands to."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.root: Any = None
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def next_keys(self) -> Keys:
        """The keys that lead to the value that comes next."""
        return tuple(len(each.container) if each.key is None else each.key for each in self.open)

    def fail(self, event: Any, message: str) -> CheckError:
        return CheckError(f"{self.name}, line {event.start_mark.line + 1}: {message}")

    def feed(self, event: Any) -> None:
        kind = type(event)
        if getattr(event, "tag", None):
            raise self.fail(event, "tags (!) are not allowed. Put the text in quotes.")
        if kind is yaml.ScalarEvent:
            is_null = not event.style and event.value in ("", "~", "null")
            self.count += 1
            self.add(event, None if is_null else event.value, event.anchor, 1)
        elif kind in (yaml.MappingStartEvent, yaml.SequenceStartEvent):
            container: Any = {} if kind is yaml.MappingStartEvent else []
            self.open.append(_Open(container, event.anchor, self.count))
            self.count += 1
            if len(self.open) > MOST_NESTING:
                raise self.fail(event, f"is nested more than {MOST_NESTING} deep. Flatten it.")
        elif kind in (yaml.MappingEndEvent, yaml.SequenceEndEvent):
            closed = self.open.pop()
            self.add(event, closed.container, closed.anchor, self.count - closed.count_before)
        elif kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                raise self.fail(event, f"*{event.anchor} has no &{event.anchor} above it.")
            value, size = self.anchors[event.anchor]
            self.count += size
            self.add(event, value, None, size)

    def add(self, event: Any, value: Any, anchor: str | None, size: int) -> None:
        if self.count > MOST_VALUES:
            raise self.fail(event, f"expands to over {MOST_VALUES:,} values. Use fewer aliases.")
        if anchor:
            self.anchors[anchor] = (value, size)
        if not self.open:
            if self.root is not None:
                raise self.fail(event, "holds a second document. Remove the --- above it.")
            self.root = value
            return
        container, key = self.open[-1].container, self.open[-1].key
        if isinstance(container, list):
            container.append(value)
        elif key is not None:
            container[key] = value
            self.open[-1].key = None
        elif not isinstance(value, str):
            raise self.fail(event, "a key must be text. Put it in quotes.")
        elif value in container:
            raise self.fail(event, f"'{value}' is given twice. Keep one.")
        else:
            self.open[-1].key = value


@dataclass(frozen=True)
class Place:
    """A value in a document. Its line is looked up only when there is a fault to report."""

    document: Document
    keys: Keys = ()

    def at(self, *keys: str | int) -> "Place":
        """The place of a value inside this one."""
        return Place(self.document, (*self.keys, *keys))

    def error(self, message: str, offset: int | None = None) -> CheckError:
        """An error that shows this place's line, and points at `offset` within its text."""
        node = key_node = yaml.compose(self.document.text, Loader=_LOADER)
        for key in self.keys:
            if isinstance(node, yaml.MappingNode):
                pairs = (pair for pair in node.value if pair[0].value == key)
                key_node, node = next(pairs, (key_node, node))
            elif isinstance(node, yaml.SequenceNode) and isinstance(key, int):
                key_node = node = node.value[min(key, len(node.value) - 1)]
        mark = key_node.start_mark if key_node else None
        line, column = (mark.line, mark.column) if mark else (0, 0)
        if offset is not None and isinstance(node, yaml.ScalarNode):
            line, column = self._within(node, offset)
        shown = "".join(self.document.text.splitlines()[line : line + 1])[:200]
        return CheckError(
            f"{self.document.name}, line {line + 1}, column {column + 1}: {message}\n"
            f"  {shown}\n  {' ' * min(column, 200)}^"
        )

    def _within(self, node: Any, offset: int) -> tuple[int, int]:
        """Folding changes only white space, so count the characters that are not."""
        line, column = node.start_mark.line, node.start_mark.column
        if node.style in ("|", ">"):
            line, column = line + 1, 0
        ahead = len("".join(node.value[:offset].split()))
        if node.style in ("'", '"'):
            ahead += 1
        lines = self.document.text.splitlines()[line : node.end_mark.line + 1]
        for number, text in enumerate(lines, line):
            for position in range(column if number == line else 0, len(text)):
                if text[position].isspace():
                    continue
                if ahead == 0:
                    return number, position
                ahead -= 1
        return node.end_mark.line, node.end_mark.column

    def validate(self, model: type[M], data: Any) -> M:
        """The data at this place as a model, or a `CheckError` for its most telling fault."""
        try:
            return model.model_validate(data)
        except ValidationError as invalid:
            # Of a union's complaints, the one that got furthest is the one the user meant.
            fault = max(
                invalid.errors(), key=lambda e: (e["type"] == "extra_forbidden", len(e["loc"]))
            )
        keys = fault["loc"]
        name = next((key for key in reversed(keys) if str(key).isidentifier()), "the file")
        if fault["type"] == "extra_forbidden":
            known = set(_field_names(model, set())) - {str(name)}
            message = f"'{keys[-1]}' is not a key here.{did_you_mean(str(keys[-1]), known)}"
        elif fault["type"] == "missing":
            message = f"'{name}' is missing. Add it."
        elif fault["input"] is None:
            message = "The value is empty. If it starts with #, put it in quotes."
        elif fault["type"] in ("model_type", "dict_type"):
            message = "Expected lines of the form 'key: value'."
        else:
            message = f"{fault['msg'].removeprefix('Value error, ')}."
        raise self.at(*keys).error(message)


def _field_names(annotation: Any, seen: set[Any]) -> Iterator[str]:
    if isinstance(annotation, type) and issubclass(annotation, Model):
        if annotation not in seen:
            seen.add(annotation)
            for name, field in annotation.model_fields.items():
                yield field.alias or name
                yield from _field_names(field.annotation, seen)
    else:
        for inner in typing.get_args(annotation):
            yield from _field_names(inner, seen)
