//! Numbers, choices and text as people read them. Every other module may use these.

mod choice;
pub(crate) mod fraction;
pub(crate) mod number;
pub(crate) mod xml;

pub(crate) use choice::{Choice, choices};
