"""What the font Symbol shows for each code: `£` is `≤` in it, and `c` is `χ`."""

import re

_LETTERS = "ABCDEFGHIKLMNOPQRSTUWXYZabcdefghiklmnopqrstuwxyz"
_GREEK = "ΑΒΧΔΕΦΓΗΙΚΛΜΝΟΠΘΡΣΤΥΩΞΨΖαβχδεφγηικλμνοπθρστυωξψζ"
_SHOWN = dict(zip(_LETTERS + "£³±´-»¥¹×·¢¸®", _GREEK + "≤≥±×−≈∞≠·•′÷→", strict=True))

SYMBOL_FONT = str.maketrans(_SHOWN)
# Word, and a PDF made by it, move the font's codes to U+F000 and up. Digits stay digits.
PRIVATE_SYMBOLS = {0xF000 + code: chr(code) for code in range(0x20, 0x40)} | {
    0xF000 + ord(code): shown for code, shown in _SHOWN.items()
}

_SYMBOL_FIELD = re.compile(r"\s*SYMBOL\s+(0x[0-9a-f]{1,4}|[0-9]{1,5})\b(.*)", re.IGNORECASE)


def character_of_field(instruction: str) -> str:
    """Give the character that one of Word's fields draws, or "" if it is another kind of field.

    `SYMBOL 45 \\f "Symbol"` is a minus sign. Word saves no result for such a field.
    """
    field = _SYMBOL_FIELD.match(instruction)
    if not field:
        return ""
    code = int(field[1], 16 if "x" in field[1].lower() else 10)
    if "symbol" in field[2].lower():
        return chr(code % 256).translate(SYMBOL_FONT)
    return bytes([code]).decode("cp1252", "replace") if code < 256 else character_of_code(code)


def character_of_code(code: int) -> str:
    """Give a Unicode character. Half of a surrogate pair cannot be printed, and is replaced."""
    return "\ufffd" if 0xD800 <= code < 0xE000 or code > 0x10FFFF else chr(code)
