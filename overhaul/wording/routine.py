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
}
