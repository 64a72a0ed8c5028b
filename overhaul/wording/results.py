"""The result in sentences."""

TEXTS = {
    "as_is": ("{text}", "{text}"),
    "verdict.flying": ("Every aircraft keeps flying.", "모든 항공기가 계속 비행합니다."),
    "verdict.flying_if": (
        "Every aircraft keeps flying if all goes to plan; in the worst month, {month}, the chance that one waits is "
        "{chance}.",
        "계획대로라면 모든 항공기가 계속 비행합니다. 가장 취약한 {month}에 항공기가 대기할 확률은 {chance}입니다.",
    ),
    "verdict.early": (
        "{early} of {total:overhaul|overhauls} {early:?goes|go} early, leaving {hours:hour|hours} of engine life "
        "unused{share}.",
        "{total}대 중 {early}대를 조기 발주하며, 쓰지 못하고 남는 주기 수명은 {hours}시간{share}입니다.",
    ),
    "verdict.share": (" ({share} of the life between overhauls)", "(전체 주기 수명의 {share})"),
    "verdict.none_early": (
        "Nothing goes early, so no month of engine life is left unused.",
        "조기 발주가 없어 주기 수명 손실이 없습니다.",
    ),
    "verdict.nothing_due": ("Nothing falls due in this period.", "이 기간에는 창정비 소요가 없습니다."),
    "verdict.unproved": ("A better plan may exist.", "더 나은 계획이 있을 수 있습니다."),
    "verdict.waiting": (
        "No plan keeps every aircraft flying. In the least bad schedule "
        "{most:?|up to }{most:aircraft waits|aircraft wait} "
        "for an engine in {months}: {waiting:aircraft-month|aircraft-months} in all.",
        "모든 항공기가 계속 비행할 수 있는 계획이 없습니다. 차선책에서도 {months}에 항공기가 최대 {most}대 "
        "엔진을 기다립니다(누계 {waiting}대·월).",
    ),
    "verdict.waiting_unproved": (
        "No plan keeps every rule. In the best schedule found in the time, "
        "{most:?|up to }{most:aircraft waits|aircraft wait} "
        "for an engine in {months}: {waiting:aircraft-month|aircraft-months} in all.",
        "모든 조건을 지키는 계획이 없습니다. 제한 시간 안에 찾은 차선책에서는 {months}에 항공기가 최대 {most}대 "
        "엔진을 기다립니다(누계 {waiting}대·월).",
    ),
    "verdict.reserve_used": (
        "No plan keeps every rule. Every aircraft keeps flying only in a fallback that uses the reserve, in {months}.",
        "모든 조건을 지키는 계획이 없습니다. {months}에 안전 재고를 쓰는 차선책으로만 모든 항공기가 계속 비행합니다.",
    ),
    "verdict.rule_bent": (
        "No plan keeps every rule. In the fallback, every aircraft keeps flying.",
        "모든 조건을 지키는 계획이 없습니다. 차선책에서는 모든 항공기가 계속 비행합니다.",
    ),
    "verdict.others_short": (
        "No joint plan keeps every rule. In the joint fallback, no aircraft waits for one of these engines.",
        "모든 조건을 지키는 통합 계획이 없습니다. 통합 차선책에서 이 엔진을 기다리는 항공기는 없습니다.",
    ),
    "verdict.no_schedule": (
        "No plan keeps every rule, and the commitments rule out even a fallback.",
        "모든 조건을 지키는 계획이 없으며, 확정된 사항 때문에 차선책도 세울 수 없습니다.",
    ),
    "verdict.no_plan": (
        "No plan keeps every rule. Time ran out before a fallback was found.",
        "모든 조건을 지키는 계획이 없습니다. 시간이 부족해 차선책은 찾지 못했습니다.",
    ),
    "verdict.modules_wait": (
        "No plan keeps every aircraft flying. From {month}, aircraft will wait for: {modules}.",
        "모든 항공기가 계속 비행할 수 있는 계획이 없습니다. {month}부터 항공기가 기다리게 되는 모듈: {modules}.",
    ),
    "verdict.modules_wait_unproved": (
        "No plan keeps every rule. In the best schedule found in the time, aircraft wait from {month} for: {modules}.",
        "모든 조건을 지키는 계획이 없습니다. 제한 시간 안에 찾은 차선책에서 {month}부터 항공기가 기다리는 모듈: "
        "{modules}.",
    ),
    "verdict.modules_short": (
        "No plan keeps every rule for: {modules}.",
        "모든 조건을 지키는 계획이 없는 모듈: {modules}.",
    ),
    "verdict.rejected": (
        "This workbook could not be planned: {count:fault|faults} to mend.",
        "이 파일로는 계획을 세울 수 없습니다. 고칠 사항이 {count}건 있습니다.",
    ),
    "verdict.no_margin": (
        "No plan keeps the turnaround margin. Every aircraft keeps flying only in a fallback without it.",
        "창정비 여유 기간을 지키는 계획이 없습니다. 여유 기간을 두지 않는 차선책으로만 모든 항공기가 계속 비행합니다.",
    ),
    "verdict.longer_wait": (
        "No plan keeps every rule. Every aircraft keeps flying only in a fallback in which engines wait up to "
        "{months:month|months} for the shop.",
        "모든 조건을 지키는 계획이 없습니다. 엔진이 정비창 입고를 최대 {months}개월 기다리는 차선책으로만 모든 "
        "항공기가 계속 비행합니다.",
    ),
    "verdict.chance": (
        "In the worst month, {month}, the chance that one waits is {chance}.",
        "가장 취약한 {month}에 항공기가 대기할 확률은 {chance}입니다.",
    ),
    "verdict.flying_until": (
        "This plan keeps every aircraft flying only until the start of {month}.",
        "이 계획으로 모든 항공기가 비행할 수 있는 것은 {month} 초까지입니다.",
    ),
    "notice.overdue": (
        "Overdue: {count:serial is|serials are} already past the limit ({serials}).",
        "기한 초과: {count}대가 이미 한계를 넘었습니다({serials}).",
    ),
    "notice.overrun": (
        "Safety: spare {serials} reaches its limit in {month}, and this plan never takes it off.",
        "안전 경고: 예비 엔진({serials})이 {month}에 한계에 닿지만 이 계획에는 탈거가 없습니다.",
    ),
    "notice.overrun_unnamed": (
        "Safety: a fitted spare reaches its limit in {month}, and this plan never takes it off.",
        "안전 경고: 장착한 예비 엔진이 {month}에 한계에 닿지만 이 계획에는 탈거가 없습니다.",
    ),
    "notice.overruns": (
        "Safety: {count} spares ({serials}) reach their limits from {month} on, and this plan never takes them off.",
        "안전 경고: 예비 엔진 {count}대({serials})가 {month}부터 한계에 닿지만 이 계획에는 탈거가 없습니다.",
    ),
    "notice.overruns_unnamed": (
        "Safety: {count} fitted spares reach their limits from {month} on, and this plan never takes them off.",
        "안전 경고: 장착한 예비 엔진 {count}대가 {month}부터 한계에 닿지만 이 계획에는 탈거가 없습니다.",
    ),
    "notice.overrun_fix": (
        "Set Last month in the workbook, so that {count:?its removal is|their removals are} planned.",
        "파일에 종료 월을 입력하면 이 {count}대의 탈거도 함께 계획합니다.",
    ),
    "subject.optimal": (
        "Every aircraft flies, {hours:hour|hours} of engine life unused",
        "전 항공기 비행 가능, 주기 수명 손실 {hours}시간",
    ),
    "subject.feasible": (
        "Every aircraft flies, {hours:hour|hours} of engine life unused (not proved best)",
        "전 항공기 비행 가능, 주기 수명 손실 {hours}시간(최적 여부 미확인)",
    ),
    "subject.waiting": ("No overhaul plan: aircraft wait from {month}", "창정비 계획 불가: {month}부터 항공기 대기"),
    "subject.infeasible": ("No overhaul plan keeps every rule", "모든 조건을 지키는 창정비 계획 없음"),
    "subject.overdue": ("{count} overdue", "기한 초과 {count}대"),
    "subject.risky": (
        "Overhauls planned, chance of waiting {chance}, {hours:hour|hours} of engine life unused",
        "창정비 계획 수립, 항공기 대기 확률 {chance}, 주기 수명 손실 {hours}시간",
    ),
    "subject.overrun": (
        "Plan incomplete: a spare reaches its limit in {month} and is not taken off",
        "계획 보완 필요: {month}에 한계에 닿는 예비 엔진의 탈거 누락",
    ),
    "proof.optimal": (
        "No plan loses fewer hours. Calculated with {solver}, and checked against every rule.",
        "손실이 이보다 적은 계획은 없습니다. {solver}로 계산하고 모든 조건을 따로 검증했습니다.",
    ),
    "proof.joint": (
        "No joint plan does better. Calculated with {solver}, and checked against every rule.",
        "이보다 나은 통합 계획은 없습니다. {solver}로 계산하고 모든 조건을 따로 검증했습니다.",
    ),
    "proof.frozen": (
        "No plan that keeps the frozen months as well loses fewer hours. Calculated with {solver}, and checked "
        "against every rule.",
        "동결 기간을 이만큼 지키면서 손실이 더 적은 계획은 없습니다. {solver}로 계산하고 모든 조건을 따로 "
        "검증했습니다.",
    ),
    "proof.infeasible": (
        "It is proved that no plan keeps every rule. Each schedule and way out shown was planned in full.",
        "모든 조건을 지키는 계획이 없음을 확인했습니다. 표시한 일정과 해결 방안은 하나하나 실제로 계획을 세운 "
        "것입니다.",
    ),
    "proof.feasible": (
        "Calculated with {solver} and checked against every rule, but time ran out before it was proved best.",
        "{solver}로 계산하고 모든 조건을 검증했으나 시간이 부족해 최적인지는 확인하지 못했습니다.",
    ),
    "next.shop": ("Next to the shop, in {month}: {items}.", "다음 창정비 의뢰는 {month}, {items}입니다."),
    "next.fallback": (
        "Next to the shop if nothing changes, in {month}: {items}.",
        "차선책의 다음 창정비 의뢰는 {month}, {items}입니다.",
    ),
    "next.nothing": ("Nothing goes to the shop in this period.", "이 기간에는 발주가 없습니다."),
    "to_do.month": ("{month}: {tasks}.", "{month}: {tasks}."),
    "to_do.nothing": (
        "Nothing to send, receive or order in {months}.",
        "{months}에는 발주, 입고, 주문할 것이 없습니다.",
    ),
    "to_do.order": ("order {items} by the 1st", "1일까지 {items} 구매 주문"),
    "to_do.have": ("buy {items}, to be on the shelf on the 1st", "1일까지 구매분 {items} 확보"),
    "to_do.lease": ("start leasing {items}", "{items} 임차 시작"),
    "to_do.remove": ("take off {items} to wait for the shop", "{items} 탈거 후 정비 대기"),
    "to_do.send": ("send {items}", "{items} 창정비 의뢰"),
    "to_do.receive": ("receive {items}", "{items} 입고"),
    "to_do.unchanged": ("{month}, if nothing changes: {tasks}.", "{month}(변경이 없을 때): {tasks}."),
    "change.line": ("{change}.", "{change}."),
    "change.moved": ("{what}: off in {now}, not {was}", "{what}: 탈거를 {was}에서 {now}로 변경"),
    "change.added": ("{what}: newly off in {now}", "{what}: {now} 탈거 추가"),
    "change.dropped": ("{what}: no longer off in {was}", "{what}: {was} 탈거 취소"),
    "change.frozen": ("{change}. This changes a frozen month", "{change}. 동결 기간의 변경입니다"),
    "change.frozen_because": (
        "{change}. This changes a frozen month, because {why}",
        "{change}. 동결 기간의 변경입니다. 사유: {why}",
    ),
    "change.freeze_cost": (
        "Keeping the {months:frozen month|frozen months} costs {hours:hour|hours} of engine life.",
        "동결 기간 {months}개월을 지키는 데 주기 수명 {hours}시간이 더 듭니다.",
    ),
    "cause.due_sooner": ("it now falls due sooner", "도래가 앞당겨짐"),
    "cause.past": ("its approved month has passed", "승인 월이 이미 지남"),
    "cause.committed": ("it is committed to another month", "다른 달로 확정됨"),
    "cause.max_months_early": ("it would go earlier than is allowed", "최대 조기 개월 초과"),
    "cause.spares": ("the spares would not suffice", "예비 엔진 부족"),
    "cause.send_limit": ("the send limit would be passed", "월 발주 한도 초과"),
    "cause.shop_capacity": ("the shop would be too full", "정비창 용량 초과"),
    "cause.budget": ("the budget would not suffice", "예산 부족"),
    "cause.due": ("what falls due is no longer what was approved", "소요가 승인 당시와 달라짐"),
    "list.more": ("{items} and {count} more", "{items} 외 {count}건"),
    "list.and_more": ("And {count} more.", "그 밖에 {count}건이 더 있습니다."),
    "list.count_in": ("{count} in {month}", "{month} {count}대"),
    "list.count_by": ("{count} by {day}", "{day}까지 {count}대"),
    "list.clauses": ("{one}; {other}", "{one} / {other}"),
    "list.rest": ("and {count} more", "외 {count}건"),
    "list.by": ("by {day}", "{day}까지"),
    "list.sentences": ("{one} {other}", "{one} {other}"),
    "items.engines": ("{count:engine|engines}", "엔진 {count}대"),
    "items.module": ("{count} × {module}", "{module} {count}대"),
    "items.named": ("{items} ({serials})", "{items}({serials})"),
    "items.further": ("a further {items}", "추가로 {items}"),
    "percent.of": ("{value}%", "{value}%"),
    "percent.under": ("under 1%", "1% 미만"),
    "percent.over": ("over 99%", "99% 초과"),
    "input.yes": ("Yes", "예"),
    "input.no": ("No", "아니요"),
    "input.months": ("{count:month|months} from {first} to {last}", "{first}~{last} 중 {count}개월"),
    "input.unused": ("Not needed for the plan: {headings}.", "계획에 필요 없는 항목: {headings}."),
    "input.cells": ("{place}: {what}", "{place}: {what}"),
    "input.headed": ("{place} “{heading}”: {what}", "{place} “{heading}”: {what}"),
    "input.set": ("set for this run", "실행 시 지정"),
    "input.serials": ("Serials listed", "등록된 엔진 수"),
    "input.between": ("{count} from {first} to {last}", "{first}~{last} {count}대"),
    "run.all_planned": (
        "{total:workbook|workbooks}, and every overhaul is covered.",
        "파일 {total}개 모두 창정비 소요를 충족합니다.",
    ),
    "run.warnings": ("({count:warning|warnings})", "(주의 {count}건)"),
    "run.unproved": (
        "Time ran out: the plan keeps every rule, but a better one may exist.",
        "시간 부족: 모든 조건을 지키지만 더 나은 계획이 있을 수 있습니다.",
    ),
    "remark.overrun": (
        "The spare reaches its limit in {month}. Its removal is not planned: set Last month.",
        "장착할 엔진이 {month}에 한계에 닿습니다. 탈거 계획이 없으니 종료 월을 입력하십시오.",
    ),
}
