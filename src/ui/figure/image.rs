//! The camera image: what a shot's own matrices draw, at the viewport's shape.

use super::pane::placed;
use super::{canvas, describe, fitted, gesture, normalized, show_picture, tag};
use crate::course::lesson::Part;
use crate::math::{Camera, Rig, Shot, clip};
use crate::model::Hit;
use crate::render::Picture;
use crate::scene::{ImageMode, Item, empty_image, pick};
use crate::ui::state::{ControlGroup, Editor, Gesture, RenderQueue, memo};
use crate::ui::widgets::{Palette, palette, shows};
use egui::{Align2, Color32, Painter, Pos2, Rect, Response, Stroke, Ui};
use glam::{DVec2, DVec3, DVec4};
use std::sync::Arc;

pub(in crate::ui) struct ImageView {
    pub rect: Rect,
    pub response: Response,
    pub shot: Shot,
    /// Why it shows nothing, if so.
    pub why_empty: Option<String>,
    /// Paints over it.
    pub painter: Painter,
    items: Arc<[Item]>,
}

impl ImageView {
    /// The picture of a camera, at its viewport's size and in the theme's colors.
    pub fn picture(
        colors: &Palette,
        camera: &Camera,
        shot: Shot,
        items: Arc<[Item]>,
        mode: ImageMode,
    ) -> Picture {
        let size = [shot.viewport.width, shot.viewport.height];
        let background = if mode == ImageMode::Shaded { colors.sky } else { colors.paper }.to_array();
        Picture {
            background,
            line_color: colors.text.to_array(),
            ..Picture::of_camera(size, camera, shot, items, mode)
        }
    }

    /// Shows `picture` as large as fits `room`. A viewport much smaller than that shows its pixels.
    pub fn show(ui: &Ui, room: Rect, name: &str, queue: &mut RenderQueue, mut picture: Picture) -> Self {
        let shot = picture.shot;
        let items = picture.items.clone();
        let colors = palette(ui);
        let rect = fitted(ui, room, shot.viewport.aspect());
        let response = canvas(ui, rect, name);
        let inside = items
            .iter()
            .filter_map(Item::bounds)
            .filter(|bounds| shot.trace(bounds.center()).inside())
            .count();
        let size = format!("{} by {}", shot.viewport.width, shot.viewport.height);
        describe(
            ui,
            rect,
            &format!(
                "An image of {size} pixels. Objects whose middles lie in it: {inside} of {}.",
                items.len()
            ),
        );
        let pixel = rect.width() / shot.viewport.width as f32;
        if pixel < 2.5 {
            picture.size = queue.pixels(ui, rect);
        } else {
            picture.size = [shot.viewport.width, shot.viewport.height];
            picture.smooth = false;
        }
        show_picture(ui, queue, rect, picture);
        let why_empty =
            memo(ui, response.id, (shot, items.clone()), || empty_image::why(&items, &shot)).as_ref().clone();
        let view = Self { rect, response, shot, why_empty, painter: ui.painter_at(rect), items };
        if pixel >= 10.0 {
            view.pixel_grid(pixel, colors.text);
        }
        if let Some(why) = &view.why_empty {
            tag(
                &view.painter,
                // The middle is where the target's mark goes.
                rect.center() - egui::vec2(0.0, 12.0),
                Align2::CENTER_BOTTOM,
                format!("The image is empty. {why}"),
                colors.warning,
            );
        }
        view
    }

    fn pixel_grid(&self, pixel: f32, color: Color32) {
        let line = Stroke::new(1.0, color.gamma_multiply(0.25));
        let [columns, rows] = [self.shot.viewport.width, self.shot.viewport.height]
            .map(|side| (0..side).map(|i| i as f32 * pixel));
        for x in columns.map(|x| self.rect.left() + x) {
            self.painter.vline(x, self.rect.y_range(), line);
            for y in rows.clone() {
                let center = egui::pos2(x, self.rect.top() + y) + egui::Vec2::splat(pixel / 2.0);
                self.painter.circle_filled(center, (pixel / 12.0).min(2.0), color.gamma_multiply(0.7));
            }
        }
        rows.for_each(|y| {
            self.painter.hline(self.rect.x_range(), self.rect.top() + y, line);
        });
    }

    /// From −1..1 with y up, to the screen.
    pub fn place(&self, at: DVec2) -> Pos2 {
        let at = at.clamp(DVec2::splat(-1e4), DVec2::splat(1e4)).as_vec2();
        placed(self.rect, at)
    }

    /// The homogeneous image of a world point or direction, with y up.
    pub fn project(&self, point: DVec4) -> DVec4 {
        self.shot.screen_from_clip() * self.shot.clip_from_world() * point
    }

    /// Where a world point shows, if it is ahead of the eye.
    pub fn screen(&self, point: DVec3) -> Option<Pos2> {
        Some(self.project(point.extend(1.0)))
            .filter(|at| at.w > 0.0 && at.is_finite())
            .map(|at| self.place(at.project().truncate()))
    }

    /// A line between two world points or directions, which may run on beyond the image.
    pub fn line(&self, from: DVec4, to: DVec4, stroke: Stroke) {
        let sides = [DVec4::X, DVec4::NEG_X, DVec4::Y, DVec4::NEG_Y].map(|side| side.with_w(4.0));
        if let Some(ends) = clip::segment([from, to].map(|end| self.project(end)), &sides)
            .filter(|[a, b]| a.w > 0.0 && b.w > 0.0)
        {
            self.painter.line_segment(ends.map(|end| self.place(end.project().truncate())), stroke);
        }
    }

    pub fn dot(&self, at: Pos2, color: Color32) {
        self.painter.circle(at, 4.5, color, Stroke::new(1.5, Color32::WHITE));
    }

    /// The surface that was just clicked, and its object.
    pub fn clicked(&self) -> Option<(usize, Hit)> {
        let at = self.response.interact_pointer_pos().filter(|_| self.response.clicked())?;
        let place = |item: &Item| Some(item.world_from_object.matrix);
        pick(&self.items, self.shot.ray(normalized(self.rect, at))?, place, |point| {
            self.shot.trace(point).inside()
        })
    }

    /// Lets the pointer move the scene's camera.
    pub fn steer(&self, editor: &mut Editor) {
        let Some(Gesture { turn, pan, zoom }) =
            gesture(&self.response).filter(|_| shows(&self.response.ctx, Part::Eye))
        else {
            return;
        };
        let model = editor.world().bounds().filter(|_| editor.scene().is_one_model());
        editor.set(ControlGroup::Elsewhere, |scene| {
            let before = scene.camera;
            let Camera { view, projection, convention, .. } = &mut scene.camera;
            if turn != DVec2::ZERO {
                let orbited = view.orbited(-turn.x, turn.y, *convention);
                *view = if scene.display.rig == Rig::Angles {
                    orbited.moved(view.eye - orbited.eye)
                } else {
                    orbited
                };
            }
            let [u, v, _] = view.axes(*convention);
            *view = view.moved((u * pan.x + v * pan.y) * projection.height_at(view.distance()) / -2.0);
            if zoom != 1.0 && projection.is_perspective() {
                *view = view.at_distance(view.distance() * zoom);
            } else if zoom != 1.0 {
                *projection = projection.zoomed(zoom);
            }
            // The planes were fitted to the model, so they stay fitted until the user sets them.
            if let Some(bounds) = model.filter(|&bounds| before.is_holding(bounds)) {
                scene.camera = scene.camera.holding(bounds);
            }
        });
    }
}
