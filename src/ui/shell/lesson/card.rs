//! The lesson's card, over the workspace: its title, the way through it, its text and its task.

use super::{notation, rearrange, task, text::say};
use crate::course::Opened;
use crate::course::lesson::Home;
use crate::course::practice::Level;
use crate::course::syllabus::COURSE;
use crate::ui::panel;
use crate::ui::shell::App;
use crate::ui::widgets::{self, ClickedOnce, Named, bold, palette};
use egui::{Button, Frame, Id, Label, Margin, Panel, RichText, ScrollArea, Ui};

/// Leaves out what the step does not need, and rings what it points at.
pub(in crate::ui::shell) fn set_the_stage(ui: &Ui, app: &App) {
    let active = app.lesson.as_ref();
    let parts = active.map_or_else(|| app.links.embed.clone(), |active| active.shown_parts(&app.session));
    widgets::set_shown_parts(ui, parts);
    let rings = active.filter(|active| active.attempts[active.step].rings(&active.lesson, active.current()));
    widgets::point_at(ui, rings.and_then(|active| active.current().point_at.as_deref()));
}

/// The card of a wide window.
pub(in crate::ui::shell) fn card(ui: &mut Ui, app: &mut App) {
    if app.lesson.is_none() {
        return;
    }
    let frame = Frame::NONE.fill(palette(ui).paper).inner_margin(Margin::symmetric(10, 7));
    let both = |ui: &mut Ui| {
        widgets::block(ui, panel::WIDTH - 6.0, |ui: &mut Ui| {
            ui.set_min_height(62.0);
            title(ui, app);
            widgets::wrapping(ui, |ui: &mut Ui| buttons(ui, app));
            widgets::wrapping(ui, |ui: &mut Ui| switches(ui, app));
        });
        let most = 0.4 * ui.content_rect().height();
        let step = app.lesson.as_ref().map(|active| active.step);
        let area = ScrollArea::vertical().id_salt(step).max_height(most).min_scrolled_height(most);
        ui.vertical(|ui: &mut Ui| {
            widgets::scrolling(ui, area, |ui: &mut Ui| {
                text(ui, app);
                widgets::read_all(ui);
            })
        });
    };
    let id = Id::unique("lesson");
    let height = Panel::top(id)
        .frame(frame)
        .resizable(false)
        .show(ui, |ui| ui.horizontal_top(both))
        .inner
        .response
        .rect
        .height();
    // A panel is clipped to the height that it had in the last frame.
    if ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(id, 0.0), height)) != height {
        ui.ctx().request_repaint();
    }
    set_the_stage(ui, app);
}

/// The card of a small window, which has its buttons elsewhere.
pub(in crate::ui::shell) fn in_sheet(ui: &mut Ui, app: &mut App) {
    if app.lesson.is_some() {
        Frame::NONE.fill(palette(ui).paper).corner_radius(4).inner_margin(6).show(ui, |ui: &mut Ui| {
            ui.set_width(ui.available_width());
            title(ui, app);
            text(ui, app);
        });
    }
}

pub(super) fn title(ui: &mut Ui, app: &App) {
    if let Some(active) = &app.lesson {
        ui.add(Label::new(RichText::new(&active.lesson.title).font(bold(14.0))).wrap());
    }
}

/// What the step says, and its task.
fn text(ui: &mut Ui, app: &mut App) {
    let Some((lesson, index)) = app.lesson.as_ref().map(|active| (active.lesson.clone(), active.step)) else {
        return;
    };
    let step = &lesson.steps[index];
    widgets::announced(ui, |ui: &mut Ui| say(ui, app, &step.text, palette(ui).text));
    if let Some(asked) = &step.task {
        task::pose(ui, app, &lesson, step, asked);
    }
    caution(ui, app);
}

pub(super) fn caution(ui: &mut Ui, app: &App) {
    notation::caution(app).inspect(|caution| widgets::note(ui, *caution));
}

pub(in crate::ui::shell) fn buttons(ui: &mut Ui, app: &mut App) {
    let Some((lesson, index)) = app.lesson.as_ref().map(|active| (active.lesson.clone(), active.step)) else {
        return;
    };
    if ui.add_enabled(index > 0, Button::new("‹ Back")).named("Previous step", "").clicked() {
        app.go_to_step(index - 1);
    }
    ui.weak(format!("{} of {}", index + 1, lesson.steps.len()));
    let is_done =
        app.lesson.as_ref().is_some_and(|active| active.attempts[index].is_solved) || lesson.is_version_1;
    let mut on = |label: &str, name: &str, help: &str| {
        ui.add(Button::new(label).selected(is_done)).named(name, help).clicked()
    };
    let is_last = index + 1 == lesson.steps.len();
    match &lesson.home {
        _ if !is_last && on("Next ›", "Next step", "") => app.go_to_step(index + 1),
        _ if !is_last => {}
        Home::Course(name) => match COURSE.iter().skip_while(|listed| listed.name != *name).nth(1) {
            Some(next) if on("Next lesson ›", "Next lesson", next.title()) => app.start_built_in(next.name),
            None if on("Practice ›", "Go on to practice", "Exam questions on all of the course.") => {
                app.start_practice(Level::Exam, None)
            }
            _ => {}
        },
        Home::Practice(questions) if on("More ›", "More questions", "Start a new sheet.") => {
            app.start_practice(questions.level, questions.subject)
        }
        // It keeps its place, or Leave would move under the pointer.
        Home::File(..) | Home::Link(_) => _ = ui.add_enabled(false, Button::new("Next ›")),
        _ => {}
    }
    if app.links.embed.is_none()
        && ui.button("Leave").named("Leave the lesson", "Go back to your own scene.").clicked_once()
    {
        app.leave_lesson();
    }
}

pub(in crate::ui::shell) fn switches(ui: &mut Ui, app: &mut App) {
    rearrange::step_menu(ui, app);
    let Some(active) = &mut app.lesson else { return };
    if active.current().show.is_some() {
        widgets::check(
            ui,
            &mut active.shows_everything,
            "Show everything",
            "Bring back the panes and controls that this step leaves out.",
        );
    }
    let help = "Leave the questions, and go on with this scene; Undo brings your own back.";
    if matches!(active.lesson.home, Home::Practice(_))
        && app.links.embed.is_none()
        && ui.button("Open as a scene").named("Open as a scene", help).clicked()
    {
        let mut scene = app.editor.scene().clone();
        scene.view = Some(app.states.view(&app.session));
        app.take(Opened { scene, ..Opened::default() });
    }
}
