"""Joins the rows of a member that has one for each face or layer of its bars."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from rccheck.containers.grid import Grid, letter
from rccheck.containers.shape import Header, ShapeStep
from rccheck.errors import CheckError
from rccheck.tables.headers import key, words
from rccheck.tables.plan import Layout
from rccheck.tables.shapes.page import Cell, Line, Page, agreed, joined, rows_text
from rccheck.tables.shapes.remedy import remedy
from rccheck.tables.shapes.signs import CALLOUT, DASHES, FIGURE, distinct, is_one_of, shape_words
from rccheck.tables.unreadable import UNREADABLE

FOUR_ROWS = ["top", "top 2", "bottom 2", "bottom"]
_BAR_SIZE = re.compile(r"#\s?\d{1,2}")
_NO_BARS = re.compile(f"|0|{DASHES}|none", re.IGNORECASE)


class Face(NamedTuple):
    """What a row holds. Layer 1 is the outermost, and 0 is one that is not numbered."""

    name: str
    layer: int = 0

    def __str__(self) -> str:
        return f"{self.name} {self.layer or ''}".strip()


@lru_cache(maxsize=1024)
def face_of(text: str) -> Face | None:
    """The face and layer that a label such as "Top, 2nd layer" names, if that is all it says."""
    known, name, layer = shape_words(), "", 0
    for word in re.findall(r"\d+(?:st|nd|rd)?|[^\W\d_]+", text):
        faces = [face for face, spellings in known.faces.items() if is_one_of(word, spellings)]
        layers = [n for n, spellings in known.layers.items() if is_one_of(word, spellings)]
        if faces and not name:
            name = faces[0]
        elif (layers or (word.isdecimal() and len(word) == 1)) and not layer:
            layer = layers[0] if layers else int(word)
        elif not is_one_of(word, known.layer_headers + known.face_headers + known.bar_words):
            return None
    return Face(name, layer) if name or layer else None


def face_column(layout: Layout) -> int | None:
    """The column whose cells name both faces, or one face more than once under a Face header."""
    entry = layout.table.entry
    for index, header in enumerate(layout.headers):
        meaning = layout.meanings.get(index)
        if meaning and meaning.name in (entry.id, entry.group):
            continue
        cells = [cell for cell in layout.sample(index) if cell != header]
        names = [face.name for face in map(face_of, cells) if face and face.name]
        is_headed = is_one_of(header, shape_words().face_headers + shape_words().layer_headers)
        if 2 * len(names) >= len(cells) > 1 and (len(set(names)) > 1 or is_headed):
            return index
    return None


def layer_column(layout: Layout, face: int | None) -> int | None:
    """The column that numbers the layers, if they have one of their own."""
    for index, header in enumerate(layout.headers):
        if index != face and is_one_of(header, shape_words().layer_headers):
            return index if any(map(face_of, layout.sample(index))) else None
    return None


@dataclass
class FaceJoiner:
    """`labels` are the columns that name each row's face and layer. `order` may state them."""

    layout: Layout
    labels: list[int]
    order: list[Face]

    def __post_init__(self) -> None:
        layout, entry = self.layout, self.layout.table.entry
        self.page = Page.of(layout.source.grid, layout.skip)
        named = {i: m.name for i, m in layout.meanings.items() if i not in self.labels}
        # Beside a count, a Size of #7 is the bars', and not the member's.
        named = {i: name for i, name in named.items() if not self._holds_bar_sizes(i, name)}
        self.keys = [i for i, name in named.items() if name in (entry.id, entry.group, entry.zone)]
        self.named = named
        self.groups = self._groups()
        self.members = [rows for rows in self.groups if rows[0][0]]
        self.by_face = [i for i in range(len(layout.headers)) if self._goes_by_face(i)]

    def _holds_bar_sizes(self, index: int, name: str = "") -> bool:
        """Whether a column that is not read as one of the table's own holds such as #7 alone."""
        if name in self.layout.table.columns or index >= len(self.layout.headers):
            return False
        cells = self.layout.sample(index)
        return 2 * sum(bool(_BAR_SIZE.fullmatch(cell)) for cell in cells) > len(cells)

    def _label(self, line: Line, position: int) -> Face | None:
        texts = line.texts
        header_rows = self.layout.source.grid.top[self.layout.first : self.layout.skip]
        own = [text for index, text in enumerate(texts) if index not in self.labels]
        is_merged = len(distinct(texts)) == 1 and sum(map(bool, texts)) > 1 and texts[0] == texts[1]
        if texts in header_rows or (is_merged and not any(map(CALLOUT.search, texts))):
            return None
        if self.order:
            is_row = any(map(CALLOUT.search, own)) or 0 < position < len(self.order)
            return self.order[position % len(self.order)] if is_row else None
        label = " ".join(distinct(texts[index] for index in self.labels))
        if not label:
            return Face("") if any(map(CALLOUT.search, own)) else None
        return face_of(label) or (Face(label) if any(own) else None)

    def _groups(self) -> list[list[tuple[Face | None, Line]]]:
        """The rows of each member. A row that is no member's is a group of its own."""
        groups: list[list[tuple[Face | None, Line]]] = []
        current: list[tuple[Face | None, Line]] = []
        for line in self.page.lines:
            if current and any(self._differs(line, current, index) for index in self.keys):
                current = []
            face = self._label(line, len(current))
            if face is None:
                groups.append([(None, line)])
                current = current if not any(line.texts) else []
                continue
            if self.order and len(current) == len(self.order):
                current = []
            before = current[-1][0] if current else None
            if before and face.layer and not face.name and not self.order:
                face = Face(before.name, face.layer)  # the face is written once for its layers
            if current and face == current[0][0] and face != before:
                current = []
            if not current:
                groups.append(current)
            current.append((face, line))
        return groups

    @staticmethod
    def _differs(line: Line, rows: list[tuple[Face | None, Line]], index: int) -> bool:
        given = agreed([row.cells[index] for _, row in rows]).text
        return bool(given) and line.cells[index].text not in ("", given)

    def _goes_by_face(self, index: int) -> bool:
        if index in self.labels or index in self.keys:
            return False
        columns = [[line.cells[index].text for _, line in rows] for rows in self.members]
        if name := self.named.get(index):
            spec = self.layout.table.columns.get(name)
            if name in shape_words().by_face:
                return any(len(set(texts)) > 1 for texts in columns)
            if spec and spec.entry.kind == "bars" and self._is_known(self._header(index, "top")):
                return True
            is_bars = spec is not None and spec.entry.kind == "bars" and spec.entry.form != "hoops"
            return is_bars and not any(
                face.name for rows in self.members for face, _ in rows if face
            )
        # A column that is not known is a face's if it differs from row to row, or holds bars.
        cells = [text for texts in columns for text in texts if text]
        has_bars = any(CALLOUT.search(text) and len(text.split()) < 5 for text in cells)
        is_count = self._holds_bar_sizes(index + 1, self.named.get(index + 1, ""))
        if (has_bars or is_count) and self._is_known(self._header(index, "top")):
            return True
        differs = any(len(distinct(texts)) > 1 for texts in columns)
        is_lower = any(not texts[0] and any(texts) for texts in columns)
        return (differs or is_lower) and (has_bars or any(map(FIGURE.fullmatch, cells)))

    def _is_known(self, header: str) -> bool:
        return bool(self.layout.vocabulary.meanings(header))

    def _header(self, index: int, face: str) -> str:
        """A column's header for one face: "Top Left" for Left, and for "Main bars Left" too."""
        header, known = self.layout.headers[index], shape_words()
        if not face:
            return header
        if renamed := known.by_face.get(self.named.get(index, ""), {}).get(face):
            meaning = self.layout.meanings[index]
            unit = f"({meaning.unit.label})" if meaning.unit else ""
            if self._is_given_by_face(index):
                return " ".join(filter(None, [renamed, meaning.zone, unit]))
        plain = [word for word in header.split() if not is_one_of(word, known.bar_words)]
        short = " ".join([face.capitalize(), *plain])
        return short if self._is_known(short) else f"{face.capitalize()} {header}".strip()

    def _is_given_by_face(self, index: int) -> bool:
        """A figure on each member's first row alone may be the member's, and not that face's."""
        return any(line.cells[index].text for rows in self.members for _, line in rows[1:])

    @property
    def has_bars(self) -> bool:
        """Whether the faces' rows hold call-outs, as those of a list of forces do not."""
        lines = (line for rows in self.members for _, line in rows)
        return any(CALLOUT.search(line.cells[i].text) for line in lines for i in self.by_face)

    def grid(self) -> Grid:
        """The grid with one row to a member. Each face's columns are added at the right."""
        layout, grid = self.layout, self.page.grid
        names = dict.fromkeys(face.name for rows in self.members for face, _ in rows if face)
        added = [(i, name) for name in names for i in self.by_face if self._is_used(i, name)]
        emptied = {*self.labels, *self.by_face}
        units_row = layout.skip - 1 if layout.units_row else None
        head = []
        for number, cells in enumerate(self.page.head):
            if number < layout.first:
                head.append(cells + [Cell()] * len(added))
                continue
            kept = [Cell() if i in emptied else cell for i, cell in enumerate(cells)]
            if number != units_row:
                kept = [
                    c.saying(layout.headers[i]) if i in self.named and i not in emptied else c
                    for i, c in enumerate(kept)
                ]
            head.append(
                kept
                + [
                    cells[i] if number == units_row else cells[i].saying(self._header(i, name))
                    for i, name in added
                ]
            )
        lines = [self._line(rows, added, emptied) for rows in self.groups]
        places = dict(grid.shape.places)
        for position, (index, _) in enumerate(added, start=len(layout.headers)):
            places[position] = grid.place(index)
        header = Header(layout.first, layout.skip, bool(layout.units_row))
        page = replace(self.page, head=head, lines=lines)
        return page.reshaped(self._step(), replace(grid.shape, places=places, header=header))

    def _is_used(self, index: int, name: str) -> bool:
        own = (line for rows in self.members for face, line in rows if face and face.name == name)
        return any(line.cells[index].text for line in own)

    def _step(self) -> ShapeStep:
        if self.order:
            order = list(map(str, self.order))
            return ShapeStep("faces", f"rows to a member: {', '.join(order)}", {"faces": order})
        grid = self.page.grid
        text = f"a row to each face or layer, named in {grid.place(self.labels[0])}"
        return ShapeStep("faces", text, {"face_column": letter(self.labels[0])})

    def _line(
        self, rows: list[tuple[Face | None, Line]], added: list[tuple[int, str]], emptied: set[int]
    ) -> Line:
        first, last = rows[0][1], rows[-1][1]
        if rows[0][0] is None:
            return self._other_line(first, added, emptied)
        self._refuse_unclear(rows)
        cells = []
        for index in range(len(first.cells)):
            own = [] if index in emptied else [line.cells[index] for _, line in rows]
            cells.append(agreed(own, " or " if index in self.named else "; "))
        cells += [self._layers(rows, index, name) for index, name in added]
        origin = first.origin or (first.number, rows_text(first.number, last.number))
        return Line(first.number, cells, any(line.overflows for _, line in rows), origin)

    def _other_line(self, line: Line, added: list[tuple[int, str]], emptied: set[int]) -> Line:
        """A band, a note or the header again, with its cells where the row sorter expects them."""
        layout = self.layout
        if line.texts in layout.source.grid.top[layout.first : layout.skip]:
            return line._replace(cells=[Cell()] * (len(line.cells) + len(added)))
        return line._replace(cells=line.cells + [Cell()] * len(added))

    def _layers(self, rows: list[tuple[Face | None, Line]], index: int, name: str) -> Cell:
        """One face's layers as one call-out, the outermost first."""
        own = [(face.layer, line) for face, line in rows if face and face.name == name]
        cells = []
        for _, line in sorted(own, key=lambda pair: pair[0]):
            struck = joined([Cell(), *(line.cells[i] for i in self.labels)], "").facts & UNREADABLE
            cell = line.cells[index]
            cells.append(cell._replace(facts=cell.facts | struck) if cell.text else cell)
        if len({cell.text for cell in cells}) == 1 and not any(
            CALLOUT.search(c.text) for c in cells
        ):
            return agreed(cells)
        while len(cells) > 1 and _NO_BARS.fullmatch(cells[-1].text):
            cells.pop()
        if not any(CALLOUT.search(cell.text) for cell in cells):
            return agreed(cells)
        # An inner layer with no outer one is left as "/2#8", which no column can read.
        return joined(cells, "/")

    def _refuse_unclear(self, rows: list[tuple[Face | None, Line]]) -> None:
        faces = [Face(face.name, face.layer or 1) for face, _ in rows if face]
        where = f"{self.page.grid}, {rows_text(rows[0][1].number, rows[-1][1].number)}"
        if self.order and len(rows) != len(self.order):
            raise self.layout.source.place.at("faces").error(
                f"{where}: this member has {len(rows)} of the {len(self.order)} rows that "
                "'faces' lists. Give each member all of them, or name each row's face in a column."
            )
        if len(set(faces)) < len(faces):
            raise CheckError(
                f"{where}: two rows of one member have the same face and layer. Number the layers, "
                "as in Top 1 and Top 2, or list each member's rows in their order: "
                f"{remedy(self.layout, faces=FOUR_ROWS)}."
            )


def refers_to(layout: Layout, indices: list[int]) -> bool:
    """Whether the project file maps or ignores any of these columns as they stand."""
    settings = layout.source.settings
    references = [r for own in settings.columns.values() for r in own]
    references += [*settings.split, *settings.ignore]
    names = {name for r in references for name in re.findall(r"\{(.*?)\}", r) or [r]}
    return any(
        letter(index) in names
        or (words(layout.headers[index]) and key(layout.headers[index]) in map(key, names))
        for index in indices
    )
