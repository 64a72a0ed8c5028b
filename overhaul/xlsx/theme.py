"""The theme of a new workbook. Our sheets name their own colours; this serves what the user adds later."""

from __future__ import annotations

from ..report.sheets.sheet import GREY, NAVY, PALE, RED
from .markup import DECLARATION, TRANSITIONAL

_ACCENTS = (NAVY, "C2570C", "4A76A8", GREY, "2F7D4F", RED)
_COLORS = {
    "dk1": "000000",
    "lt1": "FFFFFF",
    "dk2": NAVY,
    "lt2": PALE,
    **{f"accent{number}": color for number, color in enumerate(_ACCENTS, 1)},
    "hlink": "0B57A4",
    "folHlink": GREY,
}


def theme_xml() -> str:
    colors = "".join(f'<a:{name}><a:srgbClr val="{color}"/></a:{name}>' for name, color in _COLORS.items())
    font = '<a:latin typeface="Calibri"/><a:ea typeface=""/><a:cs typeface=""/>'
    fill = '<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>'
    styles = {
        "fillStyleLst": fill,
        "lnStyleLst": f'<a:ln w="9525">{fill}</a:ln>',
        "effectStyleLst": "<a:effectStyle><a:effectLst/></a:effectStyle>",
        "bgFillStyleLst": fill,
    }
    formats = "".join(f"<a:{name}>{style * 3}</a:{name}>" for name, style in styles.items())  # the schema asks for 3
    return (
        f'{DECLARATION}<a:theme xmlns:a="{TRANSITIONAL.drawing}/main" name="Overhaul"><a:themeElements>'
        f'<a:clrScheme name="Overhaul">{colors}</a:clrScheme><a:fontScheme name="Overhaul">'
        f"<a:majorFont>{font}</a:majorFont><a:minorFont>{font}</a:minorFont></a:fontScheme>"
        f'<a:fmtScheme name="Overhaul">{formats}</a:fmtScheme></a:themeElements></a:theme>'
    )
