"""Small .xlsb files, which no free program writes."""

from struct import pack

from overhaul.xlsx.markup import PACKAGE, TRANSITIONAL, relationship, relationships

from .books import zipped


def record(kind, data):
    head = [kind] if kind < 128 else [kind & 127 | 128, kind >> 7]
    return bytes([*head, len(data)]) + data


def text(words):
    return pack("<I", len(words)) + words.encode("utf-16-le")


def xlsb(sheets):
    """The records of [MS-XLSB] that hold sheets, rows, text, numbers and errors."""

    def cell(column, value):
        kind, data = (2, pack("<i", value << 2 | 2)) if isinstance(value, int) else (6, text(value))
        return (
            record(3, pack("<IIB", column, 0, 0x17))
            if value == "#REF!"
            else record(kind, pack("<II", column, 0) + data)
        )

    files = {
        "[Content_Types].xml": f'<Types xmlns="{PACKAGE}/content-types"/>',
        "_rels/.rels": relationships([relationship("rId1", "officeDocument", "xl/workbook.bin", TRANSITIONAL)]),
        "xl/_rels/workbook.bin.rels": relationships(
            relationship(n, "worksheet", f"{n}.bin", TRANSITIONAL) for n in sheets
        ),
        "xl/workbook.bin": b"".join(record(156, pack("<II", 0, 1) + text(name) * 2) for name in sheets),
    }
    for name, rows in sheets.items():
        files[f"xl/{name}.bin"] = b"".join(
            record(0, pack("<I13x", row)) + b"".join(cell(at, v) for at, v in enumerate(cells) if v is not None)
            for row, cells in enumerate(rows)
        )
    return zipped(files)
