//! Running text that holds formulas, live values, and words that highlight what they name.

use super::{Formula, announced, bold, formula::spoken, highlight, palette, popup_width};
use crate::math::Piece;
use egui::{
    Color32, CursorIcon, FontId, Galley, Id, Label, Popup, Rect, RichText, Role, Sense, Shape, Ui, Vec2,
    WidgetInfo, pos2, vec2,
};
use std::sync::Arc;

pub(in crate::ui) const PROSE: f32 = 14.0;

pub(in crate::ui) enum Phrase {
    Words(String),
    /// Its words, and the name of what they highlight.
    Link(String, String),
    Formula(Vec<Piece>),
    /// A live value, or words that are stressed.
    Bold(String),
    /// A click on it gives its meaning.
    Term {
        words: String,
        meaning: &'static str,
        is_bold: bool,
    },
}

impl Phrase {
    pub fn spoken(&self) -> String {
        match self {
            Self::Words(text) | Self::Link(text, _) | Self::Bold(text) | Self::Term { words: text, .. } => {
                text.clone()
            }
            Self::Formula(pieces) => spoken(pieces),
        }
    }
}

/// What cannot be broken.
enum Atom<'a> {
    /// With the name that it highlights, if any.
    Word(Arc<Galley>, Option<&'a str>),
    /// With its meaning.
    Term(Arc<Galley>, &'static str),
    Formula(Formula),
}

impl Atom<'_> {
    fn size(&self) -> Vec2 {
        match self {
            Self::Word(galley, _) | Self::Term(galley, _) => galley.size(),
            Self::Formula(formula) => formula.size(),
        }
    }
}

/// A line may end after a space, and anywhere in scripts that are written without spaces.
fn may_end_line(letter: char) -> bool {
    letter == ' ' || letter == '\n' || letter >= '\u{2e80}'
}

/// Ties the numbers of each short tuple together, so that no line ends within one. `is_within` says
/// that an earlier phrase has opened it.
pub(super) fn tied(text: &str, is_within: &mut bool) -> String {
    let mut tied = String::new();
    let mut word = 0;
    for letter in text.chars() {
        word = if letter.is_alphabetic() { word + 1 } else { 0 };
        *is_within = letter == '(' || *is_within && letter != ')' && word < 3;
        tied.push(if *is_within && letter == ' ' && tied.ends_with(',') { '\u{a0}' } else { letter });
    }
    tied
}

/// Breaks the phrases into lines of at most `width`, as far as their words allow.
fn lines<'a>(ui: &Ui, phrases: &'a [Phrase], width: f32) -> Vec<Vec<Atom<'a>>> {
    let (mut lines, mut group, mut used): (Vec<Vec<Atom<'a>>>, Vec<Atom<'a>>, f32) =
        (vec![Vec::new()], Vec::new(), 0.0);
    let mut place = |group: &mut Vec<Atom<'a>>, ends_line: bool| {
        let needed: f32 = group.iter().map(|atom| atom.size().x).sum();
        if used > 0.0 && used + needed > width {
            lines.push(Vec::new());
            used = 0.0;
        }
        lines.last_mut().into_iter().for_each(|line| line.append(group));
        used = if ends_line { f32::INFINITY } else { used + needed };
    };
    let mut is_in_tuple = false;
    for phrase in phrases {
        let (text, font, name) = match phrase {
            Phrase::Words(text) => (text, FontId::proportional(PROSE), None),
            Phrase::Link(text, name) => (text, FontId::proportional(PROSE), Some(name.as_str())),
            Phrase::Bold(text) => (text, bold(PROSE), None),
            Phrase::Term { words, meaning, is_bold } => {
                let font = if *is_bold { bold(PROSE) } else { FontId::proportional(PROSE) };
                group.push(Atom::Term(
                    ui.painter().layout_no_wrap(words.clone(), font, Color32::PLACEHOLDER),
                    meaning,
                ));
                continue;
            }
            Phrase::Formula(pieces) => {
                group.push(Atom::Formula(Formula::wrapped(ui, pieces, PROSE, width - 8.0)));
                continue;
            }
        };
        for word in tied(text, &mut is_in_tuple).split_inclusive(may_end_line) {
            let galley =
                ui.painter().layout_no_wrap(word.replace('\n', ""), font.clone(), Color32::PLACEHOLDER);
            group.push(Atom::Word(galley, name));
            if word.ends_with(may_end_line) {
                place(&mut group, word.ends_with('\n'));
            }
        }
    }
    place(&mut group, false);
    lines
}

pub(in crate::ui) fn prose(ui: &mut Ui, phrases: &[Phrase], color: Color32) {
    if let [Phrase::Words(text)] = phrases {
        let label = ui.add(Label::new(RichText::new(tied(text, &mut false)).size(PROSE).color(color)).wrap());
        label.widget_info(|| WidgetInfo::labeled(Role::Label, true, text));
        return;
    }
    let lines = lines(ui, phrases, ui.available_width().max(40.0));
    let colors = palette(ui);
    let size = |line: &Vec<Atom<'_>>| {
        line.iter().map(Atom::size).fold(Vec2::ZERO, |all, one| vec2(all.x + one.x, all.y.max(one.y)))
    };
    let whole = lines.iter().map(size).fold(Vec2::ZERO, |all, line| vec2(all.x.max(line.x), all.y + line.y));
    let (rect, response) = ui.allocate_exact_size(whole, Sense::hover());
    response.widget_info(|| {
        WidgetInfo::labeled(Role::Label, true, phrases.iter().map(Phrase::spoken).collect::<String>())
    });

    let mut top = rect.top();
    for line in lines {
        let mut left = rect.left();
        let height = size(&line).y;
        for atom in line {
            let place = Rect::from_min_size(pos2(left, top + (height - atom.size().y) / 2.0), atom.size());
            match atom {
                Atom::Formula(formula) => drop(formula.paint(ui, place.left_center(), color, "")),
                Atom::Term(galley, meaning) => {
                    term(ui, response.id, place, galley.text(), meaning);
                    ui.painter().galley(place.min, galley, color);
                }
                Atom::Word(galley, None) => ui.painter().galley(place.min, galley, color),
                Atom::Word(galley, Some(name)) => {
                    if ui.rect_contains_pointer(place) {
                        highlight::point_from_formula(ui.ctx(), name.to_owned());
                    }
                    if highlight::is_pointed_at(ui.ctx(), name) {
                        ui.painter().rect_filled(place, 0, colors.glow);
                    }
                    ui.painter().hline(place.x_range(), place.bottom() - 0.5, (1.5, colors.glow));
                    ui.painter().galley(place.min, galley, color);
                }
            }
            left = place.right();
        }
        top += height;
    }
}

/// A dotted line under the words at `place`, which open their meaning.
fn term(ui: &Ui, text: Id, place: Rect, words: &str, meaning: &str) {
    let ends = [place.left_bottom(), place.right_bottom()].map(|end| end - vec2(0.0, 0.5));
    ui.painter().extend(Shape::dotted_line(&ends, palette(ui).weak, 3.0, 0.6));
    let response = ui.interact(place, text.with(words), Sense::CLICK).on_hover_cursor(CursorIcon::Help);
    response.widget_info(|| WidgetInfo::labeled(Role::Link, true, format!("Meaning of {words}")));
    Popup::menu(&response).show(|ui: &mut Ui| {
        ui.set_width(popup_width(ui, 300.0));
        announced(ui, |ui: &mut Ui| _ = ui.add(Label::new(RichText::new(meaning).size(PROSE)).wrap()));
    });
}
