"""The ledger account of each charge code, from the seed ledger_accounts or the site's copy."""

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.home import Home
from tieout.core.settings import site_seed_rows
from tieout.metadata.iso_codes import PLUS, IsoCodes, plain_code

SEED = "ledger_accounts"
ACCOUNT_COLUMNS = dict.fromkeys(["charge_code", "resource", "account", "offset_account"], "text")


def codes_meant(codes: IsoCodes, written: str) -> list[str]:
    """Our codes, or a number of the ISO's that Tieout does not settle. Raises ValueError for anything else."""
    if found := codes.our_codes(written):
        return found
    if not (code := plain_code(written)).isdecimal():
        raise ValueError(f"{written!r} is no charge code.{did_you_mean(code, codes.groups)}")
    return [code]


def account_rows(home: Home, codes: IsoCodes) -> list[tuple[str, ...]]:
    accounts: dict[tuple[str, str], tuple[str, str]] = {}
    for row in site_seed_rows(home, SEED):
        written, resource, account, offset = cells = [row[column].strip() for column in ACCOUNT_COLUMNS]
        where = f"{SEED}.csv: the row {','.join(cells)!r}"
        if not any(cells):  # A spreadsheet keeps the commas of a row that was cleared.
            continue
        if not (written and account and offset) or account == offset:
            raise TieoutError(f"{where} needs a charge_code, an account and another offset_account.")
        try:
            meant = codes_meant(codes, written)
        except ValueError:  # The ISO's statement may have any code.
            meant = [plain_code(written)]
        for code in meant:
            if accounts.setdefault((code, resource), (account, offset)) != (account, offset):
                raise TieoutError(f"{where} gives {codes.label(code)} a second account.")
    # One number of the ISO's for several codes of ours is booked only where they agree.
    for (code, resource), pair in list(accounts.items()):
        group = codes.groups.get(code, (code,))
        if all(accounts.get((member, resource)) == pair for member in group):
            accounts[PLUS.join(group), resource] = pair
    return [(*key, *pair) for key, pair in sorted(accounts.items())]
