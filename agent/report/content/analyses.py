"""The changes to the adjustment set that are worth a sensitivity analysis."""

from collections.abc import Iterator, Sequence

from .records import Analysis, AnalysisKind, Covariate, Omission, PlannedVariable, Residual


def list_analyses(
    sets: Sequence[tuple[str, ...]],
    covariates: Sequence[Covariate],
    left_out: Sequence[Omission],
    residual: Sequence[Residual],
    planned: Sequence[PlannedVariable] = (),
) -> Iterator[Analysis]:
    """Each differs from the first set. It is certified only if it is one of `sets`."""
    if not sets:
        return
    first, *others = sets
    members = [covariate for covariate in covariates if covariate.name in first]

    def change(
        kind: AnalysisKind, added: Sequence[str], dropped: Sequence[str], name: str = ""
    ) -> Analysis:
        changed = {*first, *added}.difference(dropped)
        return Analysis(
            kind=kind,
            name=name or kind,
            added=tuple(added),
            dropped=tuple(dropped),
            certified=changed in map(set, sets),
        )

    used = {column for member in members for column in member.columns}
    barred = (each for each in left_out if each.kind in ("consequence", "ruled_out"))
    unavailable = used.union(*((each.name, *each.columns) for each in barred))
    proxies = dict.fromkeys(column for cause in residual for column in cause.proxy_columns)
    changes = (
        change("without_doubtful", (), [each.name for each in members if each.doubtful]),
        change("with_doubtful", [each.name for each in left_out if each.doubtful], ()),
        change("without_overlapping", (), [each.name for each in members if each.overlaps]),
        change("with_proxies", [column for column in proxies if column not in unavailable], ()),
        change("with_precision", [each.name for each in planned if each.use == "precision"], ()),
    )
    yield from (analysis for analysis in changes if analysis.added or analysis.dropped)
    for number, other in enumerate(others, 2):
        added = [name for name in other if name not in first]
        dropped = [name for name in first if name not in other]
        yield change("alternative", added, dropped, f"set_{number}")
