"""The time to scan 500 pages, against the time that pdfium takes to give their bare text.

Run `python -m benchmarks.scan`. Times are the process's CPU time, and the best of several runs.
"""

import time
from collections.abc import Callable

import pypdfium2
import typst

from reviewer.api.scan import scan_content
from reviewer.scanner.patterns import cues_of

PAGES = 500
RUNS = 3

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


def package(pages_to_a_connection: int) -> bytes:
    source = SOURCE.replace("CONNECTIONS", str(PAGES // pages_to_a_connection))
    return typst.compile(
        source.replace("LENGTH", str(pages_to_a_connection)).encode(), ignore_system_fonts=True
    )


def bare_text(content: bytes) -> list[str]:
    texts = []
    with pypdfium2.PdfDocument(content) as pdf:
        for page in pdf:
            texts.append(page.get_textpage().get_text_range())
            page.close()
    return texts


def best_time(work: Callable[[bytes], object], content: bytes) -> float:
    times = []
    for _ in range(RUNS):
        cues_of.cache_clear()
        start = time.process_time()
        work(content)
        times.append(time.process_time() - start)
    return min(times)


def main() -> None:
    print("Pages to a connection  Pages  Hits  Bare text  Scan and review  Ratio")
    for length in (20, 10, 5, 1):
        content = package(length)
        result = scan_content("package.pdf", content)
        bare = best_time(bare_text, content)
        whole = best_time(lambda pdf: scan_content("package.pdf", pdf), content)
        counts = f"{length:21}  {result.pages:5}  {len(result.hits):4}"
        print(f"{counts}  {bare:7.2f} s  {whole:13.2f} s  {whole / bare:5.1f}")


if __name__ == "__main__":
    main()
