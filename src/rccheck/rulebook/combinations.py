"""Expands a set of load combinations into every case that must be checked."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import product
from typing import Annotated, NamedTuple

import numpy as np
from pydantic import Field

from rccheck.errors import CheckError, did_you_mean, listed
from rccheck.language.checker import Function
from rccheck.language.tree import ANY, ExpressionError
from rccheck.language.values import Array, Pool
from rccheck.rulebook.book import Placed, Rulebook, overlaid
from rccheck.rulebook.combination_formula import MOST_COMBINATIONS, Factors, expand
from rccheck.rulebook.constants import constant
from rccheck.rulebook.documents import Model, Names
from rccheck.rulebook.load_entries import CombinationSetEntry, LoadTypeEntry
from rccheck.units import format_number


class LoadOptions(Model):
    half_live: bool = False
    service_wind: bool = False
    SDS: Annotated[float, Field(ge=0, le=4)] | None = None
    rho: Annotated[float, Field(ge=1, le=3)] = 1.0
    permanent: Names = Field(default_factory=list)


class Combination(NamedTuple):
    """Factors by load case, in the order that the code writes them."""

    name: str
    factors: tuple[tuple[str, float], ...]

    @property
    def formula(self) -> str:
        terms = []
        for load, factor in self.factors:
            figure = format_number(abs(factor))
            figure += "" if "." in figure else ".0"
            terms.append(f"{'-' if factor < 0 else '+'} {figure}{' ' * (len(load) > 3)}{load}")
        return " ".join(terms).removeprefix("+ ") or "no load"

    @property
    def label(self) -> str:
        return f"{self.formula} ({self.name})"


@dataclass(frozen=True)
class CombinationSet:
    name: str
    placed: Placed[CombinationSetEntry]
    book: Rulebook
    options: LoadOptions

    @property
    def title(self) -> str:
        return self.placed.entry.title or self.name

    @property
    def description(self) -> str:
        """The title, with the options that are in force."""
        options = self.options
        notes = [name for name in self.placed.entry.options if getattr(options, name, False)]
        notes += [] if options.SDS is None else [f"SDS = {options.SDS:g}"]
        if options.rho != 1:
            notes.append(f"ρ = {options.rho:g}")
        return ", ".join([self.title, *notes, *(f"permanent {kind}" for kind in options.permanent)])

    @property
    def types(self) -> dict[str, LoadTypeEntry]:
        return self.book.load_types

    def written(
        self, without: Collection[str] = ()
    ) -> Iterator[tuple[str, Factors, dict[str, Factors]]]:
        """Each way of reading each formula: its name, its factors, and what goes with each load."""
        entry, effects = self.placed.entry, self.book.load_effects
        switched_on = [
            option.factors
            for name, option in entry.options.items()
            if getattr(self.options, name, False) and name not in without
        ]
        for name, formula in entry.combinations.items():
            place = self.placed.at("combinations", name)
            try:
                ways = expand(formula)
            except ExpressionError as error:
                raise place.error(str(error), error.position) from None
            for way in ways:
                factors: Factors = {}
                companions: dict[str, Factors] = {}
                for load, factor in way.items():
                    if load in effects:
                        self._add_effect(load, factor, factors, companions)
                    elif load in self.types:
                        factors[load] = factors.get(load, 0) + factor
                    else:
                        known = listed([*self.types, *effects])
                        raise place.error(f"'{load}' is not a load type. The types are {known}.")
                for option in switched_on:
                    factors |= {k: v for k, v in option.get(name, {}).items() if k in factors}
                yield name, factors, companions

    def _add_effect(
        self, name: str, factor: float, factors: Factors, companions: dict[str, Factors]
    ) -> None:
        """A named effect, such as Ev, is a multiple of a load that may act only `with` another."""
        placed = self.book.load_effects[name]
        values = {"SDS": self.options.SDS or 0.0, "rho": self.options.rho}
        target = (
            companions.setdefault(placed.entry["with"], {}) if "with" in placed.entry else factors
        )
        for load, formula in placed.entry.items():
            if load != "with":
                own, _ = constant(formula, placed.at(load), "si", values=values)
                target[load] = target.get(load, 0) + factor * own

    def other_factors(self, combination: str, load: str) -> list[float]:
        """The factors of a load such as F or H: where it adds, and where it opposes."""
        rule = self.placed.entry.other_loads[load]
        place = self.placed.at("other_loads", load)

        def factor(table: str | dict[str, str]) -> float:
            text = table if isinstance(table, str) else table.get(combination, "0")
            return constant(text, place, "si")[0]

        opposing = factor(rule.opposes) if load in self.options.permanent else 0.0
        return [opposing, factor(rule.adds) or opposing]

    def cases(
        self, loads: Mapping[str, Sequence[str]], without: Collection[str] = ()
    ) -> list[Combination]:
        """Every distinct case for the load cases at hand, which are given by type.

        Cases of a type act together, except those of a type that reverses, which take turns.
        """
        found: dict[frozenset[tuple[str, float]], Combination] = {}
        for name, factors, companions in self.written(without):
            choices = {load: self._choices(load, [f], loads) for load, f in factors.items()}
            for load in self.placed.entry.other_loads:
                if load not in factors:
                    choices[load] = self._choices(load, self.other_factors(name, load), loads, True)
            if np.prod([float(len(c)) for c in choices.values()]) > 50 * MOST_COMBINATIONS:
                raise self._too_many()
            for chosen in product(*choices.values()):
                total: Factors = reduce(lambda a, b: a | b, chosen, {})
                for load, acting in zip(choices, chosen, strict=True):
                    for other, extra in companions.get(load, {}).items() if acting else ():
                        for case in loads.get(other, ()):
                            total[case] = total.get(case, 0) + extra
                terms = tuple((case, round(f, 12)) for case, f in total.items() if f)
                if terms:
                    found.setdefault(frozenset(terms), Combination(name, terms))
            if len(found) > MOST_COMBINATIONS:
                raise self._too_many()
        return list(found.values())

    def _too_many(self) -> CheckError:
        return CheckError(
            f"The set '{self.name}' expands to over {MOST_COMBINATIONS:,} combinations of these "
            "load cases. Map fewer of them, or give factored forces."
        )

    def _choices(
        self,
        load: str,
        factors: list[float],
        loads: Mapping[str, Sequence[str]],
        exact: bool = False,
    ) -> list[Factors]:
        kind, cases = self.types[load], loads.get(load, ())
        choices: list[Factors] = [] if cases and (kind.always_acts or exact) else [{}]
        for factor in dict.fromkeys(factors) if cases else ():
            if kind.reverses:
                choices += [{case: sign * factor} for case in cases for sign in (1, -1)]
            else:
                choices.append(dict.fromkeys(cases, factor))
        return choices

    def unconfirmed(self, loads: Collection[str]) -> list[str]:
        """The parts of the set that these load types bring in, and that no source confirmed."""
        entry = self.placed.entry
        in_use = {*loads, *(name for name in entry.options if getattr(self.options, name, False))}
        in_use |= {
            n
            for n, factors, _ in self.written()
            if all(load in loads for load in factors if self.types[load].reverses)
        }
        return [part for part in entry.unconfirmed if part in in_use]

    def covers(self, load: str) -> bool:
        return load in self.placed.entry.other_loads or any(
            load in factors for _, factors, _ in self.written()
        )


def combination_set(
    book: Rulebook, name: str | None = None, options: LoadOptions | None = None
) -> CombinationSet:
    sets = book.combination_sets
    name = name or book.pack.combinations or ""
    if name not in sets:
        raise CheckError(
            f"There is no combination set '{name}'.{did_you_mean(name, sets)} "
            f"The sets are {listed(sets)}."
        )
    placed = sets[name]
    if parent := placed.entry.extends:
        if parent not in sets or sets[parent].entry.extends:
            raise placed.at("extends").error("Name a set that does not itself extend another.")
        base = sets[parent].entry
        formulas = {"combinations": base.combinations | placed.entry.combinations}
        entry = overlaid(base, placed.entry).model_copy(update=formulas)
        placed = replace(placed, entry=entry)
    for load in set(placed.entry.other_loads) - set(book.load_types):
        raise placed.at("other_loads", load).error(f"'{load}' is not a load type.")
    chosen = CombinationSet(name, placed, book, options or LoadOptions())
    for option in ("half_live", "service_wind"):
        if getattr(chosen.options, option) and option not in placed.entry.options:
            raise CheckError(
                f"The set '{name}' has no option {option}. Take it out of the project file, "
                "or choose a set that has it."
            )
    if not list(chosen.written()):
        raise placed.place.error("A set needs 'combinations'.")
    return chosen


@dataclass(eq=False, kw_only=True)
class Envelope(Function):
    """`combined(D=..., L=...)` in a rule: the greatest of the set's combinations."""

    combinations: CombinationSet

    @staticmethod
    def of(chosen: CombinationSet) -> "Envelope":
        return Envelope(
            "combined",
            "U",
            "",
            ANY,
            (),
            tuple(chosen.types),
            combinations=chosen,
            reference=chosen.title,
        )

    def cases(self, keywords: tuple[str | None, ...]) -> list[Combination]:
        # Whether the live load may be halved is a matter of each floor, so here it never is.
        return self.combinations.cases({k: [k] for k in keywords if k}, without=["half_live"])

    def apply(self, arrays: list[Array], keywords: tuple[str | None, ...], pool: Pool) -> Array:
        loads = dict(zip(keywords, arrays, strict=True))
        totals = [sum(f * loads[load] for load, f in case.factors) for case in self.cases(keywords)]
        return reduce(np.maximum, totals) if totals else np.float64("nan")
