"""What is said while the add-in is installed, checked and removed."""

TEXTS = {
    "addin.no_excel": (
        "There is no Excel on this system: the add-in is for Windows and macOS. “overhaul convert” needs no Excel.",
        "이 시스템에는 Excel이 없습니다. 추가 기능은 Windows와 macOS용이며, "
        "“overhaul convert”는 Excel 없이 쓸 수 있습니다.",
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
    "addin.marking": (
        "What the buttons make will be marked: {text}",
        "버튼으로 만드는 결과물에 다음 표시가 들어갑니다: {text}",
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
    "bundle.no_pip": (
        "This Python has no pip, which fetches the libraries. Make the zip where pip installed Overhaul Planner.",
        "이 Python에는 라이브러리를 가져올 pip가 없습니다. pip로 Overhaul Planner를 설치한 곳에서 zip을 만드십시오.",
    ),
    "bundle.no_download": (
        "{address} could not be downloaded ({detail}). Fetch it some other way, and name it with --python.",
        "{address} 파일을 내려받지 못했습니다({detail}). 다른 방법으로 받은 뒤 --python으로 지정하십시오.",
    ),
    "bundle.wrong_checksum": (
        "What came from {address} has the wrong checksum, and was not used. A proxy may have changed it. Fetch it "
        "some other way, and name it with --python.",
        "{address}에서 받은 파일은 체크섬이 맞지 않아 쓰지 않았습니다. 프록시가 내용을 바꾸었을 수 있습니다. "
        "다른 방법으로 받은 뒤 --python으로 지정하십시오.",
    ),
    "bundle.not_embeddable": (
        "{name} is not the 64-bit “Windows embeddable package” of Python 3.11 or later. This one is: {address}",
        "{name} 파일은 Python 3.11 이상의 64비트 “Windows embeddable package”가 아닙니다. 다음 파일을 쓰십시오: "
        "{address}",
    ),
    "bundle.other_python": (
        "{name} is not the Python whose checksum we know. Compare its SHA-256 with its publisher's: {checksum}",
        "{name} 파일은 체크섬이 등록된 Python이 아닙니다. SHA-256 값을 배포처의 값과 비교하십시오: {checksum}",
    ),
    "bundle.read_me": (
        "1. Right-click the zip and choose Extract All.\n"
        "2. Quit Excel, and double-click Install.cmd. It needs no administrator and no network.\n"
        "3. In Excel, use the Overhaul tab. Or drop a folder of workbooks on “Overhaul Planner” on the desktop;\n"
        "   workbooks\\examples is one to try.\n"
        "To upgrade, do the same with the new zip. To remove it, double-click Uninstall.cmd.\n"
        "The parts listed below keep their own licences, in the folder licences. The source of the solver CBC, which\n"
        "comes inside PuLP, is at https://github.com/coin-or/Cbc",
        "1. zip 파일을 마우스 오른쪽 단추로 클릭하고 압축 풀기를 선택합니다.\n"
        "2. Excel을 종료하고 Install.cmd를 두 번 클릭합니다. 관리자 권한이나 네트워크는 필요 없습니다.\n"
        "3. Excel의 창정비 탭을 쓰거나, 통합 문서가 든 폴더를 바탕 화면의 “Overhaul Planner”에 끌어다 놓습니다.\n"
        "   workbooks\\examples 폴더로 시험해 볼 수 있습니다.\n"
        "업그레이드하려면 새 zip 파일로 같은 과정을 반복하고, 제거하려면 Uninstall.cmd를 두 번 클릭합니다.\n"
        "아래 구성 요소의 라이선스는 licences 폴더에 있습니다. PuLP에 포함된 계산 엔진 CBC의 소스 코드는\n"
        "https://github.com/coin-or/Cbc 에 있습니다.",
    ),
    "setup.still_zipped": (
        "Right-click the zip and choose Extract All. Then run this file from the new folder.",
        "zip 파일의 압축을 모두 푼 다음, 새 폴더에서 이 파일을 실행하십시오.",
    ),
    "setup.copying": ("Copying to {name}", "{name} 폴더로 복사합니다."),
    "setup.damaged": (
        "{name} is missing or changed, so nothing was installed. Extract the whole zip again. If this comes back, "
        "ask whether a virus scanner takes the file away.",
        "{name} 파일이 없거나 바뀌어 설치하지 않았습니다. 압축을 다시 모두 푸십시오. 같은 문제가 반복되면 "
        "백신 프로그램이 파일을 격리하는지 확인하십시오.",
    ),
    "setup.in_use": (
        "{name} cannot be changed. Quit Excel, close every window of Overhaul Planner, and try again.",
        "{name} 폴더를 바꿀 수 없습니다. Excel과 Overhaul Planner 창을 모두 닫고 다시 시도하십시오.",
    ),
    "setup.blocked": (
        "Windows does not let the copy start ({detail}). Ask your administrator to allow the programs in {name}",
        "Windows가 복사한 프로그램의 실행을 막았습니다({detail}). {name} 폴더의 프로그램을 허용하도록 관리자에게 "
        "요청하십시오.",
    ),
    "setup.shortcut": (
        "To plan a folder of workbooks, drop it on “{name}” on the desktop.",
        "통합 문서가 든 폴더를 바탕 화면의 “{name}”에 끌어다 놓으면 계획을 세웁니다.",
    ),
    "setup.no_shortcut": (
        "No shortcut could be put on the desktop. To plan a folder of workbooks, drop it on {name}",
        "바탕 화면에 바로 가기를 만들지 못했습니다. 통합 문서가 든 폴더는 {name} 파일에 끌어다 놓으십시오.",
    ),
    "setup.done": ("Overhaul Planner is installed.", "Overhaul Planner를 설치했습니다."),
    "setup.without_excel": (
        "Overhaul Planner is installed. This computer has no Excel, which only the button needs.",
        "Overhaul Planner를 설치했습니다. 이 컴퓨터에는 Excel이 없지만, Excel은 단추를 쓸 때만 필요합니다.",
    ),
    "setup.unsound": (
        "Overhaul Planner is installed, but a check failed. Mend it as said above, and run Install.cmd again.",
        "Overhaul Planner를 설치했지만 점검에 실패했습니다. 위 안내대로 조치한 뒤 Install.cmd를 다시 실행하십시오.",
    ),
    "setup.removed": (
        "Overhaul Planner is removed. Your workbooks and results stay.",
        "Overhaul Planner를 제거했습니다. 통합 문서와 결과는 그대로 있습니다.",
    ),
    "drop.how": (
        "Drop a folder of workbooks on this icon. The plans go into a new folder beside it.",
        "통합 문서가 든 폴더를 이 아이콘에 끌어다 놓으십시오. 계획은 그 옆의 새 폴더에 저장됩니다.",
    ),
    "drop.close": ("Press Enter to close this window.", "Enter 키를 누르면 창이 닫힙니다."),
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
        "with no dialog.",
        "Excel에서 예제를 풀지 못했습니다({detail}). 데스크톱 Excel이 설치되어 있고 대화 상자 없이 시작되는지 "
        "확인하십시오.",
    ),
    "doctor.no_excel": ("Desktop Excel is not installed.", "데스크톱 Excel이 설치되어 있지 않습니다."),
    "doctor.wrong_answer": (
        "In Excel the example gave {hours} hours, not {right}. Do not use the add-in; report this to the maintainers.",
        "Excel에서 예제 결과가 {right}시간이 아닌 {hours}시간입니다. 추가 기능을 쓰지 말고 유지보수 "
        "담당자에게 알리십시오.",
    ),
}
