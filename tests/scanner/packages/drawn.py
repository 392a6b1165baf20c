"""Two packages that are drawn piece by piece, in the order in which their programs would draw them."""

from tests.scanner.packages.canvas import Canvas, width_of

SIZE = 10


class Worksheet:
    """Mathcad draws operands first and operators last, with subscripts lowered and fractions stacked."""

    def __init__(self, *, bars=True):
        self.canvas = Canvas()
        self.bars = bars
        self.y = 740

    def line(self, *items):
        """An item is text, in which _ starts a subscript, or a pair: a numerator and a denominator."""
        pieces, x = [], 60
        for item in items:
            if isinstance(item, str):
                placed, width = _set(item)
                pieces += [(x + dx, self.y + dy, size, text) for dx, dy, size, text in placed]
            else:
                width = max(_set(side)[1] for side in item) + 4
                for side, rise in zip(item, (7.5, -7.5), strict=True):
                    placed, used = _set(side)
                    start = x + (width - used) / 2
                    pieces += [(start + dx, self.y + rise + dy, size, text) for dx, dy, size, text in placed]
                if self.bars:
                    self.canvas.rule(x, x + width, self.y + 2.8)
            x += width + 4
        for x, y, size, text in sorted(pieces, key=lambda piece: piece[3] in (":=", "=", "·")):
            self.canvas.text(x, y, text, size)
        self.y -= 36
        return self

    def page(self):
        self.canvas.end_page()
        self.y = 740
        return self

    def pdf(self):
        return self.canvas.pdf()


def _set(text):
    placed, x = [], 0
    for word in text.split(" "):
        base, _, subscript = word.partition("_")
        for piece, drop, size in ((base, 0, SIZE), (subscript, -3, 8.5)):
            if piece:
                placed.append((x, drop, size, piece))
                x += width_of(piece, size)
        x += 2.5
    return placed, x - 2.5


def mathcad():
    sheet = Worksheet()
    sheet.line("Office constants").line("Richard Factor,", "Rf", ":=", "1.25").line(
        "Edge distance,", "L_ev := 1.25 · in"
    )
    sheet.page().line("Connection BR-4: chevron gusset").line("Gusset plate,", "t_p :=", ("5", "8"), "in")
    sheet.line("Weld length,", "L_w := 30 · in").line("Weld stress,", "f_d := Max(fr, Rf · f_avg )")
    sheet.page().line("Connection SP-1: single plate").line("Plate,", "t_pl :=", ("3", "8"), "in")
    sheet.line("Preferred weld size,", "w_1 := Ceil(", ("5", "8"), "· t_pl ,", ("1", "16"), "in )")
    sheet.line("Column wall,", "t_min :=", ("3.09 · D", "F_u"), "= 0.213 · in")
    sheet.page().line("Connection BR-5: corner gusset").line(
        "Resultant on the weld,", "fr = 6.2 ·", ("kip", "in")
    )
    sheet.line("f_rd := 1.25 · fr").line("D_req :=", ("1.25 · 6.2", "2 · 1.392"), "= 2.78")
    sheet.page().line("Connection DA-6: double angle").line(
        "Beam web,", "t_min :=", ("6.19 · 3", "65"), "= 0.286 · in"
    )
    sheet.line("Weld reduction,", "k :=", ("t_w", "t_min"), "= 0.94")
    sheet.page().line("Connection BR-7: hanger").line("Weld ductility factor,", "Rf := 1.0")
    sheet.line("Weld stress,", "f_d := Max(fr, Rf · f_avg )").line("Prying,", "a := min(a, 1.25 · b)")
    return sheet.page().pdf()


SHEETS = [
    [
        ("Mark:", "GP-21", "", ""),
        ("Corner gusset", "", "", ""),
        ("Design method", "", "ASD", ""),
        ("Gusset thickness", "tg", "16", "mm"),
        ("Gusset yield stress", "Fy", "345", "MPa"),
        ("Gusset tensile strength", "Fu", "450", "MPa"),
        ("Weld length (mm)", "", "600", ""),
        ("Weld size", "w", "8", "mm"),
        ("Shear", "V", "420", "kN"),
        ("Normal force", "N", "180", "kN"),
        ("Moment", "M", "55", "kN-m"),
        ("Weld overstrength factor", "", "1.25", ""),
    ],
    [
        ("Mark:", "ST-22", "", ""),
        ("Bolt diameter", "db", "0.625", "in"),
        ("Plate thickness", "t", "0.625", "in"),
        ("Edge distance", "Le", "1.25", "in"),
        ("Fillet to develop plate", "0.625 t", "0.391", "in"),
        ("Support base metal, Eq. 9-7", "tmin", "0.667", "in"),
    ],
    [
        ("Mark:", "BK-23", "", ""),
        ("Bracket weld", "", "", ""),
        ("Apply ductility factor?", "", "No", ""),
        ("Dead load factor", "", "1.25", ""),
        ("Area", "A", "3.09", "in2"),
        ("Thickness against buckling", "tmin", "0.41", "in"),
    ],
]


def spreadsheet():
    """Printed sideways on upright paper, a column at a time, with a rule under every row."""
    canvas = Canvas()
    for rows in SHEETS:
        canvas.turn_sideways()
        for column, x in enumerate((60, 230, 360, 368)):
            for at, row in enumerate(rows):
                left = x - width_of(row[column], 9) if column == 2 else x
                canvas.text(left, 550 - 13 * at, row[column], 9)
                canvas.rule(56, 420, 547 - 13 * at)
        canvas.end_page()
    return canvas.pdf()
