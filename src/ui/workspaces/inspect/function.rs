//! The report on one function: its verdict, its matrix beside the right one, and the scene through both.

use super::{answer, landing};
use crate::inspect::{Checked, Comparison, Grade, Makes};
use crate::math::{Camera, Shot, Space, Spelling, Topic};
use crate::scene::{Entries, ImageMode, Scene, Style};
use crate::ui::figure::{Before, ImageView, columns, inside, pane, split, untitled_pane};
use crate::ui::panel::Form;
use crate::ui::state::{Command, ControlGroup, Divider, Editor, Fold, InspectState, Pane};
use crate::ui::widgets::{self, MatrixView, Named, palette};
use crate::ui::workspaces::Workbench;
use egui::{Align, Color32, Label, Layout, Rect, RichText, ScrollArea, Ui, Vec2, vec2};
use glam::DMat4;

/// What the pictures take of the room's height at first, as a share and at most in points.
const PICTURES_SHARE: f32 = 0.42;
const PICTURES_HEIGHT: f32 = 520.0;
/// The figure stands beside the matrices if it gets its least width there.
const LANDING_SIZE: Vec2 = vec2(420.0, 214.0);
const LANDING_LEAST_WIDTH: f32 = 200.0;
const CELL_WIDTH: f32 = 68.0;
const COMBO_WIDTH: f32 = 170.0;

pub(super) fn show(ui: &mut Ui, bench: &mut Workbench<'_, InspectState>, room: Rect, function: &Checked) {
    let mut upper = room;
    if let Some(comparison) = &function.comparison {
        let height = room.height() - (PICTURES_SHARE * room.height()).min(PICTURES_HEIGHT);
        let [report, lower] =
            split(ui, &mut bench.session.panes, Divider::Report, room, Before::Height(height));
        pictures(ui, bench, lower, comparison);
        upper = report;
    }
    if let Some(rect) = untitled_pane(ui, &mut bench.session.panes, (Pane::Report, upper), "Report") {
        let area =
            ScrollArea::vertical().id_salt(("function", &function.name, function.grade)).auto_shrink(false);
        widgets::scrolling(&mut inside(ui, rect), area, |ui: &mut Ui| {
            report(ui, bench, function);
            widgets::read_all(ui);
        });
    }
}

fn report(ui: &mut Ui, bench: &mut Workbench<'_, InspectState>, function: &Checked) {
    let Workbench { editor, session, state, commands, .. } = bench;
    answer::banner(ui, function.answer(), |ui| {
        answer::about(ui, state, answer::large(&function.verdict), &function.culprits);
        if !function.notes.is_empty() {
            ui.add(Label::new(RichText::new(function.notes.join(" ")).weak()).wrap());
        }
        if let Some(revealing) = &function.revealing {
            ui.horizontal_wrapped(|ui| {
                ui.label("This camera hides it.");
                let name = "Set a camera that shows it";
                if ui.button(name).named(name, "Undo brings this one back.").clicked() {
                    editor.set(ControlGroup::Elsewhere, |scene| {
                        adopt(scene, function.makes, &revealing.camera)
                    });
                }
            });
        }
    });
    answer::assumed(ui, &function.assumed);
    if let Some(comparison) = &function.comparison {
        ui.add_space(4.0);
        let is_wide = ui.available_width() > MatrixView::width(CELL_WIDTH) + LANDING_LEAST_WIDTH;
        let layout = if is_wide { Layout::left_to_right(Align::Min) } else { Layout::top_down(Align::Min) };
        ui.with_layout(layout, |ui| {
            widgets::block(ui, MatrixView::width(CELL_WIDTH), |ui| {
                matrices(ui, state, editor.scene().style(), function, comparison)
            });
            ui.add_space(16.0);
            let size = LANDING_SIZE.min(vec2(ui.available_width(), f32::INFINITY));
            let (_, rect) = ui.allocate_space(size);
            landing::show(ui, rect, function.makes, comparison);
        });
        if widgets::fold(ui, &mut session.folds, Fold::TheRightFormula) {
            formula(ui, editor, commands, function.makes, &comparison.camera);
        }
    }
    let is_in_doubt =
        function.grade == Grade::Unknown && function.inputs.iter().any(|input| input.is_guessed);
    if is_in_doubt || widgets::fold(ui, &mut session.folds, Fold::Arguments) {
        editor.controls(ui, ControlGroup::Arguments, |ui, scene| arguments(ui, scene, function));
    }
}

/// Gives the scene the part of `camera` that a function of this kind takes.
fn adopt(scene: &mut Scene, makes: Makes, camera: &Camera) {
    if makes == Makes::LookAt {
        scene.camera.view = camera.view;
    } else {
        scene.camera.projection = camera.projection;
        scene.aspect_follows_viewport &= scene.camera.is_undistorted();
    }
}

