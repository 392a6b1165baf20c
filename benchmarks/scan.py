"""The time and memory that a calc package takes to become a PDF memo, from a cold start.

Run `python -m benchmarks.scan`.
"""

import sys
import tempfile
from pathlib import Path

import typst

from benchmarks.review import seconds_and_megabytes

PAGES_TO_A_JOINT = 5

# A program's report, with about 2,400 characters to a page. Each connection has one page of inputs,
# some of bolt and plate checks, and last a page on its weld, with a ductility factor and an Eq. 9-2 check.
SOURCE = """
#set text(size: 8.5pt)
#show math.frac: math.display
#let checks(seed, count) = table(columns: (3fr, 3fr, 1.3fr, 1.4fr), stroke: (x: none, y: 0.3pt),
  ..range(count).map(row => {
    let names = ("Bolt bearing", "Block shear rupture", "Tension yielding", "Bolt tearout", "Net section")
    (
      [#names.at(calc.rem(seed + row, 5)), line #(row + 1)],
      [R#sub[n] = 0.6 F#sub[u] A#sub[nv] + U#sub[bs] F#sub[u] A#sub[nt]],
      [\\= #(calc.rem(seed * 37 + row * 113, 900) / 10 + 20) kips],
      [AISC Eq. J4-#(calc.rem(row, 5) + 1)],
    )
  }).flatten())
#for number in range(1, CONNECTIONS + 1) {
  set page(paper: "us-letter", margin: 0.7in, header: [Connection ID: G-#number])
  [Corner gusset connection, LRFD \\
   Beam: W21x62, A992 \\
   Gusset plate: A572-50, t#sub[p] = 3/4 in. \\
   Bolt edge distance = 1.25 in. \\ ]
  for sheet in range(1, LENGTH) { checks(number + sheet, 38); pagebreak() }
  [Weld length, $L = #(20 + calc.rem(number, 9))$ in. \\
   Shear force, $V_u = #(60 + calc.rem(number, 40))$ kips \\
   Normal force, $N_u = 65$ kips \\
   $f_"weld" = max(f_"peak", 1.25 f_"avg") = 1.25(4.43) = 5.54$ kip/in. \\
   Use 5/16 in. fillet welds on both sides.

   Beam flange: $t_min = (3.09 D)/F_u = (3.09(5))/65 = 0.238$ in.]
  checks(number, 30)
}
"""


def package(pages: int) -> bytes:
    source = SOURCE.replace("CONNECTIONS", str(pages // PAGES_TO_A_JOINT))
    return typst.compile(source.replace("LENGTH", str(PAGES_TO_A_JOINT)).encode(), ignore_system_fonts=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        calc, memo = Path(scratch, "calc.pdf"), Path(scratch, "memo.pdf")
        for pages in (125, 250, 500, 1000):
            calc.write_bytes(package(pages))
            time, memory = seconds_and_megabytes(
                [sys.executable, "-m", "reviewer", "review", str(calc), "-o", str(memo)]
            )
            each = 1000 * time / pages
            print(f"{pages} pages: {time:.1f} s, {each:.0f} ms a page, {memory:.0f} MB", flush=True)


if __name__ == "__main__":
    main()
