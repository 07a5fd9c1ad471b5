//! Clipspace.
pub mod inspect;
pub mod math;
mod render;
mod scene;
