//! A proof, a line at a time: its reason, its equation, and the numbers in it.

use super::formula::spoken;
use super::prose::tied;
use super::reading::read_line;
use super::{BODY, MatrixView, Named, SMALL, WHOLE, block, formula, palette, read_to, row_height};
use crate::math::{Expr, Line, Piece, Proof, Topic, Value, equation};
use crate::scene::{Entries, Style, Vectors};
use crate::ui::state::{Panes, Player, memo};
use crate::words::number::{denoise, round, tuple};
use egui::style::ScrollAnimation;
use egui::{
    Button, Color32, Frame, Id, Label, Margin, Response, RichText, Role, ScrollArea, Sense, Ui, UiBuilder,
    WidgetInfo, vec2,
};

const NUMBER_WIDTH: f32 = 20.0;
const PARTING: &str = "▸ The two part here. All that differs below follows from this.";

/// The lines up to the one that `player` is at. Several proofs stand side by side, and share the
/// reasons of the first.
pub(in crate::ui) fn proof_lines(ui: &mut Ui, proofs: &[&Proof], player: &mut Player, panes: &Panes) {
    let count = proofs[0].lines.len();
    let current = player.line().min(count - 1);
    if panes.is_compact() {
        one_line(ui, proofs, player, current);
    } else if panes.is_bare {
        last_lines(ui, proofs, current);
    } else {
        // The current line comes into sight when it is new. Its height is known a frame later.
        let shown = (proofs[0].topic, current, ui.available_size());
        let now = ui.ctx().cumulative_pass_nr();
        let is_new = now <= *memo(ui, Id::unique("sheet"), shown, || now) + 1;
        let height = (ui.available_height() - row_height(ui) - 6.0).max(1.0);
        let area = ScrollArea::vertical().id_salt("sheet").auto_shrink(false).min_scrolled_height(0.0);
        area.max_height(height).show(ui, |ui: &mut Ui| {
            for index in 0..=current {
                let row = line(ui, proofs, index, current);
                if index == current && is_new {
                    ui.scroll_to_rect_animation(
                        row.rect.expand2(vec2(0.0, 30.0)),
                        None,
                        ScrollAnimation::none(),
                    );
                }
                if row.clicked() {
                    player.go(index as f64);
                }
            }
        });
        ui.horizontal(|ui: &mut Ui| buttons(ui, player, current, count));
    }
}

/// They keep their places from line to line.
fn buttons(ui: &mut Ui, player: &mut Player, current: usize, count: usize) {
    let back = ui.add_enabled(current > 0, Button::new("‹"));
    if back.named("Previous line", "Go back to it (Page Up).").clicked() {
        player.go(current as f64 - 1.0);
    }
    let next = ui.add_enabled(current + 1 < count, Button::new("Next line ›"));
    if next.named("Next line", "Show it (Page Down).").clicked() {
        player.go(current as f64 + 1.0);
    }
    ui.weak(format!("{} of {count}", current + 1));
}

/// The current line alone, which comes into sight when it changes.
fn one_line(ui: &mut Ui, proofs: &[&Proof], player: &mut Player, current: usize) {
    let row = ui.horizontal(|ui: &mut Ui| buttons(ui, player, current, proofs[0].lines.len())).response;
    let shown = line(ui, proofs, current, current);
    read_to(ui, shown.rect.bottom());
    if read_line(ui, current, shown.rect.top()) {
        let both = row.rect.union(shown.rect);
        let place = both.with_max_y(both.bottom().min(both.top() + ui.clip_rect().height() - 12.0));
        ui.scroll_to_rect_animation(place, None, ScrollAnimation::none());
    }
}

/// A picture cannot scroll, so it has as many whole lines as fit, up to the current one.
fn last_lines(ui: &mut Ui, proofs: &[&Proof], current: usize) {
    let id = Id::unique("first line");
    let bottom = ui.max_rect().bottom();
    let first = ui.data(|data| data.get_temp::<usize>(id)).unwrap_or(0).min(current);
    for index in first..=current {
        line(ui, proofs, index, current);
    }
    if ui.min_rect().bottom() > bottom && first < current {
        ui.data_mut(|data| data.insert_temp(id, first + 1));
        ui.request_repaint();
    }
}

