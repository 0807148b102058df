"""The client behind a proxy that fails."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from motoka import Client
from motoka.errors import UnavailableError


class Proxy(BaseHTTPRequestHandler):
    """Passes requests on, but first does each thing in its server's `faults`."""

    def do_GET(self):
        fault = self.server.faults.pop(0) if self.server.faults else None
        if fault == "hang":
            self.rfile.read()
        elif fault == "busy":
            self.answer(503, {"Retry-After": "0"}, b"")
        elif fault == "sign-in page":
            self.answer(200, {}, b"<html>")
        elif fault != "drop":
            served = self.server.upstream.get(self.path)
            body = served.content.replace(b'"cars":1', b'"cars":2') if fault == "alter" else served.content
            self.answer(served.status_code, served.headers, body)

    def answer(self, status, headers, body):
        self.send_response_only(status)
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)


@pytest.fixture
def pull_through(api):
    with ThreadingHTTPServer(("127.0.0.1", 0), Proxy) as proxy:
        threading.Thread(target=proxy.serve_forever, args=[0.01]).start()

        def pull(*faults, **options):
            proxy.faults, proxy.upstream = list(faults), api
            with Client(f"http://127.0.0.1:{proxy.server_port}", **options) as client:
                return client.control_totals("ART", years=2031)

        yield pull
        proxy.shutdown()


def test_passing_faults_are_retried(pull_through):
    assert pull_through("drop", "busy", "busy").equals(pull_through())


@pytest.mark.parametrize(
    ("faults", "options", "words"),
    [
        (["busy", "busy"], {"retries": 1}, "503"),
        (["hang"], {"retries": 0, "timeout": 0.2}, "timed out"),
        (["alter"], {}, "does not match its ETag"),
        (["sign-in page"], {}, "did not answer as Motoka does"),
    ],
)
def test_a_lasting_fault_is_explained(pull_through, faults, options, words):
    with pytest.raises(UnavailableError, match=words):
        pull_through(*faults, **options)
