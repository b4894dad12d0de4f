"""Office files are zip archives, and the same log must give the same bytes."""

import zipfile
from io import BytesIO


def without_times(stamped: BytesIO) -> bytes:
    """Zipped afresh, because the libraries stamp each part with the time."""
    plain = BytesIO()
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(plain, "w") as target:
        for name in source.namelist():
            part = zipfile.ZipInfo(name)
            part.create_system = 0
            target.writestr(part, source.read(name), zipfile.ZIP_DEFLATED)
    return plain.getvalue()
