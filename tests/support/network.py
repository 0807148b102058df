"""A loopback relay to the tests' Postgres, which can go silent as a firewall does."""

import socket
import threading
from contextlib import suppress

from sqlalchemy import make_url


class Relay:
    def __init__(self, database_url):
        self._target = make_url(database_url)
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._sockets, self._silent = [], set()
        self.port = self._listener.getsockname()[1]
        self.url = f"postgresql://postgres@127.0.0.1:{self.port}/{self._target.database}"
        threading.Thread(target=self._accept, daemon=True).start()

    def go_silent(self):
        """The connections that are open stay open, but carry nothing more. New ones work."""
        self._silent.update(self._sockets)

    def close(self):
        for each in (self._listener, *self._sockets):
            with suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)
            each.close()

    def _accept(self):
        with suppress(OSError):
            while True:
                caller, postgres = self._listener.accept()[0], socket.socket(socket.AF_UNIX)
                postgres.connect(f"{self._target.query['host']}/.s.PGSQL.{self._target.query['port']}")
                self._sockets += [caller, postgres]
                for pair in ((caller, postgres), (postgres, caller)):
                    threading.Thread(target=self._carry, args=pair, daemon=True).start()

    def _carry(self, source, destination):
        with suppress(OSError):
            while data := source.recv(65536):
                if source not in self._silent:
                    destination.sendall(data)
            if source not in self._silent:
                destination.shutdown(socket.SHUT_RDWR)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]
