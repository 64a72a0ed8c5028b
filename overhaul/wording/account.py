"""The account of how a workbook was read, and the sheet on which its questions are answered."""

TEXTS = {
    "label.ignore": ("ignore", "무시"),
    "status.installed": ("Installed", "장착"),
    "status.spare": ("Spare", "예비"),
    "status.at_shop": ("At shop", "정비 중"),
    "status.awaiting": ("Awaiting shop", "정비 대기"),
    "status.fitted": ("Fitted spare", "장착 예비품"),
    "status.retired": ("Retired", "폐기"),
    "headings.sheet": ("Headings", "머리글"),
    "headings.title": ("What do these headings mean?", "이 머리글은 무슨 뜻입니까?"),
    "headings.help": (
        "In each yellow cell pick what your heading means, or “ignore” if it has no bearing on the plan. Then solve "
        "again. A guess is not used until you pick it. Keep this sheet, and you will not be asked again.",
        "노란색 칸마다 머리글의 뜻을 고르십시오. 계획과 관계없으면 “무시”를 고르십시오. 그런 다음 계획을 다시 "
        "수립하십시오. 추정한 뜻은 직접 고르기 전에는 쓰이지 않습니다. 이 시트를 남겨 두면 다시 묻지 않습니다.",
    ),
    "headings.yours": ("Your heading", "사용한 머리글"),
    "headings.means": ("Means", "뜻"),
    "headings.guess": ("Our guess", "추정"),
    "headings.where": ("Where", "위치"),
    "headings.choices": ("What you can pick", "고를 수 있는 뜻"),
    "headings.pick": ("Pick a meaning from the list.", "목록에서 뜻을 고르십시오."),
    "headings.unknown": (
        "“{text}” is said to mean “{means}”, which is none of our labels. Pick one from the list, or “ignore”.",
        "“{text}”의 뜻으로 적은 “{means}”은(는) 없는 항목입니다. 목록에서 고르거나 “무시”를 고르십시오.",
    ),
    "label.section": ("A heading for the rows beneath", "아래 행들의 구분"),
    "label.minutes": ("Minutes, added to the hours beside them", "옆의 시간에 더하는 분"),
    "label.measure": ("The unit of each row", "행별 단위"),
    "left.idle": ("No bearing on the plan", "계획과 관계없음"),
    "left.empty": ("Empty", "비어 있음"),
    "left.note": ("A title or a note", "제목 또는 메모"),
    "left.sheet": ("A sheet about something else", "다른 내용의 시트"),
    "left.total": ("A total or an average", "합계 또는 평균"),
    "left.derived": ("Follows from other figures", "다른 값에서 계산된 값"),
    "left.not_needed": ("Not needed to tell when an item is due", "도래 시기 계산에 필요 없음"),
    "left.inspection": ("An inspection, which is not a removal", "탈거가 아닌 검사"),
    "left.other_task": ("A task that does not take the engine off", "엔진 탈거와 관계없는 작업"),
    "left.not_granted": ("An extension that has not been granted", "승인되지 않은 연장"),
    "left.ignored": ("Answered with “ignore”", "“무시”로 답함"),
    "left.struck": ("Struck through", "취소선"),
    "left.retired": ("Retired", "폐기"),
    "left.done": ("Done before the first month", "시작 월 전에 완료됨"),
    "left.older": ("There is a later reading", "더 최근 값이 있음"),
    "left.old": ("Named as an old copy or as history", "이전 자료 또는 이력"),
    "left.rival": ("The table at {other} was used", "{other}의 표를 사용함"),
    "ask.with_guess": ("{question} Our guess: “{guess}”.", "{question} 추정: “{guess}”."),
    "ask.column": (
        "The column “{text}” is not understood, and could be a limit or change the plan. Say on the Headings sheet "
        "what it means, or “ignore”.",
        "“{text}” 열의 뜻을 알 수 없는데, 한계이거나 계획을 바꿀 수 있습니다. 머리글 시트에서 뜻을 고르거나 "
        "“무시”를 고르십시오.",
    ),
    "ask.earlier": (
        "If “{text}” is a limit, an engine falls due sooner than its other limits say. Say on the Headings sheet what "
        "it means, or “ignore”.",
        "“{text}”이(가) 한계라면 다른 한계보다 먼저 도래하는 엔진이 있습니다. 머리글 시트에서 뜻을 고르거나 "
        "“무시”를 고르십시오.",
    ),
    "ask.no_reading": (
        "What is left cannot be worked out from “{text}”: the reading that goes with it is missing or does not fit. "
        "Add that column, or say on the Headings sheet what this one means.",
        "“{text}”만으로는 잔여량을 계산할 수 없습니다. 짝이 되는 값이 없거나 맞지 않습니다. 그 열을 추가하거나 "
        "머리글 시트에서 이 열의 뜻을 고르십시오.",
    ),
    "ask.used": (
        "“{text}” is well past the overhaul interval, so it may count from new. Say on the Headings sheet what it"
        " means.",
        "“{text}” 값이 창정비 주기를 크게 넘어 신품 이후의 값일 수 있습니다. 머리글 시트에서 뜻을 고르십시오.",
    ),
    "ask.stray": (
        "“{text}” looks like a row of the table at {other}, but stands apart from it. Move it there, or answer "
        "“ignore” on the Headings sheet.",
        "“{text}”은(는) {other} 표의 행처럼 보이는데 표와 떨어져 있습니다. 그 표로 옮기거나 머리글 시트에서 "
        "“무시”를 고르십시오.",
    ),
    "ask.scale": (
        "“{text}” says that times are not in plain hours. Put the unit in the heading of each column that it holds "
        "for, as “Time remaining (minutes)”; then answer “ignore” on the Headings sheet.",
        "“{text}”(으)로 보아 시간의 단위가 다릅니다. 해당하는 열의 머리글에 “잔여 시간(분)”처럼 단위를 적은 뒤, "
        "머리글 시트에서 “무시”를 고르십시오.",
    ),
    "ask.extension": (
        "Nothing shows whether “{text}” is already counted in what is left. Add it there if it is not; then answer "
        "“ignore” on the Headings sheet.",
        "“{text}”이(가) 잔여량에 이미 반영되었는지 알 수 없습니다. 반영되지 않았다면 잔여량에 더한 뒤, 머리글 "
        "시트에서 “무시”를 고르십시오.",
    ),
    "ask.second_column": (
        "“{text}” seems to mean the same as the column at {other}, but its values differ. Say on the Headings sheet "
        "what it means, or “ignore”.",
        "“{text}” 열은 {other}의 열과 뜻이 같아 보이는데 값이 다릅니다. 머리글 시트에서 뜻을 고르거나 "
        "“무시”를 고르십시오.",
    ),
    "ask.second_setting": (
        "“{text}” seems to give {label}, but {other} has another value. Say on the Headings sheet what it means, or "
        "“ignore”.",
        "“{text}”은(는) {label} 값으로 보이는데 {other}에 다른 값이 있습니다. 머리글 시트에서 뜻을 "
        "고르거나 “무시”를 고르십시오.",
    ),
    "ask.running": (
        "“{text}” is a running total. Add a column headed Due, with each month's own count.",
        "“{text}”은(는) 누계입니다. 월별 수량을 적은 소요 열을 추가하십시오.",
    ),
    "ask.programme": (
        "“{text}” seems to be flying that differs from month to month. Give it in a column “Flying (%)” if it should "
        "count; then answer “ignore” on the Headings sheet.",
        "“{text}”은(는) 달마다 다른 비행량으로 보입니다. 반영하려면 “비행 비율(%)” 열에 입력한 뒤, 머리글 "
        "시트에서 “무시”를 고르십시오.",
    ),
    "ask.returns": (
        "“{text}” adds up to what is due, so it may count what goes into the shop, not what comes back. Say on the "
        "Headings sheet what it means, or “ignore”.",
        "“{text}”의 합이 소요와 같아, 돌아오는 수량이 아니라 정비창에 보내는 수량일 수 있습니다. 머리글 "
        "시트에서 뜻을 고르거나 “무시”를 고르십시오.",
    ),
    "ask.section": (
        "The heading “{text}” does not say whether the engines beneath it are installed. Give its status on the "
        "Headings sheet.",
        "“{text}” 아래의 엔진이 장착된 것인지 알 수 없습니다. 머리글 시트에서 상태를 고르십시오.",
    ),
    "ask.status": (
        "“{text}” does not say whether the engine is installed, spare, at the shop or retired. Give its status on the "
        "Headings sheet.",
        "“{text}”만으로는 장착, 예비, 정비 중, 폐기 중 무엇인지 알 수 없습니다. 머리글 시트에서 상태를 고르십시오.",
    ),
    "ask.two_statuses": (
        "Serial {text} is both “{one}” and “{other}”. Give its status on the Headings sheet.",
        "일련번호 {text}의 상태가 “{one}”, “{other}” 두 가지입니다. 머리글 시트에서 상태를 고르십시오.",
    ),
    "ask.no_aircraft": (
        "Serial {text} is on no aircraft, and nothing says where it is. Give its status on the Headings sheet.",
        "일련번호 {text}은(는) 장착된 항공기가 없고 어디에 있는지도 알 수 없습니다. 머리글 시트에서 상태를 고르십시오.",
    ),
    "ask.hidden": (
        "The row of serial {text} is hidden. Unhide it if it counts, or give its status on the Headings sheet.",
        "일련번호 {text}의 행이 숨겨져 있습니다. 계획에 넣으려면 숨기기를 취소하거나 머리글 시트에서 상태를 "
        "고르십시오.",
    ),
    "ask.remark": (
        "“{text}” could be a limit or a booking for this engine. Say on the Headings sheet what it means, or “ignore”.",
        "“{text}”은(는) 이 엔진의 한계나 확정 일정일 수 있습니다. 머리글 시트에서 뜻을 고르거나 “무시”를 고르십시오.",
    ),
    "ask.setting": (
        "“{text}” is not understood, and could change the plan. Say on the Headings sheet what it means, or “ignore”.",
        "“{text}”의 뜻을 알 수 없는데, 계획을 바꿀 수 있습니다. 머리글 시트에서 뜻을 고르거나 “무시”를 고르십시오.",
    ),
    "ask.note": (
        "“{text}” could change the plan. Put what it says into the settings or the table and answer “ignore” on the "
        "Headings sheet, or say there what it means.",
        "“{text}”은(는) 계획을 바꿀 수 있습니다. 그 내용을 설정이나 표에 입력하고 머리글 시트에서 “무시”를 "
        "고르거나, 그 시트에서 뜻을 고르십시오.",
    ),
    "ask.qualified": (
        "“{text}” suggests that this is not {label} as the plan counts it. Correct the value if need be; then answer "
        "“ignore” on the Headings sheet.",
        "“{text}”(으)로 보아 이 값은 계획에서 말하는 {label}이(가) 아닐 수 있습니다. 필요하면 값을 "
        "고친 뒤 머리글 시트에서 “무시”를 고르십시오.",
    ),
    "ask.dated": (
        "“{text}” lies well before the first month. If the hours were read then, they must be brought forward. Say on "
        "the Headings sheet what it means, or “ignore”.",
        "“{text}”은(는) 시작 월보다 한참 앞섭니다. 그때 확인한 시간이라면 시작 월까지의 비행을 반영해야 "
        "합니다. 머리글 시트에서 뜻을 고르거나 “무시”를 고르십시오.",
    ),
    "ask.types": (
        "There are several engine types ({types}) but one number of spares. Give each its own, under a heading with "
        "its name in the settings. If they do share spares, answer “ignore” for “{text}” on the Headings sheet.",
        "엔진 형식은 여럿({types})인데 예비 재고는 하나입니다. 설정에 형식 이름을 머리글로 적고 형식별 수량을 "
        "입력하십시오. 예비 엔진을 함께 쓴다면 머리글 시트에서 “{text}”에 “무시”를 고르십시오.",
    ),
}
