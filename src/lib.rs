//! Clipspace shows what the matrices between a model and a pixel do.

pub mod math;
mod scene;
mod render;
