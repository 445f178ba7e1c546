"""Saving the open calculator's inputs as a job."""

from handheld.screens.form import Form
from handheld.screens.menu import doing
from handheld.screens.message import Message, ask
from handheld.screens.naming import NamePrompt, NumberPrompt
from handheld.screens.results import Results
from handheld.screens.screen import BACK, ENTER
from handheld.store.jobs import Job, Jobs

TYPE_CHECKING = False
if TYPE_CHECKING:
    from handheld.app import App
    from handheld.work import Work


class _Confirmation(Message):
    """Good news need not be read: the next reading may be typed straight over it."""

    def key(self, key: str) -> None:
        self.app.pop()
        if key not in (BACK, ENTER):
            self.app.stack[-1].key(key)


def store_job(app: "App", job: Job) -> bool:
    try:
        Jobs(app.data_folder).save(job)
    except OSError:
        app.say("flash_full")
        return False
    return True


def _save(app: "App", work: "Work", number: int, name: str) -> None:
    job = work.as_job(number, name)
    if store_job(app, job):
        work.job = job
        for screen in app.stack:
            if isinstance(screen, Form):
                screen.refresh()
            elif isinstance(screen, Results):
                screen.job_mark = work.job_mark()
        title, text = app.words.ui("job_saved", number).split("|")
        app.push(_Confirmation(app, title, text))


def save_as_job(app: "App", work: "Work") -> None:
    jobs = Jobs(app.data_folder)

    def numbered(number: int) -> None:
        old = jobs.get(number)
        naming = NamePrompt(app, old.name if old else "", lambda name: _save(app, work, number, name))
        if old:
            ask(app, "ask_replace", doing(app.push, naming), number, old.name)
        else:
            app.push(naming)

    app.push(NumberPrompt(app, jobs.free_number(), numbered))


def update_job(app: "App", work: "Work") -> None:
    job = work.job
    assert job
    ask(app, "ask_replace", doing(_save, app, work, job.number, job.name), job.number, job.name)
