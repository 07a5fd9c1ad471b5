//! The pictures: the outside view, the camera image, and what is drawn over them.

mod axes;
mod frustum;
mod grip;
mod image;
mod outside;
mod pane;
mod sketch;
mod vantage;

pub(super) use grip::{Handle, canvas};
pub(super) use image::ImageView;
pub(super) use outside::{Figure, OutsideView, Time};
pub(super) use pane::{columns, fitted, inside, normalized, pane};
pub(super) use sketch::{Pen, Sketch, tag};
pub(super) use vantage::{Gesture, Vantage};
