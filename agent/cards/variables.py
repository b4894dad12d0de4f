"""A variable as a row describes it."""

from typing import Annotated, Literal

from ..record import Record
from .fields import NAME, Input

Measured = Literal["yes", "proxy", "no", "unsure"]
Timing = Literal["before", "during", "after"]

MEASURED = {
    "yes": "measured",
    "proxy": "measured only by proxy",
    "no": "not measured",
    "unsure": "not known to be measured",
}
COLLECTABLE = {
    "yes": "could be collected",
    "proxy": "only a proxy could be collected",
    "no": "could not be collected",
    "unsure": "not known to be collectable",
}
TIMING = {
    "before": "before the exposure",
    "during": "overlaps the exposure, unaffected by it",
    "after": "affected by the exposure or outcome",
}


class Variable(Record):
    name: Annotated[str, NAME, Input("Name", hint="a known one keeps its description")]
    meaning: Annotated[str, Input("Meaning", "prose")] = ""
    measured: Annotated[Measured, Input("Measurement", "choice", options=MEASURED)] = "yes"
    """Without a codebook, whether it could be collected. A proxy counts as unmeasured."""
    columns: Annotated[tuple[str, ...], Input("Codebook variables that measure it", "columns")] = ()
    """The codebook variables that measure it, or that are its proxies."""
    timing: Annotated[
        Timing, Input("Timing", "choice", "after means affected by the exposure", options=TIMING)
    ] = "before"
    """ "during" overlaps the exposure but is unaffected by it; "after" is affected by it."""

    @property
    def is_adjustable(self) -> bool:
        """Fully measured, and no consequence. A review may still rule it out."""
        return self.measured == "yes" and self.timing != "after"

    def measurement(self, designing: bool = False) -> str:
        """In a study still being designed, nothing is measured yet."""
        return (COLLECTABLE if designing else MEASURED)[self.measured]

    def status(self, designing: bool = False) -> str:
        columns = f" ({', '.join(self.columns)})" if self.columns else ""
        return f"{self.measurement(designing)}{columns}; {TIMING[self.timing]}"
