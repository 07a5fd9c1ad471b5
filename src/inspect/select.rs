//! Picks a matrix's entries from among the numbers of a text.

use super::scan::{Token, scan};
use crate::math::Order;

const MAX_BYTES: usize = 1 << 20;

/// Why a text holds no matrix.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// It has this many numbers.
    #[error("found {0} number{s}; paste 16 for a 4×4 matrix, 12 for a 3×4 or 4×3, or 9 for a 3×3", s = if *.0 == 1 { "" } else { "s" })]
    Count(usize),
    /// It is over 1 MiB.
    #[error("the text is larger than the limit of 1 MiB; paste the matrix alone")]
    TooLong,
}

/// 9, 12 or 16 numbers as they were listed.
pub(super) struct Listed {
    pub entries: Vec<Token>,
    /// The order that the text suggests, and what in it does.
    pub hint: Option<(Order, String)>,
}

pub(super) fn read(text: &str) -> Result<Listed, ReadError> {
    if text.len() > MAX_BYTES {
        return Err(ReadError::TooLong);
    }
    // Commas between digits are decimal unless points are, or they chain up as in `1,0,0`.
    let clumps = || {
        text.split(|letter: char| !letter.is_ascii_digit() && !matches!(letter, ',' | '.' | '-'))
            .map(|clump| clump.trim_matches([',', '.']))
    };
    let has_comma = clumps().any(|clump| clump.contains(','));
    let prefers_comma =
        has_comma && !clumps().any(|clump| clump.contains('.') || clump.matches(',').count() > 1);
    let first = listed(text, if prefers_comma { ',' } else { '.' });
    let second = || {
        listed(text, if prefers_comma { '.' } else { ',' }).ok().filter(|listed| listed.entries.len() == 16)
    };
    first.or_else(|error| has_comma.then(second).flatten().ok_or(error))
}

fn listed(text: &str, decimal: char) -> Result<Listed, ReadError> {
    let scan = scan(text, decimal);
    let mut all = scan.tokens;
    // A debugger lists each member of a union: x, r and s are one number.
    all.dedup_by(|next, kept| {
        let aliases = |names: &&str| {
            kept.label == names.chars().next() && next.label.is_some_and(|label| names[1..].contains(label))
        };
        next.value.total_cmp(&kept.value).is_eq() && ["xrs", "ygt", "zbp", "waq"].iter().any(aliases)
    });
    let values: Vec<Token> = all.iter().copied().filter(|token| !token.is_index).collect();
    let mut entries = match values.len() {
        9 | 12 | 16 => values,
        count => {
            sixteen_among(&values).or((all.len() == 16).then_some(all)).ok_or(ReadError::Count(count))?
        }
    };
    for four in entries.chunks_exact_mut(4) {
        let place = |token: &Token| "xyzw".find(token.label?);
        if (0..4).all(|wanted| four.iter().any(|token| place(token) == Some(wanted))) {
            four.sort_by_key(place);
        }
    }
    let group = entries
        .chunk_by(|a, b| (a.line, a.brackets) == (b.line, b.brackets))
        .next()
        .map_or(0, <[Token]>::len);
    let hint = match (entries.len(), group) {
        (12, 3) => Some((Order::Columns, "they come in threes".to_owned())),
        (12, 4) => Some((Order::Rows, "they come in fours".to_owned())),
        _ => scan.hint.map(|(order, word)| (order, format!("the text has \"{word}\""))),
    };
    Ok(Listed { entries, hint })
}

/// Sixteen entries, with stray numbers left out: those of a log's prefix, or a column of indices.
fn sixteen_among(values: &[Token]) -> Option<Vec<Token>> {
    let runs = |together: fn(&Token, &Token) -> bool| {
        values.chunk_by(together).filter(|run| run.len() >= 4).collect::<Vec<&[Token]>>().concat()
    };
    let counts_up = |tokens: &[Token], stride: usize| {
        let indices = tokens.iter().step_by(stride);
        tokens.first().is_some_and(|first| first.value <= 1.0)
            && indices.zip(0..).all(|(token, i)| token.value == tokens[0].value + f64::from(i))
    };
    let without_indices = |tokens: &[Token], stride: usize| match counts_up(tokens, stride)
        && tokens.len().is_multiple_of(stride)
    {
        true => tokens.chunks(stride).flat_map(|chunk| &chunk[1..]).copied().collect(),
        false => Vec::new(),
    };
    let under_header = values.get(4..).filter(|_| counts_up(&values[..4], 1)).unwrap_or_default();
    let candidates = [
        runs(|a, b| (a.line, a.words) == (b.line, b.words)),
        runs(|a, b| a.words == b.words),
        runs(|a, b| a.brackets == b.brackets),
        without_indices(values, 5),
        without_indices(values, 2),
        without_indices(under_header, 5),
    ];
    // A bare number on a line of its own is one entry too many, not a stray.
    let is_bare = |token: &Token| {
        token.value.fract() != 0.0 && (token.words, token.brackets) == (values[0].words, values[0].brackets)
    };
    candidates.into_iter().find(|entries| entries.len() == 16).filter(|_| !values.iter().all(is_bare))
}
