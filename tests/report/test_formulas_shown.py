"""A reviewer with a calculator gets each result from the numbers on the page.

The MathML is read back by a small evaluator that shares nothing with the product.
"""

import math
import re
import statistics
from xml.etree import ElementTree

import pytest
from support import SAMPLES

import rccheck
from rccheck.report.render.sheet_html import sheet_html

INCH, POUND = 25.4, 4.4482216152605
ATOMS = {
    "mm": 1,
    "m": 1000,
    "in": INCH,
    "ft": 12 * INCH,
    "yd": 36 * INCH,
    "N": 1,
    "kN": 1000,
    "lb": POUND,
    "kip": 1000 * POUND,
    "kg": 9.80665,
}
ATOMS |= {
    "MPa": 1,
    "kPa": 1e-3,
    "psi": POUND / INCH**2,
    "psf": POUND / (12 * INCH) ** 2,
    "pcf": POUND / (12 * INCH) ** 3,
}
ATOMS |= {"%": 0.01, "°": math.pi / 180, "days": 1, "hr": 1 / 24, "min": 1 / 1440, "°F": 1, "°C": 1}
FUNCTIONS = {"min": min, "max": max, "sin": math.sin, "cos": math.cos, "abs": abs}
FUNCTIONS |= {
    "ceil": lambda x: math.ceil(x - 1e-9),
    "floor": lambda x: math.floor(x + 1e-9),
    "round": round,
}
FUNCTIONS |= {
    "stdev": lambda *values: statistics.stdev(values),
    "normalcdf": statistics.NormalDist().cdf,
    "sqrt": math.sqrt,
}
SIGNS = {"−": "-", "×": "*"}


def scale(unit):
    factor = 1
    for position, part in enumerate(unit.strip().split("/")):
        for atom in re.split("[-·*]", part):
            name, power = re.fullmatch(r"(.+?)\^?([2-4²³⁴]?)", atom).groups()
            power = {"²": 2, "³": 3, "⁴": 4, "": 1}.get(power) or int(power)
            factor *= ATOMS[name] ** (-power if position else power)
    return factor


class Calculator:
    """Turns MathML into arithmetic on x[0], x[1]..., each a figure as rounded on the page."""

    def __init__(self, mathml):
        self.figures = []
        self.code = self.row(
            ElementTree.fromstring(f"<m>{re.sub('</?math[^>]*>', '', mathml)}</m>")
        )

    def row(self, parent):
        code = ""
        for node in parent:
            if node.tag == "mn":
                self.figures.append(float(node.text.replace(",", "")))
                code += f"(x[{len(self.figures) - 1}])"
            elif node.tag == "mtext" and node.text.startswith(";"):
                code += ","
            elif node.tag == "mtext":
                code = f"{code[:-1]}*{scale(node.text)})"
            elif node.tag == "mrow" and len(node) and node[0].text == "|":
                code += f"abs({self.row(node[1:-1])})"
            elif node.tag in ("mfrac", "msup"):
                sign = "/" if node.tag == "mfrac" else "**"
                code += f"(({self.row(node[0])}){sign}({self.row(node[1])}))"
            elif (
                node.tag == "msqrt"
                and [child.tag for child in node] == ["mn", "mtext"]
                and node[1].text.strip() in ("psi", "MPa")
            ):
                code += f"(sqrt({self.row(node[:1])})*{scale(node[1].text)})"  # the codes' √f′c
            elif node.tag in ("msqrt", "mrow"):
                code += f"sqrt({self.row(node)})" if node.tag == "msqrt" else self.row(node)
            elif node.text != "=":
                code += SIGNS.get(node.text, node.text.replace(" ", ""))
        return code

    def value(self, figures=None):
        return eval(self.code, FUNCTIONS | {"x": figures or self.figures})

    def rounding(self):
        """How far the answer can move if each figure was rounded in its fourth digit."""
        total = 0
        for index, figure in enumerate(self.figures):
            if figure and not re.search(rf"\*\*\(\(x\[{index}\]", self.code):
                half = 0.5 * min(10 ** (math.floor(math.log10(abs(figure))) - 3), 1)
                moved = [*self.figures[:index], figure + half, *self.figures[index + 1 :]]
                total += abs(self.value(moved) - self.value())
        return total


STEP = re.compile(r'<span class="n">((?:(?!</span>).)*)</span><math class="r">(.*?)</math>')


@pytest.mark.parametrize(
    "name", sorted(path.parent.name for path in SAMPLES.glob("*/rccheck.yaml"))
)
def test_the_numbers_in_each_formula_give_the_result_shown(name):
    sheets = rccheck.check(SAMPLES / name)._report().sheets()
    steps = {pair for sheet in sheets for pair in STEP.findall(sheet_html(sheet, "x"))}
    steps = {pair for pair in steps if not re.search(r"\d{4}-\d\d-\d\d", "".join(pair))}
    assert len(steps) > 100
    for numbers, shown in sorted(steps):
        formula, answer = Calculator(numbers), Calculator(shown)
        slack = 1.01 * (formula.rounding() + answer.rounding()) + 1e-9 * abs(answer.value())
        assert abs(formula.value() - answer.value()) <= slack, re.sub(
            "<[^>]+>", " ", f"{numbers} {shown}"
        )
