"""What a field of engineering adds to the language: kinds of cell, notations and functions."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import Any

from rccheck.arrays import Floats
from rccheck.language.tree import NUMBER, Definition, Type


@dataclass(eq=False)
class Function(Definition):
    """Something that a formula calls. With `keywords`, any of them may be given, by name."""

    arguments: tuple[Type, ...]
    keywords: tuple[str, ...] = ()


@dataclass(eq=False)
class Supplied(Function):
    """A function of a library, which needs no table to run."""


@dataclass(eq=False, kw_only=True)
class Nothing(Supplied):
    """What `none` stands for."""

    cell: Hashable


@dataclass(eq=False, kw_only=True)
class Property(Supplied):
    """A figure of a cell that holds an object, or of one of its parts, counted from 1.

    `read` and `terms` take the object and the part, which is 0 for the whole. A worked calculation
    shows the figure as the sum of its `terms`, each a count and a figure, or else by its title.
    """

    holder: type
    read: Callable[[Any, Any], float]
    terms: Callable[[Any, int], list[tuple[int, float]]] | None = None

    @property
    def takes_figure(self) -> bool:
        """Whether the second argument is a figure that has to be given, in place of a part."""
        return self.arguments[1] != NUMBER


@dataclass(eq=False, kw_only=True)
class Solver(Supplied):
    """A function in Python, for what is not a formula. `solver` makes one."""

    function: Callable[..., Floats]
    lists: frozenset[str]
    defaults: Mapping[str, str | float]


def solver(
    result: str, defaults: Mapping[str, str | float] | None = None, /, **measures: str
) -> Callable[[Callable[..., Floats]], Solver]:
    """Declares the measure of the result and of each argument; `"area[]"` marks a list.

    The function gets N cases, none with a missing input: arrays of shape (N,), and (K, N) for
    a list that the rule takes `over` K cases. It returns NaN where it has no answer. An argument
    in `defaults` may be left out, and is then that number, or the argument of that name. The first
    line of the docstring is the note in a worked calculation.
    """

    def declared(function: Callable[..., Floats]) -> Solver:
        return Solver(
            function.__name__,
            function.__name__.replace("_", " "),
            (function.__doc__ or "").partition("\n")[0],
            Type.measured(result),
            tuple(Type.measured(measure.removesuffix("[]")) for measure in measures.values()),
            tuple(measures),
            function=function,
            lists=frozenset(name for name, measure in measures.items() if measure.endswith("[]")),
            defaults=defaults or {},
        )

    return declared


@dataclass(frozen=True)
class CellKind:
    """A kind of cell that holds an object. A column says in which of the `forms` it is written."""

    holder: type
    type: Type
    forms: tuple[str, ...] = ()

    def property(
        self,
        name: str,
        title: str,
        measure: str,
        read: Callable[[Any, int], float],
        terms: Callable[[Any, int], list[tuple[int, float]]] | None = None,
    ) -> Property:
        """A function of such a cell."""
        result, arguments = Type.measured(measure), (self.type, NUMBER)
        return Property(
            name, name, title, result, arguments, holder=self.holder, read=read, terms=terms
        )

    def property_at(
        self, name: str, title: str, measure: str, read: Callable[[Any, float], float]
    ) -> Property:
        """A function of such a cell and of a figure, which has the measure of the result."""
        result = Type.measured(measure)
        return Property(
            name, name, title, result, (self.type, result), holder=self.holder, read=read
        )

    def nothing(self, cell: Hashable) -> Nothing:
        """Makes `none` stand for this cell."""
        return Nothing("none", "none", "", self.type, (), cell=cell)


@dataclass(frozen=True)
class Library:
    """All that the compiler is handed. `notations` name other ways of writing a number."""

    kinds: tuple[CellKind, ...] = ()
    notations: tuple[str, ...] = ()
    functions: tuple[Supplied, ...] = ()
