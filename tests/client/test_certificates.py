"""A server whose certificate comes from an agency's own authority."""

import shutil
import ssl
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from motoka.client.transport import Transport
from motoka.errors import UnavailableError


class NoContent(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(204)
        self.end_headers()


@pytest.fixture
def agency(tmp_path, monkeypatch):
    """The server's address, and its certificate."""
    if not shutil.which("openssl"):
        pytest.skip("needs openssl")
    for name in ("SSL_CERT_FILE", "SSL_CERT_DIR"):
        monkeypatch.delenv(name, raising=False)
    command = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out root.pem "
        "-subj /CN=agency -addext subjectAltName=IP:127.0.0.1"
    )
    subprocess.run(command.split(), cwd=tmp_path, check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(tmp_path / "root.pem", tmp_path / "key.pem")
    with HTTPServer(("127.0.0.1", 0), NoContent) as server:
        server.socket = context.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield f"https://127.0.0.1:{server.server_port}", tmp_path / "root.pem"
        server.shutdown()


def test_it_is_trusted_only_once_its_root_is_in_the_systems_store(agency, monkeypatch):
    url, root = agency
    with Transport(url) as transport, pytest.raises(UnavailableError, match="SSL_CERT_FILE"):
        transport.request("GET", "/")
    # This is how Python reads the system's store, which a test must not write to.
    monkeypatch.setattr(ssl.SSLContext, "load_default_certs", lambda self, _: self.load_verify_locations(root))
    with Transport(url) as transport:
        assert transport.request("GET", "/").status_code == 204


def test_a_root_can_be_given_as_a_file(agency, monkeypatch):
    url, root = agency
    monkeypatch.setenv("SSL_CERT_FILE", str(root))
    with Transport(url) as transport:
        assert transport.request("GET", "/").status_code == 204
