//! A lesson in progress, and the user's own scene, which waits meanwhile.

mod card;
mod facts;
mod fill_in;
mod menu;
mod notation;
mod paging;
mod rearrange;
pub(super) mod recap;
mod record;
mod step_form;
mod task;
mod text;
mod unknown_names;
mod write;

pub(super) use card::{buttons, card, in_sheet, set_the_stage, switches};
pub(super) use menu::menu;
pub(super) use record::{Recorder, show as record};

use super::App;
use crate::course::lesson::{Ghost, Home, Lesson, LessonStep, Part};
use crate::course::practice::{Level, MOST_AGAIN, QUESTIONS, QuestionSet, Subject, forms};
use crate::ui::state::{BottomPane, Command, ControlGroup, Editor, Folds, Session, WorkspaceStates};
use notation::Writing;
use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;
use task::Attempt;

/// What the user had before the lesson, and gets back after it.
pub(super) struct SetAside {
    pub editor: Editor,
    session: Session,
    states: WorkspaceStates,
}

pub(super) struct ActiveLesson {
    pub lesson: Arc<Lesson>,
    pub step: usize,
    pub own: SetAside,
    /// One for each step.
    attempts: Vec<Attempt>,
    shows_everything: bool,
    /// The student's notation.
    writing: Writing,
    /// What looks misspelled in its file.
    misspellings: Vec<String>,
    /// The steps that have not been searched for such names yet.
    unsearched: BTreeSet<usize>,
}

impl ActiveLesson {
    fn current(&self) -> &LessonStep {
        &self.lesson.steps[self.step]
    }

    /// The parts that show in the step's own workspace, unless all do.
    fn shown_parts(&self, session: &Session) -> Option<Vec<Part>> {
        let step = Some(self.current())
            .filter(|step| !self.shows_everything && step.workspace == session.workspace)?;
        let revealed =
            step.task.iter().filter(|_| self.attempts[self.step].is_solved).flat_map(|task| &task.reveal);
        Some(step.show.as_ref()?.iter().chain(revealed).copied().collect())
    }
}

impl App {
    pub(super) fn start_built_in(&mut self, name: &str) {
        match Lesson::built_in(name) {
            Ok(lesson) => self.start_lesson(lesson),
            Err(error) => self.warn(&error),
        }
    }

    fn start_practice(&mut self, level: Level, subject: Option<Subject>) {
        self.progress.question_sets = self.progress.question_sets.wrapping_add(1);
        let seed = u64::from(self.progress.question_sets);
        let is_due = |form: &&str| level == Level::Exam && self.progress.missed.contains(*form);
        let again: Vec<&'static str> =
            forms(subject).map(|form| form.name).filter(is_due).take(MOST_AGAIN).collect();
        self.start_lesson(QuestionSet { seed, subject, level, again }.lesson(QUESTIONS));
    }

    pub(super) fn start_lesson(&mut self, lesson: Lesson) {
        let writing = self.writing();
        self.leave_lesson();
        self.enter(Arc::new(lesson), writing);
        if let Some(active) =
            self.lesson.as_mut().filter(|active| matches!(active.lesson.home, Home::File(..)))
        {
            let count = unknown_names::searched_at_once(&active.lesson);
            active.unsearched = (count..active.lesson.steps.len()).collect();
            self.search(0..count);
        }
    }

    /// Warns of what looks misspelled in these steps.
    fn search(&mut self, steps: Range<usize>) {
        let Some(active) = &mut self.lesson else { return };
        let misspellings = unknown_names::of(&active.lesson, &active.own.editor, steps);
        active.misspellings.extend(misspellings.clone());
        for misspelling in misspellings.iter().rev() {
            self.warn(misspelling);
        }
    }

    /// The notation that the student has last chosen.
    fn writing(&self) -> Writing {
        match &self.lesson {
            Some(active) if !Writing::is_left_open_by(active.current()) => active.writing.clone(),
            _ => Writing::of(self.editor.scene()),
        }
    }

    fn enter(&mut self, lesson: Arc<Lesson>, writing: Writing) {
        let done = if let Home::Course(name) = lesson.home { self.progress.done.get(name) } else { None };
        let attempt = |index: usize| Attempt::new(done.is_some_and(|done| done.contains(&index)));
        let attempts = (0..lesson.steps.len()).map(attempt).collect();
        let own = SetAside {
            editor: self.editor.clone(),
            session: self.session.clone(),
            states: self.states.clone(),
        };
        self.lesson = Some(ActiveLesson {
            lesson,
            step: 0,
            own,
            attempts,
            shows_everything: false,
            writing,
            misspellings: Vec::new(),
            unsearched: BTreeSet::new(),
        });
        self.show_step(0);
        self.has_new_step = true;
    }

