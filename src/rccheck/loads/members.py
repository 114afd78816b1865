"""Finds the member that a row of forces belongs to, by level and id."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from rccheck.evaluation.dataset import Dataset


class Member(NamedTuple):
    """An item that takes forces. Its level is in lower case."""

    number: int
    table: str
    level: str
    id: str


def _plain(text: str) -> str:
    return " ".join(text.casefold().split())


class Members:
    """Numbers the items of every table that takes forces, one table after another."""

    def __init__(self, dataset: Dataset) -> None:
        self.first: dict[str, int] = {}
        self.all: list[Member] = []
        self._by_id: dict[str, list[Member]] = defaultdict(list)
        for name, table in dataset.tables.items():
            if table.spec.entry.takes_forces:
                self.first[name] = len(self.all)
                levels, ids = (texts.to_pylist() for texts in table.names(np.arange(table.size)))
                for level, mark in zip(levels, ids, strict=True):
                    self.all.append(Member(len(self.all), name, _plain(level), mark))
                    self._by_id[_plain(mark)].append(self.all[-1])

    def candidates(self, level: str, mark: str, table: str) -> list[Member]:
        """A member with no level of its own stands for that mark on every level."""
        found = self._by_id.get(_plain(mark), []) if mark else self.all
        found = [member for member in found if table in ("", member.table)]
        if level:
            on_level = [member for member in found if member.level == _plain(level)]
            levelless = [member for member in found if not member.level]
            found = (on_level or levelless) if mark else on_level + levelless
        elif mark:
            found = [member for member in found if not member.level] or found
        return [member for member in found if member.id == mark] or found
