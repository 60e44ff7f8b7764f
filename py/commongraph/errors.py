"""The one error that bad input raises."""


class InputError(ValueError):
    """Input that cannot be used: the cause, the remedy, and where it is.

    >>> print(InputError("the row has 2 numbers, not 3", "Add one.", file="pair.txt", line=4))
    pair.txt, line 4: the row has 2 numbers, not 3. Add one.
    """

    def __init__(self, cause: str, remedy: str = "", *, file: str | None = None, line: int | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.remedy = remedy
        self.file = file
        self.line = line

    def __str__(self) -> str:
        place = ", ".join(filter(None, [self.file, f"line {self.line}" if self.line else None]))
        return f"{place + ': ' if place else ''}{self.cause}. {self.remedy}".strip()
