"""Which Excel is spoken to, and which are left running."""

import pickle
import subprocess
import sys
from types import ModuleType, SimpleNamespace

import pytest

from overhaul.addin import com_cache, connection, doctor
from overhaul.addin.buttons import press
from overhaul.data.findings import InputError
from overhaul.wording import Voice
from tests.support.cases import EXAMPLES
from tests.support.excel.looking import lost_hours


def test_with_another_excel_on_top_the_one_whose_button_was_pressed_is_used(windows):
    book, other = windows.open(EXAMPLES / "t59.xlsx"), windows.desktop.start().open()
    press("solve", "en")
    assert (lost_hours(book), book.active.name, other.names) == (450, "Plan summary", ["Sheet1"])


def test_the_doctor_ends_its_own_excel_and_no_other(excel):
    book = excel.open(EXAMPLES / "t59.xlsx")
    excel.desktop.start()  # with no workbook window, as behind Protected View
    assert "450" in Voice("en").text(doctor._excel())
    assert [one.has_quit for one in excel.desktop.excels] == [True, False, False]
    assert (excel.books, book.names) == ([book], ["Settings", "Due"])


def test_xlwings_kills_no_excel_on_quitting_or_leaving(windows):
    windows.desktop.start()
    doctor._excel()
    windows.desktop.engine.cleanup()
    assert windows.desktop.commands == []


def test_an_excel_of_ours_that_the_user_has_since_opened_a_file_in_stays(excel):
    with connection.own_excel():
        excel.desktop.excels[0].open(EXAMPLES / "t59.xlsx")
    assert [one.has_quit for one in excel.desktop.excels] == [False, False]


def test_an_excel_that_was_handed_to_us_as_new_but_was_running_stays(excel, monkeypatch):
    excel.open()
    monkeypatch.setattr(excel.desktop, "start", lambda: excel)
    doctor._excel()
    assert (excel.has_quit, len(excel.books)) == (False, 1)


def test_the_doctor_says_that_macos_refuses_automation(macos):
    macos.desktop.allows_automation = False
    with pytest.raises(InputError) as refused:
        doctor._excel()
    assert refused.value.findings[0].message.key == "excel.not_permitted"


def test_a_damaged_cache_of_excels_interfaces_is_done_without(monkeypatch):
    def damaged(_):
        raise AttributeError("module 'win32com.gen_py.00020813' has no attribute 'CLSIDToClassMap'")

    gencache = SimpleNamespace(GetClassForCLSID=damaged)
    monkeypatch.setitem(sys.modules, "win32com", ModuleType("win32com"))
    monkeypatch.setitem(sys.modules, "win32com.client", SimpleNamespace(gencache=gencache))
    com_cache.avoid_if_damaged()
    assert gencache.GetClassForCLSID("any") is None


@pytest.mark.windows
@pytest.mark.parametrize("damaged", ["index", "module"])
def test_real_pywin32_starts_with_a_damaged_cache(tmp_path, damaged):
    cache = tmp_path / "gen_py"
    (cache / "00020813-0000-0000-C000-000000000046x0x1x9").mkdir(parents=True)  # as clean-up tools leave it
    (cache / "__init__.py").touch()
    excel, library = "{000208D5-0000-0000-C000-000000000046}", "{00020813-0000-0000-C000-000000000046}"
    index = pickle.dumps(1) + pickle.dumps({excel: (library, 0, 1, 9)})
    (cache / "dicts.dat").write_bytes(index if damaged == "module" else b"")
    start = "import sys, win32com; win32com.__gen_path__ = sys.argv[1]; win32com.gen_py.__path__ = sys.argv[1:]\n"
    use = f"from win32com.client import gencache; print(gencache.GetClassForCLSID('{excel}'))"
    plain, ours = (
        subprocess.run([sys.executable, "-P", "-c", start + first + use, cache], capture_output=True, check=False)
        for first in ("", "import overhaul.addin.connection\n")
    )
    assert (plain.returncode, ours.stdout.strip()) == (1, b"None"), ours.stderr
