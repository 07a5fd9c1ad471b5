//! Trims the fonts inside the app's WebAssembly, which takes three quarters of a megabyte off its download.

use read_fonts::FontRef;
use read_fonts::collections::IntSet;
use skera::{DEFAULT_DROP_TABLES, DEFAULT_LAYOUT_FEATURES, Plan, SubsetFlags, subset_font};
use std::error::Error;
use std::ops::RangeInclusive;

/// Of the bold, italic and monospace faces: Latin, Greek, Russian, dashes and quotes, and the minus sign.
const STYLED: &[RangeInclusive<u32>] =
    &[0..=0x17f, 0x391..=0x3c9, 0x410..=0x44f, 0x2010..=0x2033, 0x2212..=0x2212];
/// Of the regular face, which stands in for the rest: the alphabets from Latin to Arabic, Georgian, and the signs.
const REGULAR: &[RangeInclusive<u32>] = &[0..=0x6ff, 0x10d0..=0x10ff, 0x1d00..=0x1eff, 0x2000..=0x2767];

/// Each font keeps its place and its length. Zeros follow its last table.
pub fn trim(data: &mut [u8]) -> Result<(), Box<dyn Error>> {
    let faces = [
        (dejavu::sans_condensed::regular(), REGULAR),
        (dejavu::sans_condensed::bold(), STYLED),
        (dejavu::sans_mono::regular(), STYLED),
        (dejavu::serif::italic(), STYLED),
    ];
    for (whole, kept) in faces {
        let start = memchr::memmem::find(data, whole).ok_or("the app no longer has one of these fonts")?;
        let mut trimmed = subset(&FontRef::new(whole)?, kept)?;
        trimmed.resize(whole.len(), 0);
        data[start..start + whole.len()].copy_from_slice(&trimmed);
    }
    Ok(())
}

fn subset(font: &FontRef<'_>, kept: &[RangeInclusive<u32>]) -> Result<Vec<u8>, Box<dyn Error>> {
    let plan = Plan::new(
        &IntSet::empty(),
        &kept.iter().cloned().flatten().collect(),
        font,
        SubsetFlags::SUBSET_FLAGS_NOTDEF_OUTLINE,
        &DEFAULT_DROP_TABLES.iter().copied().collect(),
        &IntSet::all(),
        &DEFAULT_LAYOUT_FEATURES.iter().copied().collect(),
        &IntSet::all(),
        &IntSet::all(),
    );
    Ok(subset_font(font, &plan)?)
}
