//! The Pipeline workspace: the outside view and the camera image, over the matrices that make them.

mod compare;
mod derivation;
mod factors;
mod marks;
mod overlays;
mod probe;
mod rehearsal;
mod scrubber;
mod strip;
mod views;

pub(super) use views::outside_view;

use super::session::Shelf;
use super::{App, depth, middle, panel};
use crate::math::Derivation;
use egui::{Frame, Id, Margin, Panel, Ui};

const SHELF_HEIGHT: f32 = 186.0;

pub(super) fn show(ui: &mut Ui, app: &mut App) {
    panel::show(ui, app, panel::WIDTH, |ui, app| {
        panel::projection(ui, app);
        panel::convention(ui, app);
        panel::camera(ui, app);
        panel::viewport(ui, app);
        panel::objects(ui, app);
        panel::probe(ui, app);
        panel::overlays(ui, app);
    });
    if app.editor.scene().display.compare {
        return middle(ui, |ui, room| compare::show(ui, app, room));
    }
    let frame = Frame::NONE.inner_margin(Margin::symmetric(10, 4));
    Panel::bottom(Id::unique("shelf")).exact_size(SHELF_HEIGHT).resizable(false).frame(frame).show(
        ui,
        |ui| match app.session.shelf {
            Shelf::Strip => {
                ui.horizontal(|ui| scrubber::show(ui, app));
                strip::show(ui, app);
            }
            Shelf::Derivation(way) => derivation::show(ui, app, way),
            Shelf::Steps => rehearsal::show(ui, app),
        },
    );
    middle(ui, |ui, room| match app.editor.scene().mistake {
        Some(_) => depth::show_mistake(ui, app, room),
        None => views::show(ui, app, room),
    });
}

/// Plays or pauses whatever is on the shelf.
pub(super) fn play(app: &mut App) {
    let count = match app.session.shelf {
        Shelf::Strip => return app.session.walk.toggle(5.0),
        Shelf::Derivation(way) => {
            Derivation::of(way, &app.editor.scene().camera).map_or(0, |found| found.steps.len())
        }
        Shelf::Steps => rehearsal::moves(app).len(),
    };
    app.session.factors.toggle(count as f64);
}
