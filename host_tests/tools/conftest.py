import contextlib
import shutil

import pytest
from playwright.sync_api import sync_playwright

from support.mock_board import MockBoard

QUIET = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update"


@pytest.fixture
def plug_in(tmp_path):
    with contextlib.ExitStack() as boards:
        yield lambda **facts: boards.enter_context(contextlib.closing(MockBoard(tmp_path / "board", **facts)))


@pytest.fixture
def page():
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not found:
        pytest.skip("there is no chromium on the PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=found, args=[*QUIET.split(), "--disable-sync"])
        yield browser.new_page()
        browser.close()
