"""The forces that the project's `ignore` sets aside, by the names that members have for them."""

from collections.abc import Iterable

from rccheck.errors import listed
from rccheck.loads.force_sets import own_component
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.findings import Findings
from rccheck.tables.headers import key


def forces_set_aside(
    ignore: Iterable[str],
    spec: TableSpec,
    headers: dict[str, list[str]],
    findings: Findings,
) -> set[str]:
    """The components that one table of members is not to take. The findings note them.

    `headers` has the forces table's names for each component. A name after the table's, as in
    slabs.T, is for that table alone.
    """
    ignored, found = set(map(key, ignore)), set()
    for column, components in spec.demands.items():
        if not ignored.isdisjoint([key(column), key(f"{spec.name}.{column}")]):
            found |= {name for name in components if name == own_component(name)}
    for component, names in headers.items():
        if not ignored.isdisjoint(key(f"{spec.name}.{name}") for name in names):
            found.add(component)
    if names := [headers[component][0] for component in headers if component in found]:
        findings.notices.append(
            f"In the forces of {spec.name}, the project's 'ignore' sets aside {listed(names)}."
        )
    return found
