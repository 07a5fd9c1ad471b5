//! Logarithmic depth, written by each fragment and by the vertex shader alone, on a floor of large triangles.

use super::panes::verdict;
use crate::course::lesson::Part;
use crate::inspect::write::export::Syntax;
use crate::inspect::write::shader;
use crate::math::DepthRange;
use crate::math::depth::{DepthFormat, DepthSetup, NO_LOGARITHM, finite_far};
use crate::render::Depth;
use crate::render::fighting::Trial;
use crate::scene::{Scene, sheets};
use crate::ui::figure::{Before, canvas, fitted, inside, pane, show_picture, split};
use crate::ui::panel;
use crate::ui::state::{DepthState, Divider, Editor, Session, memo};
use crate::ui::widgets::{self, Named, palette, shows};
use crate::ui::workspaces::{Workbench, layout};
use crate::words::Choice;
use crate::words::number::{round, short};
use egui::{Id, Label, Rect, RichText, Slider, Ui};

const SETUP: DepthSetup = DepthSetup {
    logarithmic: true,
    ..DepthSetup::new(DepthRange::MinusOneToOne, false, DepthFormat::Unorm24)
};
const WHY: &str = "The orange cubes are buried under the floor, and should not show. The rasterizer blends z evenly \
     across the screen. That is right for a matrix's depth, and wrong for a logarithm, so a large \
     triangle sinks between its corners. Cut the floor into more strips, and it sinks less.";
const COST: &str = "No matrix gives a logarithm, so every fragment shader must write it. The GPU then cannot test depth \
     before it shades, and hidden surfaces cost as much as those that show. Where depth can run from 0 \
     to 1, reversed-Z with a float buffer has no such cost.";

pub(super) fn controls(ui: &mut Ui, editor: &mut Editor, session: &mut Session, state: &mut DepthState) {
    panel::kind_switch(ui, editor, session);
    let camera = editor.scene().depth.camera(&editor.scene().camera);
    if !camera.projection.is_perspective() {
        return;
    }
    if shows(ui, Part::Sheets) {
        widgets::row(ui, "strips", |ui: &mut Ui| {
            ui.spacing_mut().slider_width = ui.available_width() - 34.0;
            let slider = ui.add(Slider::new(&mut state.cuts, 0..=8).show_value(false));
            slider.named("strips", "Cut the floor into more and smaller triangles.");
            ui.label((1 << state.cuts).to_string());
        });
    }
    if shows(ui, Part::Switches) {
        widgets::note(ui, "Copy the shader's lines and their inverse, as");
        widgets::wrapping(ui, |ui: &mut Ui| {
            for syntax in [Syntax::Glsl, Syntax::Wgsl, Syntax::Hlsl] {
                if ui.button(syntax.label()).named(&format!("Copy {}", syntax.label()), "").clicked() {
                    ui.ctx().copy_text(shader::logarithmic(syntax, &camera));
                }
            }
        });
    }
}

pub(super) fn show(ui: &mut Ui, bench: &mut Workbench<'_, DepthState>, room: Rect) {
    let Workbench { editor, session, state, queue, .. } = bench;
    let scene = editor.scene();
    let camera = scene.depth.camera(&scene.camera);
    let Some(far) = SETUP.logarithmic_far(&camera.projection) else {
        return widgets::note(&mut inside(ui, room), NO_LOGARITHM);
    };
    let items =
        memo(ui, Id::unique("buried"), (camera, state.cuts), || sheets::buried(&camera, 1 << state.cuts));
    let panes = &mut session.panes;
    let upper = room.with_max_y(room.bottom() - (0.35 * room.height()).min(170.0));
    let halves = split(ui, panes, Divider::Sides, upper, Before::Width(room.width() / 2.0));
    let mut bottom = room.top();
    for (side, title) in ["By each fragment", "By the vertices alone"].into_iter().enumerate() {
        let own = panes.faulty_first(side);
        let Some(body) = pane(ui, panes, (own, halves[side]), title, |_| ()) else { continue };
        let rect = fitted(
            ui,
            body.with_max_y((body.bottom() - 24.0).max(body.top() + 1.0)),
            camera.viewport.aspect(),
        );
        canvas(ui, rect, title);
        let mut trial = Trial::of_items(queue.pixels(ui, rect), &camera, SETUP, items.as_slice().into());
        trial.picture.depth = Depth::Logarithmic { format: SETUP.format, far, is_by_vertex: side == 1 };
        let measured = queue.measure(Id::unique(("logarithmic", side)), &trial);
        ui.painter().rect_filled(rect, 0, palette(ui).sky);
        show_picture(ui, queue, rect, trial.picture);
        verdict(
            &mut inside(
                ui,
                Rect::from_min_size(
                    rect.left_bottom() + egui::vec2(0.0, 4.0),
                    egui::vec2(rect.width(), 20.0),
                ),
            ),
            measured,
        );
        bottom = bottom.max(rect.bottom() + 24.0);
    }
    if panes.shows_all() {
        layout::scrolled(ui, room.with_min_y(bottom + 8.0), "logarithmic", |ui: &mut Ui| explain(ui, scene));
    }
}

pub(super) fn explain(ui: &mut Ui, scene: &Scene) {
    let lens = scene.depth.camera(&scene.camera).projection;
    if !lens.is_perspective() || !shows(ui, Part::Diagnosis) {
        return;
    }
    let distance = scene.depth.distance;
    let [own, usual] =
        [SETUP, DepthSetup::default()].map(|setup| short(round(setup.step(&lens, distance), 3)));
    let gain = format!(
        "Logarithmic depth stores log(1 + w)/log(1 + {}). At a distance of {}, 24 bits then have a step \
         of {own}, where the matrix's own depth has {usual}.",
        short(finite_far(&lens)),
        short(distance)
    );
    for text in [&gain, WHY, COST] {
        ui.add(Label::new(RichText::new(text).size(14.0)).wrap());
    }
}
