import threading

import pytest
from page_client import Client

from rccheck.app.guards import Door
from rccheck.app.server import create_server


@pytest.fixture(autouse=True)
def _own_home(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("RCCHECK_HOME", str(tmp_path_factory.mktemp("home")))


@pytest.fixture
def job(tmp_path):
    (tmp_path / "job").mkdir()
    return tmp_path / "job"


@pytest.fixture
def client(job):
    return Client(job)


@pytest.fixture
def door(job):
    """A real server for the job, on a free port of this computer."""
    own = Door.open()
    server = create_server(job, own)
    threading.Thread(target=server.run, daemon=True).start()
    yield own
    server.trigger.pull_trigger(server.close)
