"""Ours against reported values, down to the root cause."""

from tieout.reconcile.result import Reconciliation, reconcile, refresh_reconciliations

__all__ = ["Reconciliation", "reconcile", "refresh_reconciliations"]
