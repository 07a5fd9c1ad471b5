//! Page Down and Page Up, as a clicker sends them: through what is scrolled out of sight, and then on to
//! the next line, figure or step.

use super::App;
use crate::ui::widgets::{self, Unread};
use egui::{Id, Key, Modifiers, Ui};

/// What lies no farther than this out of sight is only a margin.
const SLACK: f32 = 6.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Way {
    On,
    Back,
}

impl Way {
    fn sign(self) -> i8 {
        match self {
            Self::On => 1,
            Self::Back => -1,
        }
    }
}

/// This comes last in a frame, after any control that wants those keys.
pub(super) fn handle(ui: &Ui, app: &mut App) {
    let mut unread: Vec<Unread> = widgets::take_unread(ui);
    if is_editing_code(ui) || ui.memory(|memory| memory.top_modal_layer().is_some()) {
        return;
    }
    for (key, way) in [(Key::PageDown, Way::On), (Key::PageUp, Way::Back)] {
        for _ in 0..ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key)) {
            // What was measured holds for one press.
            app.turn_page(ui, way, &std::mem::take(&mut unread));
            ui.request_repaint();
        }
    }
}

/// A field of one line has no use for the keys.
fn is_editing_code(ui: &Ui) -> bool {
    let focused = ui.memory(|memory| memory.focused()).and_then(|id: Id| ui.ctx().read_response(id));
    ui.ctx().text_edit_focused()
        && focused.is_none_or(|field| field.rect.height() > 1.5 * widgets::row_height(ui))
}

/// Scrolls the first pane that has something `hidden`, and says whether there was one.
fn scroll(ui: &Ui, panes: &[Unread], way: Way, hidden: fn(&Unread) -> f32) -> bool {
    let Some(unread) = panes.iter().find(|unread: &&Unread| hidden(unread) > SLACK) else { return false };
    let distance = (hidden(unread) + SLACK).min(unread.stride);
    widgets::scroll_pane(ui, unread.pane, f32::from(way.sign()) * distance);
    true
}

impl App {
    fn turn_page(&mut self, ui: &Ui, way: Way, unread: &[Unread]) {
        let has_moved = match way {
            Way::On => {
                scroll(ui, unread, way, |pane: &Unread| pane.below)
                    || self.turn_line(way)
                    || self.turn_figure(way)
            }
            Way::Back => {
                self.turn_figure(way)
                    || scroll(ui, unread, way, |pane: &Unread| pane.above_in_line)
                    || self.turn_line(way)
                    || scroll(ui, unread, way, |pane: &Unread| pane.above)
            }
        };
        if !has_moved {
            self.turn_step(way);
        }
    }

    /// Goes to the next line, factor or space, and says whether there was one.
    fn turn_line(&mut self, way: Way) -> bool {
        let Some(lines) = self.lines_to_page() else { return false };
        let Some((player, end)) = self.player() else { return false };
        let at = player.line() as f64;
        let has_next = if way == Way::On { at < *lines.end() } else { at > *lines.start() };
        if has_next {
            player.nudge(way.sign().into(), end);
        }
        has_next
    }

    /// Where figures show one at a time and nothing plays in them, each has its turn.
    fn turn_figure(&mut self, way: Way) -> bool {
        self.player().is_none() && self.session.panes.turn(way.sign().into())
    }
}
