"""What each module defines, and which definition a name at its top level stands for."""

import ast
from typing import NamedTuple

from gearcalc_tools.build.linker.names import keyword_names, shorten_private_attributes


class Symbol(NamedTuple):
    """With no name, the module itself."""

    module: str
    name: str = ""


class _Bare(ast.NodeTransformer):
    """Drops what only a reader or a type checker needs."""

    def visit_If(self, node: ast.If) -> ast.AST | None:
        return None if ast.unparse(node.test) == "TYPE_CHECKING" else self.generic_visit(node)

    def visit_Assign(self, node: ast.Assign) -> ast.AST | None:
        return None if ast.unparse(node.targets[0]) in ("TYPE_CHECKING", "__all__") else node

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST | None:
        return node.value and ast.copy_location(ast.Assign([node.target], node.value), node)

    def visit_Expr(self, node: ast.Expr) -> ast.AST:
        return ast.copy_location(ast.Pass(), node) if isinstance(node.value, ast.Constant) else self.generic_visit(node)

    def visit_arg(self, node: ast.arg) -> ast.AST:
        return ast.arg(node.arg)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        node.returns = None
        return self.generic_visit(node)


def defined_by(statement: ast.stmt) -> dict[str, ast.AST]:
    """Each name with its value, where that can be told."""
    match statement:
        case ast.FunctionDef() | ast.ClassDef():
            return {statement.name: statement}
        case ast.Assign(targets=[ast.Name(id=name)]):
            return {name: statement.value}
        case ast.Assign(targets=[ast.Tuple(elts=names)]):
            values = statement.value.elts if isinstance(statement.value, ast.Tuple) else [statement] * len(names)
            return dict(zip(map(ast.unparse, names), values))
    return {}


class Program:
    """The modules by dotted name. Any other module is foreign, and is imported on the board as it is."""

    def __init__(self, sources: dict[str, str]) -> None:
        self.trees: dict[str, ast.Module] = {name: _Bare().visit(ast.parse(text)) for name, text in sources.items()}
        shorten_private_attributes(list(self.trees.values()))
        self.keywords = keyword_names(list(self.trees.values()))
        self.values: dict[Symbol, ast.AST] = {}
        self._imported: dict[Symbol, Symbol] = {}
        for module, tree in self.trees.items():
            for statement in tree.body:
                self._note(module, statement)

    def _note(self, module: str, statement: ast.stmt) -> None:
        defined = {Symbol(module, name): value for name, value in defined_by(statement).items()}
        if isinstance(statement, ast.Import | ast.ImportFrom):
            for one in statement.names:
                there = (
                    Symbol(one.name) if isinstance(statement, ast.Import) else Symbol(str(statement.module), one.name)
                )
                self._imported[Symbol(module, one.asname or one.name)] = there
        elif defined and not any(symbol in self.values for symbol in defined):
            self.values.update(defined)
        elif not isinstance(statement, ast.Pass):
            raise ValueError(f"{module}, line {statement.lineno}: a module may only import, and define each name once")

    def find(self, module: str, name: str) -> Symbol | None:
        """None for a built-in name."""
        symbol = Symbol(module, name)
        if symbol in self.values or module not in self.trees:
            return symbol
        if symbol not in self._imported:
            return None
        there = self._imported[symbol]
        if ".".join(there) in self.trees:
            return Symbol(".".join(there))
        return self.member(*there) if there.name else there

    def member(self, module: str, name: str) -> Symbol:
        symbol = self.find(module, name)
        if not symbol:
            raise ValueError(f"{module} has no {name}")
        return symbol