fn line(ui: &mut Ui, proofs: &[&Proof], index: usize, current: usize) -> Response {
    let first = proofs[0];
    let colors = palette(ui);
    let differs =
        |index: &usize| proofs.iter().any(|proof| proof.lines[*index].sides != first.lines[*index].sides);
    let is_parting = (0..=index).find(differs) == Some(index);
    let why = &first.lines[index].why;
    let fill = if index == current { colors.accent.gamma_multiply(0.1) } else { Color32::TRANSPARENT };
    let frame = Frame::NONE.fill(fill).corner_radius(4).inner_margin(Margin::symmetric(6, 4));
    let text = |ui: &mut Ui| {
        let color = if index == current { colors.text } else { colors.weak };
        ui.add(Label::new(RichText::new(why).size(BODY).color(color)).wrap());
        if is_parting {
            ui.add(Label::new(RichText::new(PARTING).size(SMALL).color(colors.probe)).wrap());
        }
        let width = (ui.available_width() + 6.0) / proofs.len() as f32 - 6.0;
        ui.horizontal_top(|ui: &mut Ui| {
            for proof in proofs {
                block(ui, width, |ui: &mut Ui| sides(ui, proof, &proof.lines[index], index == current));
            }
        });
    };
    let numbered = |ui: &mut Ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.horizontal_top(|ui: &mut Ui| {
            block(ui, NUMBER_WIDTH, |ui: &mut Ui| _ = ui.weak(format!("{}.", index + 1)));
            block(ui, ui.available_width(), text);
        });
    };
    let row =
        ui.scope_builder(UiBuilder::new().sense(Sense::click()), |ui| frame.show(ui, numbered)).response;
    row.widget_info(|| WidgetInfo::labeled(Role::Button, true, why));
    row.named(&format!("Line {}", index + 1), "")
}

/// A line's equation, with what it comes to. The current line has its numbers put in, too.
fn sides(ui: &mut Ui, proof: &Proof, line: &Line, is_current: bool) {
    let colors = palette(ui);
    let values = proof.values(line);
    let holds = proof.holds(line);
    formula(ui, &equation(&line.sides), 16.0, colors.text);
    let color = if holds { colors.weak } else { colors.warning };
    match values[0] {
        Value::Matrix(matrix, [rows, columns]) if is_current => {
            // The value is already written as the notation has it. One column takes less room as a tuple.
            if columns == 1 {
                let entries = matrix.x_axis.to_array().map(|entry: f64| round(denoise(entry), 4));
                let value = tied(&tuple(&entries[..rows]), &mut false);
                return super::note(ui, format!("Here, each side is {value}."));
            }
            let style = Style { vectors: Vectors::Columns, entries: Entries::Numbers };
            let view = MatrixView::new("Each side", matrix, colors.weak, style);
            MatrixView {
                shape: [&WHOLE[..rows], &WHOLE[..columns]],
                is_captioned: false,
                cell: vec2(52.0, 16.0),
                ..view
            }
            .show(ui);
        }
        Value::Number(_) if is_current || !holds => {
            let number = |value: &Value| Expr::Number(value.number());
            let mut steps: Vec<Expr> =
                line.sides.iter().map(|side| side.with_numbers(&proof.symbols)).collect();
            if proof.topic.is_of_matrices() || proof.topic == Topic::LookAt {
                steps.clear();
            }
            // The side that has the most to work out, and then its value.
            let longest = (0..steps.len()).max_by_key(|&side| line.sides[side].symbols().len()).unwrap_or(0);
            let mut working: Vec<Expr> =
                steps.into_iter().skip(longest).take(1).chain([number(&values[longest])]).collect();
            working.dedup_by_key(|side| spoken(&side.pieces()));
            let mut pieces = equation(&working);
            if let Some(other) = values.iter().find(|value| !value.agrees(values[longest])) {
                pieces.extend([vec![Piece::Sign('≠')], number(other).pieces()].concat());
            }
            let start = if pieces.len() == 1 { "Here, each side is " } else { "Here, " };
            formula(ui, &[vec![Piece::Text(start.to_owned())], pieces].concat(), 13.0, color);
        }
        _ => {}
    }
}

/// The matrix that a proof has in sight at `line`, in its symbols.
pub(in crate::ui) fn matrix_so_far(ui: &mut Ui, proof: &Proof, line: usize, color: Color32, style: Style) {
    let Some((name, formulas)) = proof.matrix_at(line) else { return };
    let shape = &WHOLE[..proof.topic.size()];
    let view =
        MatrixView::new(name, formulas.numbers(), color, Style { entries: Entries::Formulas, ..style });
    let cell = vec2(330.0 / shape.len() as f32, 30.0);
    let shown = MatrixView { cell, ..view }.square(shape).with_formulas(|| Some(formulas.clone())).show(ui);
    let is_new = proof.lines.get(line).is_some_and(|line: &Line| line.matrix.is_some());
    if is_new {
        read_to(ui, shown.rect.bottom());
    }
}

pub(in crate::ui) fn copy_latex(ui: &mut Ui, latex: impl FnOnce() -> String) {
    if ui
        .button("LaTeX")
        .named("Copy as LaTeX", "Copy this derivation as LaTeX, which needs amsmath.")
        .clicked()
    {
        ui.ctx().copy_text(latex());
    }
}
