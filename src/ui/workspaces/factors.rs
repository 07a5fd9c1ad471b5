//! A matrix laid out as the product of its factors.

use crate::course::lesson::Part;
use crate::math::{Factor, Formulas};
use crate::scene::Style;
use crate::ui::state::{Move, Panes};
use crate::ui::widgets::{self, MatrixView, Product, Sign, palette, shows};
use egui::scroll_area::ScrollBarVisibility;
use egui::{Color32, Id, Label, ScrollArea, Ui, Vec2, vec2};
use glam::DMat4;

/// The least room for the sentence over the factors, so that they do not jump as it changes.
const SENTENCE: f32 = 31.0;
/// The room for the sign between two matrices.
const SIGN: f32 = 14.0;

fn height_id(is_open: bool) -> Id {
    Id::unique(("height of the factors", is_open))
}

/// The pane's height with its matrices, and with those folded away, as [`Factors::show`] last found them.
pub(super) fn heights(ui: &Ui) -> [f32; 2] {
    [(true, 170.0), (false, 72.0)]
        .map(|(is_open, first)| widgets::measured(ui, height_id(is_open)).unwrap_or(first))
}

/// How many of `count` matrices go in a row, so that they fill the fewest rows evenly.
fn per_row(count: usize, width: f32, slot: f32) -> usize {
    count.div_ceil(count.div_ceil((width / slot).max(1.0) as usize))
}

/// A term, with its place among the factors unless it is their product.
type Placed = (Option<usize>, Term);

/// One matrix of the row.
#[derive(Clone)]
pub(super) struct Term {
    pub name: String,
    pub matrix: DMat4,
    pub formulas: Option<Formulas>,
    /// The step that its symbols belong to.
    pub owner: String,
}

impl From<&Factor> for Term {
    fn from(Factor { label, matrix, formulas, .. }: &Factor) -> Self {
        Self {
            name: (*label).to_owned(),
            matrix: *matrix,
            formulas: Some(formulas.clone()),
            owner: String::new(),
        }
    }
}

impl From<&Move> for Term {
    fn from(step: &Move) -> Self {
        Self {
            name: step.label.to_owned(),
            matrix: step.matrix,
            formulas: step.formulas(),
            owner: step.owner(),
        }
    }
}

pub(super) struct Factors<'a> {
    /// What the one at work does.
    pub sentence: &'a str,
    /// In the order applied.
    pub terms: Vec<Term>,
    /// The product's name, and its formulas.
    pub whole: (&'a str, Formulas),
    /// The one at work.
    pub highlighted: Option<usize>,
    /// It is kept in sight.
    pub is_playing: bool,
    pub color: Color32,
    pub style: Style,
    pub shape: &'static [usize],
}

