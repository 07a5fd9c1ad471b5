//! What was found out about a paste: the answer, and then the matrices and their figures.

use super::answer;
use super::roles::{Role, role};
use super::subject::Subject;
use crate::inspect::{Explanation, Hints, Reading, Report, differences, explain};
use crate::math::Order;
use crate::ui::figure::fill_button;
use crate::ui::state::{ControlGroup, Editor, InspectState, Pane, Session, memo};
use crate::ui::widgets::{self, MatrixView, Named, palette};
use crate::words::Choice;
use egui::{Align, Id, Label, Layout, RichText, ScrollArea, Ui, vec2};

const MATRIX_WIDTH: f32 = 290.0;

pub(super) fn show(
    ui: &mut Ui,
    editor: &mut Editor,
    session: &mut Session,
    state: &mut InspectState,
    all: &Report,
) {
    let subject = Subject::of(all, state.matrix);
    let found = subject.found;

    widgets::scrolling(ui, ScrollArea::vertical().auto_shrink(false), |ui| {
        answer::show(ui, state, all);
        ui.separator();
        if all.matrices.len() > 1 && !session.panes.is_bare {
            widgets::wrapping(ui, |ui| choose(ui, state, all));
        }
        let is_wide = ui.available_width() > 2.0 * MATRIX_WIDTH + 60.0;
        ui.with_layout(
            if is_wide { Layout::left_to_right(Align::Min) } else { Layout::top_down(Align::Min) },
            |ui| {
                widgets::block(ui, MATRIX_WIDTH, |ui| {
                    matrix(ui, editor, state, &subject, session.panes.is_bare);
                });
                ui.add_space(10.0);
                ui.vertical(|ui| {
                    if !widgets::is_for_touch(ui) {
                        ui.spacing_mut().interact_size.y = 16.0;
                    }
                    ui.horizontal(|ui| {
                        widgets::title(ui, found.kind.label(), palette(ui).text);
                        fill_button(ui, &mut session.panes, Pane::Report, "Report");
                    });
                    widgets::note(ui, found.kind.help());
                    // The answer has told those of the camera as a whole.
                    for finding in &found.findings {
                        if all.whole.findings.iter().all(|told| !told.message.contains(&finding.message)) {
                            answer::finding(ui, state, finding);
                        }
                    }
                    second_matrix(ui, editor, found);
                    for fact @ (name, words) in subject.facts() {
                        let text = figure(words, subject.is_sure_of_fact(fact));
                        line(ui, name, |ui| _ = ui.add(Label::new(text).wrap()));
                    }
                    readings(ui, session, state, &subject);
                    for note in found.notes.iter().filter(|note| !all.answer.text.contains(note.gist())) {
                        answer::about(ui, state, RichText::new(&note.message).small().weak(), &note.lines);
                    }
                    projection(ui, editor, found);
                });
            },
        );
        widgets::read_all(ui);
    });
}

/// The matrices of the paste, each of which can be looked at alone.
fn choose(ui: &mut Ui, state: &mut InspectState, all: &Report) {
    ui.selectable_value(&mut state.matrix, None, "Together").on_hover_text("The camera that they make.");
    for (index, named) in all.matrices.iter().enumerate() {
        let role = named
            .role
            .map(Choice::label)
            .filter(|role| *role != named.name)
            .map_or(String::new(), |role| format!(": {role}"));
        let mark = if named.found.findings.is_empty() { "" } else { "⚠ " };
        ui.selectable_value(&mut state.matrix, Some(index), format!("{mark}{}{role}", named.label()))
            .on_hover_text(named.found.kind.label());
    }
}

/// A vision camera's lens as the API's matrix, between the scene's own planes.
fn projection(ui: &mut Ui, editor: &Editor, found: &Explanation) {
    let is_vision = found.vision.is_some_and(|vision| vision.size.is_some()) && found.readings.is_empty();
    if let Some(camera) = is_vision.then(|| found.camera(0, &editor.scene().camera)).flatten() {
        let [near, far] = [camera.projection.near, camera.projection.far].map(crate::words::number::short);
        let name = format!("For {}, n = {near}, f = {far}", camera.convention.api.label());
        MatrixView::new(
            &name,
            camera.build().projection.matrix,
            palette(ui).matrices[2],
            editor.scene().style(),
        )
        .show(ui);
    }
}

