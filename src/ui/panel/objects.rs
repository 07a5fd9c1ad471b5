//! The Objects section: the tree, and the chosen object's steps and matrices.

use super::{between, steps};
use crate::math::number::{denoise, short};
use crate::math::{Choice, Operation};
use crate::scene::object::{free_name, product};
use crate::scene::{Color, Object, Primitive, Scene, Visit, World};
use crate::ui::memo::memo;
use crate::ui::session::Shelf;
use crate::ui::theme::palette;
use crate::ui::widgets::{self, MatrixView, Named};
use crate::ui::{App, ELSEWHERE};
use egui::{Button, Id, ScrollArea, Ui};
use glam::DVec3;

/// A ghost with more edges than this is drawn as a box.
const GHOST_TRIANGLES: usize = 3000;

pub(in crate::ui) fn objects(ui: &mut Ui, app: &mut App) {
    let header = widgets::section(
        ui,
        &mut app.session,
        "Objects",
        "What the scene holds, and each object's transform.",
    );
    if header.reset {
        app.editor.set(ELSEWHERE, |scene| {
            scene.objects = Scene::default().objects;
            scene.forget_missing_objects();
        });
    }
    if !header.is_open {
        return;
    }
    tree(ui, app);
    ui.horizontal(|ui| add_and_remove(ui, app));
    between::stack(ui, app);
    between::between(ui, app);
    if let Some(index) = app.session.subject(app.editor.scene(), &app.editor.world()) {
        if widgets::fold(
            ui,
            &mut app.session,
            "Name and parent",
            "What the object is called, and what it hangs on.",
        ) {
            identity(ui, app, index);
        }
        transform(ui, app, index);
    }
}

fn tree(ui: &mut Ui, app: &mut App) {
    let (world, objects) = (app.editor.world(), app.editor.scene().objects.clone());
    let subject = app.session.subject(app.editor.scene(), &world);
    let pushed = |visit: &Visit| if let Visit::Push(index) = *visit { Some(index) } else { None };
    let order: Vec<usize> = world.hierarchy.visits.iter().filter_map(pushed).collect();
    egui::Frame::NONE.fill(palette(ui).paper).corner_radius(4).inner_margin(2).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut list = ScrollArea::vertical().id_salt("tree").max_height(110.0).auto_shrink([false, true]);
        // A newly chosen object comes into sight.
        memo(ui, Id::unique("tree"), subject, || {
            let row =
                order.iter().position(|&index| Some(index) == subject).filter(|_| !ui.ui_contains_pointer());
            if let Some(row) = row {
                list = list.clone().vertical_scroll_offset((row as f32 - 2.0).max(0.0) * 20.0);
            }
        });
        list.show_rows(ui, 20.0, order.len(), |ui, rows| {
            for &index in order.iter().take(rows.end).skip(rows.start) {
                let (name, depth) = (&objects[index].name, world.hierarchy.lineage(index).count().min(12));
                let label = (format!("{}{name}", "    ".repeat(depth - 1)), egui::Atom::grow());
                let line = Button::selectable(subject == Some(index), label)
                    .min_size(egui::vec2(ui.available_width(), 20.0));
                if ui.add(line.truncate()).named(name, "").clicked() {
                    app.session.select(Some(name.clone()));
                    if app.session.shows_stack() {
                        app.session.visits = 1 + world
                            .hierarchy
                            .visits
                            .iter()
                            .take_while(|&&visit| visit != Visit::Push(index))
                            .count();
                    }
                }
            }
        });
    });
}

fn add_and_remove(ui: &mut Ui, app: &mut App) {
    let add = ui.menu_button("Add an object", |ui| {
        for shape in Primitive::ALL.iter().copied().map(Some).chain([None]) {
            let (label, help) = shape.map_or(("Frame", "No shape: a parent for other objects."), |shape| {
                (shape.label(), shape.help())
            });
            if ui.button(label).on_hover_text(help).clicked() {
                app.editor.set(ELSEWHERE, |scene| {
                    let name = free_name(&label.to_lowercase(), 2, |name| scene.find(name).is_some());
                    app.session.select(Some(name.clone()));
                    let before_target = scene.camera.view.target.lerp(scene.camera.view.eye, 0.25);
                    let place = before_target.map(|at| crate::math::number::round(at, 2));
                    let color = if matches!(shape, Some(Primitive::House | Primitive::Tree)) {
                        Color::default()
                    } else {
                        Color::CLAY
                    };
                    scene.objects.push(Object {
                        name,
                        shape,
                        color,
                        steps: vec![Operation::Translate(place).into()],
                        ..Object::default()
                    });
                });
            }
        }
    });
    add.response.named("Add an object", "Put a new shape in front of the camera.");
    let world = app.editor.world();
    let subject = app.session.subject(app.editor.scene(), &world);
    let remove = ui.add_enabled(subject.is_some(), Button::new("Remove"));
    if let Some(index) =
        subject.filter(|_| remove.named("Remove", "Remove the chosen object and its children.").clicked())
    {
        app.editor.set(ELSEWHERE, |scene| scene.remove(index, &world.hierarchy));
        app.session.select(None);
    }
}

