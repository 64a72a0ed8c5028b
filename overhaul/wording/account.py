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
    "account.read": ("{label}", "{label}"),
}
