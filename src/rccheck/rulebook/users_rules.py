"""Finds the slips in a user's rules that would not stop them compiling."""

from rccheck.errors import CheckError, did_you_mean
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.codes import parsed
from rccheck.rulebook.combinations import combination_set
from rccheck.rulebook.layers import ANY_TABLE
from rccheck.rulebook.schemas import known_table
from rccheck.rulebook.scope import PackScope, TableScope


def check_users_pack(book: Rulebook) -> None:
    """What a user's pack.yaml names has to exist, and each of its sets to expand."""
    code, sets = book.origin, book.combination_sets
    if not code.is_users:
        return
    if (name := code.entry.combinations) and name not in sets:
        message = f"There is no combination set '{name}'.{did_you_mean(name, sets)}"
        raise code.place.at("combinations").error(message)
    for name, placed in sets.items():
        if placed.layer == code.layer:
            combination_set(book, name)
    topics = {placed.entry.topic for placed in (*book.clauses.values(), *book.set_aside)}
    written = parsed(code.place.document).pack  # without what it inherits
    for key in ("strength_topics", "acceptance_topics"):
        if written and key in written.model_fields_set:
            for topic in getattr(written, key):
                if topic not in topics:
                    message = f"No clause has the topic '{topic}'.{did_you_mean(topic, topics)}"
                    raise code.place.at(key).error(message)


def check_unused(names: PackScope) -> None:
    """A user's name that nothing uses is most likely an override, misspelt."""
    book = names.book
    for section, key in book.users_own:
        if section == "parameters" and key not in names.parameters:
            hint = did_you_mean(key, set(book.parameters) - {key})
            raise book.parameters[key].place.error(f"No rule uses a parameter '{key}'.{hint}")
        if section == "quantities":
            table, name = key
            place = book.quantities[key].place
            if table != ANY_TABLE:
                known_table(book, table, place.at("table"))
            scopes = [s for s in names.scopes.values() if table in (ANY_TABLE, s.table.name)]
            if not any(name in scope.quantities for scope in scopes):
                hint = did_you_mean(name, {own for _, own in book.quantities} - {name})
                raise _own_fault(name, scopes) or place.error(f"No rule uses '{name}'.{hint}")


def _own_fault(name: str, scopes: list[TableScope]) -> CheckError | None:
    """What is wrong inside a quantity, if it compiles for none of the tables."""
    faults = []
    for scope in scopes:
        try:
            scope.name(name)
        except CheckError as fault:
            faults.append(fault)
    return faults[0] if faults and len(faults) == len(scopes) else None
