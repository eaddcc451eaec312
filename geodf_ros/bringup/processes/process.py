"""A child process that can be signalled and restarted, and that never outlives its parent."""

import ctypes
import os
import signal
import subprocess
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path

_PR_SET_PDEATHSIG = 1


class Process:
    """A command, started at once in a session of its own so that only its parent gets Ctrl-C.

    Linux kills it when the thread that started it ends, however that happens.

    Args:
        command: The program and its arguments.
        env: Its whole environment.
        log_file: Collects its output over all restarts; None shares this process's terminal.
    """

    def __init__(
        self, command: Sequence[str], env: Mapping[str, str], log_file: Path | None = None
    ) -> None:
        self._command = list(command)
        self._env = dict(env)
        self._log_file = log_file
        self._child = self._start()

    @property
    def pid(self) -> int:
        """The process id, which a restart changes."""
        return self._child.pid

    @property
    def returncode(self) -> int | None:
        """The exit status, minus the number of a fatal signal, or None while it runs."""
        return self._child.poll()

    @property
    def running(self) -> bool:
        """Whether it has yet to exit. A process paused by SIGSTOP counts as running."""
        return self.returncode is None

    @property
    def log(self) -> str:
        """Everything that it has written to its log file."""
        return self._log_file.read_text(errors="replace") if self._log_file else ""

    def signal(self, number: int) -> None:
        """Send a signal, unless it has exited."""
        self._child.send_signal(number)

    def wait(self, timeout: float) -> int:
        """Return the exit status, or raise `subprocess.TimeoutExpired` after `timeout` s."""
        return self._child.wait(timeout)

    def stop(self, timeout: float = 5.0) -> int:
        """Ask it to end, kill it after `timeout` s, and return its exit status."""
        self.signal(signal.SIGTERM)
        self.signal(signal.SIGCONT)  # a paused process would never see the request
        try:
            return self.wait(timeout)
        except subprocess.TimeoutExpired:
            self._child.kill()
            return self._child.wait()

    def restart(self) -> None:
        """Stop it if it runs, and start the same command again."""
        self.stop()
        self._child = self._start()

    def _start(self) -> subprocess.Popen[bytes]:
        with self._log_file.open("ab") if self._log_file else nullcontext() as log:
            return subprocess.Popen(
                self._command,
                env=self._env,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
                preexec_fn=signal_on_parents_death(signal.SIGKILL, os.getpid()),
            )


@contextmanager
def interruptible() -> Iterator[None]:
    """Raise KeyboardInterrupt at the first Ctrl-C, SIGTERM or hang-up, and ignore later ones.

    Children are then stopped in order, however often an impatient user presses the key.
    """

    def interrupt(*_: object) -> None:
        for number in before:
            signal.signal(number, signal.SIG_IGN)
        raise KeyboardInterrupt

    numbers = [signal.SIGINT, signal.SIGTERM]
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # as it is under nohup
        numbers.append(signal.SIGHUP)
    before = {number: signal.signal(number, interrupt) for number in numbers}
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


def signal_on_parents_death(number: int, parent: int) -> Callable[[], None]:
    """Return a function after whose call a process gets a signal when its parent, by id, ends."""
    # Look the symbol up now: between fork and exec, another thread may hold the loader's lock.
    prctl = ctypes.CDLL(None).prctl

    def arm() -> None:
        prctl(_PR_SET_PDEATHSIG, int(number))
        if os.getppid() != parent:
            os._exit(1)

    return arm
