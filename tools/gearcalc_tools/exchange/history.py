"""What a handheld's files hold: its jobs, and its readings in batches."""

from dataclasses import dataclass, field

from gearcalc_tools.build.firmware import Files
from handheld.store import files as lines
from handheld.store import reading as records
from handheld.store.jobs import Job, from_record
from handheld.store.reading import Reading


@dataclass
class Batch:
    """`job` is as it was when the batch began; it has no calculator if that record is damaged."""

    number: int
    job: Job
    readings: list[Reading] = field(default_factory=list)

    @property
    def inch(self) -> bool:
        return bool(self.readings[0].flags & records.INCH)


class History:
    """`damage` says what had to be skipped."""

    def __init__(self, files: Files) -> None:
        self._files = files
        self.damage: list[str] = []
        self.language = (lines.decode(files.get("settings", b"")) or {}).get("language", "en")
        shelves = [name for name in files if name.startswith("jobs/") and name[5:].isdigit()]
        stored = [record for name in shelves for record in self._lines(name)]
        self.jobs = sorted((from_record(int(one["@number"]), one) for one in stored), key=lambda job: job.number)
        self.batches = self._batches()

    def _lines(self, name: str) -> list[dict[str, str]]:
        found = []
        for number, line in enumerate(self._files.get(name, b"").split(b"\n"), 1):
            record = lines.decode(line)
            if record:
                found.append(record)
            elif line:
                self.damage.append(f"{name}, line {number} is damaged and was skipped.")
        return found

    def _records(self, name: str) -> list[Reading]:
        """After damage it looks for the next whole record, byte by byte."""
        data, found = self._files.get(name, b""), []
        at = good_end = 0
        while at <= len(data):
            reading = records.decode(data[at : at + records.SIZE])
            if (reading or at == len(data)) and at > good_end:
                count = -(-(at - good_end) // records.SIZE)
                self.damage.append(f"{name}, from byte {good_end}: {count} damaged reading(s) skipped.")
            if reading:
                found.append(reading)
                good_end = at + records.SIZE
            at += records.SIZE if reading else 1
        return found

    def _batches(self) -> list[Batch]:
        readings, recent = self._records("log/archive"), self._files.get("log/recent", b"")
        if not self._files.get("log/archive", b"").endswith(recent):  # else a power cut stopped a fold
            readings += self._records("log/recent")
        setups: dict[int, list[Job]] = {}
        for record in self._lines("log/setups"):
            setups.setdefault(int(record["@setup"]), []).append(from_record(int(record["@job"]), record))
        batches: list[Batch] = []
        open_batches: dict[int, Batch] = {}
        for reading in readings:
            if reading.flags & records.STARTS_BATCH or reading.setup not in open_batches:
                jobs = setups.get(reading.setup) or [Job(reading.job, "", "", {})]
                batches.append(Batch(len(batches) + 1, jobs.pop(0) if len(jobs) > 1 else jobs[0]))
                open_batches[reading.setup] = batches[-1]
            open_batches[reading.setup].readings.append(reading)
        return batches
