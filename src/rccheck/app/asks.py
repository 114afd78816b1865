"""One field of the form of questions, and how its answer goes into the project file."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from rccheck.app.project_file import Settings, put


@dataclass(frozen=True)
class Ask:
    """The answer goes under `keys`, as `read` makes it; or wherever `write` puts it.

    With `options` it is a menu, in which "" is no answer. `value` is the answer so far.
    """

    keys: tuple[str, ...]
    label: str
    hint: str = ""
    value: str = ""
    options: Mapping[str, str] = field(default_factory=dict)
    unit: str = ""
    kind: Literal["text", "tick"] = "text"
    read: Callable[[str], object] = str
    write: Callable[[Settings, str], None] | None = None

    @property
    def name(self) -> str:
        """The field's name in the form."""
        return json.dumps(self.keys)

    def answer(self, settings: Settings, text: str) -> None:
        """Writes an answer. An empty one takes the earlier answer away."""
        if self.options and text not in self.options:
            return
        if self.write:
            self.write(settings, text)
        else:
            put(settings, self.keys, self.read(text) if text else None)


@dataclass(frozen=True)
class Section:
    """Fields under one heading. One that `is_folded` holds nothing that is urgent."""

    heading: str
    asks: list[Ask]
    about: str = ""
    is_folded: bool = False
