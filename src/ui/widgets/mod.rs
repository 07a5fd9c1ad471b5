//! Controls, typeset matrices and formulas, and the theme. None of them knows the editor.

mod answer;
mod cells;
mod census;
mod choose;
mod click;
mod code;
mod entry;
mod flow;
mod fold;
mod formula;
mod highlight;
mod matrix;
mod name;
mod number;
mod player;
mod plot;
mod popup;
mod proof_lines;
mod prose;
mod reading;
mod rotation;
mod shown_parts;
mod table;
mod text;
mod theme;

pub(super) use answer::{Answer, confirm_or_cancel};
pub(super) use census::names_in;
pub(super) use choose::{check, combo, combo_of, named_combo, segmented, tabs, toggle};
pub(super) use click::{ClickedOnce, is_dismissed};
pub(super) use code::{CodeField, LineMarks};
pub(super) use entry::Product;
pub(super) use flow::{
    block, blocks, flush_right, measure, measured, row_height, scrolling, together, wrapping,
};
pub(super) use fold::{fold, section, switch};
pub(super) use formula::{Formula, append_name, formula};
pub(super) use highlight::{is_highlighted, is_highlighted_by_formula, pass_highlight_on};
pub(super) use matrix::{FLAT, LINEAR, MatrixView, Sign, WHOLE, product_entry, sign};
pub(super) use name::{Named, announced, is_pointing_at, is_pointing_in_vain, point_at, ring};
pub(super) use number::{
    DragSpeed, components, dial, number, plane_dial, row, slider, take_unreadable, vector, whole,
};
pub(super) use player::{play_button, player_controls};
pub(super) use plot::{Curve, DistancePlot};
pub(super) use popup::{Dialog, menu, popup_width};
pub(super) use proof_lines::{copy_latex, matrix_so_far, proof_lines};
pub(super) use prose::{PROSE, Phrase, prose};
pub(super) use reading::{Unread, read_afresh, read_all, read_to, scroll_pane, take_unread};
pub(super) use rotation::rotation_forms;
pub(super) use shown_parts::{set_shown_parts, shows, shows_only_parts};
pub(super) use text::{color_scale, note, sentence, title, warning};
pub(super) use theme::{
    BODY, Palette, SMALL, bold, install_theme, is_for_touch, italic, palette, size_for_touch,
};

pub(crate) use theme::Theme;
