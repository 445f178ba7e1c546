"""The last unexpected exception, written out for a bug report. `gearcalc pull` fetches it."""

import sys
from io import StringIO

from gearcalc import __version__
from handheld.store import files
from handheld.work import Work


def record_crash(data_folder: str, error: Exception, work: Work | None) -> None:
    """Also saves what was typed. A flash that cannot take either must not cause a second crash."""
    report = StringIO()
    report.write(f"GearCalc {__version__} on {sys.platform}, {sys.version}\n")
    if work:
        report.write(work.name + " " + " ".join([name + "=" + text for name, text in work.texts.items()]) + "\n")
    if hasattr(sys, "print_exception"):
        sys.print_exception(error, report)
    else:
        __import__("traceback").print_exception(error, file=report)
    try:
        files.replace(data_folder + "/crash.txt", report.getvalue().encode())
        if work:
            work.save()
    except OSError:
        pass
