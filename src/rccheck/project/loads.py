"""The project file's `loads`: its own few keys, and the options that the rules declare."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, ConfigDict, Field, create_model

from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.combinations import LoadOptions
from rccheck.rulebook.documents import Model, Names, Place
from rccheck.rulebook.load_entries import LoadOptionEntry

Way = Literal["frames", "marks", "groups", "sections", "labels"]


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


class _OwnKeys(Model):
    permanent: Names = Field(default_factory=list)
    cases: dict[str, Annotated[str, Field(min_length=1)]] = Field(default_factory=dict)
    factored: Names | None = None
    end_zone: Annotated[float, Field(gt=0, lt=0.5)] | None = None
    i_end: Literal["left", "right", "by_plan", "either"] | None = None
    model_spans: bool | None = None
    match_by: Annotated[list[Way], BeforeValidator(_as_list)] = Field(default_factory=list)


class Loads(_OwnKeys):
    """Any other key is kept as it was written, until the rules are known."""

    model_config = ConfigDict(extra="allow")

    def options(self, book: Rulebook, file: Place) -> LoadOptions:
        """The load options that are set, held to what the rules declare."""
        written = self.model_extra or {}
        if not written:
            return LoadOptions(permanent=tuple(self.permanent))
        checked = file.at("loads").validate(loads_model(book), written).model_dump(by_alias=True)
        values = {name: checked[name] for name in written if checked[name] is not None}
        lists = [name for name in values if book.load_options[name].entry.kind == "cases"]
        cases = {name: tuple(values.pop(name)) for name in lists}
        named = tuple((name, own) for name, own in cases.items() if own)
        return LoadOptions(values, tuple(self.permanent), named)


def loads_model(book: Rulebook) -> type[Model]:
    """Every key that `loads` may have under these rules."""
    fields: dict[str, Any] = {}
    for number, (name, option) in enumerate(book.load_options.items()):
        if name in _OwnKeys.model_fields:
            raise option.place.error(f"'{name}' already has a meaning under 'loads'. Rename it.")
        # By alias, so that no option's name can clash with one of the model's own attributes.
        fields[f"option_{number}"] = _field(name, option.entry)
    return create_model("Loads", __base__=_OwnKeys, **fields)


def _field(name: str, option: LoadOptionEntry) -> tuple[Any, Any]:
    if option.kind == "switch":
        return bool, Field(False, alias=name)
    if option.kind == "cases":
        return Names, Field(default_factory=list, alias=name)
    least, most = option.range or (None, None)
    number: Any = Annotated[float, Field(ge=least, le=most)]
    return number | None if option.default is None else number, Field(option.default, alias=name)
