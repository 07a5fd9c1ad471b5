//! These drive the UI as a user would, finding each control by its name. They need no GPU.

mod algebra;
mod clicker;
mod compare;
mod dialogs;
mod figure;
mod flat;
mod functions;
mod handles;
mod inspect;
mod layout;
mod lessons;
mod links;
mod overflow;
mod panel;
mod presenting;
mod reach;
mod typing;
mod workspaces;

use super::*;
use crate::course::Opened;
use crate::scene::Scene;
use egui::{Key, Modifiers, Pos2, Role};
use egui_kittest::Harness;
use egui_kittest::kittest::{Queryable, by};

pub(crate) type Window = Harness<'static, App>;

pub(crate) fn window() -> Window {
    window_of(Scene::default(), [1280.0, 720.0])
}

fn window_of(scene: Scene, size: [f32; 2]) -> Window {
    let builder = Harness::builder().with_size(size).with_max_steps(400).with_step_dt(0.05);
    let mut window = builder.with_context_setup(install).build_ui_state(
        |ui, app: &mut App| app.show(ui),
        App::new(Opened { scene, ..Opened::default() }).unwrap(),
    );
    window.run();
    window
}

/// The control with this name, and not a title with the same words.
fn control<'a>(window: &'a Window, name: &'a str) -> egui_kittest::Node<'a> {
    window.get(by().label(name).predicate(|node| !matches!(node.role(), Role::Label | Role::TextRun)))
}

fn scene(text: &str) -> Scene {
    Scene::from_toml(text, std::path::Path::new(".")).unwrap()
}

/// Where the outside view shows a point of the world.
fn on_screen(window: &Window, point: glam::DVec3) -> Pos2 {
    let outside = window.state().queue.pictures.iter().find_map(|picture| picture.outside).unwrap();
    let at = (outside.clip_from_display * outside.moment.display_from_world).project_point3(point).as_vec3();
    let pane = window.get(by().label("Outside view").role(Role::Canvas)).rect();
    pane.center() + egui::vec2(at.x, -at.y) * pane.size() / 2.0
}

pub(crate) trait User {
    fn scene(&self) -> &Scene;
    fn press(&mut self, name: &str);
    fn key(&mut self, modifiers: Modifiers, key: Key);
    /// Types into a number, and presses Enter.
    fn enter(&mut self, name: &str, text: &str);
    fn middle(&self, name: &str) -> Pos2;
    fn drag(&mut self, from: Pos2, to: Pos2);
    /// One half of a double click: it takes little time, and the pointer stays.
    fn tap(&mut self, at: Pos2);
    fn says(&self, text: &str) -> bool;
}

impl User for Window {
    fn scene(&self) -> &Scene {
        self.state().editor.scene()
    }

    fn press(&mut self, name: &str) {
        control(self, name).scroll_to_me();
        self.run();
        control(self, name).click();
        self.run();
    }

    fn key(&mut self, modifiers: Modifiers, key: Key) {
        self.key_press_modifiers(modifiers, key);
        self.run();
    }

    fn enter(&mut self, name: &str, text: &str) {
        self.press(name);
        self.get_by_label(name).type_text(text);
        self.key(Modifiers::NONE, Key::Enter);
    }

    fn middle(&self, name: &str) -> Pos2 {
        control(self, name).rect().center()
    }

    fn drag(&mut self, from: Pos2, to: Pos2) {
        self.hover_at(from);
        self.run_steps(2);
        self.drag_at(from);
        for step in 1..=5 {
            self.hover_at(from.lerp(to, step as f32 / 5.0));
            self.step();
        }
        self.drop_at(to);
        self.run();
    }

    fn tap(&mut self, pos: Pos2) {
        self.input_mut().events.push(egui::Event::PointerMoved(pos));
        for pressed in [true, false] {
            let button = egui::PointerButton::Primary;
            self.input_mut().events.push(egui::Event::PointerButton {
                pos,
                button,
                pressed,
                modifiers: Modifiers::NONE,
            });
            self.step();
        }
        self.run_steps(2);
    }

    fn says(&self, text: &str) -> bool {
        self.query_all_by_label_contains(text).next().is_some()
    }
}
