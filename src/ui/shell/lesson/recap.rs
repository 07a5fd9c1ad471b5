//! A step that is a sheet of formulas. It takes the place of the workspace.

use super::{card, text};
use crate::course::lesson::{Home, markup};
use crate::course::syllabus::COURSE;
use crate::ui::shell::{App, Purpose, Request};
use crate::ui::widgets::{self, Named, palette};
use egui::{CentralPanel, Frame, Margin, ScrollArea, Ui};

const WIDEST: f32 = 760.0;

pub(in crate::ui::shell) fn is_shown(app: &App) -> bool {
    app.lesson
        .as_ref()
        .map(|active| active.current())
        .is_some_and(|step| step.recap && step.workspace == app.session.workspace)
}

pub(in crate::ui::shell) fn show(ui: &mut Ui, app: &mut App) {
    let Some((lesson, index)) = app.lesson_step().map(|(lesson, index)| (lesson.clone(), index)) else {
        return;
    };
    let listed = COURSE.iter().find(|listed| lesson.home == Home::Course(listed.name));
    let frame = Frame::NONE.fill(palette(ui).paper).inner_margin(Margin::symmetric(10, 7));
    CentralPanel::default().frame(frame).show(ui, |ui: &mut Ui| {
        widgets::wrapping(ui, |ui: &mut Ui| {
            card::buttons(ui, app);
            super::rearrange::step_menu(ui, app);
            if let Some(listed) = listed.filter(|_| app.links.embed.is_none())
                && ui
                    .button("Save to print…")
                    .named("Save to print…", "As a web page, which any browser prints.")
                    .clicked()
            {
                app.requests.push(Request::Choose(Purpose::ExportRecap(listed.chapter)));
            }
        });
        let area = ScrollArea::vertical().id_salt((&lesson.title, index)).auto_shrink(false);
        widgets::scrolling(ui, area, |ui: &mut Ui| {
            let margin = (ui.available_width() - WIDEST).max(0.0) / 2.0;
            Frame::NONE.inner_margin(Margin::symmetric(0, 6)).show(ui, |ui: &mut Ui| {
                ui.horizontal_top(|ui: &mut Ui| {
                    ui.add_space(margin);
                    widgets::block(ui, (ui.available_width() - 10.0).min(WIDEST), |ui: &mut Ui| {
                        ui.spacing_mut().item_spacing.y = 9.0;
                        card::title(ui, app);
                        card::caution(ui, app);
                        markup::paragraphs(&lesson.steps[index].text)
                            .into_iter()
                            .for_each(|line: &str| text::say(ui, app, line, palette(ui).text));
                    });
                });
            });
            widgets::read_all(ui);
        });
    });
}
