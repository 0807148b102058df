"""One Postgres cluster on disk: creating, starting and stopping it. Callers hold the control lock."""

import json
import os
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil
import psycopg
from sqlalchemy import URL

from motoka.errors import UnavailableError
from motoka.store.embedded.launcher import POSTGRES_MAJOR, Launcher, admit_own_account

WINDOWS = sys.platform == "win32"
CLUSTER_FOLDER = "postgres"
SOCKET_PORT = 5432
WAIT_SECONDS = 60


class Cluster:
    """Reached through a socket in a private folder; on Windows, through loopback with a random password."""

    def __init__(self, data_dir: Path) -> None:
        self.path = data_dir / CLUSTER_FOLDER
        self._log = data_dir / "postgres.log"
        self._address_file = data_dir / "postgres.json"
        self._child: subprocess.Popen[bytes] | None = None
        self._address = self._read_or_choose_address()
        self._runtime = Path(self._address["runtime"])
        self._launcher = Launcher(self.path, self._runtime)

    @property
    def url(self) -> str:
        query = {"host": "127.0.0.1" if WINDOWS else str(self._runtime), "port": self._address["port"]}
        url = URL.create("postgresql", "postgres", self._address["password"], database="postgres", query=query)
        return url.render_as_string(hide_password=False)

    def postmaster(self) -> psutil.Process | None:
        """The running server. After a crash or a reboot, the recorded id may be a zombie's or a stranger's."""
        if self._child:
            self._child.poll()
        with suppress(OSError, ValueError, psutil.Error):
            process = psutil.Process(self._recorded_pid())
            if process.status() != psutil.STATUS_ZOMBIE and process.name().startswith("postgres"):
                # The command line names the cluster too, for when the system hides another account's working folder.
                with suppress(psutil.AccessDenied):
                    return process if self.path.samefile(process.cwd()) else None
                return process if str(self._runtime) in " ".join(process.cmdline()) else None
        return None

    def start(self) -> None:
        """Return once Postgres accepts connections, whatever state it was left in."""
        self._runtime.mkdir(mode=0o700, exist_ok=True)
        self._launcher.hand_over(self._runtime)
        if self.postmaster() is None:
            self._initialise()
        deadline, failures = time.monotonic() + WAIT_SECONDS, 0
        while time.monotonic() < deadline and failures < 10:
            if self.postmaster() is None and (self._child is None or self._child.poll() is not None):
                # A killed server's backends hold its shared memory for a moment, so a first try may be refused.
                time.sleep(0.3 if failures else 0)
                failures += 1
                self._spawn()
            with suppress(psycopg.OperationalError):
                psycopg.connect(self.url, connect_timeout=2).close()
                return
            time.sleep(0.03)
        raise self._failure("did not start")

    def stop(self) -> None:
        if process := self.postmaster():
            if WINDOWS:
                self._launcher.spawn("pg_ctl", "stop", "-m", "fast", log=self._log).wait()
            else:
                process.send_signal(signal.SIGINT)
            deadline = time.monotonic() + WAIT_SECONDS
            while self.postmaster():
                if time.monotonic() > deadline:
                    raise self._failure("did not stop")
                time.sleep(0.02)
        shutil.rmtree(self._runtime, ignore_errors=True)

    def _recorded_pid(self) -> int:
        return int((self.path / "postmaster.pid").read_text(errors="replace").partition("\n")[0])

    def _spawn(self) -> None:
        # Postgres clears a dead server's lock files itself, but not while anything at all holds the recorded id.
        with suppress(FileNotFoundError):
            try:
                misleading = psutil.pid_exists(self._recorded_pid())
            except ValueError:
                misleading = True
            if misleading:
                (self.path / "postmaster.pid").unlink()
        (self._runtime / f".s.PGSQL.{SOCKET_PORT}.lock").unlink(missing_ok=True)
        if WINDOWS:
            # Only pg_ctl can shed an administrator's rights, which Postgres refuses to run with.
            options = f"-h 127.0.0.1 -p {self._address['port']}"
            self._child = self._launcher.spawn("pg_ctl", "start", "-w", "-o", options, log=self._log)
        else:
            self._child = self._launcher.spawn("postgres", "-h", "", "-k", f'"{self._runtime}"', log=self._log)

    def _initialise(self) -> None:
        if (version_file := self.path / "PG_VERSION").exists():
            if (found := version_file.read_text().strip()) != str(POSTGRES_MAJOR):
                raise UnavailableError(f"{self.path} holds Postgres {found} data, but Motoka runs {POSTGRES_MAJOR}.")
            return
        admit_own_account(self.path.parent)
        # Built aside and renamed, so that a kill part-way leaves no half-made cluster.
        unfinished = Path(tempfile.mkdtemp(prefix="postgres.partial-", dir=self.path.parent))
        launcher, password_file = Launcher(unfinished, self._runtime), self._runtime / "password"
        password_file.write_text(self._address["password"])
        for path in (unfinished, password_file):
            launcher.hand_over(path)
        options = ["--auth-local=trust", "--auth-host=scram-sha-256", "--encoding=UTF8", "--no-locale"]
        status = launcher.spawn("initdb", "-U", "postgres", f"--pwfile={password_file}", *options, log=self._log).wait()
        password_file.unlink()
        if status == 0:
            unfinished.rename(self.path)
        for abandoned in self.path.parent.glob("postgres.partial-*"):
            shutil.rmtree(abandoned, ignore_errors=True)
        if status != 0:
            raise self._failure("could not create its data folder")

    def _read_or_choose_address(self) -> dict[str, str]:
        """Every process that shares the cluster must find the same address, which must outlast a Postgres crash."""
        known: dict[str, str] = json.loads(self._address_file.read_text()) if self._address_file.exists() else {}
        # A copied data folder must not take the original's socket.
        if known.get("cluster") == str(self.path) and _is_ours(Path(known["runtime"]), self.path):
            return known
        # A socket's path is limited to about 100 bytes, which the data folder or TMPDIR may exceed.
        runtime = tempfile.mkdtemp(prefix="motoka-", dir=None if WINDOWS else "/tmp")
        address = {
            "cluster": str(self.path),
            "runtime": runtime,
            "port": str(_free_port() if WINDOWS else SOCKET_PORT),
            "password": known.get("password") or secrets.token_hex(24),
        }
        descriptor, written = tempfile.mkstemp(dir=self.path.parent)
        with os.fdopen(descriptor, "w") as file:
            json.dump(address, file)
            file.flush()
            os.fsync(descriptor)
        Path(written).replace(self._address_file)
        return address

    def _failure(self, what: str) -> UnavailableError:
        tail = self._log.read_text(errors="replace").splitlines()[-5:] if self._log.exists() else []
        return UnavailableError("\n".join([f"The embedded Postgres {what}. Its log, {self._log}, ends:", *tail]))


def _is_ours(runtime: Path, cluster: Path) -> bool:
    """Once /tmp has been cleared, anyone could have made a folder of the remembered name."""
    try:
        return runtime.lstat().st_uid == cluster.stat().st_uid
    except FileNotFoundError:
        return False


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])
