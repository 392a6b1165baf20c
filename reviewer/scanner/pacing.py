"""Progress through a package's stages, told as one count of its pages."""

from reviewer.scanner.document import Progress


class Pacer:
    """Gives each page's number once and in order, so that the last comes when all the work is done."""

    def __init__(self, progress: Progress | None) -> None:
        self._progress = progress
        self._pages = self._told = 0

    def reading(self, share: float) -> Progress:
        """For the first stage, whose total is the number of pages."""

        def tell(done: int, pages: int) -> None:
            self._pages = pages
            self.reach(share * done / pages)

        return tell

    def reach(self, share: float) -> None:
        while self._progress and self._told < int(share * self._pages):
            self._told += 1
            self._progress(self._told, self._pages)
