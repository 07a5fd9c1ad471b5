//! `clipspace lessons`.

use super::Outcome;
use super::print::{self, Format};
use crate::scene::lesson::Lesson;
use serde_json::{Value, json};

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    format: Format,
}

impl Arguments {
    pub fn run(&self) -> Outcome {
        if self.format.json {
            let lessons: Value =
                Lesson::list().map(|(name, title)| json!({ "name": name, "title": title })).collect();
            return Ok(print::json(&json!({ "lessons": lessons })));
        }
        let rows: Vec<Vec<String>> =
            Lesson::list().map(|(name, title)| vec![name.into(), title.into()]).collect();
        Ok(print::table(&rows, 2) + "\nOpen one with `clipspace --lesson NAME`.\n")
    }
}
