"""The workbook's own words: labels and units."""

TEXTS = {
    "label.currency": ("Currency", "통화"),
    "label.month": ("Month", "월"),
    "label.year": ("Year", "연도"),
    "label.module": ("Module", "모듈"),
    "label.setting": ("Setting", "설정"),
    "label.value": ("Value", "값"),
    "label.note": ("Note", "설명"),
    "unit.items": ("a count of items", "대수"),
    "unit.months": ("whole months", "개월 수"),
    "unit.hours": ("hours", "시간"),
    "unit.hours_a_month": ("hours a month", "월간 시간"),
    "unit.cycles": ("cycles", "사이클 수"),
    "unit.cycles_a_month": ("cycles a month", "월간 사이클 수"),
    "unit.items_a_year": ("removals a year", "연간 건수"),
    "unit.percent": ("a percentage", "백분율"),
    "unit.month_of_year": ("a month from 1 to 12", "1부터 12까지의 월"),
    "unit.money": ("an amount of money", "금액"),
}
