"""Finds a code or a way of acceptance, built in or in a user's folder, and reads its files."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from pathlib import Path

from rccheck.errors import CheckError, did_you_mean, listed
from rccheck.rulebook.documents import Document, Model, Place
from rccheck.rulebook.pack_entry import INHERITED, PackEntry
from rccheck.rulebook.rule_file import RuleFile

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel holds the rules inside the package; a checkout, beside src/.
RULES = _PACKAGE / "rules" if (_PACKAGE / "rules").is_dir() else _PACKAGE.parents[1] / "rules"
PACK_FILE = "pack.yaml"
EXAMPLES = "examples"
_SHELVES = {"code": RULES, "acceptance": RULES / "acceptance"}
_MOST_EXTENDED = 20


@dataclass(frozen=True)
class Source:
    """A rule file, and where it lies."""

    document: Document
    path: Path

    @property
    def file(self) -> RuleFile:
        """What it holds."""
        return parsed(self.document)

    @cached_property
    def is_users(self) -> bool:
        """Whether it is not built in."""
        return not self.path.is_relative_to(RULES)

    @cached_property
    def layer(self) -> str:
        """The name of its folder, within which nothing may be defined twice."""
        return _layer(self.path.parent)


@dataclass(frozen=True)
class Code:
    """A folder with a pack.yaml. Two are equal if all the files that they bring in are.

    `entry` includes what it inherits. `used` holds the files of other folders that it asks for.
    """

    folder: Path
    entry: PackEntry = field(compare=False)
    place: Place
    own: tuple[Source, ...]
    used: tuple[Source, ...]
    parent: "Code | None"
    acceptance: "Code | None"

    @cached_property
    def is_users(self) -> bool:
        """Whether it is not built in."""
        return not self.folder.is_relative_to(RULES)

    @cached_property
    def layer(self) -> str:
        """What its entries are marked with. No two folders have the same."""
        return _layer(self.folder)

    @property
    def lineage(self) -> list["Code"]:
        """What it extends, from the root, and last itself."""
        return [*self.parent.lineage, self] if self.parent else [self]

    @cached_property
    def inherited(self) -> frozenset[str]:
        """The layers of what it extends, with the acceptance that comes with that."""
        if self.parent is None:
            return frozenset()
        acceptance = self.parent.acceptance.lineage if self.parent.acceptance else []
        packs = [*self.parent.lineage, *acceptance]
        packs += [owner(source, each) for each in packs for source in each.used]
        return frozenset(each.layer for each in packs)

    def named_from(self, folder: Path) -> str:
        """How a project file in that folder, or a command run there, would name it."""
        if not self.is_users:
            return self.folder.name
        try:
            relative = Path(os.path.relpath(self.folder, folder.resolve())).as_posix()
        except ValueError:  # on another drive
            return self.folder.as_posix()
        return relative if relative.startswith(".") else f"./{relative}"


class _Defaults(Model):
    code: str


@cache
def default_code() -> str:
    """The code of a run that names none."""
    document = _built_in_source(RULES / "data" / "defaults.yaml").document
    return document.load(_Defaults).code


def codes() -> list[str]:
    """The names of the built-in codes."""
    return _built_in("code")


def acceptances() -> list[str]:
    """The names of the built-in ways of acceptance."""
    return _built_in("acceptance")


@cache
def _built_in(kind: str) -> list[str]:
    return sorted(path.parent.name for path in _SHELVES[kind].glob(f"*/{PACK_FILE}"))


@lru_cache(maxsize=512)
def parsed(document: Document) -> RuleFile:
    """A rule file's content. Each text is parsed once."""
    return document.load(RuleFile)


def yaml_files(folder: Path) -> list[Path]:
    """Without those that the system hides."""
    return sorted(path for path in folder.glob("*.y*ml") if not path.name.startswith("."))


def find_code(name: str | None = None, beside: Path = Path(), place: Place | None = None) -> Code:
    """A built-in code by its name, or a user's by its path from `beside`.

    `place` is where the name was written, if in a file.
    """
    return _find("code", name or default_code(), beside, place, ())


def find_acceptance(name: str, beside: Path = Path(), place: Place | None = None) -> Code:
    """As `find_code`, for a way of acceptance."""
    return _find("acceptance", name, beside, place, ())


