"""Write every picture."""

from .cards import photograph_views
from .guides import photograph_guides

photograph_views()
photograph_guides()
