"""Firefox and WebKit as Debian ships them. Playwright drives only its own builds of these two.

Each is given as a WebDriver: `get`, `execute_script`, `find_element` and an element's `click`.
"""

import json
import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace

from selenium import webdriver

from pages import PATIENCE, unavailable, until

PREFERENCES = {
    "marionette.port": 0,  # Firefox takes a free one, and writes it into the profile
    # Left alone, it asks its makers for settings and updates.
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "app.normandy.enabled": False,
}


class _Marionette:
    """Firefox's own WebDriver protocol: each message is its length, a colon and some JSON."""

    def __init__(self, stream):
        self.stream = stream
        self._receive()  # a greeting
        self.send("NewSession")

    def _receive(self):
        length = b""
        while (digit := self.stream.read(1)).isdigit():
            length += digit
        return json.loads(self.stream.read(int(length)))

    def send(self, command, **parameters):
        message = json.dumps([0, 1, f"WebDriver:{command}", parameters]).encode()
        self.stream.write(b"%d:%s" % (len(message), message))
        self.stream.flush()
        _, _, error, result = self._receive()
        assert error is None, error
        return (result or {}).get("value")

    def get(self, url):
        self.send("Navigate", url=url)

    def execute_script(self, script):
        return self.send("ExecuteScript", script=script, args=[])

    def find_element(self, using, value):
        [found] = self.send("FindElement", using=using, value=value).values()
        return SimpleNamespace(click=lambda: self.send("ElementClick", id=found))


@contextmanager
def _running(*command, **options):
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL, text=True, **options)
    try:
        yield process
    finally:
        process.terminate()
        process.wait(PATIENCE)


@contextmanager
def firefox():
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if not program:
        unavailable("no Firefox was found. Install one (apt-get install firefox-esr).")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        lines = [
            f"user_pref({json.dumps(name)}, {json.dumps(value)});" for name, value in PREFERENCES.items()
        ]
        Path(profile, "user.js").write_text("\n".join(lines))
        port = Path(profile, "MarionetteActivePort")
        command = [program, "--headless", "--marionette", "--no-remote", "--profile", profile]
        with _running(*command, stdout=subprocess.DEVNULL):
            until(lambda: port.exists() and port.read_text())
            with socket.create_connection(("127.0.0.1", int(port.read_text())), 2 * PATIENCE) as line:
                yield _Marionette(line.makefile("rwb"))


@contextmanager
def webkit():
    program = shutil.which("WebKitWebDriver")
    if not (program and shutil.which("Xvfb")):
        unavailable("no WebKit was found. Install one (apt-get install webkit2gtk-driver xvfb).")
    screen = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x1024x24"]
    with _running(*screen, stdout=subprocess.PIPE) as display:
        environment = os.environ | {"DISPLAY": f":{display.stdout.readline().strip()}"}
        service = webdriver.WebKitGTKService(program, env=environment)
        with webdriver.WebKitGTK(options=webdriver.WebKitGTKOptions(), service=service) as driver:
            yield driver
