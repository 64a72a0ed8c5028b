"""A skipped test passes on a desk and fails in CI."""

import os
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
