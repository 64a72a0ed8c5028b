"""What a headquarters is told of its own files, of a joint plan, and on its page."""

TEXTS = {
    "hq.no_headings": (
        "It has no sheet with the columns “Your heading” and “Means”. Give a returned NAME.questions.xlsx with its "
        "Headings sheet filled in, or a workbook with those two columns.",
        "“사용한 머리글”과 “뜻” 열이 있는 시트가 없습니다. 머리글 시트를 채운 NAME.questions.xlsx 파일이나 이 두 열이 "
        "있는 파일을 지정하십시오.",
    ),
    "hq.no_rule": (
        "It gives no rule for the units to share. Fill in a shared send limit, a shared shop capacity, a budget or "
        "Pool spares. “overhaul new FILE --example depot” writes the form.",
        "부대가 함께 지킬 조건이 없습니다. 공동 발주 한도, 공동 정비창 용량, 예산, 예비품 공동 운용 중 하나 이상을 "
        "입력하십시오. 양식은 “overhaul new FILE --example depot”으로 만들 수 있습니다.",
    ),
    "hq.no_joint_plan": (
        "The joint plan could not be made, so the output folder is as it was. {cause}",
        "통합 계획을 수립하지 못해 결과 폴더를 그대로 두었습니다. {cause}",
    ),
    "hq.stopped": (
        "Its process stopped or made no progress. Close other programs, and run the same command again.",
        "계산 프로세스가 멈췄거나 진행이 없었습니다. 다른 프로그램을 닫고 같은 명령을 다시 실행하십시오.",
    ),
    "hq.changed_meanwhile": (
        "The file changed while the joint plan was being made. Run the same command again.",
        "통합 계획을 수립하는 동안 파일이 바뀌었습니다. 같은 명령을 다시 실행하십시오.",
    ),
    "hq.planned_alone": (
        "This workbook was planned on its own, and has no slots at the depot: {name} is in the joint plan instead.",
        "이 파일은 단독으로 계획했으며 정비창 배정을 받지 않았습니다. 통합 계획에는 {name} 파일이 반영되었습니다.",
    ),
    "hq.depot_dropped": (
        "The last run in this folder shared a depot. This one has no --depot, so each unit was planned on its own.",
        "이 폴더의 이전 실행은 정비창을 공유했습니다. 이번에는 --depot이 없어 부대별로 따로 계획했습니다.",
    ),
    "hq.questions": ("Answer its questions in {name}.", "{name} 파일에서 질문에 답하십시오."),
    "without.rejected": (
        "The joint plan was made without {count:workbook|workbooks} that {count:?was|were} rejected: {names}. No slots "
        "or money are held for {count:?it|them}, so every unit's plan may change when {count:?it is|they are} mended.",
        "반려된 파일 {count}개({names})를 빼고 통합 계획을 수립했습니다. 그 몫의 정비창 용량과 예산은 남겨 두지 "
        "않았으므로, 수정본이 반영되면 모든 부대의 계획이 바뀔 수 있습니다.",
    ),
    "without.missing": (
        "The joint plan was made without {count:unit|units} that {count:?is|are} missing from this run: {names}. No "
        "slots or money are held for {count:?it|them}, so every unit's plan may change when {count:?it is|they are} "
        "back.",
        "미제출 부대 {count}곳({names})을 빼고 통합 계획을 수립했습니다. 그 몫의 정비창 용량과 예산은 남겨 두지 "
        "않았으므로, 제출되면 모든 부대의 계획이 바뀔 수 있습니다.",
    ),
    "without.both": (
        "The joint plan was made without {rejected} (rejected) and {missing} (missing). No slots or money are held "
        "for them, so every unit's plan may change when they are in.",
        "반려된 파일({rejected})과 미제출 부대({missing})를 빼고 통합 계획을 수립했습니다. 그 몫의 정비창 용량과 "
        "예산은 남겨 두지 않았으므로, 반영되면 모든 부대의 계획이 바뀔 수 있습니다.",
    ),
    "without.those": (
        "The joint plan was made without {who}. No slots or money are held for {count:?it|them}, so every unit's "
        "plan may change when {count:?it is|they are} in.",
        "위의 {who}을 빼고 통합 계획을 수립했습니다. 이 {count}곳 몫의 정비창 용량과 예산은 남겨 두지 않았으므로, "
        "반영되면 모든 부대의 계획이 바뀔 수 있습니다.",
    ),
    "without.those_rejected": ("the rejected {count:?unit|units}", "반려 부대 {count}곳"),
    "without.those_missing": ("the missing {count:?unit|units}", "미제출 부대 {count}곳"),
    "without.those_both": ("the {count} rejected and missing units", "반려·미제출 부대 {count}곳"),
    "run.changes": ("Changes", "변경 사항"),
    "run.load": ("Load on the shop", "정비창 부하"),
    "run.spending": ("Spending", "연도별 집행"),
    "run.heat": ("Units by month", "부대별 월별 현황"),
    "run.levers": ("What would help", "여건 개선 효과"),
    "run.loans": ("Loans of spares", "예비 엔진 대여"),
    "run.inductions": ("Induction list", "정비창 입고 목록"),
    "status.waiting": ("Aircraft wait", "항공기 대기"),
    "status.reserve": ("Reserve used", "안전 재고 사용"),
    "status.buy": ("Buy", "구매"),
    "status.lease": ("Lease", "임차"),
    "status.risk": ("At risk", "대기 위험"),
    "status.overrun": ("Removal not planned", "탈거 계획 누락"),
    "column.matter": ("Matter", "구분"),
    "column.unit": ("Unit", "부대"),
    "column.workbooks": ("Workbooks", "파일 수"),
    "column.from_sharing": ("Of it, from sharing", "공유로 인한 증감"),
    "column.left": ("Left", "잔액"),
    "column.lender": ("Lender", "빌려주는 부대"),
    "column.borrower": ("Borrower", "빌리는 부대"),
    "column.from": ("From", "시작 월"),
    "column.through": ("Through", "마지막 월"),
    "column.what_changed": ("What changed", "변경 내용"),
    "force.some": ("{total:workbook|workbooks}: {parts}.", "파일 {total}개: {parts}."),
    "force.planned": ("{count} planned", "계획 수립 {count}개"),
    "force.infeasible": ("{count} with no plan", "계획 불가 {count}개"),
    "force.rejected": ("{count} rejected", "반려 {count}개"),
    "force.heat_rest": ("Units, continued", "부대별 현황(계속)"),
    "force.joint": ("One joint plan for all units", "전 부대 통합 계획"),
    "force.apart": ("Each unit planned on its own", "부대별 단독 계획"),
    "force.waiting": (
        "No joint plan covers every overhaul: in the fallback, aircraft wait for "
        "{waiting:aircraft-month|aircraft-months}, in {count} of {total:unit|units}.",
        "모든 소요를 충족하는 통합 계획이 없습니다. 차선책에서는 {total}개 부대 중 {count}곳에서 항공기가 "
        "{waiting}대·월 대기합니다.",
    ),
    "force.no_plan": ("No joint plan keeps every rule.", "모든 조건을 지키는 통합 계획이 없습니다."),
    "force.with_rejected": ("{result} {count:workbook|workbooks} rejected.", "{result} 반려된 파일은 {count}개입니다."),
    "force.nothing_to_decide": ("Nothing needs a decision.", "결심이 필요한 사항은 없습니다."),
    "force.buy": (
        "Buy {count:spare|spares} for {units:unit|units}.",
        "{units}개 부대에 예비 엔진 {count}대를 구매하십시오.",
    ),
    "force.buy_by": (
        "Buy {count:spare|spares} for {units:unit|units}. The first deadline is {day}.",
        "{units}개 부대에 예비 엔진 {count}대를 구매하십시오. 첫 기한은 {day}입니다.",
    ),
    "force.loans": (
        "Order {count:loan|loans} of spares between units. The first is from {month}.",
        "부대 간 예비 엔진 대여 {count}건을 지시하십시오. 첫 대여는 {month}부터입니다.",
    ),
    "force.spares": ("{count:spare|spares}", "예비 엔진 {count}대"),
    "force.spares_at": ("{count:spare|spares} for {cost}", "예비 엔진 {count}대({cost})"),
    "force.if_unfrozen": ("{advice} It holds only with the freeze lifted.", "{advice} 동결 해제를 전제로 합니다."),
    "force.undated": ("{spares}.", "{spares}."),
    "force.order": ("{spares}. First order by {day}.", "{spares}. 첫 주문 기한은 {day}입니다."),
    "force.have": ("{spares}. First on the shelf by {day}.", "{spares}. {day}까지 첫 물량을 확보해야 합니다."),
    "force.lease": ("Up to {most:spare|spares} at a time, in {months}.", "{months}에 예비 엔진 최대 {most}대."),
    "force.unit_waits": ("{count:aircraft-month|aircraft-months}, in {months}.", "{months}에 {count}대·월."),
    "force.unit_reserve": ("For {count:spare-month|spare-months}.", "{count}대·월 사용합니다."),
    "force.unproved": (
        "Time ran out. The joint plan keeps every rule, but a better one could save up to {gap}% of the loss. Allow "
        "more time (--time-limit) to find out.",
        "시간이 부족했습니다. 통합 계획은 모든 조건을 지키지만 손실을 최대 {gap}% 줄이는 계획이 있을 수 있습니다. "
        "시간을 늘려(--time-limit) 확인하십시오.",
    ),
    "force.fallback_unproved": (
        "Time ran out. A better fallback may exist. Allow more time (--time-limit) to find out.",
        "시간이 부족했습니다. 더 나은 차선책이 있을 수 있습니다. 시간을 늘려(--time-limit) 확인하십시오.",
    ),
    "force.more_below": (
        "{count} more {count:?is|are} listed under “Also needs a decision”.",
        "나머지 {count}건은 아래 “그 밖의 결심 필요”에 있습니다.",
    ),
    "force.more_attention": ("Also needs a decision", "그 밖의 결심 필요"),
    "force.best": (
        "Together the units leave {hours:hour|hours} of engine life unused, and no joint plan does better.",
        "전 부대의 주기 수명 손실은 {hours}시간이며, 이보다 나은 통합 계획은 없습니다.",
    ),
    "force.found": (
        "Together the units leave {hours:hour|hours} of engine life unused.",
        "전 부대의 주기 수명 손실은 {hours}시간입니다.",
    ),
    "force.alone": ("Planned each on its own, it would be {hours}.", "부대별로 따로 계획하면 {hours}시간입니다."),
    "force.alone_same": ("Sharing the depot adds nothing to that.", "정비창 공유로 늘어난 손실은 없습니다."),
    "force.lever": ("What would help most: {change}. {effect}.", "가장 효과가 큰 개선: {change}. {effect}."),
    "force.restored": (
        "With the purchases and leases below, there is a joint plan.",
        "아래의 구매와 임차를 하면 통합 계획이 가능합니다.",
    ),
    "force.decide": ("Needs a decision", "결심 필요"),
    "force.saves_both": (
        "Saves {hours:hour|hours} of engine life, worth {money}",
        "주기 수명 {hours}시간({money}) 절감",
    ),
    "force.saves_money": ("Saves {money}", "{money} 절감"),
    "force.roughly": (
        "{effect} (between the best schedules found in the time)",
        "{effect}(제한 시간 안에 찾은 계획 기준)",
    ),
    "force.levers_note": (
        "Each is a plan of the whole force, made again with that one change.",
        "항목마다 그 조건 하나만 바꾸어 전 부대의 계획을 다시 수립한 결과입니다.",
    ),
    "force.pooling": (
        "Pooling was compared with each unit keeping its own spares. {effect}.",
        "부대별 운용 대비 공동 운용 효과: {effect}.",
    ),
    "force.heat": ("Units, worst first", "부대별 현황(어려운 부대 순)"),
    "force.all_types": ("All types", "전 기종"),
    "force.unnamed": (
        "{count} workbooks name no engine type, so their engines and hours are not added up. A Module column names it.",
        "파일 {count}개는 기종이 없어 수량과 시간을 합산하지 않았습니다. 기종은 모듈 열에 적습니다.",
    ),
    "force.as_workbook": (
        "This page as a workbook, with the depot's induction list",
        "이 종합 현황과 정비창 입고 목록을 Excel 파일로 보기",
    ),
    "force.unit_risk": (
        "In {month} the chance that an aircraft waits is {chance}.",
        "{month}에 항공기가 대기할 확률은 {chance}입니다.",
    ),
    "force.lease_at": (
        "Up to {most:spare|spares} at a time, in {months}, for {cost}.",
        "{months}에 예비 엔진 최대 {most}대, {cost}.",
    ),
    "force.in_currency": ("{name} ({currency})", "{name}({currency})"),
    "force.with_overrun": (
        "{result} In {count} of them a spare reaches its limit and is not taken off.",
        "{result} 그중 {count}개는 한계에 닿는 예비 엔진의 탈거가 빠져 있습니다.",
    ),
    "force.no_plan_but_waits": (
        "No joint plan keeps every rule. In the fallback every aircraft keeps flying, but engines wait up to "
        "{months:month|months} for the shop.",
        "모든 조건을 지키는 통합 계획이 없습니다. 차선책에서는 모든 항공기가 비행하지만 엔진이 정비창 입고를 최대 "
        "{months}개월 기다립니다.",
    ),
    "force.queue": (
        "In the fallback, engines wait up to {months:month|months} for the shop.",
        "차선책에서는 엔진이 정비창 입고를 최대 {months}개월 기다립니다.",
    ),
    "force.cure": (
        "Decide whether to {change}: that limit stands in the way. {then}",
        "걸림돌인 조건을 완화해야 합니다: {change}. {then}",
    ),
    "force.cure_too": ("Or {change}. {then}", "또는 {change}. {then}"),
    "force.cause_limits": (
        "Ease several of the shared limits together, or accept the fallback. Without them there would be a plan, but "
        "easing any one alone gives none.",
        "공동 조건 여러 개를 함께 완화하거나 차선책을 받아들여야 합니다. 공동 조건이 없으면 계획이 가능하지만 하나만 "
        "완화해서는 되지 않습니다.",
    ),
    "force.cause_units": (
        "Ease the units' own shortage, or accept the fallback. Even with no shared limit there would be no plan.",
        "부대 자체의 부족을 해결하거나 차선책을 받아들여야 합니다. 공동 조건을 모두 없애도 계획이 나오지 않습니다.",
    ),
    "force.cause_unknown": (
        "Ease a limit, or accept the fallback. Time ran out before the limit that binds was found: allow more "
        "(--time-limit).",
        "조건을 완화하거나 차선책을 받아들여야 합니다. 시간이 부족해 어느 조건이 걸림돌인지 찾지 못했습니다. 시간을 "
        "늘려(--time-limit) 확인하십시오.",
    ),
    "force.cause_untried": (
        "Decide which limits to ease. Each unit's page says what it is short of.",
        "어떤 조건을 완화할지 정해야 합니다. 부족한 것은 부대별 결과에 있습니다.",
    ),
    "force.unit_alone": (
        "It would have no plan even with the depot to itself.",
        "정비창을 단독으로 써도 가능한 계획이 없습니다.",
    ),
    "force.other_changes": ("Other changes", "그 밖의 변경 사항"),
    "force.pooling_idle": (
        "Pooling saves nothing, so no spare is lent.",
        "공동 운용의 효과가 없어 예비 엔진을 대여하지 않습니다.",
    ),
    "force.pooling_ties": (
        "Pooling saves no engine life. These loans belong to one of several plans that lose the same.",
        "공동 운용으로 아끼는 주기 수명은 없습니다. 아래 대여는 손실이 같은 여러 계획 중 하나에 따른 것입니다.",
    ),
    "load.in_shop": ("Engines at the shop", "정비 중인 엔진"),
    "load.sent": ("Engines sent a month", "월별 발주"),
    "load.limit": ("(limit {limit})", "(한도 {limit}대)"),
    "load.peak": ("The peak is {count}, first in {month}.", "최대 {count}대({month})입니다."),
    "load.full": ("Full in {count:month|months}: {months}.", "한도에 이르는 달은 {count}개월({months})입니다."),
    "load.never_full": ("It is never full.", "한도에 이르는 달은 없습니다."),
    "load.closed": ("Closed in {months}.", "{months}에는 접수하지 않습니다."),
    "load.summed": (
        "This is the sum of the units' own plans, of all engine types. It was not fitted to any shared capacity.",
        "부대별 계획을 기종 구분 없이 합한 값이며, 공동 정비창 용량에 맞춘 것이 아닙니다.",
    ),
    "load.by_month": ("Columns are months.", "가로축은 월입니다."),
    "load.by_quarter": ("Columns are quarters.", "가로축은 분기입니다."),
    "load.by_year": ("Columns are years.", "가로축은 연도입니다."),
    "load.busiest": ("Each shows its busiest month.", "기간마다 가장 많은 달을 표시했습니다."),
    "load.legend": (
        "The dark line is the limit, and orange is full.",
        "검은 선은 한도, 주황색은 한도에 이른 달입니다.",
    ),
    "load.fiscal": ("FY{year}", "{year} 회계 연도"),
    "load.no_limit": ("no limit", "한도 없음"),
    "heat.waiting": ("Aircraft wait", "항공기 대기"),
    "heat.empty": ("No spare to use", "가용 예비 없음"),
    "heat.in_use": ("Spares in use", "예비 사용 중"),
    "heat.numbers": (
        "Numbers are engines taken off. A row ends with its last overhaul.",
        "숫자는 탈거 수량이며, 각 행은 마지막 창정비 소요까지 표시합니다.",
    ),
    "heat.legend": (
        "Worst first. Numbers are engines taken off. Red: aircraft wait. Amber: no spare to use. Blue: spares in use.",
        "어려운 부대 순이며 숫자는 탈거 수량입니다. 붉은색은 항공기 대기, 노란색은 가용 예비 없음, "
        "파란색은 예비 사용 중입니다.",
    ),
    "heat.worst": ("These are the worst {count} of {total}.", "전체 {total}건 중 어려운 {count}건입니다."),
}
