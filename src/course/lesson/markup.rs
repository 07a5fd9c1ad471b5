//! What a lesson's text can hold besides words. What is not well formed stays as it is.

use super::formula::{self, Respelling};
use crate::math::{latex, mathml};
use crate::words::xml;

/// Anything longer is taken as words.
const LONGEST: usize = 800;
const AROUND_FORMULAS: [[&str; 2]; 4] = [["$$", "$$"], ["$", "$"], ["\\(", "\\)"], ["\\[", "\\]"]];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Span<'a> {
    Words(&'a str),
    /// `**these words**`. In the course, they are a term where it is introduced.
    Bold(&'a str),
    /// `[these words](near)` light up what has that name.
    Link(&'a str, &'a str),
    /// `$2*n/(r-l)$`, or `$\frac{2n}{r-l}$`.
    Formula(&'a str),
    /// What was meant as a formula and cannot be read: as it stands, and without the marks around it.
    Unreadable(&'a str, &'a str),
    /// `{live.fovy}` is that fact's value.
    Fact(&'a str),
}

/// What stands between these marks at the start of `text`, and the rest.
fn between<'a>(text: &'a str, [open, close]: [&str; 2]) -> Option<(&'a str, &'a str)> {
    let inner = text.strip_prefix(open)?;
    let end = inner[..inner.floor_char_boundary(LONGEST)].find(close)?;
    Some((&inner[..end], &inner[end + close.len()..])).filter(|(held, _)| !held.trim().is_empty())
}

fn is_tight(held: &str) -> bool {
    held.trim_matches([' ', '\n']) == held
}

/// The span that `text` starts with, if that is no words, and the rest.
fn marked(text: &str) -> Option<(Span<'_>, &str)> {
    if let Some((held, rest)) = AROUND_FORMULAS.into_iter().find_map(|marks| between(text, marks)) {
        // Two prices are no formula.
        let is_meant = formula::is_in_our_spelling(held)
            || held.contains(['\\', '=', '^', '_'])
            || is_tight(held) && !rest.starts_with(|digit: char| digit.is_ascii_digit());
        let span = match formula::pieces(held, Respelling::default()) {
            Ok(_) => Span::Formula(held),
            Err(_) => Span::Unreadable(&text[..text.len() - rest.len()], held),
        };
        return is_meant.then_some((span, rest));
    } else if let Some((held, rest)) = between(text, ["**", "**"]) {
        return is_tight(held).then_some((Span::Bold(held), rest));
    } else if let Some((held, rest)) = between(text, ["{", "}"]) {
        return held.contains('.').then_some((Span::Fact(held), rest));
    }
    let (held, rest) = between(text, ["[", "]"])?;
    between(rest, ["(", ")"]).map(|(name, rest)| (Span::Link(held, name), rest))
}

pub(crate) fn spans(mut text: &str) -> Vec<Span<'_>> {
    let mut spans = Vec::new();
    while let Some((at, (span, rest))) =
        text.match_indices(['$', '\\', '*', '{', '[']).find_map(|(at, _)| Some((at, marked(&text[at..])?)))
    {
        spans.extend([Span::Words(&text[..at]), span]);
        text = rest;
    }
    spans.push(Span::Words(text));
    spans.retain(|span| *span != Span::Words(""));
    spans
}

/// The lines of `text`. A formula may run over several.
pub(crate) fn paragraphs(text: &str) -> Vec<&str> {
    let mut paragraphs: Vec<&str> = Vec::new();
    let [mut start, mut at] = [0, 0];
    while let Some(letter) = text[at..].chars().next() {
        at = marked(&text[at..]).map_or(at + letter.len_utf8(), |(_, rest)| text.len() - rest.len());
        if letter == '\n' || at == text.len() {
            paragraphs.push(text[start..at].trim());
            start = at;
        }
    }
    paragraphs
}

/// Each formula of `text` that cannot be read, with a sentence on it.
pub(crate) fn complaints<'a>(text: &'a str) -> Vec<(&'a str, String)> {
    let shown = |formula: &str| formula.chars().take(60).collect::<String>().replace(char::is_control, " ");
    let complaint = |span: Span<'a>| match span {
        Span::Unreadable(whole, held) => {
            let cause = formula::pieces(held, Respelling::default()).err()?;
            Some((whole, format!("the formula {} cannot be read: {cause}", shown(whole))))
        }
        Span::Words(words) => {
            let open = &words[words.find('$')?..];
            open.contains(['\\', '='])
                .then(|| (open, format!("the formula {} has no $ at its end", shown(open))))
        }
        _ => None,
    };
    spans(text).into_iter().filter_map(complaint).collect()
}

