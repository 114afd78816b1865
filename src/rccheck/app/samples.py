"""The invented jobs that come with rccheck, copied into an empty folder to be looked at."""

import filecmp
import shutil
from pathlib import Path

from rccheck.app.job import Job
from rccheck.errors import CheckError
from rccheck.project.file import PROJECT_FILE
from rccheck.rulebook.codes import RULES
from rccheck.tables.sources import projects_in

# In a wheel and in a checkout alike, they lie beside the rules.
SAMPLES = RULES.parent / "samples"
# Tells a sample that the page opened from a copy that the user made, and may want to keep.
_MARKER = ".rccheck-sample"
OFFERED = {
    "office": "An office building, in inch-pound units",
    "apartments": "An apartment block, in SI units",
    "analysis_model": "A schedule against an analysis model",
    "season": "A season of cylinder breaks",
}


def can_open_sample(job: Job) -> bool:
    """Whether the folder has neither a table nor a project file, to be mixed up with it."""
    return not job.tables() and not projects_in(job.folder)


def open_sample(job: Job, name: str) -> None:
    """Copies a sample into the folder."""
    if name not in OFFERED or not can_open_sample(job):
        raise CheckError("A sample opens only in a folder that holds no job.")
    (job.folder / _MARKER).touch()
    for path in sorted((SAMPLES / name).iterdir()):
        if path.is_file():
            with path.open("rb") as source, (job.folder / path.name).open("xb") as copy:
                shutil.copyfileobj(source, copy)


def sample_in(job: Job) -> str:
    """The sample whose tables, unchanged, are all that the folder holds; or nothing."""
    if not (job.folder / _MARKER).is_file():
        return ""
    tables = job.tables()
    for name in OFFERED:
        own = Job(SAMPLES / name).tables()
        if len(own) == len(tables) and all(_is_same(path, job.folder / path.name) for path in own):
            return name
    return ""


def close_sample(job: Job) -> None:
    """Removes an open sample, so that its settings cannot reach the user's own files."""
    name = sample_in(job)
    if not name:
        return
    for project in projects_in(job.folder):
        if _is_same(SAMPLES / name / PROJECT_FILE, project):
            project.unlink()
        else:
            job.put_away(project)
    for path in [*job.tables(), job.folder / _MARKER]:
        path.unlink()


def _is_same(original: Path, copy: Path) -> bool:
    return copy.is_file() and filecmp.cmp(original, copy, shallow=False)
