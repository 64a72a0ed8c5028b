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
}
