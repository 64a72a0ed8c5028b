"""In CI everything is installed, so a skipped test is a failure. A test for another system is left out instead."""

import os

import pytest

pytest_plugins = ["tests.support.office"]

_UNDER_WINE = bool(os.environ.get("UNDER_WINE"))
if _UNDER_WINE:  # where there is no browser, pip or git
    collect_ignore = ["report/test_browser.py", "project/test_installing.py"]


def pytest_configure(config):
    config.addinivalue_line("markers", "posix: left out on Windows")
    config.addinivalue_line("markers", "windows: run only on Windows, or under Wine")
    config.addinivalue_line("markers", "also_on_windows: run everywhere, and in CI under Wine too")
    config.addinivalue_line("markers", "no_wine: left out under Wine, which lacks what it needs")


def _belongs_here(test):
    if test.get_closest_marker("posix" if os.name == "nt" else "windows"):
        return False
    return not (_UNDER_WINE and (test.get_closest_marker("no_wine") or "office" in test.fixturenames))


def pytest_collection_modifyitems(config, items):
    config.hook.pytest_deselected(items=[test for test in items if not _belongs_here(test)])
    items[:] = filter(_belongs_here, items)


def _fail_if_skipped(report):
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"skipped in CI: {report.longrepr}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _fail_if_skipped((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _fail_if_skipped((yield))


@pytest.fixture(autouse=True)
def no_site_settings(monkeypatch):
    for name in ("OVERHAUL_MARKING", "OVERHAUL_TEMPLATES", "OVERHAUL_SMTP_PASSWORD", "OVERHAUL_SMTP_TOKEN"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.delenv("PYTEST_ADDOPTS", raising=False)  # some tests run a pytest of their own
