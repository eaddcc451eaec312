"""Slow work beside a loop."""

import threading
from concurrent.futures import CancelledError, ThreadPoolExecutor

import pytest

from geodf_ros.jobs import CancelFlag, Job, stop_if_cancelled


def endless(begun):
    begun.set()
    while True:
        stop_if_cancelled()


def test_without_workers_it_is_done_at_once_and_keeps_what_was_raised():
    assert Job(None, pow, 2, 3).result(0) == 8
    assert isinstance(Job(None, divmod, 1, 0).exception(0), ZeroDivisionError)


@pytest.mark.parametrize("nested", [False, True])
def test_a_running_job_stops_when_cancelled_and_frees_its_worker(nested):
    begun = threading.Event()
    woken = []
    work = (lambda event: Job(None, endless, event).result()) if nested else endless
    with ThreadPoolExecutor(1) as worker:
        job = Job(worker, work, begun, wake=lambda: woken.append("cancelled"))
        after = Job(worker, pow, 2, 3, wake=lambda: woken.append("next"))
        begun.wait()
        job.cancel()
        assert after.result(60) == 8
    assert isinstance(job.exception(0), CancelledError)
    assert woken == ["next"]


def test_a_job_of_a_goal_that_is_over_never_begins():
    over = threading.Event()
    over.set()
    calls = []
    job = Job(None, calls.append, 1, flag=CancelFlag(over))
    assert isinstance(job.exception(0), CancelledError)
    assert calls == []
