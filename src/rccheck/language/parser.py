"""Text to tree. The grammar is all there is: nothing in it reaches Python."""

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from rccheck.language.tree import COMPARISONS, Amount, Call, ExpressionError, Node
from rccheck.units import NO_UNIT, Unit, parse_unit

MOST_CHARACTERS = 4000
MOST_DEPTH = 40

KEYWORDS = frozenset(
    ["and", "or", "not", "if", "then", "else", "in", "over", "where", "true", "false", "none"]
)
_TOKEN = re.compile(
    r"""(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
      |(?P<name>[A-Za-z][A-Za-z0-9_]*(?:\.[A-Za-z][A-Za-z0-9_]*)?)
      |(?P<text>"[^"]*"|'[^']*')
      |(?P<sign><=|>=|==|!=|\*\*|[-+*/^<>()\[\],=])""",
    re.VERBOSE,
)
_UNIT_FACTOR = re.compile(r"[-*/]?(°?[A-Za-z]+|%)(\^?[2-4]|[²³⁴])?(?![\w(])")
# Single letters that spell a unit in a header but name a quantity in a formula.
_NOT_UNITS = frozenset("dhtkcfn")
_SPACE = re.compile(r"\s*")


class _Token(NamedTuple):
    kind: str
    text: str
    position: int
    unit: Unit = NO_UNIT


def _skip_space(source: str, position: int) -> int:
    space = _SPACE.match(source, position)
    return space.end() if space else position


def _unit_at(source: str, position: int) -> tuple[Unit, int]:
    start = end = _skip_space(source, position)
    unit = NO_UNIT
    while (factor := _UNIT_FACTOR.match(source, end)) and factor[1] not in _NOT_UNITS:
        longer = parse_unit(source[start : factor.end()])
        if longer is None:
            break
        unit, end = longer, factor.end()
    return unit, end


def _tokens(source: str) -> list[_Token]:
    tokens, position = [], _skip_space(source, 0)
    while position < len(source):
        match = _TOKEN.match(source, position)
        if not match or not match.lastgroup:
            raise ExpressionError(f"'{source[position]}' has no meaning in a formula.", position)
        kind, text, end, unit = match.lastgroup, match[0], match.end(), NO_UNIT
        if kind == "number":
            unit, end = _unit_at(source, end)
        elif kind == "sign" or text in KEYWORDS:
            kind = "^" if text == "**" else text
        tokens.append(_Token(kind, text, position, unit))
        position = _skip_space(source, end)
    return [*tokens, _Token("end", "", len(source))]


