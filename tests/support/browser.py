"""Chromium, and a static host like GitHub Pages, for the tests and the benchmark."""

import io
import os
import shutil
import threading
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from pypdf import PdfReader


def launch(playwright):
    # The headless shell is the same engine, and opens pages much sooner.
    installed = (
        os.environ.get("RINGBOOK_CHROMIUM") or shutil.which("chromium-headless-shell") or shutil.which("chromium")
    )
    return playwright.chromium.launch(executable_path=installed)


@contextmanager
def hosted(folder, prefix):
    """Serves `folder` under `prefix` on the loopback address, with its 404.html for anything else."""

    class Handler(SimpleHTTPRequestHandler):
        def translate_path(self, path):
            self.directory = str(folder)
            return super().translate_path(path.removeprefix(prefix[:-1]) if path.startswith(prefix) else "/outside")

        def send_error(self, code, message=None, explain=None):
            self.send_response(code)
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.end_headers()
            self.wfile.write((folder / "404.html").read_bytes())

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}{prefix}"
        finally:
            server.shutdown()


def watch(page, allowed_prefix):
    """A list that gathers console errors, exceptions and requests that leave the site."""
    faults = []
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on(
        "request",
        lambda request: request.url.startswith((allowed_prefix, "data:", "blob:")) or faults.append(request.url),
    )
    return faults


def shown(page, selector):
    return " ".join(page.inner_text(selector).split())


def follow(page, link):
    with page.expect_navigation():
        link.click()


def revealed(field):
    """The form's field, after opening the collapsible section that it is in."""
    closed = field.locator("xpath=ancestor::details[not(@open)]/summary")
    if closed.count():
        closed.click()
    return field


def fill_in(page, key, text):
    revealed(page.locator(f"#input-{key}")).fill(text)


def choose_part(page, number):
    """Shows a part in the selector, by its material and finish."""
    page.check(f".finish-choice [value={number}]")


def final_address(page):
    """Calculators write their address just after their result."""
    return page.evaluate("new Promise((resolve) => setTimeout(() => resolve(location.href), 20))")


def printed_pages(page, paper):
    return [printed.extract_text() for printed in PdfReader(io.BytesIO(page.pdf(format=paper))).pages]
