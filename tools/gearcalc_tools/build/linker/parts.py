"""Gathers the pieces that each part needs, and writes the part's source."""

import keyword
import re
from collections import Counter
from graphlib import TopologicalSorter
from typing import NamedTuple

from gearcalc_tools.build.linker.names import flat_name, short_names
from gearcalc_tools.build.linker.pieces import Piece, pieces_of
from gearcalc_tools.build.linker.symbols import Program, Symbol

_ONE_BYTE_NAMES = 126  # bytecode refers to a module's first names with one byte, and to the rest with two


class Part(NamedTuple):
    source: str
    offsets: dict[str, int]  # for each module in it, in order: what its lines were moved down by


class _Linker:
    def __init__(self, sources: dict[str, str], start: Symbol) -> None:
        self._program = Program(sources)
        self._pieces = pieces_of(self._program)
        self._start = start
        self._resident: dict[Symbol, str] = {}

    def parts(self) -> dict[str, Part]:
        self._resident, resident = self._part(self._start.module, {self._start.name})
        exports: dict[str, set[str]] = {}
        for module, name in (symbol for piece in self._pieces.values() for symbol in piece.imports):
            exports.setdefault(module, set()).add(name)
        parts = {flat_name(module): self._part(module, names)[1] for module, names in exports.items()}
        parts[flat_name(self._start.module)] = resident
        if len(parts) <= len(exports):
            raise ValueError("two modules have the same flat name: rename a package or a module")
        return parts

    def _reached(self, roots: list[Symbol]) -> list[Symbol]:
        """Up to what is resident or foreign."""
        found = dict.fromkeys(roots)
        waiting = list(roots)
        while waiting:
            symbol = waiting.pop()
            if symbol in self._pieces and symbol not in self._resident:
                new = [used for used in self._pieces[symbol].marks.values() if used not in found]
                found.update(dict.fromkeys(new))
                waiting += new
        return list(found)

    def _part(self, module: str, exports: set[str]) -> tuple[dict[Symbol, str], Part]:
        """With the name that each symbol has in it."""
        names = {self._program.member(module, name): name for name in sorted(exports)}
        symbols = self._reached(list(names))
        for symbol in symbols:
            # A crash's message shows an error's name.
            known = self._resident.get(symbol) or symbol.name * symbol.name.endswith("Error")
            names.update({symbol: known} if known and symbol not in names else {})
        unused = (name for name in short_names("_") if name not in names.values())
        names.update({symbol: next(unused) for symbol in symbols if symbol not in names})
        own = [symbol for symbol in symbols if symbol in self._pieces and symbol not in self._resident]
        lines, offsets = _laid_out([self._pieces[symbol] for symbol in own], names)
        imports = self._imports({symbol: names[symbol] for symbol in symbols if symbol not in own})
        lines[:2] = _most_used_first("\n".join(lines)), imports
        return names, Part("\n".join(lines) + "\n", offsets)

    def _imports(self, names: dict[Symbol, str]) -> str:
        found: dict[str, list[str]] = {}
        for symbol, name in names.items():
            if symbol in self._resident:
                symbol = Symbol(flat_name(self._start.module), self._resident[symbol])
            statement = f"from {symbol.module} import " if symbol.name else "import "
            found.setdefault(statement, []).append(f"{symbol.name or symbol.module} as {name}")
        return "; ".join(statement + ", ".join(aliases) for statement, aliases in found.items())


def _laid_out(pieces: list[Piece], names: dict[Symbol, str]) -> tuple[list[str], dict[str, int]]:
    """After two empty lines, each module's pieces, behind those of the modules that they use."""
    order: TopologicalSorter[str] = TopologicalSorter()
    for piece in pieces:
        order.add(piece.module, *sorted({symbol.module for symbol in piece.marks.values()} - {piece.module}))
    lines = ["", ""]
    offsets: dict[str, int] = {}
    for module in order.static_order():
        for line, piece in sorted({piece.line: piece for piece in pieces if piece.module == module}.items()):
            offset = offsets.setdefault(module, len(lines))
            text = piece.text
            for mark, symbol in piece.marks.items():
                text = text.replace(mark, names[symbol])
            lines += [""] * (offset + line - 1 - len(lines)) + text.split("\n")
    return lines, offsets


def _most_used_first(source: str) -> str:
    """A statement that never runs, and makes the compiler number these names first."""
    used = Counter(re.findall(r"(?<=[.'])[A-Za-z_]\w*|\b_[A-Za-z]+", source))  # attributes, texts and globals
    names = [name for name, count in used.most_common() if count > 1 and not keyword.iskeyword(name)]
    return "if not __name__: __name__." + ".".join(names[:_ONE_BYTE_NAMES]) if len(used) > _ONE_BYTE_NAMES else ""


def link(sources: dict[str, str], start: Symbol) -> dict[str, Part]:
    """From sources by dotted name to parts by flat name."""
    return _Linker(sources, start).parts()
