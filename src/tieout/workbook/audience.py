from tieout.published.audience import WITHHELD, Audience

__all__ = ["WITHHELD", "Audience"]
