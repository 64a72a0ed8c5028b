"""Where an engine is, as lists say it."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from .text import unbulleted

UNCLEAR = "unclear"
"""It says that the engine is not simply in service, but not what it is."""
SERVICEABLE = "serviceable"
"""Installed or spare: the rest of the row must tell."""
FLAGGED = "flagged"
"""A warning light, which says nothing of where the engine is."""

_SHOP = r"(?:shop|depot|overhaul|o/?h|repair|mro|contractor|vendor|oem|workshop|factory|rebuild|sv)"
_GONE = (
    r"retired?|scrap\w*|\bsold\b|writ\w+[ -]off|dispos\w+|withdrawn|condemned|\bber\b|beyond econ\w+ repair"
    r"|parted[ -]out"
    r"|torn down|teardown|returned to (?:lessor|owner)|lease returned|redelivered|transferred(?: out)?|destroyed"
    r"|deleted"
    r"|decommissioned|struck off|폐기|도태|퇴역|불용|매각|폐품|폐처리|망실|전출|관리\s*전환|말소|용도\s*폐지"
)
# The first that is found decides, so what qualifies a word comes before the word.
_PATTERNS = [
    ("fitted", r"^fitted spare$|^장착\s*예비품$"),
    (UNCLEAR, rf"(?:to be|will be|due to be) (?:{_GONE})|(?:{_GONE})\s*(?:예정|검토)|not (?:a )?spare|\?"),
    ("retired", _GONE),
    (
        UNCLEAR,
        r"loan|\blent\b|quarantin|cannibal|robbed|long.term|awaiting parts|대여|동류\s*전용|보류|격리|장기|교육용",
    ),
    ("ordered", r"on order|\bordered\b|to be delivered|awaiting delivery|(?:도입|납품|구매)\s*(?:예정|중)"),
    ("spare", r"awaiting (?:install\w*|fit\w*)|ready (?:for|to) (?:issue|install\w*|fit\w*|use)|장착\s*(?:대기|가능)"),
    (
        "awaiting",
        rf"(?:awaiting|awtg|waiting(?: for)?|pending|queued for) (?:the |a )?(?:{_SHOP}|induction|ship\w*|slot|input"
        r"|transport|dispatch|maint\w*)(?: visit| slot)?|^awaiting$|to be (?:sent|shipped|inducted)"
        r"|(?:창\s*)?(?:정비|입고|입창|수리|후송|발송|발주|오버홀)\s*대기",
    ),
    (
        "at_shop",
        rf"\b(?:in|at|under|undergoing|out for|away for|away at|sent to|sent for|on) (?:the )?(?:{_SHOP}"
        r"|work)\b(?: shop)?"
        rf"|\b(?:at|with) .{{2,30}} for (?:overhaul|repair)|\bin-shop|\bwip\b|\binducted\b"
        rf"|being (?:overhauled|repaired)|{_SHOP} in progress|due back"
        r"|(?:창\s*|외주\s*|해외\s*)?(?:정비|수리|입고|입창|오버홀)\s*(?:진행\s*)?중"
        r"|(?:정비)?창(?:\s*정비)?\s*입고(?!\s*예정)",
    ),
    ("awaiting", r"unserviceable|\bu/s\b|\bunsvc\b|\bunserv\b|not serviceable|사용\s*불가능?|요\s*수리|수리\s*요"),
    (
        "at_shop",
        rf"^(?:engine |overhaul |repair )?{_SHOP}(?: visit| shop)?\b(?!.*due)"
        r"|^(?:창\s*정비|정비창|입고|입창|외주\s*정비)(?:$|\s*\()",
    ),
    (
        "spare",
        r"\bspares?\b|\b(?:in )?stock\b|\b(?:in )?stor(?:es?|ed|age)\b|(?:on (?:the )?)?shelf|warehouse|\brfi\b"
        r"|stand-?by"
        r"|\bpool\b|^reserve$|\bqec\b|예비품?|재고|보관|저장|창고|비축",
    ),
    (
        UNCLEAR,
        r"removed|off.wing|(?:not |un)(?:installed|fitted)|inactive|grounded|\baog\b|out of service|탈거|장탈|미장착"
        r"|[비불]가동",
    ),
    (
        "installed",
        r"installed|\binst\b|on.?wing|fitted|in.service|in use|\bactive\b|operati\w+|flying|on (?:a/c|aircraft)|mounted"
        r"|running|^on$|장착|탑재|운용|운영|사용\s*중|가동",
    ),
    (SERVICEABLE, r"serviceable|\bsvc\b|\bserv\b|^s$|available|airworthy|\bready\b|가용|사용\s*가능?"),
    (
        FLAGGED,
        r"\bok\b|good|normal|\bfmc\b|\bdue\b|overdue|watch|monitor|green|amber|yellow|\bred\b|critical|warning|caution"
        r"|urgent|soon|expired|정상|양호|임박|주의|경고|초과|관찰|도래|긴급|여유",
    ),
]
_BESIDE = re.compile(
    r"\b(?:engines?|modules?|units?|list|status|register|serviceable|currently|now|held|on hand|table|section|and|of"
    r"|the|in|off.wing|inventory)\b|엔진|모듈|현황|목록|내역|명세|보유|현재|[중분품대]|\(.*\)|[\W\d_]"
)
_SHOP_ALONE = re.compile(
    rf"^\W*(?:engine )?(?:{_SHOP}|창\s*정비|입고|재고|stock)s?\b(?! in progress|\s*(?:진행\s*)?중|\s*대기|\s*입고)"
)


@cache
def _compiled() -> list[tuple[str, re.Pattern[str]]]:
    """On first need, which a table of months never has."""
    return [(status, re.compile(pattern)) for status, pattern in _PATTERNS]


@lru_cache(maxsize=2048)
def status_of(text: str) -> str:
    """Empty if the text says nothing of it."""
    text = unbulleted(text)
    return next((status for status, pattern in _compiled() if pattern.search(text)), "")


def statuses_in(text: str) -> list[str]:
    """Each place that a text names, such as both of "Installed and spare engines"."""
    text = unbulleted(text)
    text = _SHOP_ALONE.sub("and", text)  # as in "Overhaul return"
    found: list[str] = []
    for status, pattern in _compiled():
        text, count = pattern.subn(" ", text)
        if count and status not in (*found, FLAGGED, SERVICEABLE, UNCLEAR):
            found.append(status)
    return found


@lru_cache(maxsize=2048)
def status_alone(text: str) -> str:
    """The status of a title such as "Spare engines", which says that and nothing else."""
    status, text = status_of(text), unbulleted(text)
    if not status or _SHOP_ALONE.match(text):  # a sheet named Overhaul is about overhauls, not of engines at the shop
        return ""
    for name, pattern in _compiled():
        if name == status:
            text = pattern.sub(" ", text)
    return "" if _BESIDE.sub("", text) else status
