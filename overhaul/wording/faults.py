"""What can be wrong with a problem or a plan. Each message gives the cause, then the fix."""

TEXTS = {
    "in_module": ("{module}: {text}", "{module}: {text}"),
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
    "engine.no_back_month": (
        "Serial {serial} is at the shop, but nothing says when it is back. Give its Back month.",
        "일련번호 {serial}은(는) 정비 중인데 언제 돌아오는지 알 수 없습니다. 입고 월을 입력하십시오.",
    ),
    "engine.back_before_first": (
        "Serial {serial} was to be back before the first month ({first}). If it is back, make its status Spare; "
        "if not, give its new Back month.",
        "일련번호 {serial}의 입고 월이 시작 월({first})보다 앞섭니다. 돌아왔다면 상태를 예비로 바꾸고, 아니라면 "
        "새 입고 월을 입력하십시오.",
    ),
    "problem.wrong_type": ("{value} is not a {kind}.", "{value}은(는) {kind} 형식이 아닙니다."),
    "problem.wrong_status": (
        "The status {value} is not one of: {choices}.",
        "상태 {value}은(는) 다음 중 하나여야 합니다: {choices}.",
    ),
    "problem.named_too_many": (
        "{label} is {given}, but the list of serials names {named}. They are the same items: correct one of the two.",
        "{label}: {given}대인데 일련번호 표에는 {named}대가 있습니다. 같은 엔진이므로 둘 중 하나를 고치십시오.",
    ),
    "problem.must_send_too_many": (
        "“Must be sent by” adds up to {must}, but Awaiting shop is {given}. Correct one of the two.",
        "대기분 발주 기한의 합계는 {must}대인데 정비 대기는 {given}대입니다. 둘 중 하나를 고치십시오.",
    ),
    "problem.owed_for_ever": (
        "Spares owed is {count}, more than will ever come back or be bought. Correct it, or add the missing Returns.",
        "부족분 이월({count}대)이 앞으로 입고되거나 구매할 수량보다 많습니다. 값을 고치거나 입고 예정을 추가하십시오.",
    ),
    "problem.back_before_sent": (
        "This overhaul came back before it was sent. Correct one of its dates.",
        "복귀일이 발송일보다 앞섭니다. 둘 중 하나를 고치십시오.",
    ),
    "depot.budget_without_cost": (
        "There is a budget, but no Overhaul cost to charge against it. Add that setting.",
        "예산은 있으나 창정비 비용이 없습니다. 설정에 창정비 비용을 추가하십시오.",
    ),
    "depot.currencies": (
        "One budget cannot cover several currencies ({currencies}). Give every Overhaul cost in one currency.",
        "하나의 예산에 여러 통화({currencies})를 쓸 수 없습니다. 창정비 비용을 한 통화로 입력하십시오.",
    ),
    "depot.no_cost": (
        "With no Overhaul cost, these overhauls are not charged to the budget. Add that setting.",
        "창정비 비용이 없어 예산에 반영하지 않았습니다. 설정에 창정비 비용을 추가하십시오.",
    ),
    "depot.not_pooled": (
        "These spares were not pooled, because the workbook names no module. Add a Module column to share them.",
        "모듈명이 없어 예비 엔진을 공동 운용하지 않았습니다. 공동 운용하려면 모듈 열을 추가하십시오.",
    ),
    "limit.depot_modules": (
        "There are {count} modules at one depot; the limit is {most}. Plan them in parts.",
        "한 정비창의 모듈이 {count}개로 한도({most}개)를 넘습니다. 나누어 계획하십시오.",
    ),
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
    "solver.breaks_a_row": ("a rule of the model is broken", "모형의 조건을 어김"),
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
    "breach.max_wait": ("{count} waiting too long for the shop from {month}", "{month} {count}대 정비 대기 기간 초과"),
    "breach.leases": ("{count} leased in {month} against the terms", "{month} 임차 조건 위반 {count}대"),
    "breach.fit": ("a spare fitted in {month} is not on the shelf", "{month} 보유하지 않은 예비 엔진 장착"),
    "breach.shared_send_limit": (
        "{count} over the shared send limit in {month}",
        "{month} 공동 월 발주 한도 {count}대 초과",
    ),
    "breach.shared_shop_capacity": (
        "{count} over the shared shop capacity in {month}",
        "{month} 공동 정비창 용량 {count}대 초과",
    ),
    "breach.budget": (
        "{count} over the budget of the year from {month}",
        "{month}에 시작하는 연도의 예산 {count} 초과",
    ),
    "advice.out_of_time": (
        "Time ran out before all the advice was proved. What is not shown is unknown; allow more time (--time-limit).",
        "시간이 부족해 분석을 다 마치지 못했습니다. 표시하지 않은 내용은 확인되지 않은 것입니다. 시간을 "
        "늘리십시오(--time-limit).",
    ),
    "advice.part_used": (
        "The spare {serial} goes on in {fitted} and lasts until {month}, beyond the end of this plan. A later plan "
        "must take it off.",
        "{fitted}에 장착하는 예비 엔진({serial})은 이 계획이 끝난 뒤인 {month}에 도래합니다. 탈거는 이후 계획에 "
        "반영해야 합니다.",
    ),
    "plan.jointly_unproved": (
        "Time ran out. The joint plan keeps every rule, but a better one could lose up to {gap}% less in all.",
        "시간이 부족했습니다. 통합 계획은 모든 조건을 지키지만 전체 손실이 최대 {gap}% 적은 계획이 있을 수 있습니다.",
    ),
    "advice.second_overhaul": (
        "A spare fitted under this plan falls due itself in {month}, but second overhauls are not planned. "
        "Set Last month to plan them.",
        "이 계획에서 장착한 예비 엔진이 {month}에 다시 도래하지만 두 번째 창정비는 계획하지 않았습니다. "
        "포함하려면 종료 월을 입력하십시오.",
    ),
    "advice.overrun": (
        "The part-used spare {serial} goes on in {fitted} and reaches its own limit in {month}. Its removal is not "
        "planned. Set Last month to plan it.",
        "사용 이력이 있는 예비 엔진({serial})을 {fitted}에 장착하면 {month}에 한계에 닿습니다. 이 엔진의 탈거는 "
        "계획하지 않았습니다. 종료 월을 입력하면 함께 계획합니다.",
    ),
    "plan.unproved": (
        "Time ran out. This plan keeps every rule, but a better one could lose up to {gap}% fewer hours "
        "(no fewer than {bound}).",
        "시간이 부족했습니다. 이 계획은 모든 조건을 지키지만 손실이 최대 {gap}% 적은(최소 {bound}시간) "
        "계획이 있을 수 있습니다.",
    ),
}
