"""What the add-in says: on the ribbon, in message boxes, and on the command line."""

TEXTS = {
    "ribbon.tab": ("Overhaul", "창정비"),
    "ribbon.plan": ("Plan", "계획"),
    "ribbon.start": ("Start", "시작"),
    "ribbon.report": ("Report", "보고"),
    "ribbon.solve": ("Solve overhaul plan", "창정비 계획 수립"),
    "ribbon.solve_tip": (
        "Find the plan that wastes the fewest flying hours, and put it on new sheets.",
        "주기 수명 손실이 가장 적은 계획을 찾아 새 시트에 작성합니다.",
    ),
    "ribbon.new": ("New plan", "새 계획"),
    "ribbon.new_tip": ("Add blank input sheets.", "빈 입력 시트를 추가합니다."),
    "ribbon.example": ("Example", "예제"),
    "ribbon.example_tip": (
        "Open the published T-59 case, ready to solve.",
        "바로 풀어 볼 수 있는 T-59 논문 사례를 엽니다.",
    ),
    "ribbon.summary": ("Commander summary", "지휘관 요약"),
    "ribbon.summary_tip": ("Save a one-minute summary as a page, and open it.", "1분이면 읽는 요약을 저장하고 엽니다."),
    "ribbon.email": ("Email summary", "요약 메일"),
    "ribbon.email_tip": (
        "Open a draft with the summary, and the result sheets attached.",
        "요약을 담고 결과 시트를 첨부한 메일 초안을 엽니다.",
    ),
    "excel.no_workbook": (
        "No workbook is open for editing. Open one in Excel first.",
        "편집할 수 있는 통합 문서가 열려 있지 않습니다. 먼저 Excel에서 파일을 여십시오.",
    ),
    "excel.protected_view": (
        "This workbook is in Protected View. Click Enable Editing, then try again.",
        "제한된 보기로 열려 있습니다. 편집 사용을 누른 뒤 다시 시도하십시오.",
    ),
    "excel.protected_structure": (
        "This workbook's structure is protected, so no sheets can be added. Turn off Review > Protect Workbook, "
        "then try again.",
        "통합 문서 구조가 보호되어 시트를 추가할 수 없습니다. 검토 > 통합 문서 보호를 해제한 뒤 다시 시도하십시오.",
    ),
    "excel.cannot_start": (
        "Overhaul Planner could not start Python ({python}). In a terminal, run: overhaul-addin doctor",
        "Python({python})을 시작하지 못했습니다. 터미널에서 overhaul-addin doctor를 실행하십시오.",
    ),
    "excel.manual": (
        "Calculation is set to manual, so formulas may be out of date. Press F9 and solve again.",
        "계산 옵션이 수동이어서 수식 값이 최신이 아닐 수 있습니다. F9 키를 누른 뒤 계획을 다시 세우십시오.",
    ),
    "excel.sheet_too_large": (
        "The sheet “{sheet}” spans {cell}, which is too much to read. Delete the rows and columns beyond its data, "
        "or copy the plan's sheets into a new workbook.",
        "“{sheet}” 시트의 범위({cell})가 너무 넓어 읽을 수 없습니다. 자료 바깥의 행과 열을 삭제하거나 필요한 시트만 "
        "새 파일에 복사하십시오.",
    ),
    "excel.unchanged": (
        "Nothing was changed. Any result sheets are from an earlier solve.",
        "파일은 바뀌지 않았습니다. 결과 시트가 있다면 이전에 세운 계획입니다.",
    ),
    "excel.cannot_open": (
        "The summary was saved as {name}, but no program would open it. Open it yourself.",
        "요약을 {name}에 저장했으나 자동으로 열지 못했습니다. 직접 여십시오.",
    ),
    "excel.unexpected": (
        "Something unexpected stopped the work. Finish editing any cell, close any dialog, and try again. "
        "If it happens again, send this file to the maintainers: {log}",
        "예기치 않은 문제로 작업을 멈췄습니다. 셀 편집을 마치고 대화 상자를 닫은 뒤 다시 시도하십시오. "
        "문제가 반복되면 이 파일을 유지보수 담당자에게 보내십시오: {log}",
    ),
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