/// With a bar over the digit after each √.
fn latex_of(words: &str) -> String {
    let mut parts = words.split('√');
    let first = latex::text(parts.next().unwrap_or_default());
    let root = |part: &str| {
        let (under, rest) = part.split_at(part.ceil_char_boundary(1));
        format!("$\\sqrt{{{under}}}${}", latex::text(rest))
    };
    first + &parts.map(root).collect::<String>()
}

/// What a text is printed as.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Medium {
    Markdown,
    Latex,
    Html,
}

/// One of the app's own texts, for paper.
pub(crate) fn printed(text: &str, medium: Medium) -> String {
    let escaped = |words: &str| match medium {
        Medium::Markdown => words.replace('\n', "  \n   "),
        Medium::Latex => words.split('\n').map(latex_of).collect::<Vec<String>>().join("\\par "),
        Medium::Html => xml::escaped(words),
    };
    let span = |span: Span<'_>| match span {
        Span::Formula(formula) => {
            let pieces = formula::pieces(formula, Respelling::default()).unwrap_or_default();
            if medium == Medium::Html {
                mathml::math(&pieces)
            } else {
                format!("${}$", latex::math(&pieces).trim())
            }
        }
        Span::Bold(words) if medium == Medium::Html => format!("<b>{}</b>", escaped(words)),
        Span::Words(words) | Span::Bold(words) | Span::Link(words, _) => escaped(words),
        Span::Fact(words) | Span::Unreadable(words, _) => escaped(words),
    };
    spans(text).into_iter().map(span).collect()
}

#[cfg(test)]
mod tests {
    use super::Span::*;
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn only_what_is_well_formed_is_markup() {
        let found = spans(r"[The plane](near) is **at** {camera.projection.near}: $z = -n$\(\pi\)$$a$$");
        let start = [
            Link("The plane", "near"),
            Words(" is "),
            Bold("at"),
            Words(" "),
            Fact("camera.projection.near"),
        ];
        assert_eq!(found[..5], start);
        assert_eq!(found[5..], [Words(": "), Formula("z = -n"), Formula(r"\pi"), Formula("a")]);
        for plain in ["It costs $5, or $6.", "[0, 1] (closed)", "{x} and é{", "$$", "2 ** 3 ** 4"] {
            assert_eq!((spans(plain), complaints(plain).len()), (vec![Words(plain)], 0));
        }
    }

    #[test]
    fn a_formula_that_cannot_be_read_spoils_no_other() {
        let text = r"$\foo$ and $t = -n*tan(theta/2)$ and $a = \cot x";
        assert_eq!(spans(text)[2], Formula("t = -n*tan(theta/2)"));
        let [(_, unknown), (_, open)] = &complaints(text)[..] else { panic!() };
        assert!(unknown.contains(r"\foo is not known") && open.contains("no $ at its end"));
    }

    #[test]
    fn a_formula_may_run_over_several_lines() {
        assert_eq!(paragraphs("One $$a \\cdot\nb$$ two\nThree"), ["One $$a \\cdot\nb$$ two", "Three"]);
    }

    proptest! {
        #![proptest_config(crate::math::tests::seeded(3000))]

        #[test]
        fn no_text_becomes_a_tag(text in r"(\$|\\(frac|left|right|text|begin\{array\}|end\{array\}|\\|\(|\)|hat)|[{}\[\]()^_&*=;,é2a \t]|<i>){0,24}") {
            complaints(&text);
            prop_assert!(!printed(&text, Medium::Html).contains("<i>"));
        }
    }
}
