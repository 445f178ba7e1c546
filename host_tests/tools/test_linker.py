import sys
import traceback
from types import ModuleType

import pytest

from gearcalc_tools.build.linker import link

SOURCES = {
    "gearcalc.maths.base": (
        '"""Doc."""\nFACTOR, NAME = 3, "x"\n\n\ndef tripled(amount: int) -> int:\n    return FACTOR * amount\n'
    ),
    "handheld.user": (
        "from gearcalc.maths.base import NAME, tripled\n\n\n"
        "def start(\n    divisor,\n):\n    if divisor < 0:\n        return NAME\n    elif divisor:\n"
        "        return [tripled(each) for each in range(divisor)]\n    return 1 / divisor\n"
    ),
}


def run(linked, monkeypatch):
    for name, source in linked.items():
        monkeypatch.setitem(sys.modules, name, ModuleType(name))
        exec(source, vars(sys.modules[name]))


def test_linked_code_does_the_same_and_fails_on_the_same_line(monkeypatch):
    linked = link(SOURCES, "start")
    assert list(linked) == ["mat_base", "han_user"]
    assert not any(word in "".join(linked.values()) for word in ("FACTOR", "NAME", "tripled", "amount", "Doc"))
    run(linked, monkeypatch)
    start = sys.modules["han_user"].start
    assert (start(-1), start(3)) == ("x", [0, 3, 6])
    with pytest.raises(ZeroDivisionError) as failure:
        start(0)
    assert traceback.extract_tb(failure.tb)[-1].lineno == 11


def test_a_subclass_does_not_take_its_bases_private_names(monkeypatch):
    base = (
        "class Base:\n    def __init__(self):\n        self._kept = 1\n\n"
        "    def kept(self):\n        return self._kept\n"
    )
    derived = (
        "from gearcalc.base import Base\n\n\nclass Derived(Base):\n    def _store(self):\n        self._own = 2\n\n"
        "    def both(self):\n        self._store()\n        return self.kept(), self._own\n\n\n"
        "start = Derived().both\n"
    )
    linked = link({"gearcalc.base": base, "gearcalc.derived": derived}, "start")
    run(linked, monkeypatch)
    assert sys.modules["gea_derived"].start() == (1, 2) and "_own" not in linked["gea_derived"]


def test_two_modules_cannot_share_a_flat_name():
    with pytest.raises(ValueError, match="flat name"):
        link({"gearcalc.strong.a": "", "gearcalc.strict.a": ""}, "")
