"""``python -m graphalign`` is the ``graphalign`` command."""
from ._commands import graphalign

graphalign()
