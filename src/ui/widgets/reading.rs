//! What a clicker has yet to bring into sight. The contents of a pane that scrolls say how far they are
//! to be read, and Page Down scrolls that far before it goes on.

use egui::style::ScrollAnimation;
use egui::{Id, Ui, vec2};

/// The most that one press scrolls by, as a share of what is in sight.
const STRIDE: f32 = 0.8;

/// How much of one pane's reading is out of sight.
#[derive(Clone, Copy)]
pub(in crate::ui) struct Unread {
    pub pane: Id,
    pub above: f32,
    /// The part of `above` that belongs to the line in hand.
    pub above_in_line: f32,
    pub below: f32,
    /// The most to scroll by at once.
    pub stride: f32,
}

/// What the contents of the pane that is being laid out have said.
#[derive(Clone, Copy, Default)]
struct Marks {
    line_top: Option<f32>,
    /// From [`read_to`], which overrules `bottom`.
    stop: Option<f32>,
    bottom: Option<f32>,
}

#[derive(Clone, Default)]
struct Reading {
    marks: Marks,
    /// This frame's panes, in order.
    panes: Vec<Unread>,
    /// How far down to scroll which pane, when it is next laid out.
    wanted: Option<(Id, f32)>,
    /// The frame in which every pane goes back to its top.
    restart: Option<u64>,
    /// The line of a proof that was last brought into sight.
    line: Option<usize>,
}

fn with<T>(ui: &Ui, act: impl FnOnce(&mut Reading) -> T) -> T {
    ui.data_mut(|data| act(data.get_temp_mut_or_default(Id::unique("reading"))))
}

/// The pane is to be read down to `bottom`.
pub(in crate::ui) fn read_to(ui: &Ui, bottom: f32) {
    with(ui, |reading: &mut Reading| reading.marks.stop = Some(bottom));
}

/// All that `ui` holds so far is to be read, unless some of it has said where to stop.
pub(in crate::ui) fn read_all(ui: &Ui) {
    let bottom = ui.min_rect().bottom();
    with(ui, |reading: &mut Reading| reading.marks.bottom = Some(bottom));
}

/// This line of a proof is in hand, and starts at `top`. Says whether it has just replaced another.
pub(super) fn read_line(ui: &Ui, line: usize, top: f32) -> bool {
    with(ui, |reading: &mut Reading| {
        reading.marks.line_top = Some(top);
        reading.line.replace(line).is_some_and(|before: usize| before != line)
    })
}

/// Goes around the contents of a pane that scrolls.
pub(super) fn follow<T>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> T) -> T {
    let outer: Marks = with(ui, |reading: &mut Reading| std::mem::take(&mut reading.marks));
    let outcome = contents(ui);
    let marks: Marks = with(ui, |reading: &mut Reading| std::mem::replace(&mut reading.marks, outer));
    let Some(bottom) = marks.stop.or(marks.bottom) else { return outcome };

    let page = ui.clip_rect().y_range();
    let unread = Unread {
        pane: ui.scope_id(),
        above: page.min - ui.min_rect().top(),
        above_in_line: marks.line_top.map_or(0.0, |top: f32| page.min - top),
        below: bottom - page.max,
        stride: STRIDE * page.span(),
    };
    let now = ui.ctx().cumulative_pass_nr();
    let distance: Option<f32> = with(ui, |reading: &mut Reading| {
        reading.panes.push(unread);
        if reading.restart == Some(now) {
            return Some(-ui.min_rect().height());
        }
        reading.wanted.take_if(|(pane, _)| *pane == unread.pane).map(|(_, distance)| distance)
    });
    if let Some(distance) = distance {
        ui.scroll_with_delta_animation(vec2(0.0, -distance), ScrollAnimation::none());
    }
    outcome
}

/// Ends a frame, and gives its panes.
pub(in crate::ui) fn take_unread(ui: &Ui) -> Vec<Unread> {
    with(ui, |reading: &mut Reading| std::mem::take(&mut reading.panes))
}

/// Scrolls a pane down by `distance` in the next frame, or up if that is negative.
pub(in crate::ui) fn scroll_pane(ui: &Ui, pane: Id, distance: f32) {
    with(ui, |reading: &mut Reading| reading.wanted = Some((pane, distance)));
}

/// The next frame has something new to read, from the top.
pub(in crate::ui) fn read_afresh(ui: &Ui) {
    let next = ui.ctx().cumulative_pass_nr() + 1;
    with(ui, |reading: &mut Reading| {
        reading.restart = Some(next);
        reading.line = None;
    });
    ui.request_repaint();
}
