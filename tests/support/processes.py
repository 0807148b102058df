"""Motoka as its users run it: real processes."""

import functools
import os
import re
import subprocess
import sys
import time

import httpx
import psutil

from motoka.store.database import connect

MOTOKA = [sys.executable, "-m", "motoka"]


def environment(**settings):
    """This process's environment with only the given MOTOKA_* settings, named in lower case without the prefix."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("MOTOKA_")}
    return inherited | {f"MOTOKA_{name.upper()}": str(value) for name, value in settings.items()}


def run_motoka(*arguments, cwd=None, check=True, **settings):
    command = [*MOTOKA, *map(str, arguments)]
    done = subprocess.run(command, env=environment(**settings), cwd=cwd, capture_output=True, text=True, timeout=120)
    assert not check or done.returncode == 0, done.stdout + done.stderr
    assert "Traceback" not in done.stderr, done.stderr
    return done


def eventually(attempt, seconds=60):
    """The first true result of `attempt`."""
    deadline = time.monotonic() + seconds
    while not (result := attempt()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)
    return result


class Server:
    """`motoka serve` on a free loopback port, logging to `log`."""

    def __init__(self, log, *arguments, **settings):
        self.log, self.settings, self._clients = log, settings, []
        # Tests hold locks on purpose, and for longer on a busy machine.
        settings = {"database_timeout_seconds": 30} | settings
        with log.open("w") as output:
            command = [*MOTOKA, "serve", "--port", "0", *arguments]
            self.process = subprocess.Popen(command, env=environment(**settings), stdout=output, stderr=output)
        try:
            self.url = eventually(self._address)
        except AssertionError:
            self.stop()
            raise

    def _address(self):
        assert self.process.poll() is None, self.log.read_text()
        found = re.search(r"listening on (\S+)\n", self.log.read_text())
        return found and found[1]

    def client(self, token=None):
        headers = {"Authorization": f"Bearer {token}"} if token else {}
        # httpx would otherwise reuse a connection just as the server's five-second keep-alive closes it.
        limits = httpx.Limits(keepalive_expiry=2)
        self._clients.append(httpx.Client(base_url=self.url, headers=headers, timeout=120, limits=limits))
        return self._clients[-1]

    @functools.cached_property
    def engine(self):
        return connect(self.settings["database_url"])

    def stop(self):
        if "engine" in vars(self):
            self.engine.dispose()
        for client in self._clients:
            client.close()
        self.process.terminate()
        return self.process.wait(60)


def postmaster(data_dir):
    """The embedded Postgres of a data folder."""
    return psutil.Process(int((data_dir / "postgres" / "postmaster.pid").read_text().split()[0]))


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
