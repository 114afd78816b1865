"""Each guard refuses, on a server that the test starts on 127.0.0.1."""

import http.client
import os
import subprocess
import sys
from urllib.parse import urlencode, urlsplit

import pytest
from page_client import SOUND
from support import ROOT, cli

from rccheck.app.job import MOST_UPLOAD_MB

PASTED = urlencode({"cells": SOUND})


def send(door, path, method="GET", body=None, **headers):
    connection = http.client.HTTPConnection("127.0.0.1", door.port, timeout=50)
    headers = {name.replace("_", "-"): value for name, value in headers.items()}
    connection.request(method, path, body, headers)
    answer = connection.getresponse()
    answer.text = answer.read().decode()
    connection.close()
    return answer


def paste(door, **headers):
    kind = "application/x-www-form-urlencoded"
    return send(door, f"/{door.token}/paste", "POST", PASTED, Content_Type=kind, **headers)


def test_it_listens_on_this_computer_alone(door):
    assert door.listener.getsockname()[0] == "127.0.0.1"


def test_the_printed_address_opens_under_a_policy_that_allows_no_inline_script(door):
    answer = send(door, urlsplit(door.address).path)
    policy = answer.getheader("Content-Security-Policy")
    assert answer.status == 200 and "Drop files here" in answer.text
    assert "default-src 'none'" in policy and "unsafe" not in policy
    assert "frame-ancestors 'none'" in policy
    assert answer.getheader("X-Content-Type-Options") == "nosniff"


def test_nothing_is_served_without_the_whole_token(door):
    for token in ("", "x", door.token[:-1], door.token + "x", door.token.swapcase(), "%C3%A9"):
        for path in ("/", "/results", "/static/app.js"):
            answer = send(door, f"/{token}{path}" if token else path)
            assert answer.status == 403 and door.token not in answer.text


def test_another_host_is_refused(door):
    for host in (f"site.example:{door.port}", f"127.0.0.1.site.example:{door.port}", "127.0.0.1"):
        assert send(door, f"/{door.token}/", Host=host).status == 403
    assert send(door, f"/{door.token}/", Host=f"localhost:{door.port}").status == 200


def test_a_change_is_taken_only_from_the_page_itself(door, job):
    for origin in ("http://site.example", "null", f"http://127.0.0.1:{door.port + 1}"):
        assert paste(door, Origin=origin).status == 403
        assert send(door, f"/{door.token}/", Origin=origin).status == 403
    assert paste(door).status == 403
    assert not list(job.iterdir())
    assert paste(door, Origin=f"http://127.0.0.1:{door.port}").status == 303
    assert [path.name for path in job.iterdir()] == ["Pasted cells.tsv"]


def test_nothing_outside_the_folder_is_served(door, job):
    outside = job.parent / "beams.csv"
    outside.write_text(SOUND.replace("B1", "PRIVATE"))
    (job / "link.csv").symlink_to(outside)
    (job / "rccheck.yaml").write_text("files: [., ../beams.csv]")
    paths = ["../beams.csv", "static/../guards.py", "static/%2e%2e/guards.py", "download/..%2fx"]
    for path in paths:
        assert send(door, f"/{door.token}/{path}").status == 404
    for name in ("../beams.csv", str(outside), "link.csv"):
        address = f"/{door.token}/columns?" + urlencode({"file": name, "sheet": ""})
        while "data-progress" in (text := send(door, address).text):
            pass
        assert "is not among the job" in text and "PRIVATE" not in text


def test_an_upload_far_over_the_limit_is_refused_before_it_is_sent(door, job):
    size = str(10 * MOST_UPLOAD_MB * 1_000_000)
    origin = f"http://127.0.0.1:{door.port}"
    answer = send(door, f"/{door.token}/files", "POST", Content_Length=size, Origin=origin)
    assert answer.status == 413 and not list(job.iterdir())
    assert f"up to {MOST_UPLOAD_MB} MB" in send(door, f"/{door.token}/").text


def test_a_port_in_use_and_a_file_for_a_folder_are_explained(door, job):
    busy = cli("serve", job, "--port", door.port, "--no-browser")
    assert busy.exit_code == 2 and "in use" in busy.output
    (job / "beams.csv").touch()
    assert "Give the folder" in cli("serve", job / "beams.csv", "--no-browser").output


@pytest.mark.skipif(os.name == "nt", reason="stops the command with a signal")
def test_the_command_prints_its_address_through_a_pipe_and_serves_it(tmp_path):
    command = [sys.executable, "-m", "rccheck", "serve", tmp_path / "new", "--no-browser"]
    env = os.environ | {"PYTHONPATH": str(ROOT / "src")}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=env) as server:
        try:
            address = urlsplit(server.stdout.readline().strip())
            assert address.hostname == "127.0.0.1"
            assert send(address, address.path).status == 200
        finally:
            server.terminate()
