//! The scene far from the origin, where f32 positions shake, beside the same scene at home.

use crate::math::depth::f32_spacing;
use crate::math::{Camera, Shot, Transform};
use crate::scene::{ImageMode, Item, Scene};
use crate::ui::figure::{Before, ImageView, inside, pane, split};
use crate::ui::panel::Form;
use crate::ui::state::{ControlGroup, DepthState, Divider, Editor};
use crate::ui::widgets::{self, DragSpeed, palette};
use crate::ui::workspaces::Workbench;
use crate::words::number::short;
use egui::{Label, Rect, RichText, Ui};
use glam::DVec3;
use std::sync::Arc;

/// How long the camera sways, in the player's steps. One to and fro takes four.
pub(in crate::ui) const SWAYS: f64 = 8.0;

pub(super) fn controls(ui: &mut Ui, editor: &mut Editor, state: &mut DepthState) {
    editor.controls(ui, ControlGroup::FarAway, |ui, scene| {
        let name = ("offset", "How far the scene and the camera are moved, along each axis.");
        widgets::dial(ui, name, &mut scene.depth.offset, 1e3..=1e8, DragSpeed::Ratio);
        let help = "Subtract the eye in f64, before anything is narrowed to f32.";
        widgets::check(ui, &mut scene.depth.camera_relative, "Camera-relative", help);
    });
    ui.horizontal(|ui| {
        widgets::play_button(ui, &mut state.sway, SWAYS);
        ui.label("Sway the camera");
    });
}

/// The camera and the items, moved by `offset`. Camera-relative rendering then takes the eye out
/// of both again while they are still f64.
fn displaced(camera: &Camera, items: &[Item], offset: f64, is_relative: bool) -> (Shot, Arc<[Item]>) {
    let far = Camera { view: camera.view.moved(DVec3::splat(offset)), ..*camera };
    let origin = if is_relative { far.view.eye } else { DVec3::ZERO };
    let place = |item: &Item| {
        Transform::translate(-origin) * (Transform::translate(DVec3::splat(offset)) * item.world_from_object)
    };
    let shot = Shot::of(&Camera { view: far.view.moved(-origin), ..far });
    (shot, items.iter().map(|item| Item { world_from_object: place(item), ..item.clone() }).collect())
}

pub(super) fn show(ui: &mut Ui, bench: &mut Workbench<'_, DepthState>, room: Rect) {
    let Workbench { editor, session, state, queue, .. } = bench;
    let scene = editor.scene().clone();
    let world = editor.world();
    let settings = &scene.depth;
    let mut camera = scene.camera;
    let swing = (state.sway.position * std::f64::consts::FRAC_PI_2).sin();
    camera.view = camera.view.orbited(8.0 * swing, 0.0, camera.convention);
    let moved = format!(
        "{} units out{}",
        short(settings.offset),
        if settings.camera_relative { ", camera-relative" } else { "" }
    );
    let mut bottom = room.top();
    let sides = [("At the origin", 0.0, false), (&moved, settings.offset, settings.camera_relative)];
    let panes = &mut session.panes;
    let halves = split(
        ui,
        panes,
        Divider::Sides,
        room.with_max_y(room.bottom() - 70.0),
        Before::Width(room.width() / 2.0),
    );
    for (side, (title, offset, is_relative)) in sides.into_iter().enumerate() {
        let own = panes.faulty_first(side);
        let Some(body) = pane(ui, panes, (own, halves[side]), title, |_| ()) else { continue };
        let (shot, items) = displaced(&camera, &world.items, offset, is_relative);
        let picture = ImageView::picture(palette(ui), &camera, shot, items, ImageMode::Shaded);
        let view = ImageView::show(ui, body, if offset == 0.0 { title } else { "Far out" }, queue, picture);
        view.steer(editor);
        bottom = bottom.max(view.rect.bottom());
    }
    if panes.shows_all() {
        explain(&mut inside(ui, room.with_min_y(bottom + 12.0)), &scene, panes.is_bare);
    }
}

pub(super) fn explain(ui: &mut Ui, Scene { camera, depth: settings, .. }: &Scene, is_bare: bool) {
    let spacing = f32_spacing(settings.offset + camera.view.target.abs().max_element());
    let pixels = spacing / camera.projection.height_at(camera.view.distance()) * camera.viewport.size().y;
    let mut text = format!(
        "At {}, neighboring 32-bit floats are {} apart. At the target, that is {} pixels of the viewport.",
        short(settings.offset),
        short(spacing),
        short(crate::words::number::round(pixels, 2))
    );
    text += if settings.camera_relative {
        " But the eye is subtracted in f64 first, so the GPU only ever sees small numbers."
    } else {
        " Every vertex snaps to that grid before the view matrix brings it back."
    };
    if !settings.camera_relative && !is_bare && !widgets::shows_only_parts(ui) {
        text += " Play the sway, or drag an image, to see it shake.";
    }
    ui.add(Label::new(RichText::new(text).size(14.0)).wrap());
}
