"""Firefox and WebKit as Debian ships them. Playwright drives only its own builds of these two.

Each is given as a WebDriver: `get`, `find_element`, `execute_script` and the methods of an element.
"""

import json
import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from marionette_driver.marionette import Marionette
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


class _Firefox(Marionette):
    get = Marionette.navigate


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
        with _running(program, "--headless", "--marionette", "--no-remote", "--profile", profile):
            until(lambda: port.exists() and port.read_text())
            driver = _Firefox("127.0.0.1", port=int(port.read_text()))
            driver.start_session()
            try:
                yield driver
            finally:
                driver.delete_session()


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
