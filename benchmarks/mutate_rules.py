"""Changes each constant and comparison in the rules, one at a time: some example must then fail.

    python benchmarks/mutate_rules.py [PART OF A FILE'S OR A FORMULA'S NAME]...

A constant is moved up and down by a tenth, and is caught if either move is. A comparison is
negated. A mutant that no example catches needs a reason in benchmarks/survivors/.
"""

import sys
from collections import defaultdict
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import yaml

from rccheck.audit.examples import runners
from rccheck.errors import CheckError
from rccheck.language import evaluate as evaluation
from rccheck.rulebook import compiler, constants, input_rules, schemas, scope
from rccheck.rulebook.lookups import Lookup

NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
FACTORS = (1.1, 0.9)
compiled = []


def recording(formula, place, names, wanted=None):
    node = constants.compile_formula(formula, place, names, wanted)
    compiled.append((place.at(names.system) if isinstance(formula, dict) else place, node))
    return node


@contextmanager
def nodes_changed(nodes, factor):
    before = [(node, node.op, node.value) for node in nodes]
    for node in nodes:
        if node.op == "number":
            node.value = replace(node.value, base=node.value.base * factor)
        else:
            node.op = NEGATED[node.op]
    yield
    for node, op, value in before:
        node.op, node.value = op, value


@contextmanager
def rows_changed(places, factor):
    """Each place is a mapping, one of its keys, and whether it is the key that moves."""
    before = [(rows, dict(rows)) for rows, _, _ in places]
    for rows, key, moves_key in places:
        if moves_key:
            rows[key * factor] = rows.pop(key)
        else:
            rows[key] *= factor
    yield
    for rows, old in before:
        rows.clear()
        rows.update(old)


def formula_mutants(runner):
    checks = [c for pack in runner.packs for clause in pack.clauses.values() for c in clause.checks]
    # The compiler turns some comparisons round, in a copy.
    copies = defaultdict(set)
    for check in checks:
        copies[frozenset(check.require.args)].add(check.require)
    files = {document.name: file for document, file in runner.book.files}
    mutants = defaultdict(set)
    for place, tree in compiled:
        keys = list(place.keys)
        if keys[0] == "clauses":
            keys[1] = files[place.document.name].clauses[keys[1]].id
        path = ".".join(str(key) for key in keys[1:] if key not in ("formula", "value"))
        seen = defaultdict(list)
        for node in sorted(tree.walk(), key=lambda node: node.position):
            is_constant = node.op == "number" and node.value.base != 0
            if is_constant or node.op in NEGATED:
                token = f"{node.value.written:g}" if is_constant else node.op
                if node.position not in seen[token]:
                    seen[token].append(node.position)
                name = f"{path}: {token} no. {len(seen[token])}"
                twins = set() if is_constant else copies[frozenset(node.args)]
                mutants[place.document.name, name] |= {node} | twins
    return {key: (nodes_changed, list(nodes)) for key, nodes in mutants.items()}


def lookup_mutants(runner):
    mutants = defaultdict(list)

    def visit(rows, written, file, path):
        for (key, inner), (text, source) in zip(rows.items(), written.items(), strict=True):
            if isinstance(key, float) and key:
                mutants[file, f"{path}.{text}: key"].append((rows, key, True))
            if isinstance(inner, dict):
                visit(inner, source, file, f"{path}.{text}")
            elif isinstance(inner, float):
                mutants[file, f"{path}.{text}: value"].append((rows, key, False))

    for pack in runner.packs:
        for name, lookup in next(iter(pack.tables.values())).scope.functions().items():
            if isinstance(lookup, Lookup):
                placed = pack.book.lookups[name]
                section = pack.system if getattr(placed.entry, pack.system) else "rows"
                file = placed.at(section).document.name
                visit(lookup.rows, getattr(placed.entry, section), file, f"{name}.{section}")
    return {key: (rows_changed, places) for key, places in mutants.items()}


def fails(runner, example, dataset):
    dataset.forget()
    try:
        # Figures said twice are compared as the data are read, so the mutant must read them too.
        return bool(runner.faults(example, None if example.example.in_full else dataset))
    except (CheckError, ValueError, IndexError):
        return True


def reach(runner, example, dataset):
    """The nodes and lookup rows that an example evaluates: only it can catch their mutants."""
    reached = set()

    def watch(frame, event, _):
        if event == "call" and frame.f_code is evaluation.evaluate.__code__:
            reached.add(id(frame.f_locals["node"]))
        elif event == "call" and frame.f_code is Lookup._find.__code__:
            reached.add(id(frame.f_locals["rows"]))

    sys.setprofile(watch)
    try:
        if fails(runner, example, dataset):
            sys.exit(f"{example} fails as it stands.")
    finally:
        sys.setprofile(None)
    clause = dataset.pack.clauses[example.clause]
    return reached | {id(check.require) for check in clause.checks}


def caught(runner, change, targets, cases):
    """Whether an example fails under either move. A comparison has only one."""
    is_comparison = getattr(targets[0], "op", "") in NEGATED
    for factor in FACTORS[:1] if is_comparison else FACTORS:
        with change(targets, factor):
            if any(fails(runner, *case) for case in cases):
                return True
    return False


def main(parts):
    for module in (compiler, input_rules, schemas, scope):
        module.compile_formula = recording
    reasons = {}
    for path in (Path(__file__).parent / "survivors").glob("*.yaml"):
        for file, own in (yaml.safe_load(path.read_text(encoding="utf-8")) or {}).items():
            reasons |= {(file, name): why for why, names in own.items() for name in names}
    total, excused, unexplained = 0, 0, []
    tried = set()  # a file that several codes use is held to the examples of the first
    for runner, examples in runners():
        own = {example.place.document.name.partition("examples/")[0] for example in examples}
        own = (*own, *(source.document.name for source in runner.book.origin.used))
        compiled.clear()
        for system in runner.book.systems:
            runner.pack(system, {})
        cases = [(example, runner.dataset(example)) for example in examples]
        mutants = {
            (file, name): mutant
            for (file, name), mutant in (formula_mutants(runner) | lookup_mutants(runner)).items()
            if file.startswith(own) and any(part in f"{file}: {name}" for part in parts or [""])
        }
        mutants = {key: mutant for key, mutant in mutants.items() if key[0] not in tried}
        tried |= {source.document.name for source in runner.book.origin.used}
        if way := runner.book.acceptance:
            tried |= {source.document.name for source in (*way.used, *way.own)}
        reached = [reach(runner, *case) for case in cases] if mutants else []
        for key, (change, targets) in sorted(mutants.items()):
            marks = {id(target[0] if isinstance(target, tuple) else target) for target in targets}
            near = [case for case, own in zip(cases, reached, strict=True) if own & marks]
            # The examples filed under the mutant's own name are the likeliest to catch it.
            near.sort(key=lambda case: Path(case[0].place.document.name).name != Path(key[0]).name)
            is_caught = caught(runner, change, targets, near)
            total += 1
            excused += not is_caught and key in reasons
            if not is_caught and key not in reasons:
                unexplained.append(key)
                print(f"{key[0]}: {key[1]}", flush=True)
            if is_caught and key in reasons:
                print(f"No longer survives: {key[0]}: {key[1]}")
    killed = total - excused - len(unexplained)
    print(f"{total} mutants: {killed} caught, {excused} with a reason, {len(unexplained)} without.")
    return bool(unexplained)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
