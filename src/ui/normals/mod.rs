//! The Normals workspace: one object lit twice, with normals sent through the model matrix and
//! through its inverse transpose.

mod controls;
mod matrices;
mod sides;
mod specimen;

pub(super) use specimen::Specimen;

use super::{App, middle, panel, widgets};
use egui::{Frame, Id, Margin, Panel, Ui};

pub(super) fn show(ui: &mut Ui, app: &mut App) {
    panel::show(ui, app, panel::WIDTH, controls::show);
    let Some(specimen) = Specimen::of(app.editor.scene(), &app.editor.world()) else {
        return middle(ui, |ui, _| {
            widgets::note(ui, "This object is a bare frame, with no surface. Choose another on the left.")
        });
    };
    let frame = Frame::NONE.inner_margin(Margin::symmetric(10, 6));
    Panel::bottom(Id::unique("normal matrices")).exact_size(146.0).resizable(false).frame(frame).show(
        ui,
        |ui| {
            matrices::show(ui, app.editor.scene(), &specimen);
        },
    );
    middle(ui, |ui, room| sides::show(ui, app, room, &specimen));
}
