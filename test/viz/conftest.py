"""A headless Chromium that can reach nothing but loopback, and a viewer behind it."""

import os
import shutil
import threading
import time
from contextlib import contextmanager

import pytest

FLAGS = [
    "--enable-unsafe-swiftshader",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


@pytest.fixture(scope="session")
def open_page():
    """Return a context manager that steps a viewer on a thread, and yields its page."""
    from playwright.sync_api import sync_playwright

    program = next(filter(None, map(shutil.which, ("chromium", "google-chrome"))), None)
    if program is None and not os.environ.get("CI"):
        pytest.skip("needs chromium on the PATH")

    @contextmanager
    def open_page(viewer):
        # Shadows and reflections are most of what a frame costs without a graphics card.
        viewer.server.scene.configure_default_lights(cast_shadow=False)
        viewer.server.scene.configure_environment_map(None)
        closed = threading.Event()

        def serve():
            while not closed.is_set():
                viewer.step()
                time.sleep(0.03)

        thread = threading.Thread(target=serve)
        thread.start()
        try:
            with sync_playwright() as playwright:
                browser = playwright.chromium.launch(executable_path=program, args=FLAGS)
                # Few pixels, for a machine that draws them on its CPU.
                size = {"width": 1000, "height": 640}
                page = browser.new_page(viewport=size, device_scale_factor=0.4)
                page.set_default_timeout(90_000)
                page.goto(f"{viewer.server.url}/?fixedDpr=0.4")
                yield page
                browser.close()
        finally:
            closed.set()
            thread.join()

    return open_page