fn matrix(ui: &mut Ui, editor: &mut Editor, state: &mut InspectState, subject: &Subject<'_>, is_bare: bool) {
    let found = subject.found;
    let colors = palette(ui);
    let style = editor.scene().style();
    let roles: [[Option<Role>; 4]; 4] =
        std::array::from_fn(|row| std::array::from_fn(|column| role(found, row, column, colors)));
    let name = &format!(
        "{}, for {} vectors",
        if found.view.is_some() { "Their product" } else { "Pasted" },
        if style.has_rows() { "row" } else { "column" }
    );
    let marks = roles.map(|row| row.map(|role| role.map(|(_, color)| color)));
    let unsure =
        std::array::from_fn(|row| std::array::from_fn(|column| !subject.is_sure_of_entry(row, column)));
    let view = MatrixView::new(name, found.matrix, colors.text, style);
    let (response, pointed) = MatrixView { cell: vec2(68.0, 24.0), marks, unsure, ..view }.show_pointed(ui);
    if let Some((row, column)) = pointed {
        answer::point(state, &response, &found.entry_lines[row][column]);
    }
    let mut legend: Vec<Role> = Vec::new();
    roles
        .into_iter()
        .flatten()
        .flatten()
        .for_each(|role| legend.extend((!legend.contains(&role)).then_some(role)));
    ui.spacing_mut().interact_size.y = 14.0;
    ui.horizontal_wrapped(|ui| {
        for (name, color) in legend {
            ui.add(Label::new(RichText::new(format!("■ {name}")).small().color(color)).extend());
        }
        if unsure.as_flattened().contains(&true) {
            ui.add(Label::new(RichText::new("~ only for the stand-ins").small().weak()).extend());
        }
    });
    ui.reset_style();
    // What code has worked out is listed nowhere.
    if !subject.is_computed || found.order == Order::Columns || found.alternative.is_some() {
        ui.add(Label::new(format!("Listed {}. {}", found.order.label().to_lowercase(), found.reason)).wrap());
    }
    if let Some(other) = &found.alternative {
        MatrixView::new(
            &format!("{}: {}", other.order.label(), other.kind.label().to_lowercase()),
            other.matrix,
            colors.weak,
            style,
        )
        .show(ui);
        if !is_bare
            && ui
                .button("Read it that way")
                .named("Read it that way", "Take the entries in the other order.")
                .clicked()
        {
            editor.set(ControlGroup::Elsewhere, |scene| scene.inspect.order = Some(other.order));
        }
    }
}

/// A name, and something to its right.
fn line(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) {
    ui.horizontal_top(|ui| {
        widgets::block(ui, (0.33 * ui.available_width()).min(116.0), |ui: &mut Ui| _ = ui.weak(name));
        ui.vertical(contents);
    });
}

/// One that holds only for the stand-ins is weak, and has a `~`.
fn figure(words: &str, is_sure: bool) -> RichText {
    if is_sure { RichText::new(words) } else { RichText::new(format!("~ {words}")).weak() }
}

fn readings(ui: &mut Ui, session: &Session, state: &mut InspectState, subject: &Subject<'_>) {
    let text = |reading: &Reading| figure(&reading.describe(), subject.is_sure_of_reading(reading));
    match &subject.found.readings[..] {
        [] => {}
        all if all.len() == 1 || session.panes.is_bare => line(ui, "Depth", |ui| {
            for reading in all {
                ui.add(Label::new(text(reading)).wrap());
            }
        }),
        several => line(ui, "Depth", |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Wrap);
            for (index, reading) in several.iter().enumerate() {
                ui.radio_value(&mut state.reading, index, text(reading))
                    .on_hover_text("Draw it as this reading.");
            }
            widgets::note(ui, "The numbers fit both ranges. Choose your API to settle it.");
        }),
    }
}

fn second_matrix(ui: &mut Ui, editor: &Editor, found: &Explanation) {
    let pasted = editor.scene().inspect.clone();
    if pasted.other.trim().is_empty() {
        return;
    }
    let compared = memo(ui, Id::unique("differences"), pasted.clone(), || {
        explain(&pasted.other, Hints { order: pasted.order, api: None })
            .map(|other| differences(found, &other))
    });
    line(ui, "The second matrix", |ui| match compared.as_ref() {
        Ok(sentences) => sentences.iter().for_each(|sentence| {
            ui.add(Label::new(RichText::new(sentence).color(palette(ui).accent)).wrap());
        }),
        Err(error) => widgets::warning(ui, &error.to_string()),
    });
}
