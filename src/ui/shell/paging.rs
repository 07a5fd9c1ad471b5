//! Page Down and Page Up: through what is scrolled out of sight, and then on to the next line or step.

use super::App;
use egui::style::ScrollAnimation;
use egui::{Ui, vec2};

/// What lies no farther than this out of sight is only a margin.
const SLACK: f32 = 6.0;
/// The most that one press scrolls by, as a share of what is in sight.
const STRIDE: f32 = 0.8;

#[derive(Default)]
pub(super) struct Paging {
    /// `None` if this frame has no pane to read.
    hidden: Option<Hidden>,
    /// How far down to scroll in the next frame.
    wanted: f32,
}

/// How much of a pane is out of sight.
#[derive(Clone, Copy)]
struct Hidden {
    above: f32,
    below: f32,
    /// The part of `below` that belongs to the line or step in hand.
    unread: f32,
}

impl Paging {
    pub fn begin_frame(&mut self) {
        self.hidden = None;
    }

    /// Goes at the end of what scrolls, all of which is to be read.
    pub fn follow(&mut self, ui: &Ui) {
        self.follow_to(ui, ui.min_rect().bottom());
    }

    /// The same, where what lies below `reading_end` is passed over until there is no next line or step.
    pub fn follow_to(&mut self, ui: &Ui, reading_end: f32) {
        let page = ui.clip_rect().y_range();
        let whole = ui.min_rect().y_range();
        self.hidden = Some(Hidden {
            above: page.min - whole.min,
            below: whole.max - page.max,
            unread: reading_end - page.max,
        });
        let wanted = std::mem::take(&mut self.wanted);
        if wanted != 0.0 {
            let distance = wanted.abs().min(STRIDE * page.span());
            ui.scroll_with_delta_animation(vec2(0.0, -distance.copysign(wanted)), ScrollAnimation::none());
        }
    }
}

impl App {
    /// On (1) or back (−1).
    pub(super) fn turn_page(&mut self, by: i8) {
        let is_forward = by > 0;
        let has_next = self.lesson.is_some()
            || self.player().is_some_and(|(player, end)| {
                if is_forward { (player.line() as f64) < end } else { player.line() > 0 }
            });
        let to_scroll =
            self.paging.hidden.take().map_or(0.0, |hidden: Hidden| match (is_forward, has_next) {
                (true, true) => hidden.unread,
                (true, false) => hidden.below,
                (false, true) => 0.0,
                (false, false) => hidden.above,
            });
        if to_scroll > SLACK {
            self.paging.wanted = f32::from(by) * (to_scroll + SLACK);
        } else if self.lesson.is_some() {
            self.page_through_lesson(by);
        } else if let Some((player, end)) = self.player() {
            player.nudge(by.into(), end);
        }
    }
}
