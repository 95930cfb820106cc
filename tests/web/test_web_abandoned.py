"""Work ends when its client leaves. Each job here would never end otherwise, so nothing is timed."""

import gc
import json
import socket
import subprocess
import sys
import threading
from concurrent.futures import CancelledError, wait
from contextlib import contextmanager
from queue import Queue

import httpx
import pytest
import uvicorn

from helpers import FAULTY, ROOT
from timberlint.inputs import sources
from timberlint.language.quantities import parse_quantity
from timberlint.settings import Settings
from timberlint.web import abandoning
from timberlint.web.app import create_app
from timberlint.web.threads import Job

# Only a failing test waits this long.
PATIENCE = 60
MODEL = ROOT / "examples" / "model" / "cabin.ifc"


@pytest.fixture
def server(monkeypatch):
    """In this process, so that a test can see the work. It does one job at a time."""
    monkeypatch.setattr(abandoning, "MOST_AT_ONCE", 1)
    running = uvicorn.Server(uvicorn.Config(create_app(Settings()), log_config=None))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=running.run, args=[[listener]], daemon=True)
        thread.start()
        yield listener.getsockname()
        running.should_exit = running.force_exit = True
        thread.join(PATIENCE)


@contextmanager
def asking(server, route, body):
    """Sends a request, and hangs up at the end of the block."""
    head = f"POST {route} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
    with socket.create_connection(server) as connection:
        connection.sendall(f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body)
        yield


def answer(server, name=FAULTY.name):
    url = f"http://127.0.0.1:{server[1]}/api/check?name={name}"
    return httpx.post(url, content=FAULTY.read_bytes(), trust_env=False, timeout=PATIENCE).json()


def busy():
    parse_quantity.__wrapped__("6'-8 1/2\"")


class Endless:
    def __init__(self):
        self.started, self.ended, self.released = (threading.Event() for _ in range(3))

    def __call__(self, *_, **__):
        try:
            self.started.set()
            while not self.released.is_set():
                busy()
        finally:
            self.ended.set()


@pytest.fixture
def endless():
    work = Endless()
    yield work
    work.released.set()


@pytest.mark.parametrize(
    ("route", "stage"),
    [
        ("/api/check", "inputs.sources.read_any"),
        ("/api/check", "assemble.sources.take_in"),
        ("/api/check?format=html", "render.documents.html.render"),
        ("/api/letter", "render.documents.letter.render"),
        ("/api/convert?to=yaml", "inputs.converting.write_building"),
        ("/editor/open", "inputs.sources.read_any"),
        ("/editor/import?spec_name=a&spec_bytes=0", "api.drafts.read_model"),
        ("/editor/fixes", "assemble.editing.fixes.figure_fixes"),
        ("/editor/details?part=basis", "assemble.sources.take_in"),
        ("/editor/preview", "assemble.sources.take_in"),
        ("/editor/review/report?format=pdf", "render.page.drafts.read_source"),
        ("/editor/settling", "render.page.calculator.settling"),
    ],
)
def test_work_ends_when_its_client_leaves_and_spoils_no_later_answer(server, endless, faulty, route, stage):
    body = json.dumps({"building": {}} if "report" in route else {"walls": [{"id": "a"}]}).encode()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(f"timberlint.{stage}", endless)
        with asking(server, route, body):
            assert endless.started.wait(PATIENCE)
        assert endless.ended.wait(PATIENCE)
    assert answer(server) == faulty.to_dict()


def test_work_that_is_waiting_its_turn_never_starts(server, endless, monkeypatch):
    read, events, read_any, leaving = [], Queue(), sources.read_any, abandoning._leaving

    def reading(content, name, rules):
        read.append(name)
        return endless() if name == "first" else read_any(content, name, rules)

    async def watched(request):
        events.put("waiting")
        await leaving(request)
        events.put("left")

    monkeypatch.setattr(sources, "read_any", reading)
    monkeypatch.setattr(abandoning, "_leaving", watched)
    with asking(server, "/api/check?name=first", b"{}"):
        assert endless.started.wait(PATIENCE)
        with asking(server, "/api/check?name=second", b"{}"):
            assert [events.get(timeout=PATIENCE) for _ in range(2)] == ["waiting", "waiting"]
        assert events.get(timeout=PATIENCE) == "left"
    assert (answer(server, "third")["verdict"], read) == ("fail", ["first", "third"])


def test_the_process_that_reads_a_model_is_ended_too(server, monkeypatch):
    children, start = Queue(), subprocess.Popen.__init__

    def start_one_that_hangs(process, _, **options):
        start(process, [sys.executable, "-c", "import threading; threading.Event().wait()"], **options)
        children.put(process)

    monkeypatch.setattr(subprocess.Popen, "__init__", start_one_that_hangs)
    with asking(server, "/api/check?name=a.ifc", MODEL.read_bytes()):
        child = children.get(timeout=PATIENCE)
    try:
        assert child.wait(PATIENCE) != 0
    finally:
        child.kill()


def test_a_job_is_not_stopped_half_way_through_an_import(tmp_path, monkeypatch, endless):
    (tmp_path / "slow_to_import.py").write_text("import builtins\nbuiltins.endless()\nWHOLE = True\n")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr("builtins.endless", endless, raising=False)
    job = Job(lambda: __import__("slow_to_import"))
    assert endless.started.wait(PATIENCE)
    for _ in range(50):
        job.try_to_stop()
        wait([job.outcome], 0.001)
    endless.released.set()
    assert job.outcome.result(PATIENCE).WHOLE


def test_a_stop_leaves_the_garbage_collector_running(endless):
    def stopped_before_it_can_resume():
        gc.disable()
        endless()

    job = Job(stopped_before_it_can_resume)
    try:
        assert endless.started.wait(PATIENCE)
        for _ in range(PATIENCE * 100):
            job.try_to_stop()
            if endless.ended.wait(0.01):
                break
        with pytest.raises(CancelledError):
            job.outcome.result(PATIENCE)
        assert gc.isenabled()
    finally:
        gc.enable()