fn matrices(
    ui: &mut Ui,
    state: &mut InspectState,
    style: Style,
    function: &Checked,
    comparison: &Comparison,
) {
    let colors = palette(ui);
    let style = Style { entries: Entries::Numbers, ..style };
    let pointed_line = state.pointed_line;
    let marks = |wrong: Color32| -> [[Option<Color32>; 4]; 4] {
        let mark = |row: usize, column: usize| match pointed_line {
            Some(line) if comparison.lines[row][column].contains(&line) => Some(colors.accent),
            _ => comparison.wrong.contains(&(row, column)).then_some(wrong),
        };
        std::array::from_fn(|row| std::array::from_fn(|column| mark(row, column)))
    };
    let vectors = if style.has_rows() { "row" } else { "column" };
    let right = if function.grade == Grade::Right { "The right matrix" } else { "The nearest right matrix" };
    let sides: [(&str, DMat4, Color32); 2] = [
        (&format!("Yours, for {vectors} vectors"), comparison.matrix, colors.warning),
        (right, comparison.right, colors.series[2]),
    ];
    for (name, matrix, wrong) in sides {
        let view = MatrixView {
            cell: vec2(CELL_WIDTH, 21.0),
            marks: marks(wrong),
            ..MatrixView::new(name, matrix, colors.text, style)
        };
        let (response, pointed) = view.show_pointed(ui);
        if let Some((row, column)) = pointed {
            answer::point(state, &response, &comparison.lines[row][column]);
        }
    }
}

/// The usual matrix of the function's convention, and the way to its derivation.
fn formula(ui: &mut Ui, editor: &mut Editor, commands: &mut Vec<Command>, makes: Makes, camera: &Camera) {
    let shot = Shot::of(camera);
    let (source, matrix, topic) = match makes {
        Makes::LookAt => (Space::World, shot.view_from_world, Topic::LookAt),
        Makes::Perspective if camera.projection.is_told_by_fovy() => {
            (Space::View, shot.clip_from_view, Topic::FieldOfView)
        }
        _ => (Space::View, shot.clip_from_view, Topic::ByAxis),
    };
    let spelling = Spelling { by_fovy: makes == Makes::Perspective, ..editor.scene().spelling() };
    let style = Style { entries: Entries::Formulas, ..editor.scene().style() };
    let name = format!("The usual matrix for {}", camera.convention.describe());
    let view = MatrixView::new(&name, matrix, palette(ui).text, style)
        .with_formulas(|| shot.formulas(source, camera, spelling));
    MatrixView { cell: vec2(CELL_WIDTH + 16.0, 32.0), ..view }.show(ui);
    match makes {
        Makes::Perspective => widgets::note(ui, "The cotangent is 1 over the tangent."),
        Makes::LookAt if camera.convention.left_handed => widgets::note(
            ui,
            "The third row is the unit vector from the eye to the target. The first is up × the third, \
             normalized, and the second is the third × the first.",
        ),
        Makes::LookAt => widgets::note(
            ui,
            "The third row is the unit vector from the target to the eye. The first is up × the third, \
             normalized, and the second is the third × the first.",
        ),
        Makes::Frustum | Makes::Ortho => {}
    }
    let help = "Give the scene this convention, and work the matrix out a line at a time.";
    if ui.button("Derive it").named("Derive it", help).clicked() {
        editor.set(ControlGroup::Elsewhere, |scene| {
            adopt(scene, makes, camera);
            scene.camera.convention = camera.convention;
        });
        commands.push(Command::Prove(topic));
    }
}

fn arguments(ui: &mut Ui, scene: &mut Scene, function: &Checked) {
    let width = COMBO_WIDTH.min(0.4 * ui.available_width());
    egui::Grid::new("arguments").show(ui, |ui| {
        for input in &function.inputs {
            let name = input.name();
            let mut meaning = input.meaning;
            ui.monospace(&name);
            if widgets::combo_of(
                ui,
                &format!("Meaning of {name}"),
                &mut meaning,
                function.makes.may_take(),
                width,
            ) {
                scene.inspect.arguments.insert(name.clone(), meaning);
            }
            if scene.inspect.arguments.contains_key(&name) {
                if ui
                    .button("↺")
                    .named(&format!("Forget the meaning of {name}"), "Go by its name again.")
                    .clicked()
                {
                    scene.inspect.arguments.remove(&name);
                }
            } else {
                ui.weak(if input.is_guessed { "by what it does" } else { "by its name" });
            }
            ui.end_row();
        }
    });
}

fn pictures(ui: &mut Ui, bench: &mut Workbench<'_, InspectState>, room: Rect, comparison: &Comparison) {
    let Workbench { editor, session, queue, .. } = bench;
    let places = columns(room, 2);
    // The right one is drawn as a GPU needs it, whatever the sign of the function's own factor.
    let in_front = comparison.shot(comparison.right).trace(comparison.camera.view.target).clip.w > 0.0;
    let right = if in_front { comparison.right } else { -comparison.right };
    let sides = [("The scene through yours", comparison.matrix), ("Through the right one", right)];
    for (side, (title, matrix)) in sides.into_iter().enumerate() {
        let Some(body) = pane(ui, &mut session.panes, (Pane::Image(side), places[side]), title, |_| ())
        else {
            continue;
        };
        if matrix.is_finite() {
            let items = editor.world().items.clone();
            let picture = ImageView::picture(
                palette(ui),
                &comparison.camera,
                Shot {
                    viewport: comparison.camera.viewport.with_aspect(comparison.camera.projection.aspect()),
                    ..comparison.shot(matrix)
                },
                items,
                ImageMode::Shaded,
            );
            ImageView::show(ui, body, title, queue, picture);
        } else {
            widgets::note(
                &mut inside(ui, body),
                "For this camera, the matrix holds NaN or infinity, so nothing is drawn.",
            );
        }
    }
}
