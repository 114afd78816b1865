"""Records, for a worked calculation, the comparisons that chose a formula's branch."""

from functools import lru_cache
from typing import TYPE_CHECKING

from rccheck.evaluation.case_values import At, deciding_indices
from rccheck.evaluation.draft import Draft
from rccheck.evaluation.working import Equation, Step
from rccheck.language.tree import COMPARISONS, Node
from rccheck.rulebook.pack import Quantity

if TYPE_CHECKING:
    from rccheck.evaluation.trace import Tracer

_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


def note_condition(tracer: "Tracer", node: Node, at: At, draft: Draft) -> None:
    """Notes the comparisons that decided a branch, each the way round that holds."""
    if (condition := _worth_noting(node)) is None:
        return
    # Cases that differ only in what the condition does not read are decided alike.
    case = deciding_indices(node.reads, at.frame.spec)(at.cell) if at is draft.home else None
    key = (condition, draft.digits, *((at, draft.home) if case is None else (at.frame, case)))
    if (decision := tracer.decisions.get(key)) is None:
        decision = tracer.decisions[key] = Step("", "")
        _decide(tracer, condition, at, Draft(decision, draft.home, [], draft.digits))
    draft.step.needs += decision.needs
    for line in decision.since:
        if line not in draft.step.since:
            draft.step.since.append(line)


@lru_cache(maxsize=4096)
def _worth_noting(node: Node) -> Node | None:
    """The condition itself, without the name of an untitled quantity round it."""
    if not _has_comparison(node):
        return None
    return node.value.node if _is_helper(node) else node


def _decide(tracer: "Tracer", node: Node, at: At, draft: Draft) -> None:
    if node.op in ("and", "or", "not"):
        value = tracer.value(node, at)
        settled = node.op != "not" and value == (node.op == "or")
        deciding = [arg for arg in node.args if not settled or tracer.value(arg, at) == value]
        for arg in deciding[: 1 if settled else None]:
            note_condition(tracer, arg, at, draft)
    elif _is_helper(node):
        note_condition(tracer, node.value.node, at, draft)
    elif node.op in ("if", "either"):
        note_condition(tracer, node.args[0], at, draft)
        note_condition(
            tracer, node.args[1 if tracer.value(node.args[0], at) == 1 else 2], at, draft
        )
    elif _is_name(node) or (node.op in COMPARISONS and node.args[1].type.dimension):
        line = tracer.aside(node, at, draft)
        # How many bars or layers there are is plain from the inputs.
        if node.op in _NEGATED and " of " not in str(line.form[1][1]):
            form = (node.op if tracer.value(node, at) else _NEGATED[node.op], *line.form[1:])
            if line.figures:
                draft.step.since.append(Equation(form, line.figures))
    elif node.op in ("==", "!=") and node.args[0].type.kind == "text":
        for side in node.args:
            tracer.need(side, at, draft)


def _is_name(node: Node) -> bool:
    if node.op == "role":
        return bool(node.value.is_one_name and not node.value.is_cell_test)
    return (node.args[0] if node.op == "linked" else node).op == "name"


def _is_helper(node: Node) -> bool:
    return node.op == "name" and isinstance(node.value, Quantity) and not node.value.title


@lru_cache(maxsize=4096)
def _has_comparison(node: Node) -> bool:
    """False of a quiet condition, or one that only asks what is given: a working omits both."""
    if _is_helper(node):
        return not node.value.quiet and _has_comparison(node.value.node)
    if node.op in ("and", "or", "not", "if", "either"):
        return any(map(_has_comparison, node.args))
    return _is_name(node) or node.op in COMPARISONS
