"""Links that a found table fixes outright: to one frame of a mark, and to one of its ends."""

from rccheck.rulebook.pack import Role

# In place of a zone, where it is not known which of the first and the last is meant.
EITHER_END = "end"


def mark_column(role: Role) -> str:
    """The column that names the role's member, or "" if a formula does."""
    own = next(key.own for key in role.keys if not key.is_group)
    return str(own.value.name) if own.op == "name" else ""


def part_pin(role: Role) -> str:
    """A column that no rule can name, with the part of the other table that each row links to."""
    return f"(part of {mark_column(role)})"


def zone_pin(role: Role) -> str:
    """A column that no rule can name, with the zone to take in place of the link's own."""
    return f"(zone of {mark_column(role)})"
