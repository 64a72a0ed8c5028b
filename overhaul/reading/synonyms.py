"""Every label and its synonyms. Case, spacing and punctuation do not matter; what is in brackets is a unit."""

from ..data.inputs import inputs_in

SETTINGS = {
    "first_month": "first month|start month|starting month|start|start date|plan start|planning start|first date"
    "|first planning month|시작 월|시작 연월|시작 년월|계획 시작|계획 시작 월|시작일|기준 월|최초 월",
    "spares": "spares|spare|spare engines|spare modules|spares on hand|spare stock|spares in stock|initial spares"
    "|spares available|available spares|serviceable spares|spares at start|initial stock|stock|예비 재고|예비 엔진"
    "|예비품|예비 모듈|예비|예비 수량|예비품 재고|초기 재고|보유 예비품|재고",
    "turnaround": "turnaround|turnaround time|turn time|tat|overhaul turnaround|overhaul time|overhaul duration"
    "|overhaul lead time|repair time|shop time|shop turnaround|depot turnaround|창정비 소요 기간|창정비 기간"
    "|정비 소요 기간|정비 기간|수리 기간|창정비 소요",
    "hours_per_month": "hours per month|hours a month|hours/month|hrs per month|hrs/month|monthly hours|fh per month"
    "|fh/month|flying hours per month|flight hours per month|monthly flying hours|monthly flight hours|flying rate"
    "|monthly utilisation|monthly utilization|utilisation|utilization|hours per year (yearly)"
    "|flying hours per year (yearly)|flight hours per year (yearly)|annual flying hours (yearly)"
    "|월 비행 시간|월간 비행 시간|월평균 비행 시간|월 운용 시간|월별 비행 시간|연간 비행 시간 (yearly)",
    "title": "title|plan title|plan name|제목|계획명",
    "organisation": "organisation|organization|unit name|squadron|wing|부대|부대명|소속",
    "last_month": "last month|end month|final month|plan end|end date|종료 월|종료 연월|종료 년월|계획 종료"
    "|계획 종료 월",
    "overhaul_interval": "overhaul interval|tbo|time between overhauls|time between overhaul|overhaul life"
    "|hours between overhauls|interval|창정비 주기|정비 주기|주기 수명",
    "reserve": "reserve|reserves|reserve spares|spares reserve|spares in reserve|safety stock|안전 재고|안전 수준",
    "send_limit": "send limit|monthly send limit|send limit per month|sends limit|max sends|maximum sends"
    "|max sends per month|induction limit|월 발주 한도|발주 한도|월간 발주 한도",
    "shop_capacity": "shop capacity|depot capacity|workshop capacity|overhaul capacity|capacity|정비창 용량"
    "|정비창 수용 능력|정비 용량",
    "max_months_early": "max months early|maximum months early|most months early|max early|최대 조기 개월"
    "|최대 조기 개월 수|최대 조기 기간",
    "cost_per_lost_hour": "cost per lost hour|cost of a lost hour|lost hour cost|cost per hour|cost per hour lost"
    "|시간당 손실 비용|시간당 비용|시간당 손실",
    "spare_price": "spare price|price per spare|price of a spare|spare cost|cost per spare|cost of a spare"
    "|예비품 단가|예비 엔진 단가|예비품 가격|모듈 단가",
    "currency": "currency|통화|화폐 단위",
    "purchase_lead_time": "purchase lead time|procurement lead time|order lead time|구매 소요 기간|구매 기간"
    "|조달 기간|조달 소요 기간",
    "unscheduled_removals_per_year": "unscheduled removals per year|unscheduled removals|unplanned removals per year"
    "|unplanned removals|failures per year|unscheduled removals per month (monthly)|연간 비계획 탈거|비계획 탈거"
    "|연간 비계획 탈거 수",
}

ALL_SETTINGS = inputs_in("setting")

