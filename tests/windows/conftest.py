import shutil

import pytest

from overhaul.addin import cli

from .wine import unpack_embeddable


@pytest.fixture(scope="session")
def python_zip(tmp_path_factory):
    folder = tmp_path_factory.mktemp("embeddable")
    unpack_embeddable(folder / "python")
    return shutil.make_archive(folder / "python", "zip", folder / "python")


@pytest.fixture(scope="session")
def download(tmp_path_factory, python_zip):
    """The zip for staff. It needs a package index."""
    path = tmp_path_factory.mktemp("download") / "overhaul.zip"
    assert cli.main(["bundle", str(path), "--python", python_zip]) == 0
    return path
