"""What can be wrong with an input or a plan. Each message gives the cause, then the fix."""

TEXTS = {
    "in_module": ("{module}: {text}", "{module}: {text}"),
    "cell.error": (
        "The cell shows the error {code}. Mend its formula, or type the value.",
        "셀에 {code} 오류가 있습니다. 수식을 고치거나 값을 직접 입력하십시오.",
    ),
    "cell.uncalculated": (
        "The cell's formula has never been calculated, so it has no value. Open the workbook in Excel and save it.",
        "수식이 한 번도 계산되지 않아 값이 없습니다. Excel에서 파일을 열어 저장하십시오.",
    ),
    "value.not_a_number": (
        "{label} must be a number, but is “{value}”. Type one plain number.",
        "{label}: 숫자여야 하는데 “{value}”입니다. 숫자 하나만 입력하십시오.",
    ),
    "value.negative": (
        "{label} is {value}, but cannot be negative. Enter 0 or more.",
        "{label}: 값이 {value}인데 음수일 수 없습니다. 0 이상을 입력하십시오.",
    ),
    "value.fractional": (
        "{label} comes to {value}, but must be a whole number. Round it the way you mean.",
        "{label}: 값이 {value}인데 정수여야 합니다. 올림이나 내림을 정해 입력하십시오.",
    ),
    "value.too_small": (
        "{label} is {value}, which is too small. Enter a number above 0.",
        "{label}: 값({value})이 너무 작습니다. 0보다 큰 수를 입력하십시오.",
    ),
    "value.too_large": (
        "{label} is {value}, past the limit of {most}. Check the number and its unit.",
        "{label}: 값({value})이 한도({most})를 넘습니다. 숫자와 단위를 확인하십시오.",
    ),
    "value.point_or_thousands": (
        "{label} is “{value}”, where the point could mark decimals or thousands. Type it as a number, not as text.",
        "{label}: “{value}”의 점이 소수점인지 천 단위 구분인지 알 수 없습니다. 텍스트가 아닌 숫자로 입력하십시오.",
    ),
    "value.unit": (
        "{label} is given as “{value}” with “{unit}”, which is not a unit that can be converted. Enter it as {ours}.",
        "{label}: “{value}”의 단위 “{unit}”은(는) 환산할 수 없습니다. {ours}(으)로 입력하십시오.",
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
    "table.column_twice": (
        "The table has a second {label} column; the first is at {other}. Rename or remove one.",
        "표에 {label} 열이 두 개 있습니다(다른 하나는 {other}). 하나를 지우거나 이름을 바꾸십시오.",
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
        "This table was not used: the one at {other} is on the template's sheet.",
        "양식 시트에 있는 표({other})를 사용했으며 이 표는 쓰지 않았습니다.",
    ),
    "table.two": (
        "There are two tables that could be the input: this one and the one at {other}. Delete one, or move the "
        "right one alone to a sheet named Due (or Engines, for serials).",
        "입력으로 쓸 수 있는 표가 두 개입니다(이 표와 {other}). 하나를 지우거나, 사용할 표만 소요 시트"
        "(일련번호 표는 엔진 시트)에 두십시오.",
    ),
    "table.also_used": (
        "This table was used together with the one at {other}.",
        "이 표를 {other}의 표와 함께 사용했습니다.",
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
    "setting.twice": (
        "{label} is also given at {other}, with another value. Keep one.",
        "{label}: {other}에 다른 값이 있습니다. 하나만 남기십시오.",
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
    "engine.twice": (
        "Serial {serial} is listed twice. Keep one row, or correct the serial.",
        "일련번호 {serial}이(가) 중복됩니다. 한 행만 남기거나 번호를 고치십시오.",
    ),
    "engine.no_rate": (
        "Serial {serial} has no flying rate. Give Hours per month in its row or in the settings.",
        "일련번호 {serial}의 월 비행 시간이 없습니다. 이 행이나 설정에 입력하십시오.",
    ),
    "engine.no_interval": (
        "Serial {serial} gives hours since overhaul, but the setting “Overhaul interval (hours)” is missing. Add it.",
        "일련번호 {serial}에 창정비 후 사용 시간이 있으나 “창정비 주기” 설정이 없습니다. 설정에 추가하십시오.",
    ),
    "engine.no_cycle_rate": (
        "Serial {serial} gives cycles remaining but no Cycles per month. Add it.",
        "일련번호 {serial}에 잔여 사이클이 있으나 월 사이클이 없습니다. 입력하십시오.",
    ),
    "engine.no_limit": (
        "Nothing says when serial {serial} falls due. Give its hours, its cycles or a due month.",
        "일련번호 {serial}의 도래 시기를 알 수 없습니다. 시간, 사이클, 도래 월 중 하나를 입력하십시오.",
    ),
    "engine.serial_is_date": (
        "Excel has turned this number into the date {value}. Format the cell as text and type it again.",
        "Excel이 이 번호를 날짜({value})로 바꿨습니다. 셀 서식을 텍스트로 바꾼 뒤 다시 입력하십시오.",
    ),
    "engine.sent_before_first": (
        "Serial {serial} is committed to {month}, before the first month. If it has gone, delete the row and "
        "enter it under Returns.",
        "일련번호 {serial}의 발주 월({month})이 시작 월보다 앞섭니다. 이미 보냈다면 행을 지우고 입고 예정에 "
        "입력하십시오.",
    ),
    "engine.sent_late": (
        "Serial {serial} is committed to {month}, but is due in {due} and may not go late. Commit it earlier.",
        "일련번호 {serial}의 발주 월({month})이 도래 월({due})보다 늦습니다. 발주 월을 앞당기십시오.",
    ),
    "engine.cannot_be_kept": (
        "Serial {serial} is committed to {month}, but the commitments alone break: {rules}. Move or clear one.",
        "일련번호 {serial}의 발주 월({month})을 지킬 수 없습니다. 확정분만으로 다음 조건을 넘습니다: {rules}. "
        "발주 월을 옮기거나 지우십시오.",
    ),
    "engine.overdue": (
        "Serial {serial} is overdue: it is already past its limit, and is planned for {month}.",
        "일련번호 {serial}은(는) 이미 한계를 넘었습니다(기한 초과). {month}에 보내는 것으로 계획했습니다.",
    ),
    "engine.commitment_left_out": (
        "Serial {serial} is due after the last month, so it and its commitment were left out. Extend Last month "
        "to plan it.",
        "일련번호 {serial}은(는) 종료 월 이후에 도래하므로 확정 발주와 함께 제외했습니다. "
        "포함하려면 종료 월을 늦추십시오.",
    ),
    "engine.disagree": (
        "The Due column and the serials disagree, first in {month} ({due} against {serials}). "
        "The serials were planned.",
        "소요 열과 일련번호 표가 {month}부터 다릅니다(소요 {due}대, 일련번호 {serials}대). "
        "일련번호 기준으로 계획했습니다.",
    ),
    "problem.not_month_type": ("{value} is not a Month.", "{value}은(는) Month가 아닙니다."),
    "problem.last_before_first": (
        "Last month ({month}) is before the first month ({first}). Correct one of them.",
        "종료 월({month})이 시작 월({first})보다 앞섭니다. 둘 중 하나를 고치십시오.",
    ),
    "problem.due_and_engines": (
        "Give what falls due either by month or by serial, not both.",
        "소요는 월별 또는 일련번호별 중 한 가지로만 입력하십시오.",
    ),
    "problem.before_first": (
        "{label} in {month} is before the first month ({first}). Correct the month, or make First month earlier.",
        "{label}: {month}은 시작 월({first})보다 앞섭니다. 월을 고치거나 시작 월을 앞당기십시오.",
    ),
    "problem.stock_before_first": (
        "{label} in {month} is before the first month ({first}), so it may already be among the Spares. "
        "Count it there and delete it here.",
        "{label}: {month}은 시작 월({first})보다 앞서므로 예비 재고와 중복될 수 있습니다. 예비 재고에 포함하고 "
        "여기서는 지우십시오.",
    ),
    "problem.interval_too_short": (
        "The overhaul interval is less than one month's flying. Enter it in hours.",
        "창정비 주기가 한 달 비행 시간보다 짧습니다. 시간 단위로 입력하십시오.",
    ),
    "problem.left_out": (
        "{count:item falls|items fall} due after the last month ({month}) and {count:?was|were} left out.",
        "종료 월({month}) 이후에 도래하는 {count}대는 계획에서 제외했습니다.",
    ),
    "problem.nothing_due": ("Nothing falls due in this plan.", "이 계획에는 도래하는 엔진이 없습니다."),
    "limit.months": (
        "Up to {month} the plan would span {count} months; the limit is {most}. Check the year, or set Last month.",
        "{month}까지는 {count}개월로 한도({most}개월)를 넘습니다. 연도를 확인하거나 종료 월을 입력하십시오.",
    ),
    "limit.items": (
        "There are {count} items; the limit is {most}. Check the counts, or split the fleet.",
        "수량이 {count}대로 한도({most}대)를 넘습니다. 수량을 확인하거나 기단을 나누십시오.",
    ),
    "limit.modules": (
        "There are {count} modules; the limit is {most}. Split the workbook.",
        "모듈이 {count}개로 한도({most}개)를 넘습니다. 파일을 나누십시오.",
    ),
    "limit.cells": (
        "The workbook has more filled cells than the limit of {most}. Copy the plan's sheets into a new workbook.",
        "내용이 있는 셀이 한도({most}개)를 넘습니다. 계획에 필요한 시트만 새 파일에 복사하십시오.",
    ),
    "workbook.no_inputs": (
        "No settings and no table of what falls due were found. Start from the blank workbook (“New plan” in Excel, "
        "or “overhaul new”).",
        "설정과 소요 표를 찾지 못했습니다. 빈 양식(Excel의 “새 계획” 또는 “overhaul new”)으로 작성하십시오.",
    ),
    "workbook.no_table": (
        "No table of what falls due was found. Add one headed Month and Due, or Serial and Hours remaining.",
        "소요 표를 찾지 못했습니다. 머리글이 월·소요 또는 일련번호·잔여 시간인 표를 추가하십시오.",
    ),
    "workbook.empty_table": (
        "The table has no rows. Fill in what falls due beneath its headers.",
        "표가 비어 있습니다. 머리글 아래에 소요를 입력하십시오.",
    ),
    "solver.out_of_time": (
        "No answer was found in {seconds:second|seconds}; that does not mean there is no plan. Allow more time "
        "(--time-limit), or round the flying rates so that fewer differ.",
        "{seconds}초 안에 답을 찾지 못했습니다. 계획이 없다는 뜻은 아닙니다. 시간을 늘리거나(--time-limit) "
        "월 비행 시간을 반올림해 종류를 줄이십시오.",
    ),
    "solver.failed": (
        "The solver {solver} could not run ({detail}); that does not mean there is no plan. Check that antivirus "
        "software allows it and that the temporary folder has room, or use the other solver (--solver).",
        "계산 엔진({solver})을 실행하지 못했습니다({detail}). 계획이 없다는 뜻은 아닙니다. 백신 차단 여부와 "
        "임시 폴더 공간을 확인하거나 다른 계산 엔진(--solver)을 쓰십시오.",
    ),
    "solver.no_highs": (
        "The solver HiGHS is not installed. Run: pip install highspy",
        "계산 엔진 HiGHS가 설치되어 있지 않습니다. pip install highspy 명령으로 설치하십시오.",
    ),
    "solver.disagrees": (
        "The answer from {solver} failed its check ({detail}), so no plan is given. Try the other solver (--solver), "
        "and report this workbook to the maintainers.",
        "{solver}의 답이 검증을 통과하지 못해({detail}) 계획을 내지 않았습니다. 다른 계산 엔진(--solver)을 써 보고 "
        "유지보수 담당자에게 이 파일을 알리십시오.",
    ),
    "solver.has_plan": ("a plan does exist", "실제로는 계획이 있음"),
    "solver.has_no_plan": ("no plan exists", "실제로는 계획이 없음"),
    "solver.other_hours": ("{hours} lost hours against {sweep}", "손실 {hours}시간, 검산 결과 {sweep}시간"),
    "breach.late": ("{count} due in {month} not sent in time", "{month} 도래분 {count}대 기한 초과"),
    "breach.not_due": ("{count} more in {month} than fall due", "{month} 소요보다 {count}대 많음"),
    "breach.before_first_month": (
        "{count} sent in {month}, before the first month",
        "{month} {count}대 시작 월 이전 발주",
    ),
    "breach.max_months_early": (
        "{count} sent in {month} beyond Max months early",
        "{month} {count}대 최대 조기 개월 초과",
    ),
    "breach.send_month": ("{count} committed to {month} not sent then", "{month} 확정분 {count}대 미발주"),
    "breach.spares": ("{count} more away than there are spares in {month}", "{month} 예비 엔진 {count}대 부족"),
    "breach.shop_capacity": ("{count} over the shop capacity in {month}", "{month} 정비창 용량 {count}대 초과"),
    "breach.send_limit": ("{count} over the send limit in {month}", "{month} 발주 한도 {count}대 초과"),
    "advice.out_of_time": (
        "Time ran out before all the advice on spares was proved; only what was proved is shown.",
        "시간이 부족해 예비품 분석을 다 마치지 못했습니다. 확인된 내용만 표시합니다.",
    ),
    "advice.second_overhaul": (
        "A spare fitted under this plan falls due itself in {month}, but second overhauls are not planned. "
        "Set Last month to plan them.",
        "이 계획에서 장착한 예비 엔진이 {month}에 다시 도래하지만 두 번째 창정비는 계획하지 않았습니다. "
        "포함하려면 종료 월을 입력하십시오.",
    ),
    "plan.unproved": (
        "Time ran out. This plan keeps every rule, but a better one could lose up to {gap}% fewer hours "
        "(no fewer than {bound}).",
        "시간이 부족했습니다. 이 계획은 모든 조건을 지키지만 손실이 최대 {gap}% 적은(최소 {bound}시간) "
        "계획이 있을 수 있습니다.",
    ),
}
