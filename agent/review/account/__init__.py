"""One account of each variable.

    log ─▶ claims.py ─▶ resolve.py ─▶ the engine ─▶ membership.py ─▶ cards, pages and reports

`records.py` says what the account holds. Nothing outside this package works out a role.
"""