    pub(super) fn leave_lesson(&mut self) {
        if let Some(lesson) = self.lesson.take() {
            self.editor = lesson.own.editor;
            self.session = lesson.own.session;
            self.states = lesson.own.states;
        }
    }

    /// What looks misspelled in the lesson that is open, each with its line.
    pub fn misspellings(&self) -> &[String] {
        self.lesson.as_ref().map_or(&[], |lesson| &lesson.misspellings)
    }

    pub fn go_to_step(&mut self, index: usize) {
        let writing = self.writing();
        if let Some(active) = &mut self.lesson {
            active.writing = writing;
        }
        self.show_step(index);
    }

    fn show_step(&mut self, index: usize) {
        let Some(active) = &mut self.lesson else { return };
        let Some(step) = active.lesson.steps.get(index).cloned() else { return };
        self.has_new_step |= active.step != index;
        active.step = index;
        active.shows_everything = false;
        let is_done = step.task.is_none() || active.attempts[index].is_solved;
        let is_unsearched = active.unsearched.remove(&index);
        match Editor::new(active.writing.applied(step.scene.whole()), None, active.own.editor.library.clone())
        {
            Ok(editor) => self.editor = editor,
            Err(error) => return self.warn(&error),
        }
        self.session =
            Session { panes: std::mem::take(&mut self.session.panes), ..session_of(&step, &self.editor) };
        self.session.panes.fill(None);
        self.states = states_of(&step, &mut self.session);
        if is_done {
            self.finish_step(true);
        }
        self.lay_out_code();
        if is_unsearched {
            self.search(index..index + 1);
        }
    }

    /// Notes the step as done, and shows what its task has kept back. `sets_solution` is false where the
    /// student has found one of their own.
    fn finish_step(&mut self, sets_solution: bool) {
        let Some(active) = &mut self.lesson else { return };
        active.attempts[active.step].is_solved = true;
        if let Home::Course(name) = active.lesson.home {
            self.progress.done.entry(name.to_owned()).or_default().insert(active.step);
        }
        self.session.wrong_point = None;
        self.session.is_asking = false;
        let Some(task) = &active.current().task else { return };
        if let Some(solution) = task.solution.as_ref().filter(|_| sets_solution) {
            self.editor
                .set(ControlGroup::Elsewhere, |scene| *scene = Writing::of(scene).applied(solution.whole()));
        }
        self.commands.extend(task.play.then_some(Command::Play));
    }
}

/// How a step looks at its scene.
fn session_of(step: &LessonStep, editor: &Editor) -> Session {
    let mut session = Session {
        workspace: step.workspace,
        selected: step.select.clone(),
        is_in_lesson: true,
        is_asking: step.task.is_some(),
        is_mending: step.task.as_ref().is_some_and(|task| task.mend),
        wanted: write::wanted(step),
        ..Session::default()
    };
    session.viewpoint.restoring = editor.scene().view.as_ref().and_then(|view| view.viewpoint);
    if !step.open.is_empty() {
        session.folds = Folds::named(&step.open);
    }
    let solution = step.task.as_ref().filter(|task| task.ghost).and_then(|task| task.solution.as_ref());
    session.ghost = solution
        .and_then(|solution| Ghost::of(editor.scene(), &solution.whole(), &editor.library))
        .map(Arc::new);
    session
}

/// Where a step starts each workspace. A proof also turns the session to the workspace that has it.
fn states_of(step: &LessonStep, session: &mut Session) -> WorkspaceStates {
    let mut states = WorkspaceStates::default();
    if let Some(space) = step.stage {
        states.pipeline.show_stage(space);
    }
    if let Some(method) = step.derivation {
        states.pipeline.derive(method);
    }
    if step.play_steps {
        states.pipeline.bottom_pane = BottomPane::Steps;
    }
    if let Some(played) = step.played {
        states.pipeline.factors.jump(played.into());
        states.flat.factors.jump(played.into());
    }
    if let Some(topic) = step.proof {
        states.prove(session, topic, step.line.unwrap_or(1).saturating_sub(1));
    }
    states
}
