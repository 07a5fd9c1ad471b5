//! Every matrix between a model and a pixel, built by hand in f64.
//!
//! ```text
//! object ─model→ world ─view→ view ─projection→ clip ─÷w→ NDC ─viewport→ window
//! ```
//!
//! Points are columns, matrices are written by rows, and a transform is named
//! `target_from_source`, so that a wrong order shows in the text. Angles are in degrees.
//! Start at [`Camera`].

mod advice;
mod angles;
mod bounds;
mod camera;
mod choice;
pub(crate) mod clip;
mod convention;
pub(crate) mod depth;
mod derive;
mod error;
mod family;
mod five;
pub(crate) mod formulas;
mod lens;
mod mistake;
pub(crate) mod number;
mod observer;
mod projection;
mod shot;
mod stack;
mod steps;
mod trace;
mod transform;
mod view;
mod viewport;
mod volume;
pub(crate) mod walk;

#[cfg(test)]
pub(crate) mod tests;

pub use camera::{Camera, Matrices};
pub use convention::{Api, Convention, DepthRange, Order, PixelCenters};
pub use error::CameraError;
pub use projection::{Projection, ProjectionKind};
pub use trace::Trace;
pub use transform::{Transform, from_rows, to_rows};
pub use view::LookAt;
pub use viewport::Viewport;

pub(crate) use advice::advice;
pub(crate) use angles::{Angles, Rig};
pub(crate) use bounds::Bounds;
pub(crate) use choice::{Choice, choices};
pub(crate) use derive::{Derivation, Way};
pub(crate) use error::MAX_SIDE;
pub(crate) use family::Family;
pub(crate) use five::FivePoints;
pub(crate) use mistake::Mistake;
pub(crate) use observer::{Fit, Observer};
pub(crate) use projection::Oblique;
pub(crate) use shot::{Ray, Shot};
pub(crate) use stack::MatrixStack;
pub(crate) use steps::{Axis, Operation};
pub(crate) use transform::{circle, corner_rows, fits_f32};
pub(crate) use volume::Volume;
pub(crate) use walk::Space;
