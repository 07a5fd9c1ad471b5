//! The controls that all workspaces share.

mod cells;
mod choose;
mod fold;
mod matrix;
mod name;
mod number;
mod plot;
mod text;

pub(super) use choose::{check, combo, named_combo, segmented, toggle};
pub(super) use fold::{fold, section, switch};
pub(super) use matrix::{MatrixView, product};
pub(super) use name::{Named, point_at};
pub(super) use number::{Feel, dial, number, row, slider, take_unreadable, vector, whole};
pub(super) use plot::{Curve, DistancePlot};
pub(super) use text::{color_scale, modal, note, sentence, title, warning};
