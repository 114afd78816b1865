"""Expands a set of load combinations into every case that must be checked."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import product
from typing import NamedTuple

import numpy as np

from rccheck.arrays import Floats, scalar
from rccheck.errors import CheckError, did_you_mean, listed
from rccheck.language.library import Function
from rccheck.language.tree import ANY, ExpressionError
from rccheck.language.values import Pool
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.combination_formula import MOST_COMBINATIONS, Factors, expand
from rccheck.rulebook.constants import constant
from rccheck.rulebook.directions import cases_across
from rccheck.rulebook.documents import Document, Place
from rccheck.rulebook.layers import Placed, overlaid
from rccheck.rulebook.load_entries import CombinationSetEntry, LoadOptionEntry, LoadTypeEntry
from rccheck.units import format_number


@dataclass(frozen=True)
class LoadOptions:
    """What a project sets: options that the rules declare, and loads that are always there."""

    values: Mapping[str, float] = field(default_factory=dict)
    permanent: tuple[str, ...] = ()
    cases: tuple[tuple[str, tuple[str, ...]], ...] = ()  # what each option of `cases` names


class Combination(NamedTuple):
    """Factors by load case, in the order that the code writes them."""

    name: str
    factors: tuple[tuple[str, float], ...]

    @property
    def formula(self) -> str:
        """The sum, as an engineer writes it."""
        terms = []
        for load, factor in self.factors:
            figure = format_number(abs(factor))
            figure += "" if "." in figure else ".0"
            terms.append(f"{'-' if factor < 0 else '+'} {figure}{' ' * (len(load) > 3)}{load}")
        return " ".join(terms).removeprefix("+ ") or "no load"

    @property
    def label(self) -> str:
        """The sum, and the code's name for it."""
        return f"{self.formula} ({self.name})"


