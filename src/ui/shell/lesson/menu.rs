//! The Lessons menu: the course by chapters, with how far the user has come.

use crate::course::practice::{Level, Subject};
use crate::course::syllabus::{self, Listed};
use crate::ui::shell::question::Loss;
use crate::ui::shell::{App, Purpose, Request};
use crate::ui::state::Command;
use crate::ui::widgets::{self, Named, palette};
use crate::words::Choice;
use egui::{Align, Button, Layout, Ui, vec2};

const COLUMN: f32 = 264.0;

pub(in crate::ui::shell) fn menu(ui: &mut Ui, app: &mut App) {
    let chapters: Vec<&[Listed]> = syllabus::chapters().collect();
    let columns = (widgets::popup_width(ui, 3.0 * (COLUMN + 26.0)) / (COLUMN + 20.0)).max(1.0) as usize;

    ui.set_max_width(columns as f32 * (COLUMN + 26.0));
    // In one column, the course is several screens long.
    let is_long = columns == 1;
    if is_long {
        widgets::wrapping(ui, |ui: &mut Ui| levels(ui, app));
        ui.separator();
    }
    ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing.x = 26.0;
        for column in chapters.chunks(chapters.len().div_ceil(columns)) {
            ui.allocate_ui_with_layout(vec2(COLUMN, 0.0), Layout::top_down_justified(Align::Min), |ui| {
                ui.spacing_mut().item_spacing.y = 1.0;
                column.iter().for_each(|lessons| chapter(ui, app, lessons));
            });
        }
    });
    ui.separator();
    widgets::wrapping(ui, |ui: &mut Ui| {
        if !is_long {
            levels(ui, app);
        }
        let has_progress = !(app.progress.done.is_empty() && app.progress.missed.is_empty());
        if ui.add_enabled(has_progress, Button::new("Clear my progress…")).clicked() {
            app.ask(Loss::Progress);
        }
    });
    ui.separator();
    widgets::wrapping(ui, |ui: &mut Ui| for_teachers(ui, app));
}

fn levels(ui: &mut Ui, app: &mut App) {
    for &level in Level::ALL {
        practice(ui, app, level);
    }
}

fn practice(ui: &mut Ui, app: &mut App, level: Level) {
    widgets::menu(ui, level.label(), |ui: &mut Ui| {
        for subject in [None].into_iter().chain(Subject::ALL.iter().copied().map(Some)) {
            let (label, help) =
                subject.map_or(("All topics", level.help()), |subject| (subject.label(), subject.help()));
            if ui.button(label).named(&format!("{}: {label}", level.label()), help).clicked() {
                app.start_practice(level, subject);
            }
        }
    });
}

fn for_teachers(ui: &mut Ui, app: &mut App) {
    if ui.button("Open a lesson file…").clicked() {
        app.run(Command::Open);
    }
    if ui.button("Add this as a step…").on_hover_text("Write what is on screen into a lesson file.").clicked()
    {
        app.recorder.open();
    }
    if let Some(path) = app.recorder.path.clone()
        && ui.button(format!("Open {}", path.file_name().unwrap_or_default().display())).clicked()
    {
        app.requests.push(Request::Use { purpose: Purpose::Open, path, may_replace: false });
    }
}

fn chapter(ui: &mut Ui, app: &mut App, lessons: &[Listed]) {
    ui.add_space(4.0);
    widgets::title(ui, lessons[0].chapter, palette(ui).weak);
    for listed in lessons {
        let progress = match app.progress.count(listed) {
            0 => String::new(),
            done if done == listed.count() => "✓".to_owned(),
            done => format!("{done} of {}", listed.count()),
        };
        if ui.add(Button::new(listed.title()).shortcut_text(progress)).named(listed.title(), "").clicked() {
            app.start_built_in(listed.name);
            ui.close();
        }
    }
}
