//! The view, projection or viewport matrix, opened into its steps.

use super::factors;
use crate::math::{Choice, Derivation, Space, Way};
use crate::ui::App;
use crate::ui::theme::palette;
use crate::ui::widgets;
use egui::Ui;
use glam::DMat4;

/// With less room than this, the ways fold into a menu.
const WAYS_WIDTH: f32 = 660.0;

pub(super) fn show(ui: &mut Ui, app: &mut App, way: Way) {
    let camera = app.editor.scene().camera;
    let Some(derivation) = Derivation::of(way, &camera) else {
        app.session.derive(Way::Projection);
        return ui.ctx().request_repaint();
    };
    let count = derivation.steps.len();
    factors::header(ui, app, count, |ui, app| {
        ui.spacing_mut().item_spacing.x = 3.0;
        ui.spacing_mut().button_padding.x = 5.0;
        ui.add_space(6.0);
        let is_offered = |other: &&Way| {
            other.start() == way.start() && (camera.projection.is_perspective() || !other.needs_perspective())
        };
        let mut ways = |ui: &mut Ui| {
            for &other in Way::ALL.iter().filter(is_offered) {
                if widgets::toggle(ui, &mut (other == way), other.label(), other.help()) {
                    app.session.derive(other);
                }
            }
        };
        if ui.available_width() < WAYS_WIDTH {
            ui.menu_button(format!("{} ▾", way.label()), ways);
        } else {
            ways(ui);
        }
    });
    let lit = app.session.factors.step().filter(|&step| step < count);
    let outcome = if app.session.factors.position >= count as f64 { &derivation.outcome } else { "" };
    let sentence = match lit {
        Some(step) => format!("{}. {} {outcome}", step + 1, derivation.steps[step].why),
        None => format!("{} Press ▶ or › to apply the steps to the scene.", way.help()),
    };
    let color = palette(ui).matrices[match way.start() {
        Space::World => 1,
        Space::View => 2,
        _ => 3,
    }];
    let steps: Vec<(String, DMat4)> =
        derivation.steps.iter().map(|step| (step.label.to_owned(), step.matrix)).collect();
    factors::product(ui, app, &sentence, &steps, lit, color);
}
