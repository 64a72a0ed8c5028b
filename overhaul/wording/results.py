"""The result in sentences."""

TEXTS = {
    "as_is": ("{text}", "{text}"),
    "verdict.planned": (
        "Every overhaul is covered: send {early} of {total:item|items} early, "
        "which gives up {hours:flying hour|flying hours}.",
        "창정비 소요를 모두 충족합니다. {total}대 중 {early}대를 조기 발주하며 주기 수명 손실은 {hours}시간입니다.",
    ),
    "verdict.unproved": (
        "Every overhaul is covered: send {early} of {total:item|items} early, "
        "which gives up {hours:flying hour|flying hours}. "
        "A better plan may exist.",
        "창정비 소요를 모두 충족합니다. {total}대 중 {early}대를 조기 발주하며 주기 수명 손실은 {hours}시간입니다. "
        "더 나은 계획이 있을 수 있습니다.",
    ),
    "verdict.none_early": (
        "Every overhaul is covered: {total:item goes|items go} when due, and no flying hours are lost.",
        "창정비 소요를 모두 충족합니다. {total}대 모두 도래 월에 보내며 주기 수명 손실이 없습니다.",
    ),
    "verdict.nothing_due": ("Nothing falls due in this period.", "이 기간에는 창정비 소요가 없습니다."),
    "verdict.infeasible": (
        "No plan covers every overhaul. The first month that cannot be covered is {month}, short by {count}.",
        "창정비 소요를 모두 충족하는 계획이 없습니다. {month}에 처음으로 {count}대가 부족합니다.",
    ),
    "verdict.no_plan": ("No plan keeps every rule.", "모든 조건을 지키는 계획이 없습니다."),
    "verdict.rejected": (
        "This workbook could not be planned: {count:fault|faults} to mend.",
        "이 파일로는 계획을 세울 수 없습니다. 고칠 사항이 {count}건 있습니다.",
    ),
    "verdict.modules_covered": (
        "Every overhaul is covered, in all {count} modules.",
        "모듈 {count}개 모두 창정비 소요를 충족합니다.",
    ),
    "verdict.modules_short": (
        "{count} of {total} modules {count:?has|have} no plan: {modules}.",
        "모듈 {total}개 중 {count}개는 계획을 세울 수 없습니다: {modules}.",
    ),
    "notice.overdue": (
        "Overdue: {count:serial is|serials are} already past the limit ({serials}).",
        "기한 초과: {count}대가 이미 한계를 넘었습니다({serials}).",
    ),
    "subject.optimal": ("Overhauls covered, {hours:hour|hours} lost", "창정비 소요 충족, 손실 {hours}시간"),
    "subject.feasible": (
        "Overhauls covered, {hours:hour|hours} lost (not proved best)",
        "창정비 소요 충족, 손실 {hours}시간(최적 여부 미확인)",
    ),
    "subject.infeasible": ("No overhaul plan: {count} short in {month}", "창정비 계획 불가: {month} {count}대 부족"),
    "subject.overdue": ("{count} overdue", "기한 초과 {count}대"),
    "decide.early": (
        "Approve sending early, starting in {month}. No item goes more than {most:month|months} early.",
        "{month}에 시작하는 조기 발주를 승인해야 합니다. 가장 이른 것은 {most}개월 앞당깁니다.",
    ),
    "decide.buy": (
        "Buy {purchase}. With re-planning, that cuts the loss to {hours:hour|hours} and saves {saving} after paying "
        "for the spares.",
        "{purchase} 구매를 권고합니다. 다시 계획하면 손실이 {hours}시간으로 줄어 구매비를 빼고도 {saving}을 "
        "절감합니다.",
    ),
    "decide.buy_none": ("No extra spares need be bought.", "예비 엔진을 더 구매할 필요가 없습니다."),
    "decide.one_more": (
        "No extra spares need be bought. One more, ordered by {month}, would save {hours:hour|hours}.",
        "예비 엔진을 더 구매하지 않아도 됩니다. {month}까지 1대를 더 주문하면 손실이 {hours}시간 줄어듭니다.",
    ),
    "decide.not_worth": (
        "Buy no extra spares. One more costs {price} and would save {hours:hour|hours}, worth {worth}.",
        "예비 엔진은 더 구매하지 않는 것이 유리합니다. 1대에 {price}이 들지만 절감 효과는 {hours}시간({worth})입니다.",
    ),
    "decide.purchases": (
        "Make sure that the purchases already planned arrive: {months}.",
        "이미 계획된 구매분이 제때 들어와야 합니다: {months}.",
    ),
    "purchase.at_once": (
        "{count:spare|spares}, needed by {month}{order}",
        "예비 엔진 {count}대({month}까지 필요{order})",
    ),
    "purchase.in_steps": (
        "{count:spare|spares}, needed in steps: {months}{order}",
        "예비 엔진 {count}대(필요 시기: {months}{order})",
    ),
    "purchase.order": (" (order by {month})", ", 주문 기한 {month}"),
    "purchase.first_order": (" (first order by {month})", ", 첫 주문 기한 {month}"),
    "remedy.buy": (
        "Buy {purchase}. The plan then loses {hours:hour|hours}.",
        "{purchase}를 구매합니다. 이때 손실은 {hours}시간입니다.",
    ),
    "remedy.buy_cheapest": (
        "Cheaper in all: buy {purchase}. The plan then loses {hours:hour|hours}, and costs {cost} in total.",
        "총비용이 가장 낮은 방안: {purchase}를 구매합니다. 이때 손실은 {hours}시간, 총비용은 {cost}입니다.",
    ),
    "remedy.any": ("{change}. The plan then loses {hours:hour|hours}.", "{change}. 이때 손실은 {hours}시간입니다."),
    "remedy.spares": (
        "Have {value:spare|spares} from the start, by loan or transfer",
        "대여나 전환으로 시작 시점의 예비 엔진을 {value}대로 늘립니다",
    ),
    "remedy.turnaround": ("Cut the turnaround to {value:month|months}", "창정비 소요 기간을 {value}개월로 줄입니다"),
    "remedy.max_wait": (
        "Let removed items wait up to {value:month|months} for the shop",
        "탈거한 엔진의 정비 대기를 {value}개월까지 허용합니다",
    ),
    "remedy.turnaround_margin": (
        "Cut the turnaround margin to {value:month|months}",
        "창정비 여유 기간을 {value}개월로 줄입니다",
    ),
    "remedy.reserve": ("Cut the reserve to {value}", "안전 재고를 {value}대로 줄입니다"),
    "remedy.send_month": (
        "Release the {value:committed send month|committed send months}",
        "확정된 발주 월 {value}건을 해제합니다",
    ),
    "remedy.send_limit": ("Raise the send limit to {value} a month", "월 발주 한도를 {value}대로 늘립니다"),
    "remedy.monthly_limits": (
        "Raise every month's send limit to at least {value}",
        "모든 달의 발주 한도를 {value}대 이상으로 늘립니다",
    ),
    "remedy.shop_capacity": ("Raise the shop capacity to {value}", "정비창 용량을 {value}대로 늘립니다"),
    "remedy.max_months_early": (
        "Allow sending up to {value:month|months} early",
        "조기 발주를 {value}개월까지 허용합니다",
    ),
    "remedy.none": (
        "No single change is enough: more than one of the limits must be eased.",
        "한 가지만 바꿔서는 해결되지 않습니다. 둘 이상의 조건을 완화해야 합니다.",
    ),
    "short.months": ("Cannot be sent in time: {months}.", "제때 보낼 수 없는 수량: {months}."),
    "short.waiting": (
        "If nothing changes, aircraft wait for a spare for {count:aircraft-month|aircraft-months}.",
        "이대로라면 항공기가 예비 엔진을 기다리는 기간이 모두 합쳐 {count}개월입니다.",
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
        "More spares would not help: the limits on sending are the cause.",
        "예비 엔진을 늘려도 해결되지 않습니다. 원인은 발주 조건에 있습니다.",
    ),
    "short.rule": (
        "{rule} rules out every plan. It must be at least {value}.",
        "{rule} 때문에 계획을 세울 수 없습니다. 최소 {value} 이상이어야 합니다.",
    ),
    "saving.spares": (
        "Sending nothing early would take {count:more spare|more spares}.",
        "조기 발주를 전혀 하지 않으려면 예비 엔진이 {count}대 더 필요합니다.",
    ),
    "saving.money": (
        "This plan saves {saving} against buying the {count:spare|spares} it would take to send nothing early.",
        "조기 발주 없이 예비 엔진 {count}대를 더 구매하는 방안보다 {saving}을 절감합니다.",
    ),
    "staff.breaks": ("The staff plan breaks the rules: {rules}.", "실무 계획은 조건을 어깁니다: {rules}."),
    "staff.valid": (
        "The staff plan keeps the rules, losing {hours:hour|hours} and buying {extra:spare|spares}.",
        "실무 계획은 조건을 지키며 손실 {hours}시간, 예비 엔진 구매 {extra}대입니다.",
    ),
    "staff.costs_more": (
        "This plan saves {saving} against the staff plan, "
        "which loses {hours:hour|hours} and buys {extra:spare|spares}.",
        "실무 계획(손실 {hours}시간, 예비 엔진 구매 {extra}대)보다 {saving}을 절감합니다.",
    ),
    "staff.costs_less": (
        "The staff plan, which loses {hours:hour|hours} and buys {extra:spare|spares}, costs {saving} less than "
        "buying none.",
        "실무 계획(손실 {hours}시간, 예비 엔진 구매 {extra}대)이 구매하지 않는 이 계획보다 {saving} 적게 듭니다.",
    ),
    "risk.empty": (
        "No spare is left on the shelf in {count:month|months} ({months}). A failure then grounds an aircraft.",
        "예비 엔진이 한 대도 남지 않는 달이 {count}개월 있습니다({months}). "
        "이때 고장이 나면 항공기가 비행할 수 없습니다.",
    ),
    "risk.never_empty": (
        "At least {count:spare stays|spares stay} on the shelf in every month.",
        "어느 달에나 예비 엔진이 {count}대 이상 남습니다.",
    ),
    "risk.slower_shop": ("If the shop is one month slower", "창정비가 1개월 더 걸리면"),
    "risk.late_purchase": ("If the purchases come {months} months late", "구매분이 {months}개월 늦으면"),
    "risk.holds": ("{cause}, this plan still holds.", "{cause} 그래도 이 계획은 유지됩니다."),
    "risk.shop_full": (
        "{cause}, the spares still suffice, but the shop's capacity does not, and re-planning cannot mend that.",
        "{cause} 예비 엔진은 충분하나 정비창 용량을 넘게 되며 다시 계획해도 해결되지 않습니다.",
    ),
    "risk.other_rule": (
        "{cause}, the spares still suffice, but the shop's capacity does not. {cure}",
        "{cause} 예비 엔진은 충분하나 정비창 용량을 넘습니다. {cure}",
    ),
    "risk.short": (
        "{cause}, this plan is up to {most:spare|spares} short in {count:month|months}, first in {month}. {cure}",
        "{cause} {month}부터 {count}개월에 걸쳐 예비 엔진이 최대 {most}대 부족합니다. {cure}",
    ),
    "risk.replan": (
        "Planning for that now would lose {hours:hour|hours}, {more} more.",
        "미리 반영해 계획하면 손실은 {more}시간 늘어난 {hours}시간입니다.",
    ),
    "risk.no_replan": ("No plan could cover that.", "이 경우에는 가능한 계획이 없습니다."),
    "risk.buy": (
        "Covering that would take {count:more spare|more spares}.",
        "이에 대비하려면 예비 엔진이 {count}대 더 필요합니다.",
    ),
    "risk.failures": (
        "With {rate:unscheduled removal|unscheduled removals} a year, the chance of a shortage in the worst month "
        "({month}) is {chance}%. A reserve of {reserve} covers 95%. This assumes that failures come at random "
        "(Poisson), with {mean} away on average.",
        "연간 비계획 탈거가 {rate}건이면 가장 취약한 달({month})에 부족이 생길 확률은 {chance}%입니다. "
        "안전 재고 {reserve}대면 95%를 대비합니다. 고장이 무작위로 발생해(포아송 분포) 평균 {mean}대가 정비 "
        "중이라고 가정했습니다.",
    ),
    "proof.optimal": (
        "No plan loses fewer hours. Calculated with {solver}, and checked against every rule.",
        "손실이 이보다 적은 계획은 없습니다. {solver}로 계산하고 모든 조건을 따로 검증했습니다.",
    ),
    "proof.feasible": (
        "Calculated with {solver} and checked against every rule, but time ran out before it was proved best.",
        "{solver}로 계산하고 모든 조건을 검증했으나 시간이 부족해 최적인지는 확인하지 못했습니다.",
    ),
    "proof.infeasible": (
        "It is proved that no plan keeps every rule. Each way out was planned in full and checked.",
        "모든 조건을 지키는 계획이 없음을 확인했습니다. 해결 방안은 하나하나 실제로 계획을 세워 검증했습니다.",
    ),
    "next.line": ("{month}: send {count} (due {due}).", "{month}: {count}대 발주(도래 {due})."),
    "next.serials": (
        "{month}: send {count} (due {due}): {serials}.",
        "{month}: {count}대 발주(도래 {due}): {serials}.",
    ),
    "list.more": ("{items} and {count} more", "{items} 외 {count}건"),
    "list.and_more": ("And {count} more.", "그 밖에 {count}건이 더 있습니다."),
    "list.count_in": ("{count} in {month}", "{month} {count}대"),
    "list.span": ("{first} to {last}", "{first}~{last}"),
    "input.set": ("set for this run", "실행 시 지정"),
    "input.serials": ("Serials listed", "등록된 엔진 수"),
    "input.between": ("{count} from {first} to {last}", "{first}~{last} {count}대"),
    "run.all_planned": (
        "{total:workbook|workbooks}, and every overhaul is covered.",
        "파일 {total}개 모두 창정비 소요를 충족합니다.",
    ),
    "run.some": (
        "{total:workbook|workbooks}: {planned} planned, {infeasible} with no plan, {rejected} rejected.",
        "파일 {total}개: 계획 수립 {planned}개, 계획 불가 {infeasible}개, 반려 {rejected}개.",
    ),
    "run.warnings": ("({count:warning|warnings})", "(주의 {count}건)"),
    "run.unproved": (
        "Time ran out: the plan keeps every rule, but a better one may exist.",
        "시간 부족: 모든 조건을 지키지만 더 나은 계획이 있을 수 있습니다.",
    ),
}