@dataclass(frozen=True)
class CombinationSet:
    """A code's load combinations, under a project's options."""

    name: str
    placed: Placed[CombinationSetEntry]
    book: Rulebook
    options: LoadOptions

    @property
    def title(self) -> str:
        """What a report calls the set."""
        return self.placed.entry.title or self.name

    @property
    def description(self) -> str:
        """The title, with the options that are in force."""
        notes = []
        for name, option in self._declared.items():
            value, words = self.options.values.get(name), option.words
            if option.kind == "switch" and value:
                notes.append(words or name)
            elif option.kind == "number" and value not in (None, option.default):
                notes.append((words or f"{name} = {{value}}").replace("{value}", f"{value:g}"))
        for name, cases in self.options.cases:
            words = self._declared[name].words or f"{name}: {{value}}"
            notes.append(words.replace("{value}", listed(cases)))
        notes += [f"permanent {kind}" for kind in self.options.permanent]
        return ", ".join([self.title, *notes])

    @property
    def types(self) -> dict[str, LoadTypeEntry]:
        """The load types, by the name that formulas use."""
        return self.book.load_types

    @property
    def _declared(self) -> dict[str, LoadOptionEntry]:
        return {name: placed.entry for name, placed in self.book.load_options.items()}

    @property
    def switches(self) -> list[str]:
        """The switches that are on."""
        values = self.options.values
        return [n for n, own in self._declared.items() if own.kind == "switch" and values.get(n)]

    @property
    def barrable(self) -> list[str]:
        """The switches that some members may not use."""
        return [name for name, option in self._declared.items() if option.barred_by]

    def assumptions(
        self, loads: Mapping[str, Sequence[str]], tables: Collection[str] = ()
    ) -> list[str]:
        """What is taken for granted of these load cases, given by type, for want of an option."""
        found = []
        for name, option in self._declared.items():
            cases = [case for load in option.assumed_with for case in loads.get(load, ())]
            if option.across:
                is_off = name not in self.switches and any(cases_across(c, cases) for c in cases)
            elif option.kind == "switch":
                is_off = name in self.placed.entry.options and name not in self.switches
            else:
                is_off = name not in self.options.values and name not in dict(self.options.cases)
            matters = not option.assumed_for or any(own in tables for own in option.assumed_for)
            if is_off and option.assumption and cases and matters:
                found.append(option.assumption)
        return found

    def turns(self, load: str, factor: float, cases: Sequence[str]) -> list[Factors]:
        """Each way in which the cases of a type that reverses can act."""
        declared = self._declared
        share = max((declared[name].across.get(load, 0) for name in self.switches), default=0)
        keeps_sign = {
            case.casefold()
            for name, named in self.options.cases
            if load in declared[name].keeps_sign
            for case in named
        }

        def ways(case: str, size: float) -> list[Factors]:
            signs = (1, -1) if keeps_sign.isdisjoint([case.casefold(), load.casefold()]) else (1,)
            return [{case: round(sign * size, 12)} for sign in signs]

        found = []
        for case in cases:
            others = cases_across(case, cases) if share else []
            beside = [way for other in others for way in ways(other, share * factor)] or [{}]
            found += [main | lesser for main in ways(case, factor) for lesser in beside]
        return found

    def is_variable(self, load: str) -> bool:
        """Whether a case of this type may be absent."""
        return not self.types[load].always_acts and load not in self.options.permanent

    def written(
        self, without: Collection[str] = ()
    ) -> Iterator[tuple[str, Factors, dict[str, Factors]]]:
        """Each way of reading each formula: its name, its factors, and what goes with each load."""
        entry, effects = self.placed.entry, self.book.load_effects
        switched_on = [
            option.factors
            for name, option in entry.options.items()
            if name in self.switches and name not in without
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
        """A named effect is a multiple of a load that may act only `with` another."""
        placed = self.book.load_effects[name]
        values = {
            own: self.options.values.get(own, option.default or 0.0)
            for own, option in self._declared.items()
            if option.kind == "number"
        }
        target = (
            companions.setdefault(placed.entry["with"], {}) if "with" in placed.entry else factors
        )
        for load, formula in placed.entry.items():
            if load != "with":
                own, _ = constant(formula, placed.at(load), "si", values=values)
                target[load] = target.get(load, 0) + factor * own

    def other_factors(self, combination: str, load: str) -> list[float]:
        """The factors of one of the `other_loads`: where it adds, and where it opposes."""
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
                    if acting:
                        for other, extra in companions.get(load, {}).items():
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
        if cases:
            for factor in dict.fromkeys(factors):
                if kind.reverses:
                    choices += self.turns(load, factor, cases)
                else:
                    choices.append(dict.fromkeys(cases, factor))
        return choices

    def unconfirmed(self, loads: Collection[str]) -> list[str]:
        """The parts of the set that these load types bring in, and that no source confirmed."""
        entry = self.placed.entry
        in_use = {*loads, *self.switches}
        in_use |= {
            n
            for n, factors, _ in self.written()
            if all(load in loads for load in factors if self.types[load].reverses)
        }
        return [part for part in entry.unconfirmed if part in in_use]

    def covers(self, load: str) -> bool:
        """Whether the set has a factor for this load type."""
        return load in self.placed.entry.other_loads or any(
            load in factors for _, factors, _ in self.written()
        )


def combination_set(
    book: Rulebook, name: str | None = None, options: LoadOptions | None = None
) -> CombinationSet:
    """The named set, else the code's own. A code that names none gets an empty one."""
    sets = book.combination_sets
    name = name or book.pack.combinations
    if not name:
        nowhere = Place(Document(book.code, "", ""))
        empty = Placed(CombinationSetEntry(basis=book.pack.basis), nowhere, book.code, book.code)
        return CombinationSet("", empty, book, options or LoadOptions())
    if name not in sets:
        raise CheckError(
            f"There is no combination set '{name}'.{did_you_mean(name, sets)} "
            + (f"The sets are {listed(sets)}." if sets else "These rules have none.")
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
    for option in chosen.switches:
        if option not in placed.entry.options and not book.load_options[option].entry.across:
            raise CheckError(
                f"The set '{name}' has no option {option}. Take it out of the project file, "
                "or choose a set that has it."
            )
    if not list(chosen.written()):
        raise placed.place.error("A set needs 'combinations'.")
    return chosen


@dataclass(eq=False, kw_only=True)
class Envelope(Function):
    """`combined(...)` in a rule, given each load by type: the most of the set's combinations."""

    combinations: CombinationSet
    _cases: dict[tuple[str | None, ...], list[Combination]] = field(default_factory=dict)

    @staticmethod
    def of(chosen: CombinationSet) -> "Envelope":
        """The function for this set."""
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
        """The combinations of the loads that a call names."""
        # Whether an option is barred is a matter of each member, so here it always is.
        if keywords not in self._cases:
            chosen, loads = self.combinations, {k: [k] for k in keywords if k}
            self._cases[keywords] = chosen.cases(loads, without=chosen.barrable)
        return self._cases[keywords]

    def apply(self, arrays: list[Floats], keywords: tuple[str | None, ...], pool: Pool) -> Floats:
        """The greatest total, row by row."""
        loads = dict(zip(keywords, arrays, strict=True))
        totals = [
            sum((f * loads[load] for load, f in case.factors), scalar(0))
            for case in self.cases(keywords)
        ]
        return reduce(np.maximum, totals) if totals else scalar(np.nan)