fn identity(ui: &mut Ui, app: &mut App, index: usize) {
    let changed = app.editor.controls(ui, "identity", |ui, scene| {
        let Object { name, mut parent, mut color, .. } = scene.objects[index].clone();
        widgets::row(ui, "name", |ui| {
            // The name is taken once typing ends, since it may be empty or taken on the way.
            let id = Id::unique(("object name", index));
            let mut text = ui.data_mut(|data| data.remove_temp::<String>(id)).unwrap_or_else(|| name.clone());
            let field = egui::TextEdit::singleline(&mut text)
                .id(id)
                .char_limit(200)
                .desired_width(ui.available_width() - 36.0);
            let field = ui.add(field).named("object name", "Press Enter to rename it.");
            if field.has_focus() {
                ui.data_mut(|data| data.insert_temp(id, text));
            } else if text != name {
                scene.rename(index, &text);
            }
            ui.spacing_mut().interact_size.x = 28.0;
            ui.color_edit_button_srgb(&mut color.0)
                .named("object color", "Multiplies the shape's own colors.");
        });
        widgets::row(ui, "parent", |ui| {
            widgets::named_combo(
                ui,
                ("parent", "The object in whose frame this one stands."),
                &mut parent,
                "the world",
                scene,
            );
        });
        if (&parent, color) != (&scene.objects[index].parent, scene.objects[index].color) {
            (scene.objects[index].parent, scene.objects[index].color) = (parent, color);
        }
    });
    if changed {
        app.session.selected = Some(app.editor.scene().objects[index].name.clone());
    }
}

fn transform(ui: &mut Ui, app: &mut App, index: usize) {
    let (before, notation) = (app.editor.world(), app.editor.scene().display.notation);
    let mut is_rearranged = false;
    app.editor.controls(ui, "steps", |ui, scene| {
        let mut edited = scene.objects[index].steps.clone();
        is_rearranged = steps(ui, &mut edited, notation);
        if edited != scene.objects[index].steps {
            scene.objects[index].steps = edited;
        }
    });
    if is_rearranged {
        app.session.ghost = ghost(&before, index);
    }
    let mut is_playing = app.session.shelf == Shelf::Steps;
    if widgets::toggle(
        ui,
        &mut is_playing,
        "Play the steps",
        "Lay the steps out below, and apply them one at a time.",
    ) {
        app.session.shelf = if is_playing { Shelf::Steps } else { Shelf::Strip };
        app.session.factors.jump(0.0);
        if is_playing {
            crate::ui::pipeline::play(app);
        }
    }
    let object = &app.editor.scene().objects[index];
    let (whole, color) = (product(&object.steps), palette(ui).matrices[0]);
    let parent = object.parent.as_deref().unwrap_or("world");
    MatrixView::new(
        &format!("Product, {}", notation.name(parent, &object.name)),
        whole.matrix,
        color,
        notation,
    )
    .show(ui);
    match whole.inverse {
        Some(inverse) => {
            MatrixView::new(
                &format!("Inverse, {}", notation.name(&object.name, parent)),
                inverse,
                color,
                notation,
            )
            .show(ui);
        }
        None => widgets::warning(ui, "it has no inverse, because it flattens space"),
    }
    let determinant = if whole.inverse.is_some() {
        whole.matrix.determinant()
    } else {
        denoise(whole.matrix.determinant())
    };
    let mirror = if determinant < 0.0 { " It is negative, so the object is mirrored." } else { "" };
    widgets::note(ui, format!("The determinant is {}.{mirror}", short(determinant)));
}

/// The edges of an object and its children, in the world.
fn ghost(world: &World, object: usize) -> Vec<[DVec3; 2]> {
    let family = world.family(object);
    let is_small = family.clone().map(|item| item.mesh.triangles.len()).sum::<usize>() <= GHOST_TRIANGLES;
    let edges = |item: &crate::scene::Item| {
        let own: Vec<[DVec3; 2]> = if is_small {
            let ends = |edge: [u32; 2]| edge.map(|end| item.mesh.vertices[end as usize].position.as_dvec3());
            item.mesh.edges().into_iter().map(ends).collect()
        } else {
            item.mesh.bounds.edges().map(|(_, ends)| ends).collect()
        };
        let place = item.world_from_object;
        own.into_iter().map(move |ends| ends.map(|end| place.point(end)))
    };
    family.flat_map(edges).take(3 * GHOST_TRIANGLES).collect()
}
