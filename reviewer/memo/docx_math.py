"""Mathematics as Word's own equations, which stay editable."""

from html import escape

from reviewer.memo.dialects import Dialect
from reviewer.memo.notation import Mark

_TEXT = '<m:t xml:space="preserve">{}</m:t></m:r>'
_UPRIGHT = "<m:r><m:rPr><m:nor/></m:rPr>" + _TEXT

_omml = Dialect(
    {
        "name": "<m:r>" + _TEXT,
        "word": _UPRIGHT,
        "number": "<m:r>" + _TEXT,
        "sign": "<m:r>" + _TEXT,
        "gap": _UPRIGHT.format("\u2009"),
        "space": _UPRIGHT.format(" "),
        "comma": _UPRIGHT.format(", "),
        "row": "{}",
        "sub": "<m:sSub><m:e>{}</m:e><m:sub>{}</m:sub></m:sSub>",
        "power": "<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>",
        "fraction": "<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>",
        "root": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>',
        "brackets": "<m:d><m:e>{}</m:e></m:d>",
        "bars": '<m:d><m:dPr><m:begChr m:val="|"/><m:endChr m:val="|"/></m:dPr><m:e>{}</m:e></m:d>',
    },
    lambda mark: escape(mark.text),
)


def display_line(left: Mark | None, line: Mark) -> str:
    """One line of an equation, set flush left. A further line has a space for its left side."""
    content = _omml(left or Mark("word", " " * 6)) + _omml(line)
    flush_left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara>{flush_left}<m:oMath>{content}</m:oMath></m:oMathPara>"
