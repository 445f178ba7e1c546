"""Rewrites the modules so that they take less of a board's heap and load faster. Every statement keeps its line.

MicroPython keeps each distinct name for good, and searches all of them whenever it loads one. So packages become
flat modules (handheld.screens.form is `scr_form` in a traceback), whole-number and text constants are put in place,
and variables, classes and private attributes share a few short names. What is ever used as any other attribute, as a
keyword or as a text keeps its name.
"""

import ast
import builtins
import itertools
import keyword
import re
import string
from collections import Counter
from collections.abc import Iterator

_OWN = ("gearcalc", "handheld")
_MARK = "__line__"


def flat_name(module: str) -> str:
    *packages, name = module.split(".")
    return f"{packages[-1][:3]}_{name}" if packages and packages[0] in _OWN else module


def _short_names() -> Iterator[str]:
    for length in itertools.count(1):
        for letters in itertools.product(string.ascii_letters, repeat=length):
            yield "".join(letters)


class _Bare(ast.NodeTransformer):
    """Drops what only a reader or a type checker needs."""

    def visit_If(self, node: ast.If) -> ast.AST | None:
        return None if ast.unparse(node.test) == "TYPE_CHECKING" else self.generic_visit(node)

    def visit_Assign(self, node: ast.Assign) -> ast.AST | None:
        return None if ast.unparse(node.targets[0]) in ("TYPE_CHECKING", "__all__") else node

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST | None:
        return node.value and ast.copy_location(ast.Assign([node.target], node.value), node)

    def visit_Expr(self, node: ast.Expr) -> ast.AST:
        return ast.copy_location(ast.Pass(), node) if isinstance(node.value, ast.Constant) else node

    def visit_arg(self, node: ast.arg) -> ast.AST:
        return ast.arg(node.arg)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        node.returns = None
        return self.generic_visit(node)


def _bound(tree: ast.AST) -> Iterator[str]:
    """Each name, once for every place that gives it a value."""
    for node in ast.walk(tree):
        match node:
            case ast.Name(id=name, ctx=ast.Store()) | ast.arg(arg=name) | ast.FunctionDef(name=name):
                yield name
            case ast.ClassDef():
                yield node.name
            case ast.alias():
                yield node.asname or node.name


def _fixed_names(trees: list[ast.Module]) -> set[str]:
    fixed = {"self", *dir(builtins), *keyword.kwlist}
    for node in (node for tree in trees for node in ast.walk(tree)):
        match node:
            case ast.Attribute(attr=name) | ast.keyword(arg=str(name)) | ast.Constant(value=str(name)):
                fixed.add(name)
            case ast.ExceptHandler(name=str(name)):
                fixed.add(name)
            case ast.arguments():  # Adafruit's driver calls some of ours by keyword
                fixed.update(argument.arg for argument in node.kwonlyargs)
            case ast.ClassDef():
                fixed.update([node.name] * node.name.endswith("Error"))  # a crash's message shows it
                for member in node.body:
                    fixed.update([member.name] if isinstance(member, ast.FunctionDef) else _bound(member))
    return fixed


def _shorten_private_attributes(trees: list[ast.Module]) -> None:
    """Those that one module has to itself, unless another derives from its classes and so shares their instances."""
    nodes = [list(ast.walk(tree)) for tree in trees]
    attributes = [{node.attr for node in own if isinstance(node, ast.Attribute)} for own in nodes]
    classes = [[node for node in own if isinstance(node, ast.ClassDef)] for own in nodes]
    texts = {node.value for own in nodes for node in own if isinstance(node, ast.Constant)}
    users = Counter(name for own in attributes for name in own)
    for own, names, defined in zip(nodes, attributes, classes):
        bases = {
            ast.unparse(base) for others in classes if others is not defined for one in others for base in one.bases
        }
        if any(one.name in bases for one in defined):
            continue
        private = sorted(name for name in names if re.match("_[a-z]", name) and users[name] == 1 and name not in texts)
        short = dict(zip(private, ("_" + name for name in _short_names() if "_" + name not in users)))
        methods = [member for one in defined for member in one.body if isinstance(member, ast.FunctionDef)]
        for method in methods:
            method.name = short.get(method.name, method.name)
        for node in own:
            if isinstance(node, ast.Attribute):
                node.attr = short.get(node.attr, node.attr)


def _assigned(statement: ast.stmt) -> dict[str, ast.expr]:
    """Of `A = 1` or `A, B = 1, 2`."""
    match statement:
        case ast.Assign(targets=[ast.Name(id=name)]):
            return {name: statement.value}
        case ast.Assign(targets=[ast.Tuple(elts=names)], value=ast.Tuple(elts=values)):
            return dict(zip(map(ast.unparse, names), values))
    return {}


