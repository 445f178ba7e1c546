"""The one exception that the command shows without a traceback."""


class UserError(Exception):
    """Its text says what is wrong and what to do. `status` is 2 for bad input, and 1 for anything else."""

    def __init__(self, text: str, status: int = 2) -> None:
        super().__init__(text)
        self.status = status
