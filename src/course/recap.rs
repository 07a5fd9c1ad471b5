//! The formulas of the course's chapters, as a page to print.

use super::lesson::Lesson;
use super::lesson::markup::{Medium, paragraphs, printed};
use super::syllabus::{Listed, chapters};
use crate::words::xml;
use std::fmt::Write as _;

const HEAD: &str = "<!doctype html>
<html lang=\"en\">
<meta charset=\"utf-8\">
<title>Clipspace: the formulas</title>
<style>
body { font: 11pt/1.5 serif; max-width: 48em; margin: 2em auto; padding: 0 1em }
h2 { break-after: avoid }
p { break-inside: avoid; margin: 0.6em 0 }
mtable { border: solid; border-width: 0 1px; border-radius: 6px; margin: 2px }
</style>
";

/// In HTML. Without a chapter, it has them all.
pub(crate) fn page(chapter: Option<&str>) -> String {
    let mut page = HEAD.to_owned();
    // A chapter's recap is its last lesson.
    let recaps = chapters().filter_map(<[Listed]>::last);
    for listed in recaps.filter(|listed| chapter.is_none_or(|chapter: &str| listed.chapter == chapter)) {
        let steps = Lesson::built_in(listed.name).map_or(Vec::new(), |lesson: Lesson| lesson.steps);
        for step in steps.iter().filter(|step| step.recap) {
            let _ = writeln!(page, "<h2>{}</h2>", xml::escaped(listed.chapter));
            for line in paragraphs(&step.text).into_iter().filter(|line: &&str| !line.is_empty()) {
                let _ = writeln!(page, "<p>{}</p>", printed(line, Medium::Html));
            }
        }
    }
    page
}