class _Module(ast.NodeTransformer):
    def __init__(self, tree: ast.Module, fixed: set[str], modules: dict[str, "_Module"]) -> None:
        self._tree, self._modules = tree, modules
        counts = Counter(_bound(tree))
        self.constants: dict[str, ast.expr] = {}
        for statement in list(tree.body):
            assigned = _assigned(statement)
            plain = [isinstance(value, ast.Constant) and type(value.value) in (int, str) for value in assigned.values()]
            if assigned and all(plain) and all(counts[name] == 1 and name not in fixed for name in assigned):
                self.constants.update(assigned)
                tree.body.remove(statement)
        kept = {name for name in counts if name in fixed} | set(keyword.kwlist) | set(dir(builtins))
        short = (name for name in _short_names() if name not in kept)
        self.names = dict(zip([name for name in counts if name not in fixed and name not in self.constants], short))

    def source(self) -> str:
        for node in ast.walk(self._tree):
            if isinstance(node, ast.ImportFrom) and node.module in self._modules:
                theirs = self._modules[node.module].constants
                self.constants |= {one.asname or one.name: theirs[one.name] for one in node.names if one.name in theirs}
        return _on_their_lines(self.visit(self._tree))

    def _renamed(self, name: str) -> str:
        return self.names.get(name, name)

    def visit_Name(self, node: ast.Name) -> ast.AST:
        return self.constants.get(node.id) or ast.Name(self._renamed(node.id), node.ctx)

    def visit_arg(self, node: ast.arg) -> ast.AST:
        return ast.arg(self._renamed(node.arg))

    def visit_FunctionDef(self, node: ast.FunctionDef | ast.ClassDef) -> ast.AST:
        node.name = self._renamed(node.name)
        return self.generic_visit(node)

    visit_ClassDef = visit_FunctionDef

    def visit_Constant(self, node: ast.Constant) -> ast.AST:
        """A package's name with its dot is the start of a computed import."""
        package = isinstance(node.value, str) and re.fullmatch(r"(\w+\.)+", node.value)
        return ast.Constant(flat_name(package[0])) if package else node

    def visit_alias(self, node: ast.alias) -> ast.AST:
        return ast.alias(flat_name(node.name), self._renamed(node.asname or node.name))

    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST:
        source, names = self._modules.get(str(node.module)), []
        if f"{node.module}.{node.names[0].name}" in self._modules:
            names = [ast.alias(flat_name(f"{node.module}.{one.name}"), self._renamed(one.name)) for one in node.names]
            return ast.copy_location(ast.Import(names), node)
        for one in node.names:
            if (one.asname or one.name) not in self.constants:
                there = source.names.get(one.name, one.name) if source else one.name
                names.append(ast.alias(there, self._renamed(one.asname or one.name)))
        return ast.copy_location(ast.ImportFrom(flat_name(str(node.module)), names, 0) if names else ast.Pass(), node)


def _on_their_lines(tree: ast.Module) -> str:
    """Marks each statement with its line, prints the tree, and turns the marks into empty lines."""
    for node in list(ast.walk(tree)):
        for part in ("body", "orelse", "finalbody"):
            block = getattr(node, part, None)
            if (
                isinstance(block, list)
                and block
                and not (part == "orelse" and [type(one) for one in block] == [ast.If])
            ):
                block[:] = [new for one in block for new in (ast.Expr(ast.Name(f"{_MARK}{one.lineno}")), one)]
    lines: list[str] = []
    for line in filter(str.strip, ast.unparse(tree).split("\n")):
        _, mark, number = line.partition(_MARK)
        lines += [""] * (int(number) - 1 - len(lines)) if mark else [line]
    return "\n".join(lines) + "\n"


def link(sources: dict[str, str], entry: str) -> dict[str, str]:
    """From sources by dotted name to sources by flat name. `entry` has the names that code elsewhere imports."""
    trees = {name: _Bare().visit(ast.parse(source)) for name, source in sources.items()}
    _shorten_private_attributes(list(trees.values()))
    fixed = _fixed_names(list(trees.values())) | set(re.findall(r"\w+", entry))
    modules: dict[str, _Module] = {}
    modules.update({name: _Module(tree, fixed, modules) for name, tree in trees.items()})
    linked = {flat_name(name): module.source() for name, module in modules.items()}
    if len(linked) < len(modules):
        raise ValueError("two modules have the same flat name: rename a package or a module")
    return linked
