"""From a file's bytes to its text, whatever program saved it."""

import codecs
import re
import unicodedata

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
#: What Windows, DOS and old Macs save as "CSV". A tie goes to the earlier.
_CODE_PAGES = ("cp1252", "cp1250", "cp1251", "mac_roman", "cp850", "cp932", "gbk", "cp949")
_USUAL_SIGNS = "°µ×·²³±–—‘’“”\xa0"


def decode(data: bytes, name: str, encoding: str | None = None) -> tuple[str, str]:
    """The text, and the code page if one had to be guessed.

    >>> decode("Müller, 20 °C".encode("cp1252"), "f.csv")
    ('Müller, 20 °C', 'cp1252')
    """
    marked = next((codec for mark, codec in _MARKS.items() if data.startswith(mark)), None)
    if codec := marked or encoding or _unmarked_wide(data):
        try:
            return data.decode(codec), ""
        except LookupError:
            raise ValueError(f'There is no encoding called {codec!r}. Try "cp1252".') from None
        except UnicodeError:
            raise ValueError(
                f"{name} is damaged, or is not {codec} text. Save it again as CSV UTF-8."
            ) from None
    text = data.decode("utf-8", errors="replace")
    lost = text.count("\ufffd")
    if not lost:
        return text, ""
    # Text in a code page is seldom valid UTF-8 by chance, so this is UTF-8 with a stray byte.
    if len(re.findall(r"[^\x00-\x7f\ufffd]", text)) >= 4 * lost:
        return text, "utf-8"
    readings = {page: data[:100_000].decode(page, errors="replace") for page in _CODE_PAGES}
    page = min(readings, key=lambda page: _oddness(readings[page]))
    return data.decode(page, errors="replace"), page


def _unmarked_wide(data: bytes) -> str | None:
    """UTF-16 or UTF-32 without a byte-order mark, known by the zero bytes of its plain letters."""
    head = data[:4000]
    zeros = [head[i::4].count(0) for i in range(4)]
    if sum(zeros) <= len(head) / 20:
        return None
    order = "le" if zeros[3] > zeros[0] else "be"
    if sum(zeros) > 0.6 * len(head):
        return f"utf-32-{order}"
    return "utf-16-le" if sum(zeros[1::2]) > sum(zeros[::2]) else "utf-16-be"


def _oddness(text: str) -> float:
    """How unlike real words and units a reading is."""
    score = 0.0
    for word in set(re.findall(r"[A-Za-z\x80-\uffff]+", text)):
        foreign = [letter for letter in word if not letter.isascii()]
        letters = [letter for letter in foreign if letter.isalpha() and letter not in "µºª"]
        scripts = {unicodedata.name(letter, "?").split()[0] for letter in letters}
        score += 3 * sum(sign not in _USUAL_SIGNS and sign not in letters for sign in foreign)
        score += 5 * word.count("\ufffd") + 3 * ("HALFWIDTH" in scripts)
        if scripts - {"LATIN"}:  # another alphabet does not share a word with ours, or stand alone
            score += 3 * (len(foreign) < len(word) or len(word) == 1)
        elif len(letters) > len(word) / 2:
            score += len(letters)
        for before, letter, after in zip(f" {word}", word, f"{word[1:]} ", strict=False):
            if not letter.isascii():
                score += 2 * (letter.isupper() and before.islower())
                score += 2 * (letter in "‘“”–—²³±" and before.islower() and after.islower())
                score += 2 * (letter in "‘“”–—²³±" and before.isupper() and after.islower())
                score += 1 * (letter.islower() and before == " " and after.isupper())
    return score
