"""What is said while the add-in is installed, checked and removed."""

TEXTS = {
    "addin.no_excel": (
        "There is no Excel on this system: the add-in is for Windows and macOS. “overhaul convert” needs no Excel.",
        "이 시스템에는 Excel이 없습니다. 추가 기능은 Windows와 macOS용이며, "
        "“overhaul convert”는 Excel 없이 쓸 수 있습니다.",
    ),
    "addin.wrong_xlwings": (
        "The installed xlwings is not the release that the add-in is built from. Install Overhaul Planner again.",
        "설치된 xlwings가 추가 기능에 필요한 버전이 아닙니다. Overhaul Planner를 다시 설치하십시오.",
    ),
    "addin.bad_choices": (
        "{name} cannot be read. Run: overhaul-addin install",
        "{name} 파일을 읽을 수 없습니다. overhaul-addin install을 실행하십시오.",
    ),
    "addin.in_use": (
        "{name} cannot be changed. Quit Excel and try again. On macOS, allow the terminal to access other apps' data.",
        "{name} 파일을 바꿀 수 없습니다. Excel을 종료하고 다시 시도하십시오. macOS에서는 터미널이 다른 앱의 데이터에 "
        "접근하도록 허용하십시오.",
    ),
    "addin.installed": (
        "Installed {name}\nRestart Excel, and look for the Overhaul tab.",
        "{name} 파일을 설치했습니다.\nExcel을 다시 시작하면 창정비 탭이 나타납니다.",
    ),
    "addin.removed": ("The add-in was removed. Restart Excel.", "추가 기능을 제거했습니다. Excel을 다시 시작하십시오."),
    "addin.not_installed": ("The add-in was not installed.", "추가 기능이 설치되어 있지 않습니다."),
    "addin.asking_excel": (
        "Asking Excel. It does not answer while a cell is being edited.",
        "Excel에 연결합니다. 셀을 편집하는 동안에는 응답하지 않습니다.",
    ),
    "bundle.no_wheels": (
        "pip could not fetch the libraries for Windows ({detail}). It needs a package index, or a folder of wheels "
        "named in PIP_FIND_LINKS.",
        "pip가 Windows용 라이브러리를 가져오지 못했습니다({detail}). 패키지 저장소에 연결하거나 PIP_FIND_LINKS에 "
        "wheel 폴더를 지정하십시오.",
    ),
    "doctor.holds": ("ok      {text}", "정상  {text}"),
    "doctor.fails": ("FAILED  {text}", "실패  {text}"),
    "doctor.addin": ("The add-in is installed: {name}", "추가 기능이 설치되어 있습니다: {name}"),
    "doctor.missing": (
        "{name} is missing. Run: overhaul-addin install",
        "{name} 파일이 없습니다. overhaul-addin install을 실행하십시오.",
    ),
    "doctor.outdated": (
        "{name} was made for another Python or another release. Quit Excel and run: overhaul-addin install",
        "{name} 파일은 다른 Python이나 다른 버전용입니다. Excel을 종료하고 overhaul-addin install을 실행하십시오.",
    ),
    "doctor.python": ("Python starts and finds the planner: {python}", "Python이 정상적으로 시작됩니다: {python}"),
    "doctor.bad_python": (
        "{python} cannot start the planner ({detail}). Install Overhaul Planner into it again.",
        "{python}에서 프로그램을 시작할 수 없습니다({detail}). Overhaul Planner를 다시 설치하십시오.",
    ),
    "doctor.solver": ("The solver runs: {solver}", "계산 엔진이 작동합니다: {solver}"),
    "doctor.excel": ("The example was solved in Excel: {hours} hours", "Excel에서 예제를 풀었습니다: {hours}시간"),
    "doctor.no_answer": (
        "Excel could not be made to solve the example ({detail}). Check that desktop Excel is installed and starts "
        "with no dialog. On macOS, allow it under Privacy & Security > Automation.",
        "Excel에서 예제를 풀지 못했습니다({detail}). 데스크톱 Excel이 설치되어 있고 대화 상자 없이 시작되는지 "
        "확인하십시오. macOS에서는 개인정보 보호 및 보안 > 자동화에서 허용하십시오.",
    ),
    "doctor.wrong_answer": (
        "In Excel the example gave {hours} hours, not {right}. Do not use the add-in; report this to the maintainers.",
        "Excel에서 예제 결과가 {right}시간이 아닌 {hours}시간입니다. 추가 기능을 쓰지 말고 유지보수 "
        "담당자에게 알리십시오.",
    ),
}
