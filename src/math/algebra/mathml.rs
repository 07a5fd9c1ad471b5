//! Formulas for a web page.

use super::print::{Letter, Piece};
use crate::words::xml;

pub(crate) fn math(pieces: &[Piece]) -> String {
    format!("<math displaystyle=\"true\">{}</math>", row(pieces))
}

fn row(pieces: &[Piece]) -> String {
    let mut parts: Vec<String> = Vec::new();
    for piece in pieces {
        let mut attached = |tag: &str, script: String| {
            format!("<{tag}>{}{script}</{tag}>", parts.pop().unwrap_or_else(|| row(&[])))
        };
        let part = match piece {
            Piece::Text(words) => format!("<mtext>{}</mtext>", xml::escaped(words).replace(' ', "&nbsp;")),
            Piece::Sign(sign) => format!("<mo>{}</mo>", xml::escaped(&sign.to_string())),
            Piece::Symbol(letter) => symbol(letter),
            Piece::Raised(power) => attached("msup", format!("<mn>{power}</mn>")),
            Piece::Script { pieces, is_raised } => {
                attached(if *is_raised { "msup" } else { "msub" }, row(pieces))
            }
            Piece::Brackets(inner) => format!("<mrow><mo>(</mo>{}<mo>)</mo></mrow>", row(inner)),
            Piece::Fraction([over, under]) => format!("<mfrac>{}{}</mfrac>", row(over), row(under)),
            Piece::Root(inner) => format!("<msqrt>{}</msqrt>", row(inner)),
            Piece::Matrix(rows) => {
                let cell = |entry: &Vec<Piece>| format!("<mtd>{}</mtd>", row(entry));
                let line = |line: &Vec<Vec<Piece>>| {
                    format!("<mtr>{}</mtr>", line.iter().map(cell).collect::<String>())
                };
                format!("<mtable>{}</mtable>", rows.iter().map(line).collect::<String>())
            }
        };
        parts.push(part);
    }
    format!("<mrow>{}</mrow>", parts.concat())
}

fn symbol(letter: &Letter) -> String {
    let look = if letter.is_vector { " mathvariant=\"normal\" style=\"font-weight: bold\"" } else { "" };
    let prime = if letter.is_primed { "<mtext>′</mtext>" } else { "" };
    let base = format!("<mrow><mi{look}>{}</mi>{prime}</mrow>", xml::escaped(&letter.base));
    match letter.lowered.as_str() {
        "" => base,
        lowered => format!("<msub>{base}<mtext>{}</mtext></msub>", xml::escaped(lowered)),
    }
}
