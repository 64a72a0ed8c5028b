"""In CI everything is installed, so a skipped test is a failure."""

import os

import pytest

pytest_plugins = ["tests.support.office"]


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
    for name in ("OVERHAUL_MARKING", "OVERHAUL_TEMPLATES", "OVERHAUL_SMTP_PASSWORD"):
        monkeypatch.delenv(name, raising=False)
