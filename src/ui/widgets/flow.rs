//! Rows that wrap where they are short of room. A group of controls keeps together, by the width that
//! it had in the last frame.

use egui::accesskit::Node;
use egui::{Align, Id, Layout, Rect, Response, Role, ScrollArea, Ui, Vec2, vec2};

/// The height of a row of buttons.
pub(in crate::ui) fn row_height(ui: &Ui) -> f32 {
    ui.spacing().interact_size.y.max(22.0)
}

/// A length that an earlier frame has measured.
pub(in crate::ui) fn measured(ui: &Ui, id: Id) -> Option<f32> {
    ui.data(|data| data.get_temp(id))
}

/// Keeps a length for the next frame, and asks for one if it is new.
pub(in crate::ui) fn measure(ui: &Ui, id: Id, length: f32) {
    if measured(ui, id).is_none_or(|known: f32| (known - length).abs() > 0.6) {
        ui.data_mut(|data| data.insert_temp(id, length));
        ui.request_repaint();
    }
}

/// A row whose buttons go on to the next line whole.
pub(in crate::ui) fn wrapping(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) -> Response {
    let size = vec2(ui.available_width(), row_height(ui));
    let layout = Layout::left_to_right(Align::Center).with_main_wrap(true);
    let row = |ui: &mut Ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        contents(ui);
    };
    ui.allocate_ui_with_layout(size, layout, row).response
}

/// In a row that wraps: controls that stay on one line, laid out from the right.
pub(in crate::ui) fn together(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) {
    group(ui, name, 0.0, contents);
}

/// The same, at the row's right end.
pub(in crate::ui) fn flush_right(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) {
    group(ui, name, ui.available_size_before_wrap().x - 0.5, contents);
}

fn group(ui: &mut Ui, name: &str, least_width: f32, contents: impl FnOnce(&mut Ui)) {
    let id = ui.scope_id().with(("group", name));
    let width = measured(ui, id).unwrap_or(0.0).max(least_width);
    let size = vec2(width.max(0.0), row_height(ui));
    let taken = ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Center), contents).response;
    measure(ui, id, taken.rect.width());
}

/// In a row that wraps: a column of this width.
pub(in crate::ui) fn block(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui)) {
    let width = width.min(ui.available_width()).max(1.0);
    let is_centered = ui.layout().is_horizontal() && ui.layout().vertical_align() == Align::Center;
    let height = if is_centered { row_height(ui) } else { 0.0 };
    ui.allocate_ui_with_layout(vec2(width, height), Layout::top_down(Align::Min), |ui: &mut Ui| {
        ui.set_width(width);
        contents(ui);
    });
}

/// Blocks side by side, as far as they fit.
pub(in crate::ui) fn blocks(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let layout = Layout::left_to_right(Align::Min).with_main_wrap(true);
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 0.0), layout, contents);
}

/// Scrolls up and down. When the window shrinks, as for a keyboard, the field in use stays in sight.
pub(in crate::ui) fn scrolling<T>(ui: &mut Ui, area: ScrollArea, contents: impl FnOnce(&mut Ui) -> T) -> T {
    let id = ui.scope_id().with("window size");
    let size = ui.content_rect().size();
    let before: Option<Vec2> = ui.data_mut(|data| data.get_temp(id));
    ui.data_mut(|data| data.insert_temp(id, size));
    let shown = area.show(ui, |ui: &mut Ui| {
        let outcome = super::reading::follow(ui, contents);
        let focused = ui.memory(|memory| memory.focused()).and_then(|id: Id| ui.ctx().read_response(id));
        if let Some(field) = focused.filter(|field: &Response| ui.min_rect().contains_rect(field.rect))
            && before != Some(size)
            && field.rect.height() < size.y / 3.0
        {
            ui.scroll_to_rect_animation(field.rect.expand(4.0), None, egui::style::ScrollAnimation::none());
        }
        outcome
    });
    // A page that embeds the app keeps the wheel for itself, wherever nothing here can scroll.
    let most = shown.content_size.y - shown.inner_rect.height();
    if most > 1.0 {
        let Rect { min, max } = shown.inner_rect;
        ui.ctx().accesskit_node_builder(shown.id.with("view"), |node: &mut Node| {
            node.set_role(Role::ScrollView);
            node.set_bounds(egui::accesskit::Rect::new(
                min.x.into(),
                min.y.into(),
                max.x.into(),
                max.y.into(),
            ));
            node.set_scroll_y(shown.state.clamped_offset().y.into());
            node.set_scroll_y_max(most.into());
        });
    }
    shown.inner
}
