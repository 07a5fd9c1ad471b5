//! Page Down in a lesson, once a step's text is read: through the lines or factors of its derivation, and
//! on to the next step.

use crate::course::lesson::LessonStep;
use crate::ui::shell::App;

/// Where a step starts its derivation, if it has one.
fn start(step: &LessonStep) -> Option<f64> {
    match step.proof {
        Some(_) => Some(step.line.unwrap_or(1).saturating_sub(1) as f64),
        None => (step.derivation.is_some() || step.play_steps).then(|| step.played.unwrap_or(0).into()),
    }
}

impl App {
    /// On (1) or back (−1).
    pub(in crate::ui::shell) fn page_through_lesson(&mut self, by: i8) {
        let Some(active) = &self.lesson else { return };
        let index = active.step;
        let step = active.current();
        let first = start(step).filter(|_| step.workspace == self.session.workspace);
        // What the next step starts with is left to it.
        let is_continued =
            |next: &&LessonStep| (next.proof, next.derivation) == (step.proof, step.derivation);
        let next = active.lesson.steps.get(index + 1).filter(is_continued).and_then(start);
        if let Some((first, (player, end))) = first.zip(self.player()) {
            let last = next.filter(|&next: &f64| next > first).map_or(end, |next: f64| next - 1.0);
            let at = player.line() as f64;
            if if by > 0 { at < last } else { at > first } {
                return player.nudge(by.into(), end);
            }
        }
        if let Some(index) = index.checked_add_signed(by.into()) {
            self.go_to_step(index);
        }
    }
}
