"""What can be wrong with cells, tables and settings. Each message gives the cause, then the fix."""

TEXTS = {
    "cell.error": (
        "The cell shows the error {code}. Mend its formula, or type the value.",
        "셀에 {code} 오류가 있습니다. 수식을 고치거나 값을 직접 입력하십시오.",
    ),
    "cell.uncalculated": (
        "The cell's formula has never been calculated, so it has no value. Open the workbook in Excel and save it.",
        "수식이 한 번도 계산되지 않아 값이 없습니다. Excel에서 파일을 열어 저장하십시오.",
    ),
    "month.unreadable": (
        "“{value}” is not a month. Write it with its year, as 2028-01.",
        "“{value}”은(는) 월로 읽을 수 없습니다. 2028-01과 같이 연도와 함께 입력하십시오.",
    ),
    "month.year": (
        "The year {year} is outside 1950 to 2199, and a plan spans at most {most} months. Correct the year.",
        "{year}년은 1950~2199년 범위 밖이며, 계획 기간의 한도는 {most}개월입니다. 연도를 고치십시오.",
    ),
    "month.ambiguous": (
        "“{value}” could be {one} or {other}, and the rest of the column does not settle it. Write months as 2028-01.",
        "“{value}”이(가) {one}인지 {other}인지 열 전체를 보아도 알 수 없습니다. 2028-01 형식으로 입력하십시오.",
    ),
    "month.swapped": (
        "Every date here is in January, as in {value}: Excel seems to have swapped day and month. "
        "Write months as 2028-01.",
        "{value}처럼 날짜가 모두 1월입니다. Excel이 일과 월을 바꿔 읽은 것 같습니다. 2028-01 형식으로 입력하십시오.",
    ),
    "month.year_as_day": (
        "The cell holds the date {value}: Excel seems to have taken a typed year for a day. If you meant {meant}, "
        "retype this column with four-digit years, as 2028-01.",
        "셀의 실제 값은 {value}입니다. 입력한 연도를 Excel이 일자로 읽은 것 같습니다. {meant}을 뜻했다면 "
        "이 열을 2028-01과 같이 네 자리 연도로 다시 입력하십시오.",
    ),
    "month.year_as_day_perhaps": (
        "The date {value} was read as {read}. If you typed {meant}, Excel took the year for a day: retype this "
        "column with four-digit years.",
        "날짜 {value}을(를) {read}로 읽었습니다. {meant}을 입력한 것이라면 Excel이 연도를 일자로 읽은 것이니 "
        "네 자리 연도로 다시 입력하십시오.",
    ),
    "month.no_year": (
        "The month “{value}” has no year. Write the year beside or above it, or write the month as 2028-01.",
        "“{value}”에 연도가 없습니다. 옆이나 위에 연도를 적거나 2028-01 형식으로 입력하십시오.",
    ),
    "month.unreadable_year": (
        "“{value}” is not a calendar year. Write it as 2028.",
        "“{value}”은(는) 연도로 읽을 수 없습니다. 2028과 같이 입력하십시오.",
    ),
    "label.near_miss": (
        "“{text}” is not a known label: did you mean “{label}”? Correct the spelling.",
        "“{text}”은(는) 알 수 없는 항목입니다. “{label}”을(를) 뜻했다면 철자를 고치십시오.",
    ),
    "table.unknown_column": (
        "The column “{text}” is not one that the plan uses, and was left out.",
        "“{text}” 열은 계획에 쓰이는 항목이 아니어서 제외했습니다.",
    ),
    "table.hidden": (
        "{count:hidden row or column was|hidden rows or columns were} counted, starting here. "
        "Delete what should not count.",
        "여기부터 숨겨진 행 또는 열 {count}개를 계산에 포함했습니다. 제외하려면 삭제하십시오.",
    ),
    "table.hidden_sheet": (
        "This table is on a hidden sheet, and was counted. Delete it if it should not count.",
        "숨겨진 시트에 있는 이 표를 계산에 포함했습니다. 제외하려면 삭제하십시오.",
    ),
    "table.no_module": (
        "This row names no module, though others do. Fill in its Module.",
        "다른 행과 달리 이 행에는 모듈명이 없습니다. 모듈을 입력하십시오.",
    ),
    "table.passed_over": (
        "This table was not used: the one at {other} was, as the later one or that on the form's own sheet.",
        "더 최근이거나 양식 시트에 있는 표({other})를 사용했으며 이 표는 쓰지 않았습니다.",
    ),
    "table.two": (
        "There are two tables that could be the input: this one and the one at {other}. If one is out of date, "
        "add “old” to its sheet's name. If they are of different modules, give each a Module column.",
        "입력으로 쓸 수 있는 표가 두 개입니다(이 표와 {other}). 지난 자료라면 그 시트 이름에 “이전”을 "
        "덧붙이고, 서로 다른 모듈이라면 각 표에 모듈 열을 추가하십시오.",
    ),
    "table.merged_count": (
        "This count is merged across several months or columns. Unmerge it and put it in one cell.",
        "수량이 여러 달이나 여러 열에 걸쳐 병합되어 있습니다. 병합을 풀고 한 칸에 입력하십시오.",
    ),
    "table.taken_as_total": (
        "This number has no month and equals the sum above, so it was taken for a total.",
        "월이 없고 위 값들의 합과 같아 합계로 보았습니다.",
    ),
    "table.no_month": (
        "This count has no month. Write its month beside it, or delete it.",
        "이 수량에 월이 없습니다. 옆에 월을 입력하거나 수량을 지우십시오.",
    ),
    "table.no_serial": (
        "This row has no serial. Fill in its Serial, or delete the row.",
        "이 행에 일련번호가 없습니다. 일련번호를 입력하거나 행을 지우십시오.",
    ),
    "table.stray_row": (
        "The row “{text}” beneath the table has a number but no month, and was left out.",
        "표 아래의 “{text}” 행은 숫자는 있지만 월이 없어 제외했습니다.",
    ),
    "table.total": (
        "This total says {stated}, but the {label} rows add up to {count}. The rows were used; check them.",
        "합계는 {stated}인데 {label} 행을 더하면 {count}입니다. 각 행의 값을 사용했으니 확인하십시오.",
    ),
    "table.month_twice": (
        "{month} is listed twice (also at {other}), and the counts were added up.",
        "{month}이 두 번 나와({other}에도 있음) 수량을 합산했습니다.",
    ),
    "setting.missing": (
        "The setting “{label}” is missing. Write that label with its value in the next cell.",
        "“{label}” 설정이 없습니다. 항목명을 적고 옆 칸에 값을 입력하십시오.",
    ),
    "setting.empty": (
        "The setting “{label}” is missing its value. Type it in this cell.",
        "“{label}” 값이 비어 있습니다. 이 셀에 입력하십시오.",
    ),
    "setting.twice": (
        "{label} is also given at {other}, with another value. Keep one.",
        "{label}: {other}에 다른 값이 있습니다. 하나만 남기십시오.",
    ),
    "setting.two_columns": (
        "The settings have a second column of values. Head the one that counts “Value”, or delete the other.",
        "설정 값이 두 열에 있습니다. 적용할 열의 머리글을 “값”으로 적거나 다른 열을 지우십시오.",
    ),
    "setting.passed_over": (
        "This {label} was not used: the one at {other} was.",
        "{label}: 이 값 대신 {other}의 값을 사용했습니다.",
    ),
    "setting.unused_column": (
        "The settings under “{text}” belong to no module in the tables. Spell it as in the Module column, "
        "or delete it.",
        "“{text}” 열의 설정에 해당하는 모듈이 표에 없습니다. 모듈 열과 같은 이름을 쓰거나 열을 지우십시오.",
    ),
    "setting.unknown": (
        "“{text}” is not a setting that the plan uses, and was left out.",
        "“{text}”은(는) 계획에 쓰이는 설정이 아니어서 제외했습니다.",
    ),
    "setting.stray": (
        "This {label} stands apart from the other settings, and was not used. Move it to them if it should count.",
        "{label}: 다른 설정과 떨어져 있어 쓰지 않았습니다. 적용하려면 설정이 있는 곳으로 옮기십시오.",
    ),
    "setting.no_such": (
        "There is no setting called “{text}”. Use a label from the Settings sheet, such as “{label}”.",
        "“{text}” 설정은 없습니다. “{label}”처럼 설정 시트에 있는 항목명을 쓰십시오.",
    ),
    "setting.two_currencies": (
        "This price is in {one}, but the workbook also uses {other}. Give both prices in one currency.",
        "이 금액은 {one}인데 {other}도 쓰이고 있습니다. 두 금액을 같은 통화로 입력하십시오.",
    ),
    "workbook.no_inputs": (
        "No settings and no table of what falls due were found. Start from the blank workbook (“New plan” in Excel, "
        "or “overhaul new”).",
        "설정과 소요 표를 찾지 못했습니다. 빈 양식(Excel의 “새 계획” 또는 “overhaul new”)으로 작성하십시오.",
    ),
    "workbook.no_table": (
        "No table of what falls due was found. Add one headed Month and Due, or Serial and Hours remaining, or say on "
        "the Headings sheet what your own headings mean.",
        "소요 표를 찾지 못했습니다. 머리글이 월·소요 또는 일련번호·잔여 시간인 표를 추가하거나, "
        "머리글 시트에서 쓰고 있는 머리글의 뜻을 고르십시오.",
    ),
    "workbook.empty_table": (
        "The table has no rows. Fill in what falls due beneath its headers.",
        "표가 비어 있습니다. 머리글 아래에 소요를 입력하십시오.",
    ),
    "cell.struck": (
        "This limit is struck through, but its serial is not. Type the value that counts, or strike the serial too.",
        "이 한계에는 취소선이 있는데 일련번호에는 없습니다. 적용할 값을 입력하거나 일련번호에도 취소선을 그으십시오.",
    ),
    "cell.no_one_value": (
        "“{text}” does not hold just one such value. Put it in a column of its own, and answer “ignore”.",
        "“{text}”에서 값 하나를 가려낼 수 없습니다. 별도의 열에 입력하고 “무시”를 고르십시오.",
    ),
    "engine.no_last_overhaul": (
        "There is an interval by the calendar, but serial {serial} has no date to count it from. Give its “Date of "
        "last overhaul” or its Due month.",
        "기간 주기가 있는데 일련번호 {serial}에는 기산일이 없습니다. “최근 창정비일”이나 도래 월을 입력하십시오.",
    ),
    "list.disagrees": (
        "{label} is {given} here, but the list names {named} (from {other}). They are the same items: correct one, or "
        "leave this cell empty.",
        "{label}: 여기에는 {given}인데 목록에는 {named}대가 있습니다({other}부터). 같은 엔진을 "
        "가리키므로 한쪽을 고치거나 이 셀을 비우십시오.",
    ),
    "list.disagrees_in": (
        "{label} for {month} is {given}, but the list has {named} (from {other}). They are the same items: correct "
        "one.",
        "{month}의 {label}: 표에는 {given}인데 목록에는 {named}대가 "
        "있습니다({other}부터). 같은 엔진을 가리키므로 한쪽을 고치십시오.",
    ),
    "list.no_arrival": (
        "Nothing says when this engine arrives. Give its Back month.",
        "이 엔진이 언제 들어오는지 알 수 없습니다. 입고 월을 입력하십시오.",
    ),
    "table.old": (
        "This table was not used, since its name or title says that it is old. Rename it if it should count.",
        "이름이나 제목으로 보아 이전 자료여서 이 표는 쓰지 않았습니다. 적용하려면 이름을 바꾸십시오.",
    ),
    "table.quarter": (
        "The total for “{value}” does not say in which month each item falls due. Give the counts by month.",
        "“{value}”의 합계로는 어느 달에 도래하는지 알 수 없습니다. 월별 수량을 입력하십시오.",
    ),
    "table.budget_unused": (
        "This budget was not used, since no Overhaul cost is given. Add that setting if it should count.",
        "창정비 비용이 없어 이 예산은 쓰지 않았습니다. 적용하려면 그 설정을 추가하십시오.",
    ),
    "table.fiscal_budget": (
        "This table's fiscal years do not start in January, as the budget's would. Add the setting “Fiscal year "
        "starts”.",
        "이 표의 회계 연도는 예산과 달리 1월에 시작하지 않습니다. “회계 연도 시작 월” 설정을 추가하십시오.",
    ),
    "setting.by_group": (
        "{label} is given for part of a module, but must hold for all of it. Give one value, or name modules in a "
        "Module column.",
        "{label}: 모듈의 일부에만 주어졌지만 모듈 전체에 하나여야 합니다. 값을 하나만 적거나 모듈 열로 나누십시오.",
    ),
    "setting.dated": (
        "“{text}” was not taken for the date of the readings. If it is, label it “Readings as of”.",
        "“{text}”은(는) 시간을 확인한 날로 보지 않았습니다. 그날이 맞으면 항목명을 “기준일”로 적으십시오.",
    ),
    "setting.in_months": (
        "{label} was counted as {count:month|months}: days / 30.5, rounded up.",
        "{label}: 일수를 30.5로 나누어 올림한 {count}개월로 계산했습니다.",
    ),
    "setting.no_month_name": (
        "“{value}” is not a month of the year. Write its name or number.",
        "“{value}”은(는) 월이 아닙니다. 월 이름이나 숫자로 입력하십시오.",
    ),
    "setting.days_or_months": (
        "A turnaround of {value} has no unit, and is very long for months. Type “{value} days” or “{value} months”.",
        "소요 기간 {value}에 단위가 없는데, 개월로는 너무 깁니다. “{value}일” 또는 “{value}개월”로 입력하십시오.",
    ),
    "setting.yes_or_no": (
        "{label} is “{value}”. Write yes or no.",
        "{label}: “{value}” 대신 예 또는 아니요로 입력하십시오.",
    ),
}
