"""What the monthly routine says: approving a plan, and next month's workbook."""

TEXTS = {
    "routine.no_schedule": (
        "There is no schedule to follow, not even a fallback. Solve the workbook, and mend what its summary names.",
        "따를 계획도 차선책도 없습니다. 계획을 세운 뒤 요약에 나온 문제를 먼저 해결하십시오.",
    ),
    "routine.plan_ends": (
        "The plan ends with {month}, so there is no next month. Set Last month to a later month, then try again.",
        "계획이 {month}에 끝나므로 다음 달이 없습니다. 종료 월을 늦춘 뒤 다시 시도하십시오.",
    ),
    "approved.sheet": ("Approved", "승인 계획"),
    "approved.title": ("The approved plan", "승인된 계획"),
    "approved.help": (
        "New plans are compared with this one, and change it as little as they can. To start afresh, delete this "
        "sheet. Keep no notes here: approving again replaces it.",
        "새 계획은 이 계획과 비교하며, 가능한 한 적게 바꿉니다. 처음부터 다시 세우려면 이 시트를 삭제하십시오. 다시 "
        "승인하면 내용이 바뀌므로 여기에 메모하지 마십시오.",
    ),
    "confirm.sheet": ("To confirm", "확인 사항"),
    "confirm.source": ("Next month", "다음 달"),
    "confirm.title": ("Did {month} go to plan?", "{month}은 계획대로 되었습니까?"),
    "confirm.stamp": (
        "This sheet is not read. Delete it when done.",
        "이 시트는 읽지 않습니다. 확인한 뒤 삭제해도 됩니다.",
    ),
    "confirm.help": (
        "This workbook starts in {month}, and assumes all of the following. Correct what went otherwise, then solve.",
        "이 통합 문서는 {month}에 시작하며, 아래 내용을 전제로 합니다. 실제와 다른 것을 고친 뒤 계획을 세우십시오.",
    ),
    "confirm.assumed": ("Assumed", "전제"),
    "confirm.where": ("If not, correct", "다르면 고칠 곳"),
    "confirm.line": ("{text} [{where}]", "{text} [{where}]"),
    "confirm.column": ("{sheet}: {labels}", "{sheet}: {labels}"),
    "confirm.both": ("{one}; {other}", "{one}; {other}"),
    "confirm.named": ("{count} ({serials})", "{count}대({serials})"),
    "confirm.count": ("{count}", "{count}대"),
    "confirm.sent": ("Sent to the shop: {items}, to be back in {month}.", "창정비 발송: {items}, {month} 입고 예정."),
    "confirm.none_sent": ("Nothing was sent to the shop.", "창정비에 보낸 엔진이 없습니다."),
    "confirm.waiting": ("Removed, and awaiting the shop: {items}.", "탈거 후 정비 대기: {items}."),
    "confirm.back": ("Back from the shop: {items}.", "창정비 후 입고: {items}."),
    "confirm.bought": ("New spares delivered: {items}.", "새 예비품 도착: {items}."),
    "confirm.fitted": ("Spares fitted: {items}.", "예비 엔진 장착: {items}."),
    "confirm.shelf": ("Spares now on the shelf: {items}.", "현재 예비 재고: {items}."),
    "confirm.owed": (
        "Aircraft that have a leased engine, or wait for one: {count}.",
        "임차 엔진을 장착했거나 엔진을 기다리는 항공기: {count}대.",
    ),
    "confirm.flown": (
        "Each engine flew {percent}% of its usual month, and its readings are aged by that.",
        "엔진마다 평소 한 달의 {percent}%를 비행한 것으로 보고 수치를 갱신했습니다.",
    ),
    "confirm.due": ("The flying moved no due month.", "비행 실적으로 도래 월이 바뀐 엔진이 없습니다."),
    "confirm.due_again": (
        "The spares fitted fall due in {month}. They are planned once there is a last month.",
        "장착한 예비 엔진은 {month}에 도래합니다. 종료 월을 입력하면 계획에 들어갑니다.",
    ),
    "confirm.no_interval": (
        "With no overhaul interval, the spares fitted are not planned until you enter them as installed or due.",
        "창정비 주기가 없으므로, 장착한 예비 엔진은 장착 상태나 소요로 입력해야 계획에 들어갑니다.",
    ),
    "confirm.unnamed": (
        "Fitted spares with no serial: {count}. Type in those that you know.",
        "일련번호가 없는 장착 예비품: {count}대. 아는 번호는 입력하십시오.",
    ),
    "confirm.stand_ins": (
        "The list did not name these, so they have stand-ins: {items}. Type in their real serials.",
        "목록에 번호가 없어 임시 번호를 붙였습니다: {items}. 실제 일련번호를 입력하십시오.",
    ),
    "confirm.budget": ("Left in the budget for {year}: {amount}.", "{year}년 예산 잔액: {amount}."),
    "confirm.fallback": (
        "No plan kept every rule, so the fallback was followed.",
        "모든 조건을 지키는 계획이 없어 차선책을 따랐습니다.",
    ),
    "confirm.changed": (
        "The newest plan was followed, and is now the approved one. Changes from the one before: {count}.",
        "최신 계획을 따랐으며 이제 이것이 승인 계획입니다. 이전 승인 계획에서 바뀐 건수: {count}.",
    ),
    "confirm.staff": (
        "The staff's plan was not followed this month, so it is left out.",
        "이번 달은 실무 계획과 다르게 진행되어 실무 계획을 제외했습니다.",
    ),
    "confirm.written": (
        "Next month's workbook is {name}. Confirm or correct these, then solve it:",
        "다음 달 통합 문서를 만들었습니다: {name}. 아래 내용을 확인하거나 고친 뒤 계획을 세우십시오.",
    ),
    "freeze.and_lift": ("{spend}, and {lift}", "{spend}. 아울러 {lift}"),
    "freeze.lift": (
        "lift the freeze (set Frozen months to 0) so that {which} can move",
        "{which}의 일정을 바꿀 수 있도록 동결을 해제합니다(동결 기간을 0으로)",
    ),
    "freeze.lift_all": (
        "lift the freeze of all who share the shop (set Frozen months to 0) so that {which} can move",
        "{which}의 일정을 바꿀 수 있도록 공동 운용 대상 전체의 동결을 해제합니다(동결 기간을 0으로)",
    ),
    "freeze.lift_others": (
        "lift the freeze of all who share the shop (set Frozen months to 0)",
        "공동 운용 대상 전체의 동결을 해제합니다(동결 기간을 0으로)",
    ),
    "freeze.choice": ("{choice}, with the freeze lifted", "{choice}, 동결 해제"),
    "cause.fallback": (
        "there is no plan, and the least bad schedule comes before the freeze",
        "계획이 없을 때는 동결보다 피해 최소화가 우선함",
    ),
    "change.frozen_unproved": (
        "{change}. Time ran out before the reason was found",
        "{change}. 제한 시간 안에 사유를 찾지 못했습니다",
    ),
    "to_do.as_is": ("If nothing changes — {months}", "변경이 없을 때 — {months}"),
    "to_do.or": ("Or instead, if our advice is approved — {months}", "권고안 승인 시에는 위 일정 대신 — {months}"),
    "to_do.none": ("nothing in these months.", "이 기간에는 할 일이 없습니다."),
    "approved.not_listed": (
        "{serial} was approved to come off in {month}, but is not in the list, so it is not planned. Check its "
        "serial. If it has left the fleet, approve the new plan.",
        "{serial}: {month} 탈거로 승인되었으나 목록에 없어 계획에서 빠졌습니다. 일련번호를 확인하고, 실제로 빠진 "
        "엔진이면 새 계획을 승인하십시오.",
    ),
    "sheet.joint": ("Joint plan", "통합 계획"),
    "joint_plan.note": (
        "The lines below are this unit's share of the joint plan, for the program to read. Approve plan and Next month "
        "follow it. Solve replaces it with a plan for this unit alone.",
        "아래 줄은 통합 계획 중 이 부대의 몫이며 프로그램이 읽습니다. 계획 승인과 다음 달은 이 계획을 따릅니다. 계획을 "
        "다시 세우면 이 부대만의 단독 계획으로 바뀝니다.",
    ),
    "joint_plan.refused": (
        "The result sheets show a joint plan, which cannot be followed: {why}. Have the workbook planned jointly "
        "again, and use that result. To go on alone instead, solve it first.",
        "결과 시트의 통합 계획을 따를 수 없습니다. 사유: {why}. 통합 계획을 다시 받아 그 결과 파일을 쓰십시오. "
        "단독으로 진행하려면 먼저 계획을 세우십시오.",
    ),
    "joint_plan.no_record": ("its sheet “Joint plan” is missing or cannot be read", "“통합 계획” 시트가 없거나 손상됨"),
    "joint_plan.what_if": ("it is a what-if", "가정 분석의 결과임"),
    "joint_plan.other_inputs": ("the modules or the first month have changed since", "모듈이나 시작 월이 바뀜"),
    "joint_plan.broken": ("it no longer fits the inputs ({breach})", "바뀐 입력과 맞지 않음({breach})"),
    "joint_plan.approved": (
        "It is this unit's share of the joint plan.",
        "기록한 계획은 통합 계획 중 이 부대의 몫입니다.",
    ),
    "confirm.joint": (
        "The joint plan was followed, and is the approved one. Have this workbook planned jointly again.",
        "통합 계획을 따랐으며 이것이 승인 계획입니다. 이 통합 문서도 통합 계획으로 세우십시오.",
    ),
    "next.no_run": (
        "{name} holds no finished run. Give a workbook, or the folder that “overhaul convert” had as -o.",
        "{name}에 완료된 실행 결과가 없습니다. 통합 문서나, “overhaul convert”의 -o로 지정했던 폴더를 지정하십시오.",
    ),
    "next.what_if": (
        "That run is a what-if. Convert again without --set, then try again.",
        "그 실행은 가정 분석입니다. --set 없이 다시 변환한 뒤 시도하십시오.",
    ),
    "next.solved_alone": (
        "It no longer holds the joint plan. Convert again, then try again.",
        "통합 계획이 들어 있지 않습니다. 다시 변환한 뒤 시도하십시오.",
    ),
    "next.depot_changed": (
        "The joint plan no longer fits the depot's rules ({breach}). Convert again, then try again.",
        "통합 계획이 지금의 정비창 조건과 맞지 않습니다({breach}). 다시 변환한 뒤 시도하십시오.",
    ),
    "next.run_written": (
        "Wrote {count:workbook|workbooks} for next month in {name}. The first sheet of each lists what to confirm.",
        "다음 달 통합 문서 {count}개를 {name}에 만들었습니다. 각 문서의 첫 시트에 확인할 내용이 있습니다.",
    ),
    "next.depot_written": (
        "Next month, give {name} as --depot. What was spent is taken off its budget.",
        "다음 달에는 --depot에 {name} 파일을 지정하십시오. 집행액은 예산에서 뺐습니다.",
    ),
    "next.left_out": (
        "Left out, since the run has no result for them: {names}.",
        "실행 결과가 없어 제외했습니다: {names}.",
    ),
}
