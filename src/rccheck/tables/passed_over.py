"""Names what a run passed over though it looks like a table of the job, such as a hidden sheet."""

from collections.abc import Callable

from rccheck.errors import CheckError
from rccheck.tables.findings import Findings
from rccheck.tables.headers import Vocabulary
from rccheck.tables.plan import Layout
from rccheck.tables.sources import Source


def note_hidden(
    source: Source,
    recognise: Callable[[Source], Layout | str],
    vocabularies: dict[str, Vocabulary],
    findings: Findings,
) -> None:
    """Notes a source that is kept out of the run as unused, if it holds a table with rows."""
    if source.passed_over:
        return
    try:
        layout = recognise(source)
    except CheckError:
        return
    if isinstance(layout, Layout) and any(map(any, source.grid.top[layout.skip :])):
        findings.unused.append(
            f"{source.grid} is hidden and was not checked, but holds {layout.table.name}. "
            "Unhide it, or name it under 'ignore' in rccheck.yaml."
        )
