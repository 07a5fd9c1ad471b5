//! The sections of the left panel, one to a file. Each workspace lists the ones that it needs.

mod between;
mod camera;
mod convention;
mod objects;
mod overlays;
mod probe;
mod projection;
mod steps;
mod viewport;

pub(super) use camera::camera;
pub(super) use convention::{convention, convention_controls};
pub(super) use objects::objects;
pub(super) use overlays::overlays;
pub(super) use probe::probe;
pub(super) use projection::{copy_code, kind_switch, projection, switch_projection};
pub(super) use steps::steps;
pub(super) use viewport::viewport;

use super::App;
use egui::{Frame, Margin, Panel, ScrollArea, Ui};

pub(super) const WIDTH: f32 = 292.0;

/// The left panel, which scrolls.
pub(super) fn show(ui: &mut Ui, app: &mut App, width: f32, sections: impl FnOnce(&mut Ui, &mut App)) {
    if app.session.hides_panel {
        return;
    }
    let frame = Frame::NONE.inner_margin(Margin { left: 4, right: 1, top: 0, bottom: 0 });
    let margin = Margin { left: 6, right: 6, top: 4, bottom: 10 };
    Panel::left(egui::Id::unique(("panel", app.session.workspace)))
        .exact_size(width)
        .resizable(false)
        .frame(frame)
        .show(ui, |ui| {
            ui.spacing_mut().scroll.floating_allocated_width = 0.0;

            ScrollArea::vertical().auto_shrink(false).content_margin(margin).show(ui, |ui| sections(ui, app));
        });
}