class _Parser:
    def __init__(self, source: str) -> None:
        self.tokens = _tokens(source)
        self.index = 0
        self.depth = 0

    @property
    def next(self) -> _Token:
        return self.tokens[self.index]

    def take(self, *kinds: str) -> _Token | None:
        if self.next.kind not in kinds:
            return None
        self.index += 1
        return self.tokens[self.index - 1]

    def expect(self, kind: str, wanted: str = "") -> _Token:
        if token := self.take(kind):
            return token
        found = f"'{self.next.text}'" if self.next.text else "the end of the formula"
        hint = ""
        if self.next.kind == "=":
            hint = " To compare, write ==."
        elif self.next.kind == "name" and self.tokens[self.index - 1].kind == "number":
            hint = " It is not a known unit; to multiply, write *."
        wanted = wanted or f"'{kind}'"
        raise ExpressionError(f"Expected {wanted}, found {found}.{hint}", self.next.position)

    def nested(self, part: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > MOST_DEPTH:
            raise _too_deep(self.next.position)
        node = part()
        self.depth -= 1
        return node

    def expression(self) -> Node:
        if token := self.take("if"):
            condition = self.nested(self.expression)
            self.expect("then")
            then = self.nested(self.expression)
            self.expect("else")
            return Node("if", (condition, then, self.nested(self.expression)), None, token.position)
        return self.chain(("or",), lambda: self.chain(("and",), self.negation))

    def chain(self, operators: tuple[str, ...], operand: Callable[[], Node]) -> Node:
        node = operand()
        while token := self.take(*operators):
            node = Node(token.kind, (node, operand()), None, token.position)
        return node

    def negation(self) -> Node:
        if token := self.take("not"):
            return Node("not", (self.nested(self.negation),), None, token.position)
        return self.comparison()

    def comparison(self) -> Node:
        operands, signs = [self.sum()], []
        if token := self.take("in"):
            self.expect("[")
            options = [self.sum()]
            while self.take(","):
                options.append(self.sum())
            self.expect("]")
            return _joined("or", [Node("==", (operands[0], o), None, o.position) for o in options])
        while token := self.take(*COMPARISONS):
            signs.append(token)
            operands.append(self.sum())
        pairs = zip(signs, pairwise(operands), strict=True)
        tests = [Node(sign.kind, pair, None, sign.position) for sign, pair in pairs]
        return _joined("and", tests or operands)

    def sum(self) -> Node:
        return self.chain(("+", "-"), lambda: self.chain(("*", "/"), self.signed))

    def signed(self) -> Node:
        if token := self.take("-"):
            operand = self.nested(self.signed)
            if operand.op == "number":  # -5 °C is a temperature, not the negative of one
                negative = Amount(-operand.value.written, operand.value.unit)
                return Node("number", (), negative, token.position)
            return Node("negate", (operand,), None, token.position)
        base = self.atom()
        if token := self.take("^"):
            return Node("^", (base, self.nested(self.signed)), None, token.position)
        return base

    def atom(self) -> Node:
        if token := self.take("number"):
            return Node("number", (), Amount(float(token.text), token.unit), token.position)
        if token := self.take("text"):
            return Node("text", (), token.text[1:-1], token.position)
        if token := self.take("true", "false"):
            return Node("truth", (), token.kind == "true", token.position)
        if token := self.take("none"):
            return Node("none", (), None, token.position)
        if self.take("("):
            node = self.nested(self.expression)
            self.expect(")")
            return node
        token = self.expect("name", "a name or a number")
        return self.call(token) if self.take("(") else Node("name", (), token.text, token.position)

    def call(self, name: _Token) -> Node:
        args, keywords = [], []
        while True:
            keyword = None
            if self.next.kind == "name" and self.tokens[self.index + 1].kind == "=":
                keyword = self.next.text
                self.index += 2
            keywords.append(keyword)
            args.append(self.nested(self.expression))
            if not self.take(","):
                break
        over = self.expect("name", "a name").text if self.take("over") else None
        if has_where := bool(self.take("where")):
            args.append(self.nested(self.expression))
        self.expect(")")
        call = Call(name.text, tuple(keywords), over, has_where)
        return Node("call", tuple(args), call, name.position)


def _joined(op: str, nodes: list[Node]) -> Node:
    if len(nodes) == 1:
        return nodes[0]
    half = len(nodes) // 2
    return Node(op, (_joined(op, nodes[:half]), _joined(op, nodes[half:])), None, nodes[0].position)


def _too_deep(position: int) -> ExpressionError:
    return ExpressionError(
        f"The formula is more than {MOST_DEPTH} levels deep. Name its parts as quantities.",
        position,
    )


@lru_cache(maxsize=8192)
def parse(source: str) -> Node:
    """The formula's tree, not yet checked. It is shared, so it must not be changed."""
    if len(source) > MOST_CHARACTERS:
        raise ExpressionError(
            f"The formula is over {MOST_CHARACTERS} characters. Name its parts as quantities.", 0
        )
    parser = _Parser(source)
    tree = parser.expression()
    parser.expect("end", "an operator")
    # A chained comparison shares an operand, so nesting them would double the work each time.
    level, visited = [tree], 0
    for _ in range(MOST_DEPTH):
        level = [arg for node in level for arg in node.args]
        if (visited := visited + len(level)) > MOST_CHARACTERS:
            break
    if level:
        raise _too_deep(level[0].position)
    return tree
