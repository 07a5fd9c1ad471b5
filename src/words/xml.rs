//! Text that stays text in HTML, MathML and SVG.

/// Characters that XML cannot hold become a space.
pub(crate) fn escaped(words: &str) -> String {
    let mut text = String::new();
    for letter in words.chars() {
        match letter {
            '<' => text += "&lt;",
            '>' => text += "&gt;",
            '&' => text += "&amp;",
            '"' => text += "&quot;",
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => text.push(' '),
            _ => text.push(letter),
        }
    }
    text
}

#[cfg(test)]
mod tests {
    #[test]
    fn nothing_is_left_to_obey() {
        assert_eq!(super::escaped("<a b=\"c\">&lt;\0θ"), "&lt;a b=&quot;c&quot;&gt;&amp;lt; θ");
    }
}
