"""Replaces a folder's outputs all at once, or not at all, and never a file of the user's."""

import contextlib
import errno
import os
import secrets
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path

from rccheck.errors import CheckError
from rccheck.report.manifest import MANIFEST, OUTPUTS, Manifest, sha256, write_manifest


def require_replaceable(folder: Path, names: Iterable[str], inputs: Iterable[Path] = ()) -> None:
    """Raises `CheckError` if writing these files would lose something that is in the folder."""
    protected = list(inputs)
    try:
        if folder.exists() and not folder.is_dir():
            raise CheckError(f"{folder} is a file, not a folder. Choose another --out folder.")
        manifest = Manifest.read(folder)
        for name in [MANIFEST, *names]:
            if _is_among(folder / name, protected):
                raise CheckError(
                    f"{folder / name} is one of this run's inputs. Choose another --out folder."
                )
            if objection := _objection(manifest, name):
                raise CheckError(
                    f"{folder / name} {objection}, so it is not replaced and nothing was written. "
                    "Move or rename it, or choose another --out folder."
                )
    except OSError as error:
        raise CheckError(_explained(error, folder)) from None


def replace_outputs(
    folder: Path,
    writers: Mapping[str, Callable[[Path], None]],
    inputs: Iterable[Path] = (),
    keep_others: bool = False,
) -> list[Path]:
    """Writes each file with its writer, and returns their paths.

    An earlier run's other files are cleared away, unless they were edited or `keep_others` is set.
    """
    protected = list(inputs)
    require_replaceable(folder, writers, protected)
    try:
        with _staging_folder(folder) as staging:
            for name, write in writers.items():
                write(staging / name)
            # Writing can take minutes, in which a file may have been saved.
            require_replaceable(folder, writers, protected)
            manifest = Manifest.read(folder)
            hashes, stale = {}, []
            for name in manifest.hashes:
                if name in writers:
                    continue
                if keep_others:
                    hashes[name] = manifest.hash_to_keep(name)
                elif manifest.is_untouched(name) and not _is_among(folder / name, protected):
                    stale.append(name)
            write_manifest(staging, hashes | {name: sha256(staging / name) for name in writers})
            _swap(folder, staging, [*writers, MANIFEST], stale)
    except OSError as error:
        raise CheckError(_explained(error, folder)) from None
    return [folder / name for name in writers]


def _objection(manifest: Manifest, name: str) -> str | None:
    path = manifest.folder / name
    if path.is_symlink():
        return "is a link"
    if path.is_dir():
        return "is a folder"
    if name == MANIFEST or not os.path.lexists(path) or manifest.is_untouched(name):
        return None
    if name not in manifest.hashes:
        return "is not among the files that rccheck last wrote there"
    if manifest.hashes[name] is None:
        return "seems to have been edited since rccheck wrote it"
    return "has been edited since rccheck wrote it"


@contextlib.contextmanager
def _staging_folder(folder: Path) -> Iterator[Path]:
    """Not from `tempfile`, whose folders are private: on Windows, files moved out stay private."""
    staging = folder / f".writing-{secrets.token_hex(4)}"
    staging.mkdir(parents=True)
    try:
        yield staging
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _is_among(path: Path, others: list[Path]) -> bool:
    return path.exists() and any(other.exists() and path.samefile(other) for other in others)


def _swap(folder: Path, staging: Path, fresh: list[str], stale: list[str]) -> None:
    """The old files are moved aside first: on Windows, that is what an open one refuses."""
    moves = [
        (folder / name, staging / f"old-{name}")
        for name in fresh + stale
        if (folder / name).is_file()
    ]
    moves += [(staging / name, folder / name) for name in fresh]
    begun = []
    try:
        for source, target in moves:
            begun.append((source, target))
            source.replace(target)
    except BaseException:
        for source, target in reversed(begun):
            with contextlib.suppress(OSError):
                if not source.exists():
                    target.replace(source)
        raise


def _explained(error: OSError, folder: Path) -> str:
    kept = "The earlier output is unchanged."
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return (
            f"{folder}: the disk is full. Free some space, or choose another --out folder. {kept}"
        )
    name = Path(error.filename).name if error.filename else ""
    if isinstance(error, PermissionError) and name in OUTPUTS:
        return (
            f"{folder / name}: is open in another program, or read-only. "
            f"Close it and run again. {kept}"
        )
    return (
        f"{folder}: cannot be written ({error.strerror or error}). "
        f"Choose another --out folder. {kept}"
    )
