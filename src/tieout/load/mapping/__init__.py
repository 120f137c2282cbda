"""Reading files of other layouts, as a mapping file describes them."""

from tieout.load.mapping.layout import MappedLayout
from tieout.load.mapping.schema import read_mapping

__all__ = ["MappedLayout", "read_mapping"]
