"""What the blank, example and depot forms say."""

TEXTS = {
    "form.settings": ("Settings", "설정"),
    "form.due": ("Due", "소요"),
    "form.engines": ("Engines", "엔진"),
    "form.budget": ("Budget", "예산"),
    "form.history": ("Past overhauls", "창정비 실적"),
    "form.depot_months": ("Months", "월별 한도"),
    "form.depot": ("Depot", "정비창"),
    "form.depot_title": ("What all units share", "모든 부대가 함께 쓰는 정비창과 예산"),
    "form.depot_help": (
        "Keep the rules that apply, and empty the rest. Then run: overhaul convert FOLDER -o OUT --depot THIS_FILE",
        "해당하는 조건만 남기고 나머지는 비우십시오. 그런 다음 실행하십시오: "
        "overhaul convert 폴더 -o OUT --depot 이_파일",
    ),
    "form.depot_months_title": ("Optional: months that differ", "선택 사항: 한도가 다른 달"),
    "form.depot_months_help": (
        "One row a month, written as 2028-01. A 0 closes the shop.",
        "한 행에 한 달씩 2028-01 형식으로 입력하십시오. 0이면 그 달에는 보내지 않습니다.",
    ),
    "form.budget_title": ("What may be spent on overhauls", "창정비 지출 한도"),
    "form.budget_help": (
        "Each year is named for the year in which it ends. A year that is not listed has no limit. Every module needs "
        "the cost of one overhaul.",
        "회계 연도는 끝나는 해로 적습니다. 적지 않은 해에는 한도가 없습니다. 모듈마다 창정비 비용이 필요합니다.",
    ),
    "form.history_title": ("How long the shop has really taken", "실제 창정비 소요 실적"),
    "form.history_help": (
        "One row an overhaul, with days written as 2027-03-15. The results say which settings would match.",
        "한 행에 한 건씩 2027-03-15 형식으로 입력하십시오. 실적에 맞는 설정값을 결과에서 알려 드립니다.",
    ),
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
        "A send limit of 0 closes the shop. Leases: leased spares in hand that month. The Staff columns hold a plan "
        "made by hand, to be compared. Flying: that month's share of the usual; blank is 100.",
        "한 행에 한 달씩 2028-01 형식으로 입력하십시오. 앞의 두 열만 필수이며, 해당 사항이 없는 달은 생략해도 됩니다. "
        "추가 구매는 그 달부터 쓸 수 있는 새 예비품, 입고 예정은 지금 정비창에 있다가 그 달에 돌아오는 수량입니다. "
        "월 발주 한도가 0이면 그 달에는 보내지 않습니다. 실무 계획 열에는 비교할 수기 계획을 적습니다. "
        "임차 수량은 그 달에 확보한 임차 엔진 수, 비행 비율은 평소 대비 비행량(빈칸은 100)입니다.",
    ),
    "form.engines_help": (
        "Use this sheet in place of the Due column. Give each serial at least one limit: hours, cycles or a due "
        "month; the earliest counts. Readings are as of the start of the first month. A send month commits the serial "
        "to that month. To have spares named in the plan, list them too, with a status: Installed, Spare, At shop "
        "(with its back month), Awaiting shop or Fitted spare.",
        "소요 열 대신 이 시트를 쓸 수 있습니다. 일련번호마다 시간, 사이클, 도래 월 중 하나 이상을 입력하면 가장 먼저 "
        "닿는 한계가 적용됩니다. 수치는 시작 월 초 기준입니다. 발주 월을 적으면 그 달로 확정됩니다. "
        "계획에 예비 엔진을 지정하려면 상태와 함께 적으십시오: 장착, 예비, 정비 중(입고 월 필요), "
        "정비 대기, 장착 예비품.",
    ),
    "form.required": ("These four are required", "필수 입력 항목"),
    "form.optional": ("All the rest may stay empty.", "아래 항목은 모두 비워 두어도 됩니다."),
    "topic.scope": ("Names, and how far to plan", "이름과 계획 범위"),
    "topic.serials": ("With a list of engines", "엔진 목록을 쓸 때"),
    "topic.rules": ("What the plan must keep to", "계획이 지켜야 할 조건"),
    "topic.money": ("Whether to buy or lease", "구매와 임차 판단"),
    "topic.risk": ("Failures and a late shop", "고장과 창정비 지연"),
    "topic.depot": ("One shop and one budget for all modules", "모듈이 함께 쓰는 정비창과 예산"),
    "topic.routine": ("Once a plan is approved", "계획을 승인한 뒤"),
    "topic.carried": ("Carried over from last month", "지난달에서 넘어온 항목"),
    "form.installed": ("Installed", "장착"),
    "form.spare": ("Spare", "예비"),
    "form.at_shop": ("At shop", "정비 중"),
    "form.awaiting": ("Awaiting shop", "정비 대기"),
    "form.fitted": ("Fitted spare", "장착 예비품"),
    "form.yes": ("Yes", "예"),
    "form.tables_help": (
        "A budget? Add a sheet with the columns Year and Budget. A record of past overhauls? Add one with the columns "
        "Date sent and Date returned.",
        "예산이 있으면 연도 열과 예산 열이 있는 시트를 추가하십시오. 지난 창정비 실적이 있으면 발송일 열과 복귀일 열이 "
        "있는 시트를 추가하십시오.",
    ),
    "form.enter_day": ("Enter a date, as 2028-01-31.", "2028-01-31과 같이 날짜를 입력하십시오."),
    "form.enter_whole": ("Enter a whole number, {least} or more.", "{least} 이상의 정수를 입력하십시오."),
    "form.enter_decimal": ("Enter a number, {least} or more.", "{least} 이상의 숫자를 입력하십시오."),
    "form.enter_date": ("Enter a month with its year, as 2028-01.", "2028-01과 같이 연도와 월을 입력하십시오."),
    "example.t59": ("T-59 engine modules, the published case", "T-59 엔진 모듈 (논문 사례)"),
    "example.t59-text": ("T-59 engine modules, with four spares", "T-59 엔진 모듈 (예비 엔진 4대)"),
    "example.staff-plan": ("Made-up example: a staff plan compared", "가상 예제: 실무 계획과의 비교"),
    "example.fleet": ("Made-up example: a fleet by serial", "가상 예제: 일련번호별 기단 계획"),
    "example.short": ("T-59 engine modules, with too few spares", "T-59 엔진 모듈 (예비 엔진 부족)"),
    "example.programme": ("Made-up example: uneven flying, a late shop", "가상 예제: 비행 계획과 창정비 지연"),
    "example.fan": ("Fan", "팬"),
    "example.core": ("Core", "코어"),
}
