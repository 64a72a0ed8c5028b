"""Decisions, ways out, risks and sharing, in sentences."""

TEXTS = {
    "decide.by": ("Decide by {day}: {what}", "{day}까지 결심: {what}"),
    "decide.for_module": ("Decide by {day}, for {module}: {what}", "{day}까지 결심({module}): {what}"),
    "decide.others": ("Also to decide, from {day}: {modules}.", "그 밖의 결심 대상({day}부터): {modules}."),
    "decide.nothing": ("Nothing needs to be decided.", "결심할 사항이 없습니다."),
    "decide.stands": (
        "Nothing needs to be decided: the approved plan stands.",
        "결심할 사항이 없습니다. 승인된 계획 그대로입니다.",
    ),
    "decide.no_purchase": ("No spare need be bought.", "예비 엔진은 더 구매하지 않아도 됩니다."),
    "decide.weigh_risk": ("Weigh it against the safer plans below.", "아래의 더 안전한 계획과 비교해 보십시오."),
    "decide.plan": ("approve this plan.", "이 계획을 승인해야 합니다."),
    "decide.early": (
        "approve sending early, by at most {most:month|months}.",
        "최대 {most}개월의 조기 발주를 승인해야 합니다.",
    ),
    "decide.changes": (
        "approve {count:change|changes} to the approved plan.",
        "승인된 계획의 변경 {count}건을 승인해야 합니다.",
    ),
    "decide.spend": ("{spend}. {why}", "{spend}. {why}"),
    "decide.saves": (
        "Even with that paid for, it costs {saving} less than this plan.",
        "그 비용을 치르고도 이 계획보다 {saving}이 적게 듭니다.",
    ),
    "decide.for_all": (
        "That is this module's part of the cheapest joint plan found.",
        "찾아낸 최저 비용 통합 계획에서 이 모듈이 맡는 몫입니다.",
    ),
    "decide.cheapest": ("No cheaper way was found.", "이보다 적게 드는 방안은 찾지 못했습니다."),
    "decide.cures": (
        "That is the cheapest way to keep every aircraft flying: {cost} in all.",
        "모든 항공기가 비행하는 최저 비용 방안이며 총비용은 {cost}입니다.",
    ),
    "decide.cures_unproved": (
        "Every aircraft then keeps flying, for {cost} in all. A cheaper way may exist.",
        "그러면 모든 항공기가 비행하며 총비용은 {cost}입니다. 더 적게 드는 방안이 있을 수 있습니다.",
    ),
    "decide.then_flying": (
        "Every aircraft then keeps flying, with {hours:hour|hours} of engine life unused.",
        "그러면 모든 항공기가 비행하며 주기 수명 손실은 {hours}시간입니다.",
    ),
    "decide.elsewhere": (
        "how to ease the shortage of those that share the shop. This module needs no more spares.",
        "정비창을 함께 쓰는 다른 쪽의 부족을 해결해야 합니다. 이 모듈은 예비 엔진이 더 필요하지 않습니다.",
    ),
    "decide.several": (
        "which limits to ease. No single change that we tried is enough.",
        "어떤 조건을 완화할지 정해야 합니다. 검토한 범위에서는 한 가지만 바꿔서는 해결되지 않습니다.",
    ),
    "decide.unknown": (
        "how to cover the shortage. Time ran out before a way was found.",
        "부족을 해결할 방법을 정해야 합니다. 시간이 부족해 방안을 찾지 못했습니다.",
    ),
    "decide.buy_unknown": (
        "Whether more spares would pay is not known: time ran out.",
        "시간이 부족해 예비 엔진 추가 구매의 효과는 확인하지 못했습니다.",
    ),
    "decide.buy_none": ("One more spare would save nothing.", "예비 엔진을 1대 더 구매해도 손실은 줄지 않습니다."),
    "decide.not_worth": (
        "Buy no spare. One more costs {price} and would save {hours:hour|hours}, worth {worth}.",
        "예비 엔진은 더 구매하지 않는 것이 유리합니다. 1대에 {price}이 들지만 절감 효과는 {hours}시간({worth})입니다.",
    ),
    "decide.others_unknown": (
        "Time ran out, so there may be a cheaper choice than those shown.",
        "시간이 부족했으므로 표시한 것보다 적게 드는 방안이 있을 수 있습니다.",
    ),
    "decide.overrun": (
        "have this plan completed. Do not approve it as it stands.",
        "계획을 보완해야 합니다. 이대로 승인해서는 안 됩니다.",
    ),
    "decide.loan": ("arrange to {loan}.", "{loan} 건을 협의해야 합니다."),
    "decide.loan_too": ("Also arrange to {loan}.", "아울러 {loan} 건을 협의해야 합니다."),
    "decide.more_loans": (
        "{count:more loan is|more loans are} listed below.",
        "나머지 대여 {count}건은 아래에 있습니다.",
    ),
    "purchase.order": ("order {count:spare|spares} ({days})", "예비 엔진 {count}대를 주문합니다({days})"),
    "purchase.shelf": (
        "buy {count:spare|spares} (on the shelf {days})",
        "예비 엔진 {count}대를 구매합니다({days} 확보)",
    ),
    "purchase.undated": ("buy {count:spare|spares}", "예비 엔진 {count}대를 구매합니다"),
    "purchase.lease": ("lease {count:spare|spares} for {months}", "{months}에 예비 엔진 {count}대를 임차합니다"),
    "purchase.lease_up_to": (
        "lease up to {count:spare|spares} at a time in {months}",
        "{months}에 예비 엔진을 최대 {count}대 임차합니다",
    ),
    "purchase.both": ("{buy} and {lease}", "{buy}. 아울러 {lease}"),
    "purchase.order_then": ("order {count:spare|spares}", "예비 엔진 {count}대를 주문합니다"),
    "purchase.beyond": ("{lease}, beyond those already leased", "이미 임차한 것에 더해 {lease}"),
    "remedy.any": (
        "There is also a plan if you {change}. It leaves {hours:hour|hours} unused.",
        "{change}. 이렇게 해도 계획이 가능하며 손실은 {hours}시간입니다.",
    ),
    "short.months": ("Cannot be sent in time: {months}.", "제때 보낼 수 없는 수량: {months}."),
    "short.aircraft": (
        "In the fallback, the aircraft with tail {count:?number|numbers} {which} {count:?waits|wait} for an engine.",
        "차선책에서 엔진을 기다리는 항공기는 {count}대입니다(기체 번호 {which}).",
    ),
    "short.serials": (
        "In the fallback, the aircraft that wait are those that gave up {which}.",
        "차선책에서는 다음 엔진을 탈거한 항공기가 대기합니다: {which}.",
    ),
    "staff.breaks": ("The staff plan breaks the rules: {rules}.", "실무 계획은 조건을 어깁니다: {rules}."),
    "staff.costs_more": (
        "This plan saves {saving} against the staff plan.",
        "이 계획은 실무 계획보다 {saving}을 절감합니다.",
    ),
    "remedy.spares": (
        "have {value:spare|spares} from the start, by loan or transfer",
        "대여나 전환으로 시작 시점의 예비 엔진을 {value}대로 늘립니다",
    ),
    "remedy.turnaround": ("cut the turnaround to {value:month|months}", "창정비 소요 기간을 {value}개월로 줄입니다"),
    "remedy.max_wait": (
        "let removed items wait up to {value:month|months} for the shop",
        "탈거한 엔진의 정비 대기를 {value}개월까지 허용합니다",
    ),
    "remedy.turnaround_margin": (
        "cut the turnaround margin to {value:month|months}",
        "창정비 여유 기간을 {value}개월로 줄입니다",
    ),
    "remedy.reserve": ("cut the reserve to {value}", "안전 재고를 {value}대로 줄입니다"),
    "remedy.send_month": (
        "release the {value:committed send month|committed send months}",
        "확정된 발주 월 {value}건을 해제합니다",
    ),
    "remedy.send_limit": ("raise the send limit to {value} a month", "월 발주 한도를 {value}대로 늘립니다"),
    "remedy.monthly_limits": (
        "raise every month's send limit to at least {value}",
        "모든 달의 발주 한도를 {value}대 이상으로 늘립니다",
    ),
    "remedy.shop_capacity": ("raise the shop capacity to {value}", "정비창 용량을 {value}대로 늘립니다"),
    "remedy.max_months_early": (
        "allow sending up to {value:month|months} early",
        "조기 발주를 {value}개월까지 허용합니다",
    ),
    "remedy.with_purchase": (
        "{change}, and buy {count:spare|spares} now",
        "{change}. 아울러 예비 엔진 {count}대를 지금 구매합니다",
    ),
    "short.fewest": (
        "The fewest spares that work: {fewest}. On hand: {spares}.",
        "계획이 가능한 최소 예비 엔진은 {fewest}대이며 현재 {spares}대를 보유하고 있습니다.",
    ),
    "short.lead_time": (
        "Buying cannot help: with a lead time of {months:month|months}, new spares come too late.",
        "구매 소요 기간이 {months}개월이어서 지금 구매해도 늦습니다.",
    ),
    "short.not_spares": (
        "More spares alone would not give a plan: the limits on sending stand in the way.",
        "예비 엔진만 늘려서는 계획이 나오지 않습니다. 발주 조건이 걸림돌입니다.",
    ),
    "short.rule": (
        "{rule} rules out every plan. It must be at least {value}.",
        "{rule} 때문에 계획을 세울 수 없습니다. 최소 {value} 이상이어야 합니다.",
    ),
    "short.shared": ("What rules out a joint plan is {limit}.", "통합 계획을 가로막는 것은 {limit}입니다."),
    "short.not_own_spares": (
        "More spares for this module alone would not give a plan.",
        "이 모듈의 예비 엔진만 늘려서는 계획이 나오지 않습니다.",
    ),
    "risk.expected": (
        "Expect {waiting:aircraft-month|aircraft-months} of waiting in all. This takes each delay and failure to be "
        "independent of the others.",
        "항공기 대기는 모두 합쳐 {waiting}대·월로 예상됩니다. 지연과 고장이 서로 독립이라고 가정한 값입니다.",
    ),
    "risk.expected_fallback": (
        "With delays and failures, expect {waiting:aircraft-month|aircraft-months} of waiting up to the last due "
        "month. This takes each to be independent of the others.",
        "지연과 고장을 고려하면 마지막 도래 월까지 항공기 대기는 {waiting}대·월로 예상됩니다. 지연과 고장이 서로 "
        "독립이라고 가정한 값입니다.",
    ),
    "risk.none_safer": (
        "A little more reserve or margin gives no safer plan with these spares.",
        "현재 예비 엔진으로는 안전 재고나 여유 기간을 조금 늘려도 더 안전한 계획이 나오지 않습니다.",
    ),
    "risk.empty": (
        "No spare is left in {months}. A failure then grounds an aircraft.",
        "{months}에는 예비 엔진이 한 대도 남지 않습니다. 이때 고장이 나면 항공기가 비행할 수 없습니다.",
    ),
    "risk.slower_shop": ("If the whole shop slips by a month", "정비창 전체가 1개월 늦어지면"),
    "risk.late_purchase": (
        "If the planned purchases ({bought}) come {months} months late",
        "이미 계획된 구매분({bought})이 {months}개월 늦으면",
    ),
    "risk.waits": (
        "{cause}, aircraft wait for {waiting:aircraft-month|aircraft-months} ({months}). {cure}",
        "{cause} 항공기 대기가 {waiting}대·월 생깁니다({months}). {cure}",
    ),
    "risk.reserve": (
        "{cause}, the reserve is drawn on in {months}. {cure}",
        "{cause} {months}에 안전 재고를 써야 합니다. {cure}",
    ),
    "risk.replan": (
        "Planning for that now costs {more:more hour|more hours}.",
        "미리 반영해 계획하면 손실이 {more}시간 늘어납니다.",
    ),
    "risk.no_replan": ("No plan could cover that.", "이 경우에는 가능한 계획이 없습니다."),
    "risk.buy": (
        "Covering that would take {count:more spare|more spares}, and a plan that leaves {hours:hour|hours} unused.",
        "이에 대비하려면 예비 엔진이 {count}대 더 필요하며, 그때 손실은 {hours}시간입니다.",
    ),
    "risk.buy_only": (
        "Covering that would take {count:more spare|more spares}.",
        "이에 대비하려면 예비 엔진이 {count}대 더 필요합니다.",
    ),
    "risk.failures": (
        "With {rate:unscheduled removal|unscheduled removals} a year, a reserve of {reserve} covers the failures in "
        "95% of months.",
        "연간 비계획 탈거가 {rate}건이면 안전 재고 {reserve}대로 고장의 95%에 대비합니다.",
    ),
    "risk.holds_slower_shop": (
        "Even if the whole shop slips by a month, no aircraft waits.",
        "정비창 전체가 1개월 늦어져도 대기하는 항공기는 없습니다.",
    ),
    "risk.holds_late_purchase": (
        "Even if the planned purchases ({bought}) come {months} months late, no aircraft waits.",
        "이미 계획된 구매분({bought})이 {months}개월 늦어져도 대기하는 항공기는 없습니다.",
    ),
    "risk.over_shop_capacity": (
        "{cause}, the spares still suffice, but the shop is over its capacity in {months}. {cure}",
        "{cause} 예비 엔진은 충분하나 {months}에 정비창 용량을 넘습니다. {cure}",
    ),
    "risk.over_shared_shop": (
        "{cause}, the spares still suffice, but the shared shop is over its capacity in {months}. {cure}",
        "{cause} 예비 엔진은 충분하나 {months}에 공동 정비창 용량을 넘습니다. {cure}",
    ),
    "risk.over_margin": (
        "{cause}, the spares still suffice, but the turnaround margin is not kept in {months}. {cure}",
        "{cause} 예비 엔진은 충분하나 {months}에 창정비 여유 기간을 지키지 못합니다. {cure}",
    ),
    "risk.other_plan": (
        "{cause}, there are still enough spares, but the plan must be made again. {cure}",
        "{cause} 예비 엔진 수량은 충분하나 계획을 다시 세워야 합니다. {cure}",
    ),
    "risk.own_slower": ("If all of this unit's overhauls slip by a month", "이 부대의 창정비가 모두 1개월 늦어지면"),
    "risk.holds_own_slower": (
        "Even if all of this unit's overhauls slip by a month, no aircraft waits.",
        "이 부대의 창정비가 모두 1개월 늦어져도 대기하는 항공기는 없습니다.",
    ),
    "safer.falls": (
        "For {hours:more hour|more hours}, the worst month's chance falls from {was} to {now}",
        "수명 손실 {hours}시간을 더 감수하면 가장 취약한 달의 확률이 {was}에서 {now}로 낮아집니다",
    ),
    "safer.stays": (
        "For {hours:more hour|more hours}, there is less waiting in all; the worst month's chance goes from {was} to "
        "{now}",
        "수명 손실 {hours}시간을 더 감수하면 전체 대기가 줄고, 가장 취약한 달의 확률은 {was}에서 {now}가 됩니다",
    ),
    "history.on_time": (
        "None of {count:past overhaul|past overhauls} was late. They took {days} days on average.",
        "지난 창정비 {count}건 중 늦은 것은 없으며 평균 {days}일이 걸렸습니다.",
    ),
    "history.late": (
        "{late} of {count:past overhaul|past overhauls} came back late, if only by a day; they took {days} days on "
        "average. These settings would match, and count only if you enter them: {settings}.",
        "지난 창정비 {count}건 중 {late}건이 하루 이상 늦었고 평균 {days}일이 걸렸습니다. 이에 맞는 설정은 다음과 "
        "같으며 직접 입력해야 반영됩니다: {settings}.",
    ),
    "sharing.costs": (
        "Sharing costs {hours:hour|hours} of engine life: planned alone, the loss would be {alone}.",
        "공동 운용으로 주기 수명 {hours}시간을 더 잃습니다. 단독 계획의 손실은 {alone}시간입니다.",
    ),
    "sharing.saves": (
        "Sharing saves {hours:hour|hours} of engine life: planned alone, the loss would be {alone}.",
        "공동 운용으로 주기 수명 {hours}시간을 아낍니다. 단독 계획의 손실은 {alone}시간입니다.",
    ),
    "sharing.free": ("Sharing costs nothing against planning alone.", "공동 운용에 따른 추가 손실은 없습니다."),
    "sharing.takes_plan": (
        "Planned alone there would be a plan, with {alone:hour|hours} of engine life unused.",
        "단독으로는 계획이 가능하며 그때 손실은 {alone}시간입니다.",
    ),
    "sharing.gives_plan": ("Planned alone, there would be no plan.", "단독으로는 가능한 계획이 없습니다."),
    "sharing.none_alone": ("Planned alone, there would be no plan either.", "단독으로도 가능한 계획이 없습니다."),
    "sharing.unknown": (
        "What sharing costs against planning alone is not known: time ran out.",
        "시간이 부족해 단독 계획과의 차이는 확인하지 못했습니다.",
    ),
    "sharing.full": ("The shared shop is full in {months}.", "{months}에는 공동 정비창이 가득 찹니다."),
    "sharing.spent": (
        "The budget would not pay for one more overhaul in fiscal {years}.",
        "{years} 회계 연도에는 한 건을 더 보낼 예산이 남지 않습니다.",
    ),
    "sharing.closed": ("The shared shop takes nothing in {months}.", "{months}에는 공동 정비창이 접수하지 않습니다."),
    "sharing.at_limit": ("The shared send limit is reached in {months}.", "{months}에는 공동 발주 한도에 이릅니다."),
    "sharing.work_order_note": (
        "A loan is given and returned as any serviceable spare. If one that is named under Fit has been handed over, "
        "fit another from the shelf.",
        "대여와 반납은 사용 가능한 예비 엔진 중 어느 것으로 해도 됩니다. 장착 대상으로 적힌 엔진을 넘겨주었다면 보유 "
        "중인 다른 예비 엔진을 장착하십시오.",
    ),
    "joint.shop_place": ("One more place at the shop", "정비창 용량 1대 증가"),
    "joint.send_limit": ("One more send a month", "월 발주 한도 1대 증가"),
    "joint.budget": ("{more} more in fiscal {year}", "{year} 회계 연도 예산 {more} 증액"),
    "joint.gives_plan": ("Gives a plan, with {hours:hour|hours} unused", "계획이 가능해지며 손실은 {hours}시간"),
    "joint.less_waiting": (
        "Cuts the waiting from {was} to {now:aircraft-month|aircraft-months}",
        "항공기 대기가 {was}대·월에서 {now}대·월로 감소",
    ),
    "joint.less_cost": (
        "Cuts the cost of unused life by {share}%, to {hours:hour|hours}",
        "손실 비용 {share}% 감소(손실 {hours}시간)",
    ),
    "joint.less_hours": ("Saves {hours:hour|hours} of engine life", "주기 수명 {hours}시간 절감"),
    "joint.nothing": ("Saves nothing", "효과 없음"),
    "joint.unknown": ("Not known: time ran out", "시간 부족으로 미확인"),
    "joint.shop_places": ("{step} more places at the shop", "정비창 용량 {step}대 증가"),
    "joint.send_limits": ("{step} more sends a month", "월 발주 한도 {step}대 증가"),
    "joint.monthly_limits": (
        "At least {value:send|sends} in each month with a limit of its own",
        "한도를 따로 정한 달마다 발주 {value}대 이상",
    ),
    "joint.budgets": ("{more} more in each fiscal year", "회계 연도마다 예산 {more} 증액"),
    "joint.cures": ("Gives a plan", "계획이 가능해짐"),
    "joint.no_plan": ("Still no plan", "여전히 계획 불가"),
    "ease.shop_place": ("raise the shared shop capacity to {value}", "공동 정비창 용량을 {value}대로 늘립니다"),
    "ease.send_limit": ("raise the shared send limit to {value} a month", "공동 발주 한도를 월 {value}대로 늘립니다"),
    "ease.monthly_limits": (
        "let the shared shop take at least {value} in each month with a limit of its own",
        "한도를 따로 정한 달의 공동 발주 한도를 {value}대 이상으로 늘립니다",
    ),
    "ease.budget": ("add {more} to the budget of fiscal {year}", "{year} 회계 연도 예산을 {more} 늘립니다"),
    "ease.budgets": ("add {more} to the budget of each fiscal year", "회계 연도마다 예산을 {more}씩 늘립니다"),
    "ease.then": ("There is then a joint plan.", "그러면 통합 계획이 가능합니다."),
    "ease.then_hours": (
        "There is then a joint plan, with {hours:hour|hours} of engine life unused in all.",
        "그러면 통합 계획이 가능하며 전체 주기 수명 손실은 {hours}시간입니다.",
    ),
    "ease.too": ("Another way is to {change}. {then}", "다른 방안: {change}. {then}"),
    "obstacle.shop_place": ("the shared shop's capacity", "공동 정비창 용량"),
    "obstacle.send_limit": ("the shared send limit", "공동 발주 한도"),
    "obstacle.monthly_limits": ("the shared send limit of particular months", "특정 월의 공동 발주 한도"),
    "obstacle.budget": ("the budget of fiscal {year}", "{year} 회계 연도 예산"),
    "obstacle.budgets": ("the budget of more than one year", "여러 회계 연도의 예산"),
    "borrow.line": ("Borrow {items} from {unit} for {months}.", "{months}에 {unit}에서 {items}를 빌립니다."),
    "borrow.start": ("borrow {items} from {unit} for {months}", "{unit}에서 {items} 차용({months})"),
    "borrow.end": ("return {items} to {unit}", "{unit}에 {items} 반납"),
    "borrow.end_line": ("Return {items} to {unit}.", "{unit}에 {items}를 반납합니다."),
    "borrow.fit": ("On loan from {unit}", "{unit}에서 빌린 엔진"),
    "lend.line": ("Lend {items} to {unit} for {months}.", "{months}에 {unit}에 {items}를 빌려줍니다."),
    "lend.start": ("lend {items} to {unit} for {months}", "{unit}에 {items} 대여({months})"),
    "lend.end": ("get {items} back from {unit}", "{unit}에서 {items} 회수"),
    "lend.end_line": ("Get {items} back from {unit}.", "{unit}에서 {items}를 돌려받습니다."),
}
