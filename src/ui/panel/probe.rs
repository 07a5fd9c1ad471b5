//! The Probe section: the point whose numbers are followed, typed in place of clicked.

use crate::scene::Probe;
use crate::ui::{App, ELSEWHERE, widgets};
use egui::Ui;

pub(in crate::ui) fn probe(ui: &mut Ui, app: &mut App) {
    let header = widgets::section(ui, &mut app.session, "Probe", "One point, followed through every space.");
    if header.reset {
        app.editor.set(ELSEWHERE, |scene| scene.probe = None);
    }
    if !header.is_open {
        return;
    }
    let world = app.editor.world();
    app.editor.controls(ui, "probe", |ui, scene| {
        let before = scene.probe.clone().unwrap_or(Probe { point: scene.camera.view.target, object: None });
        let mut after = before.clone();
        widgets::vector(
            ui,
            "point",
            ("point", "The point to follow, in the space chosen below."),
            &mut after.point,
            0.02,
        );
        widgets::row(ui, "in", |ui| {
            let name = ("probe space", "The space that the point is given in, and moves with.");
            widgets::named_combo(ui, name, &mut after.object, "the world", scene);
        });
        if after.object != before.object
            && let Some(change) = world.hierarchy.between(after.object(scene), before.object(scene))
        {
            after.point = change.point(after.point);
        }
        let mut is_shown = scene.probe.is_some() || after != before;
        widgets::check(
            ui,
            &mut is_shown,
            "Follow this point",
            "Mark it in both views, and list its coordinates.",
        );
        scene.probe = is_shown.then_some(after);
    });
}
