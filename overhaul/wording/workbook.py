"""The workbook's own words: labels, units, and what the blank and example workbooks say."""

TEXTS = {
    "label.currency": ("Currency", "통화"),
    "label.month": ("Month", "월"),
    "label.year": ("Year", "연도"),
    "label.module": ("Module", "모듈"),
    "label.setting": ("Setting", "설정"),
    "label.value": ("Value", "값"),
    "label.note": ("Note", "설명"),
    "unit.items": ("a count of items", "대수"),
    "unit.months": ("whole months", "개월 수"),
    "unit.hours": ("hours", "시간"),
    "unit.hours_a_month": ("hours a month", "월간 시간"),
    "unit.cycles": ("cycles", "사이클 수"),
    "unit.cycles_a_month": ("cycles a month", "월간 사이클 수"),
    "unit.items_a_year": ("removals a year", "연간 건수"),
    "unit.percent": ("a percentage", "백분율"),
    "unit.month_of_year": ("a month from 1 to 12", "1부터 12까지의 월"),
    "unit.money": ("an amount of money", "금액"),
    "form.settings": ("Settings", "설정"),
    "form.due": ("Due", "소요"),
    "form.engines": ("Engines", "엔진"),
    "form.settings_title": ("The fleet and its rules", "기단 현황과 계획 조건"),
    "form.due_title": ("What falls due, month by month", "월별 창정비 도래 현황"),
    "form.engines_title": ("Optional: plan by serial number", "선택 사항: 일련번호별로 계획하기"),
    "form.settings_help": (
        "Fill in the four required yellow cells, then the Due sheet. Press “Solve overhaul plan” on the Overhaul tab, "
        "or send this file to your headquarters.",
        "노란색 필수 항목 네 칸과 소요 시트를 입력하십시오. 그런 다음 창정비 탭의 “창정비 계획 수립”을 누르거나 "
        "이 파일을 상급 부대에 제출하십시오.",
    ),
    "form.modules_help": (
        "Several modules? Name each row's module on the other sheets. Where their settings differ, write each "
        "module's name to the right of the Note heading and its values beneath. "
        "A blank falls back to the Value column.",
        "모듈이 여러 개이면 다른 시트의 각 행에 모듈명을 적으십시오. 모듈마다 설정이 다르면 설명 머리글 오른쪽에 "
        "모듈명을 적고 그 아래에 값을 입력하십시오. 빈칸에는 값 열의 내용이 적용됩니다.",
    ),
    "form.due_help": (
        "One row a month, written as 2028-01. Only the first two columns are needed; months with nothing may be left "
        "out. Purchases: new spares usable from that month. Returns: items at the shop now, back that month. "
        "A send limit of 0 closes the shop. The Staff columns hold a plan made by hand, to be compared.",
        "한 행에 한 달씩 2028-01 형식으로 입력하십시오. 앞의 두 열만 필수이며, 해당 사항이 없는 달은 생략해도 됩니다. "
        "추가 구매는 그 달부터 쓸 수 있는 새 예비품, 입고 예정은 지금 정비창에 있다가 그 달에 돌아오는 수량입니다. "
        "월 발주 한도가 0이면 그 달에는 보내지 않습니다. 실무 계획 열에는 비교할 수기 계획을 적습니다.",
    ),
    "form.engines_help": (
        "Use this sheet in place of the Due column. Give each serial at least one limit: hours, cycles or a due "
        "month; the earliest counts. Readings are as of the start of the first month. A send month commits the serial "
        "to that month.",
        "소요 열 대신 이 시트를 쓸 수 있습니다. 일련번호마다 시간, 사이클, 도래 월 중 하나 이상을 입력하면 가장 먼저 "
        "닿는 한계가 적용됩니다. 수치는 시작 월 초 기준입니다. 발주 월을 적으면 그 달로 확정됩니다.",
    ),
    "form.required": ("These four are required", "필수 입력 항목"),
    "form.optional": ("The rest may stay empty", "선택 입력 항목 (비워 두어도 됩니다)"),
    "form.enter_whole": ("Enter a whole number, {least} or more.", "{least} 이상의 정수를 입력하십시오."),
    "form.enter_decimal": ("Enter a number, {least} or more.", "{least} 이상의 숫자를 입력하십시오."),
    "form.enter_date": ("Enter a month with its year, as 2028-01.", "2028-01과 같이 연도와 월을 입력하십시오."),
    "example.t59": ("T-59 engine modules, the published case", "T-59 엔진 모듈 (논문 사례)"),
    "example.t59-text": ("T-59 engine modules, with four spares", "T-59 엔진 모듈 (예비 엔진 4대)"),
    "example.staff-plan": ("Made-up example: a staff plan compared", "가상 예제: 실무 계획과의 비교"),
    "example.fleet": ("Made-up example: a fleet by serial", "가상 예제: 일련번호별 기단 계획"),
    "example.fan": ("Fan", "팬"),
    "example.core": ("Core", "코어"),
}