impl Factors<'_> {
    /// Goes under whatever `ui` holds so far.
    pub fn show(self, ui: &mut Ui, panes: &Panes) {
        if shows(ui, Part::Walk) {
            ui.vertical(|ui: &mut Ui| {
                ui.set_min_height(SENTENCE);
                ui.add(Label::new(self.sentence).wrap());
            });
        }
        let words = ui.cursor().top() - ui.max_rect().top() + 4.0;
        let room = ui.available_size();
        let terms = self.in_order(panes.is_compact());
        let least =
            terms.iter().map(|term| self.view(ui, term, 1.0).least_size(ui)).fold(Vec2::ZERO, Vec2::max);
        let least = least + vec2(SIGN, 4.0);
        let columns = per_row(terms.len(), room.x, least.x);
        let rows = terms.len().div_ceil(columns);
        if panes.shows_all() {
            let shown = if panes.is_bare { rows } else { rows.min(2) };
            widgets::measure(ui, height_id(true), words + (least.y + 4.0) * shown as f32);
            widgets::measure(ui, height_id(false), words);
        }
        if !panes.has_matrices {
            return;
        }
        if panes.is_compact() {
            self.grid(ui, &terms, columns, least, 1.0);
            return widgets::read_to(ui, ui.min_rect().bottom());
        }
        let fitting = (room / vec2(columns as f32, rows as f32) / (least + vec2(0.0, 4.0))).min_elem();
        let scale = (fitting.clamp(1.0, 2.0) * 12.0).floor() / 12.0;
        let bar = if panes.is_bare {
            ScrollBarVisibility::AlwaysHidden
        } else {
            ScrollBarVisibility::VisibleWhenNeeded
        };
        let area =
            ScrollArea::vertical().id_salt("factors").min_scrolled_height(0.0).scroll_bar_visibility(bar);
        area.show(ui, |ui: &mut Ui| self.grid(ui, &terms, columns, least, scale));
    }

    /// The product, and then its factors as they are written, each with its place among them. With
    /// `is_brief`, the one at work stands alone.
    fn in_order(&self, is_brief: bool) -> Vec<Placed> {
        let numbered = |(index, term): (usize, &Term)| {
            (Some(index), Term { name: format!("{}. {}", index + 1, term.name), ..term.clone() })
        };
        let mut terms: Vec<Placed> = self.terms.iter().enumerate().map(numbered).collect();
        if is_brief && self.highlighted.is_some() {
            terms.retain(|(index, _)| *index == self.highlighted);
        }
        if is_brief && terms.len() == 1 && self.terms.len() > 1 {
            return terms;
        }
        if !self.style.has_rows() {
            terms.reverse();
        }
        let matrix = self.terms.iter().fold(DMat4::IDENTITY, |so_far, term| term.matrix * so_far);
        let (name, formulas) = &self.whole;
        let whole =
            Term { name: (*name).to_owned(), matrix, formulas: Some(formulas.clone()), owner: String::new() };
        terms.insert(0, (None, whole));
        terms
    }

    fn view<'a>(&self, ui: &Ui, (index, term): &'a Placed, scale: f32) -> MatrixView<'a> {
        let matrices: Vec<DMat4> = self.terms.iter().map(|term| term.matrix).collect();
        let color = if index.is_some() { self.color } else { palette(ui).text };
        let view = MatrixView {
            scale,
            is_highlighted: index.is_some() && self.highlighted == *index,
            product: Product::of_steps(&matrices, self.shape).filter(|_| index.is_none()),
            owner: &term.owner,
            has_subscript: index.is_none(),
            ..MatrixView::new(&term.name, term.matrix, color, self.style)
        };
        view.square(self.shape).with_formulas(|| term.formulas.clone())
    }

    fn grid(&self, ui: &mut Ui, terms: &[Placed], columns: usize, least: Vec2, scale: f32) {
        let room = ui.available_width();
        let roomy = (63.0 * self.shape.len() as f32 + 20.0).max(least.x);
        let slot = vec2((room / columns as f32).min(roomy * scale), least.y * scale);
        let size = slot - vec2(SIGN, 4.0) * scale;
        for (row, terms) in terms.chunks(columns).enumerate() {
            ui.horizontal_top(|ui: &mut Ui| {
                ui.spacing_mut().item_spacing.x = 0.0;
                ui.add_space((room - slot.x * columns as f32) / 2.0);
                for (column, term) in terms.iter().enumerate() {
                    let at = ui.cursor().left_top() + vec2(SIGN * scale, slot.y + 14.0 * scale) / 2.0;
                    match row * columns + column {
                        0 => {}
                        1 => widgets::sign(ui, at, Sign::Equals, scale, palette(ui).weak),
                        _ => widgets::sign(ui, at, Sign::Times, scale, palette(ui).weak),
                    }
                    ui.add_space(SIGN * scale);
                    widgets::block(ui, size.x, |ui: &mut Ui| {
                        let view = self.view(ui, term, scale).filling(size);
                        let is_followed = view.is_highlighted && self.is_playing;
                        let shown = view.show(ui);
                        if is_followed {
                            shown.scroll_to_me(None);
                        }
                    });
                }
            });
        }
    }
}