COLUMNS = {
    "month": "month|months|date|period|year month|month year|calendar month|yyyymm|월|월별|연월|년월|일자"
    "|날짜|기간|해당 월",
    "year": "year|yr|calendar year|연도|년도|년|연|연도별",
    "module": "module|module name|module type|component|모듈|모듈명|구성품|품명",
    "due": "due|due for overhaul|falling due|overhauls due|overhauls|demand|requirement|requirements|arisings"
    "|removals due|scheduled removals|소요|소요량|소요 수량|소요 대수|창정비 소요량|주기 도래|도래|도래 수량"
    "|도래 대수|정비 소요",
    "purchases": "purchases|purchase|purchased|bought|spares bought|spares purchased|new spares|additional spares"
    "|additional purchases|deliveries|추가 구매|구매|구매량|구매 수량|추가 구매량"
    "|spares delivered|신규 구매|신규 도입|추가 도입|추가 구입|구입",
    "returns": "returns|return|returning|returns from shop|back from shop|due back|due in|expected returns"
    "|입고 예정|입고|입고 예정 수량|복귀 예정",
    "staff_sends": "staff sends|staff plan|staff plan sends|manual sends|manual plan|sends staff|실무 계획 발주"
    "|실무자 발주|실무 발주|수기 계획|실무 계획",
    "staff_purchases": "staff purchases|staff plan purchases|manual purchases|purchases staff|실무 계획 구매"
    "|실무자 구매|실무 구매",
    "serial": "serial|serials|serial number|serial no|s/n|esn|engine serial|engine serial number|engine s/n"
    "|module serial|engine|engine no|engine number|engine id|일련번호|엔진 일련번호|엔진 번호|시리얼"
    "|시리얼 번호|제조 번호",
    "hours_since_overhaul": "hours since overhaul|hours since last overhaul|time since overhaul|hrs since overhaul"
    "|tso|tsoh|hso|hours used|창정비 후 사용 시간|창정비 후 비행 시간|창정비 후 시간|창정비 후 운용 시간|사용 시간",
    "hours_remaining": "hours remaining|remaining hours|hrs remaining|hours left|hours to overhaul|hours to go"
    "|time remaining|time to overhaul|잔여 시간|잔여 비행 시간|잔여 수명|남은 시간",
    "cycles_remaining": "cycles remaining|remaining cycles|cycles left|cycles to go|잔여 사이클|잔여 주기 수"
    "|남은 사이클",
    "cycles_per_month": "cycles per month|cycles/month|cycles a month|monthly cycles|cycles per year (yearly)"
    "|월 사이클|월간 사이클|월 사용 사이클|월평균 사이클",
    "due_month": "due month|month due|due date|date due|calendar limit|calendar due|calendar due date|overhaul due"
    "|도래 월|주기 도래 월|도래 연월|도래일|만료 월|소요 월",
    "aircraft": "aircraft|tail|tail number|tail no|aircraft no|aircraft number|a/c|installed on|항공기|호기"
    "|기번|기체 번호"
    "|항공기 번호|장착 항공기",
    "send_month": "send month|send date|committed month|committed|committed send month|induction month|발주 월"
    "|확정 발주 월|확정 월|발송 월",
    "quantity": "quantity|qty|count|number|engines|modules|items|수량|대수",
}

HEADINGS = {
    "setting": "setting|settings|parameter|parameters|item|input|inputs|assumptions|설정|항목|구분|입력",
    "value": "value|values|default|all|all modules|common|값|설정값|입력값|기본값|공통|내용",
    "unit": "unit|units|uom|단위",
    "note": "note|notes|comment|comments|remark|remarks|description|source|meaning|no|index|cumulative|running total"
    "|비고|설명|메모|참고|출처|번호|순번|연번|누계",
}

TEMPLATE_SHEETS = {
    "settings": "settings|설정",
    "due": "due|소요",
    "engines": "engines|엔진|엔진 현황",
}
