//! A matrix together with how far off each entry may be, given the digits that were printed.

use super::scan::Token;
use crate::math::{Order, from_rows};
use glam::DMat4;

/// What a few f32 operations may add to any entry, relative to its size.
const F32_NOISE: f64 = 1.2e-7;

#[derive(Clone, Copy, Debug)]
pub(super) struct Printed {
    pub matrix: DMat4,
    pub error: DMat4,
}

impl Printed {
    /// A smaller matrix fills the upper left, and the rest is the identity's.
    pub fn new(entries: &[Token], order: Order) -> Self {
        // Printers drop trailing zeros, so the longest entries tell what all were rounded to.
        let digits = || entries.iter().filter_map(|entry| entry.digits);
        let last = digits().map(|(last, _)| last).min().unwrap_or(-400);
        let count = digits().map(|(_, count)| count).max().unwrap_or(0);
        let error = |entry: &Token| {
            let unit = |count: i32| 10f64.powf(entry.value.abs().log10().floor() + 1.0 - f64::from(count));
            let rounding =
                if entry.digits.is_some() { unit(count).max(10f64.powi(last)) } else { unit(count.max(7)) };
            rounding / 2.0 + F32_NOISE * entry.value.abs()
        };
        let (height, width) =
            (if entries.len() == 16 { 4 } else { 3 }, if entries.len() == 9 { 3 } else { 4 });
        let (mut values, mut errors) = (DMat4::IDENTITY.to_cols_array_2d(), [[0.0; 4]; 4]);
        for (index, entry) in entries.iter().enumerate() {
            let (row, column) = if order == Order::Rows {
                (index / width, index % width)
            } else {
                (index % height, index / height)
            };
            (values[row][column], errors[row][column]) = (entry.value + 0.0, error(entry));
        }
        Self { matrix: from_rows(values), error: from_rows(errors) }
    }

    /// How much `measure` could change within the entries' errors, to first order.
    pub fn spread(&self, measure: impl Fn(DMat4) -> f64) -> f64 {
        let (middle, errors) = (measure(self.matrix), self.error.to_cols_array());
        let change = |index: usize| {
            let mut entries = self.matrix.to_cols_array();
            entries[index] += errors[index];
            (measure(DMat4::from_cols_array(&entries)) - middle).abs()
        };
        (0..16).map(change).sum()
    }

    /// Whether the digits allow `measure` to be 0. Coarse digits do not excuse more than 2%.
    pub fn is_zero(&self, measure: impl Fn(DMat4) -> f64) -> bool {
        measure(self.matrix).abs() <= (2.0 * self.spread(&measure) + 4.0 * F32_NOISE).min(0.02)
    }

    pub fn is(&self, row: usize, column: usize, value: f64) -> bool {
        (self.matrix.col(column)[row] - value).abs() <= (2.0 * self.error.col(column)[row]).min(0.004) + 1e-12
    }

    pub fn is_affine(&self) -> bool {
        (0..4).all(|column| {
            self.is(3, column, f64::from(column == 3))
                || self.matrix.col(column)[3].abs() < 2e-7 && column < 3
        })
    }

    pub fn is_singular(&self) -> bool {
        let tight = self
            .error
            .to_cols_array()
            .into_iter()
            .zip(self.matrix.to_cols_array())
            .map(|(error, entry)| error.min(1e-6 * entry.abs()));
        let error = DMat4::from_cols_slice(&tight.collect::<Vec<f64>>());
        self.matrix.determinant().abs() <= Self { error, ..*self }.spread(|matrix| matrix.determinant())
    }

    pub fn negated(&self) -> Self {
        Self { matrix: -self.matrix, ..*self }
    }

    pub fn inverted(&self) -> Self {
        let matrix = self.matrix.inverse();
        Self { matrix, error: matrix.abs() * self.error * matrix.abs() }
    }

    /// With one entry set to an exact value.
    pub fn with(mut self, row: usize, column: usize, value: f64) -> Self {
        (self.matrix.col_mut(column)[row], self.error.col_mut(column)[row]) = (value, 0.0);
        self
    }
}
