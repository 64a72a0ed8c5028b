"""A skipped test passes on a desk and fails in CI."""

import os
import re
import subprocess
import sys

import pytest

from tests.support.cases import ROOT


@pytest.mark.parametrize(("ci", "code"), [("", 0), ("true", 1)])
def test_a_skip_fails_only_in_ci(tmp_path, ci, code):
    (tmp_path / "test_one.py").write_text("import pytest\ndef test_one(): pytest.skip('no reason')")
    command = [sys.executable, "-m", "pytest", "-p", "tests.conftest"]
    environment = os.environ | {"CI": ci, "PYTHONPATH": str(ROOT)}
    assert subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, check=False).returncode == code


def test_a_test_for_another_system_is_left_out_and_not_skipped(tmp_path):
    tests = "".join(
        f"@pytest.mark.{mark}\ndef test_{mark}(): pass\n" for mark in ("posix", "windows", "also_on_windows")
    )
    (tmp_path / "test_one.py").write_text(f"import pytest\n{tests}")
    command = [sys.executable, "-m", "pytest", "-p", "tests.conftest", "--strict-markers", "-v"]
    environment = os.environ | {"CI": "true", "PYTHONPATH": str(ROOT)}
    output = subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)
    assert re.findall(r"::test_(\w+) PASSED", output) == ["windows" if os.name == "nt" else "posix", "also_on_windows"]
