"""The unchanged core, run with every float operation rounded to 32 bits, as both boards compute."""

import ast
import builtins
import math
import operator
from ctypes import c_float
from types import ModuleType

from gearcalc_tools.paths import CORE

_OPERATORS = {
    ast.Add: "add",
    ast.Sub: "sub",
    ast.Mult: "mul",
    ast.Div: "truediv",
    ast.FloorDiv: "floordiv",
    ast.Mod: "mod",
    ast.Pow: "pow",
}
_modules = {}


def single(value):
    return c_float(value).value if type(value) is float else value


def _rounding(operation):
    def operate(a, b):
        result = operation(a, b)
        if type(result) is not float:
            return result
        return c_float(operation(c_float(a).value, c_float(b).value)).value

    return operate


def _sum(terms):
    total = 0
    for term in terms:
        total = _HELPERS["_add"](total, term)
    return total


_HELPERS = {f"_{name}": _rounding(getattr(operator, name)) for name in _OPERATORS.values()}


class _Rounded(ast.NodeTransformer):
    def visit_Constant(self, node):
        return ast.Constant(single(node.value))

    def visit_BinOp(self, node):
        self.generic_visit(node)
        name = _OPERATORS.get(type(node.op))
        return ast.Call(ast.Name(f"_{name}", ast.Load()), [node.left, node.right], []) if name else node

    def visit_AugAssign(self, node):
        old = ast.parse(ast.unparse(node.target), mode="eval").body
        return ast.Assign([node.target], self.visit(ast.BinOp(old, node.op, node.value)))


def _math():
    module = ModuleType("math")
    module.pi = single(math.pi)
    for name, function in vars(math).items():
        if callable(function):
            setattr(module, name, lambda *values, f=function: single(f(*[c_float(value).value for value in values])))
    module.radians = lambda x: single(c_float(x).value * single(module.pi / 180))
    module.degrees = lambda x: single(c_float(x).value * single(180 / module.pi))
    return module


def _import(name, globals=None, locals=None, fromlist=(), level=0):
    module = load(name)
    for child in fromlist or ():
        if not hasattr(module, child):
            setattr(module, child, load(f"{name}.{child}"))
    return module


def load(name="gearcalc"):
    if name == "math":
        return _modules.get(name) or _modules.setdefault(name, _math())
    if name not in _modules:
        path = CORE.parent.joinpath(*name.split("."))
        path = path / "__init__.py" if path.is_dir() else path.with_suffix(".py")
        tree = ast.fix_missing_locations(_Rounded().visit(ast.parse(path.read_text("utf-8"))))
        module = _modules[name] = ModuleType(name)
        own = {"__import__": _import, "sum": _sum}
        vars(module).update(_HELPERS, __builtins__=vars(builtins) | own)
        exec(compile(tree, str(path), "exec"), vars(module))
    return _modules[name]
