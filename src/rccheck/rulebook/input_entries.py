"""What a rule file may say of its inputs: guesses, allowances, figures given twice, and words."""

from pydantic import Field

from rccheck.rulebook.documents import Model, Names
from rccheck.units import System


class GuessEntry(Model):
    """A column that may be left out, and the other values that it could plausibly have.

    A `lenient` guess is the kindest of them, so that no other value can clear a failure.
    """

    table: Names = Field(default_factory=list)
    column: str = ""
    values: Names | dict[System, Names] = Field(default_factory=list)
    taken_as: str = ""
    when: str | None = None
    doubted_when: str | None = None
    lenient: bool = False


class AllowanceEntry(Model):
    """A flag by which the engineer takes something that the code `permits`."""

    table: Names = Field(default_factory=list)
    column: str = ""
    permits: str = ""
    reference: str = ""
    when: str | None = None


class SaidTwiceEntry(Model):
    """A column whose figure is `also` given elsewhere, or can be worked out."""

    table: Names = Field(default_factory=list)
    column: str = ""
    also: str = ""
    when: str | None = None
    within: str | dict[System, str] | None = None
    safe_when: str | None = None


class MentionEntry(Model):
    """Words that matter, in the header or the cells of a column that is not read.

    With `under`, they count only in a row's own cell, beneath a header that holds one of those.
    """

    table: Names = Field(default_factory=list)
    words: Names = Field(default_factory=list)
    under: Names = Field(default_factory=list)
    unless: str | None = None
    remedy: str = ""


class QuestionEntry(Model):
    """Something to `ask` on the first screen `when` no input says it. It changes no result.

    Its answer is a `column`, or else what to `give`. It is not asked of an item that one of the
    links under `unless_linked`, each written as table.role, finds.
    """

    table: Names = Field(default_factory=list)
    column: str = ""
    when: str | None = None
    give: str = ""
    unless_linked: Names = Field(default_factory=list)
    with_load: Names = Field(default_factory=list)
    ask: str = ""


class NotCheckedEntry(Model):
    """Something that the code asks of these tables' items, and that no clause checks."""

    table: Names = Field(default_factory=list)
    title: str = ""
    reference: str = ""
