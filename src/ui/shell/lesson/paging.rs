//! What Page Down goes through in a lesson: the lines or factors of a step's derivation, and then the steps.

use crate::course::lesson::LessonStep;
use crate::ui::shell::App;
use crate::ui::shell::paging::Way;
use std::ops::RangeInclusive;

/// Where a step starts its derivation, if it has one.
fn start(step: &LessonStep) -> Option<f64> {
    match step.proof {
        Some(_) => Some(step.line.unwrap_or(1).saturating_sub(1) as f64),
        None => (step.derivation.is_some() || step.play_steps).then(|| step.played.unwrap_or(0).into()),
    }
}

impl App {
    /// All of the player's positions, or in a lesson those that belong to its step.
    pub(in crate::ui::shell) fn lines_to_page(&mut self) -> Option<RangeInclusive<f64>> {
        let (_, end) = self.player()?;
        let Some(active) = &self.lesson else { return Some(0.0..=end) };
        let step = active.current();
        let first = start(step).filter(|_| step.workspace == self.session.workspace)?;
        // What the next step starts with is left to it.
        let is_continued =
            |next: &&LessonStep| (next.proof, next.derivation) == (step.proof, step.derivation);
        let next = active.lesson.steps.get(active.step + 1).filter(is_continued).and_then(start);
        Some(first..=next.filter(|&next: &f64| next > first).map_or(end, |next: f64| next - 1.0))
    }

    /// Going back, it comes to where Page Down left that step.
    pub(in crate::ui::shell) fn turn_step(&mut self, way: Way) {
        let Some(active) = &self.lesson else { return };
        match (way, active.step) {
            (Way::On, step) => self.go_to_step(step + 1),
            (Way::Back, 0) => {}
            (Way::Back, step) => {
                self.go_to_step(step - 1);
                self.has_new_step = false;
                if let Some((lines, (player, _))) = self.lines_to_page().zip(self.player()) {
                    player.jump(*lines.end());
                }
            }
        }
    }
}
