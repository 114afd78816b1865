"""Turns the records of some members into the sets of forces that they must resist."""

from dataclasses import dataclass, field

import numpy as np

from rccheck.arrays import Integers, Mask
from rccheck.evaluation.results import Remark
from rccheck.evaluation.rows import Leftover, State, first_rows, numbered
from rccheck.language.values import Pool
from rccheck.loads.combining import Combiner, Sums
from rccheck.loads.components import NOISE, fit_components, needs_ends
from rccheck.loads.force_sets import (
    MOMENTS,
    ForceSets,
    most_in_group,
    spread_envelopes,
    widen_envelopes,
)
from rccheck.loads.intake import Intake
from rccheck.loads.members import Members
from rccheck.loads.pairing import add_end_moments, fill_partial_sets
from rccheck.loads.requirements import holds_no_force, lend_requirements
from rccheck.loads.roles import AS_GIVEN, COMBINED, LEFT_OUT, Roles
from rccheck.loads.strips import per_width
from rccheck.rulebook.combinations import CombinationSet
from rccheck.rulebook.pack import TableSpec

_MAIN_COMPONENTS = ("P", "V", "Vy", *MOMENTS)
# Other loads can offset a case within a combination, but hardly by as much as this.
_CLEARLY_LARGER = 1.25


@dataclass
class MemberForces:
    """Sets in order of member. `doubts` says, by member, why some of its forces may be missing.

    A combined set's `key` is twice its place in one of the `sums`, plus which of them that is.
    """

    sets: ForceSets
    doubts: dict[int, str]
    leftovers: dict[Leftover, Integers]
    sums: list[Sums] = field(default_factory=list)


class SetMaker:
    """Makes the sets for one table of members."""

    def __init__(
        self,
        spec: TableSpec,
        intake: Intake,
        members: Members,
        roles: Roles,
        chosen: CombinationSet,
        pool: Pool,
    ) -> None:
        self._spec, self._intake, self._members, self._roles = spec, intake, members, roles
        self._labels = pool.numbers(map(Remark, roles.labels)).astype(np.int32)
        # Ties go to the first set, so the sets are put in an order that no file decides.
        self._rank = np.argsort(np.argsort(roles.labels))
        self._usual = Combiner(roles.loads, roles.combinations, chosen, pool)
        self._barred = Combiner(roles.loads, roles.barred, chosen, pool)
        self.growth = self._usual.growth

    def make(self, members: Integers, barred: Integers) -> MemberForces:
        """The forces of these members, of which those `barred` may not use every load option."""
        intake, roles, known = self._intake, self._roles, self._members
        records = known.records(members)
        given = ForceSets.of(records, intake.components)
        role, envelope = roles.role[given["case"]], roles.envelope[given["case"]]
        for name in given.values.keys() & intake.set_aside.get(self._spec.name, ()):
            del given.values[name], given.states[name]
        doubts = {m: known.doubts[m] for m in known.doubts.keys() & set(members.tolist())}
        doubts = self._doubts(given, role == AS_GIVEN) | doubts
        is_used = (role == AS_GIVEN) | (role == COMBINED)
        leftovers = fit_components(given, is_used, self._spec, intake.headers)
        leftovers |= per_width(given, records, self._spec)
        leftovers |= {own: members[on[members]] for own, on in known.leftovers.items()}
        if (reversing := (role == COMBINED) & (envelope >= 0)).any():
            widen_envelopes(given, np.where(reversing, envelope, -1))
        for name in needs_ends(self._spec).intersection(given.values):
            add_end_moments(given, name, (role == AS_GIVEN) & (envelope >= 0))
        parts = [self._as_given(given.take(np.flatnonzero(role == AS_GIVEN)))]
        sums: list[Sums] = []
        is_barred = np.isin(given["member"], barred)
        for these, combiner in ((~is_barred, self._usual), (is_barred, self._barred)):
            if (rows := np.flatnonzero(these & (role == COMBINED))).size:
                combined, own_sums = combiner.combine(given.take(rows))
                combined.fields["key"] = 2 * combined["key"] + len(sums)
                combined.fields["rank"] += len(self._rank)
                parts.append(combined)
                sums.append(own_sums)
        sets = _in_order(ForceSets.joined(parts))
        lend_requirements(sets)
        fill_partial_sets(sets)
        return MemberForces(sets, doubts, leftovers, sums)

    def _as_given(self, sets: ForceSets) -> ForceSets:
        roles = self._roles
        if (mirrored := np.flatnonzero(roles.mirrored[sets["case"]])).size:
            sets = ForceSets.joined([sets, sets.take(mirrored).reversed()])
        envelope = roles.envelope[sets["case"]]
        if (extreme := np.flatnonzero(envelope >= 0)).size:
            spread = spread_envelopes(sets.take(extreme), envelope[extreme])
            sets = ForceSets.joined([sets.take(np.flatnonzero(envelope < 0)), spread])
        case = sets.fields.pop("case")
        sets.fields |= {
            "label": self._labels[case],
            "rank": self._rank[case],
            "key": np.full(len(sets), -1),
        }
        return sets

    def _doubts(self, given: ForceSets, is_whole: Mask) -> dict[int, str]:
        """For each member that a doubtful case loads, one reason, whatever the order of rows."""
        roles = self._roles
        doubted = np.isin(given["case"], list(roles.doubts))
        if (watched := np.isin(given["case"], list(roles.doubts_if_larger))).any():
            doubted |= watched & self._exceeds(given, is_whole)
        if (for_service := np.isin(given["case"], list(roles.doubts_if_alone))).any():
            for_strength = (roles.role[given["case"]] != LEFT_OUT) & ~for_service
            for_strength &= ~holds_no_force(given)
            is_served = np.isin(given["member"], given["member"][for_strength | doubted])
            doubted |= for_service & ~is_served & ~holds_no_force(given)
        member, case = given["member"][doubted], given["case"][doubted]
        first = first_rows(numbered(member, case))
        reasons = roles.doubts_if_alone | roles.doubts | roles.doubts_if_larger
        pairs = zip(member[first].tolist(), case[first].tolist(), strict=True)
        return dict(sorted(((own, reasons[number]) for own, number in pairs), reverse=True))

    def _exceeds(self, given: ForceSets, is_whole: Mask) -> Mask:
        """The rows with a main force above that of each of their member's combinations."""
        spec, member = self._spec, numbered(given["member"])
        exceeds = np.zeros(len(given), dtype=bool)
        for column, components in spec.demands.items():
            if spec.columns[column].entry.default is not None:
                continue
            for name in given.values.keys() & components & set(_MAIN_COMPONENTS):
                size = np.abs(given.values[name])
                most = most_in_group(member, np.where(is_whole, size, 0))
                exceeds |= size > _CLEARLY_LARGER * most + NOISE
        return exceeds


def _in_order(sets: ForceSets) -> ForceSets:
    # A row with no moment of its own will borrow one, and should not be named for it.
    borrows = np.ones(len(sets), dtype=bool)
    for name in sets.states.keys() & MOMENTS:
        borrows &= sets.states[name] == State.ABSENT
    keys = (sets["zone"], sets["station"], sets["rank"], borrows, sets["member"])
    return sets.take(np.lexsort(keys))
