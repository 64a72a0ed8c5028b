"""What is where in the zip and in the installed copy, and the scripts that staff run."""

from __future__ import annotations

from overhaul.wording import Voice

NAME = "Overhaul Planner"
PYTHON, LICENCES, WORKBOOKS = "python", "licences", "workbooks"
MANIFEST = "SHA256SUMS.txt"
INSTALL, UNINSTALL = "Install.cmd", "Uninstall.cmd"
HOME = rf"Programs\{NAME}"  # under %LOCALAPPDATA%, which does not roam
DROP = "overhaul.addin.bundle.drop"

_RUN = rf'"%~dp0{PYTHON}\python.exe"'
_SETUP = f"{_RUN} -B -m overhaul.addin.bundle.setup"


def starting(module: str) -> str:
    """Python code that runs a command, as the launcher that pip writes would."""
    return f"import sys; from {module} import main; sys.exit(main())"


def scripts() -> dict[str, bytes]:
    """They name no folder outright, since cmd would read it in the console's code page."""
    # Explorer opens a zip like a folder, and then runs a script from it with nothing beside it.
    unzipped = f"@echo off\nif not exist {_RUN} goto zipped"
    zipped = ":zipped\necho {}\nchcp 65001 >nul\necho {}\npause\nexit /b 1".format(
        *(Voice(language).say("setup.still_zipped") for language in ("en", "ko"))
    )
    home = rf"%LOCALAPPDATA%\{HOME}"
    moved = r"%LOCALAPPDATA%\overhaul-uninstall.tmp"  # an open file that is deleted would still keep its folder
    texts = {
        INSTALL: f"""{unzipped}
setlocal
{_SETUP} install %*
set code=%errorlevel%
pause
exit /b %code%
{zipped}""",
        UNINSTALL: rf"""{unzipped}
{_SETUP} uninstall
if errorlevel 1 (
    pause
    exit /b 1
)
rem Python cannot delete itself. The block is read whole, so it goes on when this file has gone.
cd /d "%SystemRoot%"
(
    if exist "{home}\{PYTHON}" rd /s /q "{home}\{PYTHON}"
    move /y "{home}\{UNINSTALL}" "{moved}" >nul 2>nul
    del "{moved}" 2>nul
    rd "{home}" 2>nul
    pause
    if not exist "%~f0" exit 0
)
exit /b 0
{zipped}""",
        "Convert.cmd": f"@{_RUN} -m {DROP} %*",
        "overhaul.cmd": f'@{_RUN} -c "{starting("overhaul.addin.bundle.command")}" %*',
        "overhaul-addin.cmd": f'@{_RUN} -c "{starting("overhaul.addin.cli")}" %*',
    }
    return {name: f"{text}\n".replace("\n", "\r\n").encode() for name, text in texts.items()}
