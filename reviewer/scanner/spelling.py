"""One spelling for what fonts, typesetters and LaTeX write in many ways."""

import re
import unicodedata
from functools import lru_cache

# The Symbol font, which Word and Mathcad leave in the private use area.
_SYMBOL_FONT = {
    **{0xF000 + ord(sign): sign for sign in " ()+,-./0123456789:<=>[]{}"},
    **{0xF000 + ord(key): sign for key, sign in zip("abfjmqWD£³´×Ö¸", "αβφφμθΩΔ≤≥×·√/", strict=True)},
}
_SIGNS = str.maketrans(
    {
        **dict.fromkeys("‐‑‒–−\x02\ufffe", "-"),
        **dict.fromkeys("⋅∙•∗", "·"),
        **dict.fromkeys("⁄∕÷", "/"),
        **dict.fromkeys("ϕØø∅Φ", "φ"),
        **dict.fromkeys("“”″", '"'),
        **dict.fromkeys("‘’′", "'"),
        **dict.fromkeys("\u200b\u200c\u200d\u2060\u2061\u2062\u2063\ufeff\ufe00\ufe0e", ""),
        "≔": ":=",
        "\t": "  ",
    }
)
_VULGAR = re.compile(r"(?<=\d)(?=[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/][₀-₉])")
_POWER = re.compile(r"[⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹]*[⁄/][₀-₉])")
_LEADER = re.compile(r" *(?:\.{4,}|(?:\. ){3,}\.?|…{2,}|[-_=*~─═]{4,}| \.{2,3} ) *")
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\uffff]")
_LATEX_WORDS = {
    "times": "×", "cdot": "·", "phi": "φ", "varphi": "φ", "alpha": "α", "mu": "μ", "Omega": "Ω",
    "theta": "θ", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "max": "max", "min": "min",
    "therefore": "∴", "leftarrow": "←", "rightarrow": "→",
    "div": "/", "pi": "π", "beta": "β", "gamma": "γ", "circ": "°", "approx": "≈", "inch": " in.",
    "sin": "sin", "cos": "cos", "tan": "tan", "ksi": " ksi", "kips": " kips", "kip": " kip",
    "left": "", "right": "", "quad": " ", "qquad": " ", "displaystyle": "",
}  # fmt: skip
_LATEX = re.compile(
    r"\\(?:[dt]?frac|sqrt|text|math[a-z]+|times|cdot|phi|leq?|geq?|max|min)\b|_\{|\$.*_.*\$|\$\$"
    r"|\$(?![\d ])[^$]*\$|\$\d[^$]*\\"
)
_EMPHASIS = re.compile(r"(?<![\w)\]*])(\*\*?)(?=[A-Za-z])([^*=]+)(?<=\S)\1(?![\w(*])")
# Only these: elsewhere a comma between digits may part thousands, or the terms of a max().
_DECIMAL_COMMA = re.compile(r"(?<![\d,.])(?:1,25|3,09|6,19)(?!\d|[,.]\d)")
_GROUP = r"\{([^{}]*)\}"
_ATOM = re.compile(r"[\d.]+(?: ?[A-Za-z][A-Za-z./]*)?|[^\W\d][\w,]*|\([^()]*\)|\[[^\[\]]*\]")


@lru_cache(maxsize=4096)  # a line is spelt whole, and then cell by cell
def respell(text: str) -> str:
    if not text.isascii():
        text = re.sub("\xad(?=.)", "", text).replace("\xad", "-")
        text = _POWER.sub(r"^\g<0>", _VULGAR.sub(" ", text))
        text = unicodedata.normalize("NFKC", text.translate(_SYMBOL_FONT).translate(_SIGNS))
    text = _CONTROL.sub(" ", text.translate(_SIGNS))
    text = _LEADER.sub("  ", text).replace(">=", "≥").replace("<=", "≤")
    text = _DECIMAL_COMMA.sub(lambda number: number[0].replace(",", "."), text) if "," in text else text
    text = _EMPHASIS.sub(r"\2", text) if "*" in text else text
    return _without_latex(text) if any(sign in text for sign in "\\_$") and _LATEX.search(text) else text


def inline_fraction(above: str, below: str) -> str:
    """A stacked fraction on one line, with no more brackets than it needs."""
    above, below = above.strip(), below.strip()
    if re.search(r".[-+−]", re.sub(r"\([^()]*\)|kip-", "", above)):
        above = f"({above})"
    if not _ATOM.fullmatch(below):
        below = f"[{below}]" if "(" in below else f"({below})"
    return f"{above}/{below}"


def _without_latex(text: str) -> str:
    text = text.replace("{,}", ",").replace("\\%", "%")
    text = re.sub(r"\\[,;:! ]|~", " ", re.sub(r"\$|&|\\[\\()\[\]]", "", text))
    text = re.sub(r"\\([A-Za-z]+)", lambda word: _LATEX_WORDS.get(word[1], word[0]), text)
    before = None
    while text != before:  # innermost braces first
        before = text
        text = re.sub(r"\\(?:text[a-z]*|math[a-z]+|operatorname)" + _GROUP, r"\1", text)
        text = re.sub("_" + _GROUP, r"\1", text)
        text = re.sub(r"\^" + _GROUP, r"^(\1)", text)
        text = re.sub(r"\\sqrt" + _GROUP, r"√(\1)", text)
        text = re.sub(r"\\[dt]?frac" + _GROUP * 2, lambda part: f" {inline_fraction(*part.groups())} ", text)
    return re.sub(" +", " ", text)
