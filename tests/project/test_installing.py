"""Installed outside the checkout, it does the main job. These tests need a package index."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from overhaul.addin.bundle.project import this_project
from tests.support.cases import ROOT

NOT_SOURCE = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "dist", "out", "wheels", "tests")


def call(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, errors="replace", check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def newest_python():
    """On the PATH, or installed beside this one; else this one."""
    for minor in range(20, sys.version_info.minor, -1):
        for python in filter(
            None, [shutil.which(f"python3.{minor}"), *Path(sys.base_prefix).parent.glob(f"3.{minor}.*/bin/python")]
        ):
            if subprocess.run([python, "-c", "import ensurepip"], capture_output=True, check=False).returncode == 0:
                return python
    return sys.executable


@pytest.fixture
def source(tmp_path):
    return shutil.copytree(ROOT, tmp_path / "source", ignore=NOT_SOURCE)


def lost_hours_once_installed(python, folder, *requirement):
    call(python, "-m", "venv", "정비 env", cwd=folder)
    scripts = folder / "정비 env" / ("Scripts" if os.name == "nt" else "bin")
    call(scripts / "python", "-m", "pip", "install", "-q", *requirement, cwd=folder)
    call(scripts / "overhaul-addin", "build", "overhaul.xlam", cwd=folder)
    bundled = "from overhaul.addin.bundle.project import this_project as p; print(sorted(p().files), p().licence)"
    expected = f"{sorted(this_project().files)} {this_project().licence}\n"
    assert call(scripts / "python", "-c", bundled, cwd=folder) == expected  # the zip is the same as from a clone
    for example in ("t59", "t59-text"):
        call(scripts / "overhaul", "new", f"in/{example}.xlsx", "--example", example, cwd=folder)
    lines = call(scripts / "overhaul", "convert", "in", "-o", "out", "--json", cwd=folder).splitlines()
    return [json.loads(line)["plans"][0]["lost_hours"] for line in lines]


def test_from_a_folder_of_wheels_as_on_a_closed_network(source, tmp_path):
    call(sys.executable, "-m", "pip", "wheel", "-q", source, "-w", "wheels", cwd=tmp_path)
    offline = ["--no-index", "--find-links", "wheels", "overhaul-planner"]
    assert lost_hours_once_installed(sys.executable, tmp_path, *offline) == [840, 450]


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_from_a_git_url_on_the_newest_python(source, tmp_path):
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Test"]):
        call(*git, *arguments, cwd=source)
    assert lost_hours_once_installed(newest_python(), tmp_path, f"git+{source.as_uri()}") == [840, 450]
