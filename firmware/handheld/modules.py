"""Lets go of modules that were imported for one calculator or screen, so that only the open one costs heap."""

import sys


class Modules:
    """What is loaded when this is made stays for good."""

    def __init__(self) -> None:
        self._resident = list(sys.modules)

    def release(self) -> None:
        for name in list(sys.modules):
            if name not in self._resident:
                del sys.modules[name]
