"""What the package raises and warns of."""


class InputError(ValueError):
    """A mistake in the graphs, the hints or the options. The message names the cause and the remedy."""

    __module__ = "graphalign"


class RunError(RuntimeError):
    """The input was accepted but the work failed, as when memory runs out or an aligner breaks."""

    __module__ = "graphalign"


class Notice(UserWarning):
    """Something to know about an input or a run, such as a hint that the aligner cannot use."""

    __module__ = "graphalign"
