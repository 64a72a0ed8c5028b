"""What the add-in says: on the ribbon, in message boxes, and on the command line."""

TEXTS = {
    "ribbon.tab": ("Overhaul", "창정비"),
    "ribbon.plan": ("Plan", "계획"),
    "ribbon.start": ("Start", "시작"),
    "ribbon.report": ("Report", "보고"),
    "ribbon.solve": ("Solve overhaul plan", "창정비 계획 수립"),
    "ribbon.solve_tip": (
        "Find the plan that wastes the fewest flying hours, and put it on the result sheets.",
        "주기 수명 손실이 가장 적은 계획을 찾아 결과 시트에 작성합니다.",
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
    "ribbon.routine": ("Each month", "월간 업무"),
    "ribbon.approve": ("Approve plan", "계획 승인"),
    "ribbon.approve_tip": (
        "Record the plan on screen as the approved one. Later plans change it as little as they can.",
        "화면의 계획을 승인 계획으로 기록합니다. 이후의 계획은 이를 가능한 한 적게 바꿉니다.",
    ),
    "ribbon.next": ("Next month", "다음 달"),
    "ribbon.next_tip": (
        "Save and open next month's workbook, as if this month went to plan. This one stays as it is.",
        "이번 달이 계획대로 되었다고 보고 다음 달 통합 문서를 만들어 엽니다. 이 파일은 바뀌지 않습니다.",
    ),
    "approve.done": (
        "The plan is recorded on the sheet “{sheet}”. Save the workbook to keep it.",
        "“{sheet}” 시트에 승인 계획을 기록했습니다. 통합 문서를 저장해야 보존됩니다.",
    ),
    "approve.already": (
        "The plan on the sheet “{sheet}” is still the best for these inputs, so there is nothing new to approve.",
        "“{sheet}” 시트의 계획이 현재 입력에서도 최적이므로 새로 승인할 내용이 없습니다.",
    ),
    "approve.unsolved": (
        "There is no plan on screen to approve. Press Solve overhaul plan first.",
        "승인할 계획이 화면에 없습니다. 먼저 창정비 계획 수립을 누르십시오.",
    ),
    "approve.stale": (
        "Nothing was approved: the inputs or the result sheets have changed since this plan was solved. Press Solve "
        "overhaul plan, check the new plan, then approve it.",
        "승인하지 않았습니다. 계획을 세운 뒤 입력이나 결과 시트가 바뀌었습니다. 창정비 계획 수립을 눌러 새 계획을 "
        "확인한 뒤 승인하십시오.",
    ),
    "approve.out_of_time": (
        "Nothing was approved: time ran out, and solving again gave other figures than those on screen. Solve and "
        "approve again, or type the plan into a column Approved month or Approved sends.",
        "승인하지 않았습니다. 제한 시간이 지나 다시 계산한 수치가 화면과 다릅니다. 계획을 다시 세워 승인하거나, "
        "승인 월 또는 승인 발주 열에 계획을 직접 입력하십시오.",
    ),
    "approve.notes": (
        "Nothing was approved, since it would overwrite this cell. Move it to a sheet of your own, then try again.",
        "이 셀을 덮어쓰게 되어 승인하지 않았습니다. 내용을 다른 시트로 옮긴 뒤 다시 시도하십시오.",
    ),
    "approve.fallback": (
        "No plan keeps every rule, so what is recorded is the fallback.",
        "모든 조건을 지키는 계획이 없어 차선책을 기록했습니다.",
    ),
    "approve.own_columns": (
        "Your own column Approved month or Approved sends wins where it is filled in. Empty it to use this record.",
        "직접 입력한 승인 월 또는 승인 발주 열의 값이 우선합니다. 이 기록을 쓰려면 그 열을 비우십시오.",
    ),
    "next.cannot_open": (
        "Next month's workbook was saved as {name}, but Excel would not open it. Open it yourself.",
        "다음 달 통합 문서를 {name}에 저장했으나 자동으로 열지 못했습니다. 직접 여십시오.",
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
    "excel.protected_sheet": (
        "The sheet “{sheet}” is protected, so it cannot be filled. Choose Review > Unprotect Sheet, then try again.",
        "“{sheet}” 시트가 보호되어 내용을 쓸 수 없습니다. 검토 > 시트 보호 해제를 누른 뒤 다시 시도하십시오.",
    ),
    "excel.grouped": (
        "Several sheets are selected. Right-click a tab, choose Ungroup Sheets, then try again.",
        "여러 시트가 선택되어 있습니다. 시트 탭을 오른쪽 클릭하여 시트 그룹 해제를 누른 뒤 다시 시도하십시오.",
    ),
    "excel.old_format": (
        "The results do not fit in an .xls workbook. Save it as .xlsx, close and open it, then try again.",
        "결과가 .xls 형식의 크기를 넘습니다. .xlsx로 저장하고 파일을 닫았다가 연 뒤 다시 시도하십시오.",
    ),
    "excel.no_printer": (
        "With no printer, Excel would not put the new marking in the page header of {sheets}; it is at the top of "
        "each sheet, and will be on every page if you delete these sheets and solve again.",
        "프린터가 없어 다음 시트의 인쇄 머리글에 새 표시 문구를 넣지 못했습니다: {sheets}. 문구는 각 시트 맨 위에 "
        "있으며, 이 시트들을 삭제하고 계획을 다시 세우면 모든 쪽에 인쇄됩니다.",
    ),
    "excel.not_permitted": (
        "macOS does not allow Overhaul Planner to control Excel: allow it under System Settings > Privacy & Security "
        "> Automation, then try again.",
        "macOS가 Excel 제어를 허용하지 않습니다. 시스템 설정 > 개인정보 보호 및 보안 > 자동화에서 허용한 뒤 다시 "
        "시도하십시오.",
    ),
    "excel.unfinished": (
        "UNFINISHED: do not use this sheet. Press Solve again.",
        "미완성: 이 시트를 사용하지 마십시오. 계획을 다시 세우십시오.",
    ),
    "stage.starting": ("starting…", "시작하는 중…"),
    "stage.reading": ("reading the workbook…", "통합 문서를 읽는 중…"),
    "stage.solving": ("finding the best plan…", "최적 계획을 찾는 중…"),
    "stage.solving_module": ("finding the best plan for module {number}…", "{number}번째 모듈의 최적 계획을 찾는 중…"),
    "stage.writing": ("writing the results…", "결과를 쓰는 중…"),
    "stage.summary": ("writing the summary…", "요약을 작성하는 중…"),
    "stage.approving": ("recording the plan…", "승인 계획을 기록하는 중…"),
    "stage.next_month": ("writing next month's workbook…", "다음 달 통합 문서를 만드는 중…"),
    "vacant.sheet": (
        "Nothing to show here: {why} See “{summary}”. This sheet is kept in case your formulas or charts refer to "
        "it. If none does, you may delete it.",
        "표시할 내용이 없습니다. {why} “{summary}” 시트를 보십시오. 수식이나 차트가 참조할 수 있어 이 시트를 남겨 "
        "두었습니다. 참조하는 곳이 없다면 삭제해도 됩니다.",
    ),
    "vacant.no_plan": ("no plan keeps every rule.", "모든 조건을 지키는 계획이 없습니다."),
    "vacant.no_serials": ("the workbook lists no serials.", "일련번호 목록이 없습니다."),
    "vacant.other_modules": (
        "the modules have changed, and the results are on sheets of other names.",
        "모듈이 바뀌어 결과가 다른 이름의 시트에 있습니다.",
    ),
    "vacant.other_language": (
        "the results are now in another language, on sheets of other names.",
        "결과의 언어가 바뀌어 다른 이름의 시트에 있습니다.",
    ),
    "vacant.unused": ("the latest plan does not need this sheet.", "이번 계획에는 이 시트가 필요하지 않습니다."),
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
    "excel.asked": (
        "Fill in the yellow cells on {sheets}, then solve again. Any result sheets are from an earlier solve.",
        "다음 시트의 노란색 칸을 채운 뒤 계획을 다시 세우십시오: {sheets}. 결과 시트가 있다면 이전에 세운 계획입니다.",
    ),
    "missing.sheet": ("More settings", "추가 설정"),
    "missing.title": ("Settings that the plan needs", "계획에 필요한 설정"),
    "missing.help": (
        "These were not found in the workbook. Fill in each yellow cell, and keep this sheet.",
        "통합 문서에서 찾지 못한 설정입니다. 노란색 칸을 모두 채우고 이 시트를 그대로 두십시오.",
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