def _find(kind: str, name: str, beside: Path, place: Place | None, chain: tuple[Path, ...]) -> Code:
    """`chain` holds the folders that led here, each extending the next."""
    fault = place.error if place else CheckError
    known = _built_in(kind)
    if name in known:
        return _built_in_pack(kind, name)
    folder = _path(name, beside)
    if folder.name == PACK_FILE:
        folder = folder.parent
    if folder.is_file():
        raise fault(
            f"'{name}' is a file. Name a folder with a {PACK_FILE}, or give the file with --rules."
        )
    if not folder.is_dir():
        raise fault(
            f"There is no {kind} '{name}'.{did_you_mean(name, known)} The {kind}s are "
            f"{listed(known)}. For one of your own, name its folder."
        )
    if not (folder / PACK_FILE).is_file():
        raise fault(
            f"The folder '{name}' has no {PACK_FILE}. Add one that holds 'pack: {{name: ...}}', "
            "or give the folder with --rules."
        )
    if folder in chain or len(chain) > _MOST_EXTENDED:
        raise fault("These packs extend each other without end. Take one 'extends' out.")
    return _read(kind, folder, (*chain, folder))


def _path(name: str, beside: Path) -> Path:
    # A project file that was written on Windows opens anywhere.
    return (beside / name.replace("\\", "/")).resolve()


@cache
def _built_in_pack(kind: str, name: str) -> Code:
    return _read(kind, _SHELVES[kind] / name, ())


def _read(kind: str, folder: Path, chain: tuple[Path, ...]) -> Code:
    head = _source(folder / PACK_FILE)
    entry, place = head.file.pack, Place(head.document).at("pack")
    if entry is None:
        raise place.error("'pack' is missing. Add 'pack: {name: ...}'.")
    parent = acceptance = None
    if entry.extends:
        parent = _find(kind, entry.extends, folder, place.at("extends"), chain)
        unset = INHERITED - entry.model_fields_set
        entry = entry.model_copy(update={key: getattr(parent.entry, key) for key in unset})
    if entry.acceptance and kind == "acceptance":
        raise place.at("acceptance").error("This is a code. Give it with --code.")
    if entry.acceptance:
        acceptance = _find("acceptance", entry.acceptance, folder, place.at("acceptance"), ())
    elif parent and "acceptance" not in entry.model_fields_set:
        acceptance = parent.acceptance
    own = tuple(map(_source, yaml_files(folder)))
    used = tuple(
        _source(path)
        for position, name in enumerate(entry.uses)
        for path in _used_files(name, folder, place.at("uses", position))
    )
    for source in (*own, *used):
        if source.file.pack and source != head:
            message = f"'pack' belongs in {head.document.name} alone. Take it out here."
            raise Place(source.document).at("pack").error(message)
    code = Code(folder, entry, place, own, used, parent, acceptance)
    for path in _left_out(code):
        raise place.error(
            f"{path.relative_to(folder).as_posix()} holds clauses that would not run. Move it "
            f"beside {PACK_FILE}, or add './{path.parent.name}' to 'uses'."
        )
    return code


def _used_files(name: str, beside: Path, place: Place) -> list[Path]:
    """A name that starts with a dot is a path from the pack. Any other is built in."""
    path = _path(name, beside if name.startswith(".") else RULES)
    if PACK_FILE in (path.name, f"{path.name}.yaml") or (path / PACK_FILE).is_file():
        raise place.error(
            f"'{name}' is a whole pack. Name it under 'extends' or 'acceptance', "
            "or name single files of it here."
        )
    for file in (path, Path(f"{path}.yaml")):
        if file.is_file() and file.suffix in (".yaml", ".yml"):
            return [file]
    if path.is_dir() and (files := yaml_files(path)):
        return files
    known = [each.relative_to(RULES) for each in RULES.rglob("*.yaml")]
    names = {each.as_posix() for file in known for each in (file.with_suffix(""), file.parent)}
    raise place.error(
        f"There is no rule file or folder '{name}'.{did_you_mean(name, names)} "
        "Start the path of one of your own with ./"
    )


def _left_out(code: Code) -> Iterator[Path]:
    """Rule files in a folder inside a user's pack, which it does not ask for."""
    if not code.is_users:
        return
    used = {source.path for source in code.used}
    for inner in sorted(code.folder.iterdir()):
        if inner.is_dir() and not inner.name.startswith(".") and not (inner / PACK_FILE).exists():
            for path in yaml_files(inner):
                if path not in used and re.search("(?m)^clauses:", _source(path).document.text):
                    yield path


def _layer(folder: Path) -> str:
    return (folder.relative_to(RULES) if folder.is_relative_to(RULES) else folder).as_posix()


def _source(path: Path) -> Source:
    if path.is_relative_to(RULES):
        return _built_in_source(path)
    return Source(Document.read(path, f"{path.parent.name}/{path.name}"), path)


@cache
def _built_in_source(path: Path) -> Source:
    return Source(Document.read(path, f"rules/{path.relative_to(RULES).as_posix()}"), path)


def owner(source: Source, user: Code) -> Code:
    """The pack whose citations a file's are: the built-in one that it lies in, else its user."""
    folder = source.path.parent
    for kind, shelf in _SHELVES.items():
        if folder.parent == shelf and folder.name in _built_in(kind):
            return _built_in_pack(kind, folder.name)
    return user
