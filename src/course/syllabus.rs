//! The lessons that ship with Clipspace, and how far the user has come in them.

use super::lesson::{Home, Lesson};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Listed {
    pub chapter: &'static str,
    pub name: &'static str,
    text: &'static str,
}

macro_rules! course {
    ($($chapter:literal: $($name:literal)+;)+) => {
        &[$($(Listed {
            chapter: $chapter,
            name: $name,
            text: include_str!(concat!("../../assets/lessons/", $name, ".toml")),
        }),+),+]
    };
}

pub(crate) const COURSE: &[Listed] = course! {
    "In the plane": "flat" "turning" "homogeneous" "undoing" "plane-recap";
    "Placing things": "order" "rotations" "composing" "commuting" "vectors" "any-axis" "axis-and-angle"
        "hierarchies" "normals" "planes" "placing-recap";
    "The camera": "pipeline" "camera" "look-at" "vrp" "quaternions" "camera-recap";
    "Projection": "orthographic" "ortho-matrix" "perspective" "deriving" "field-of-view" "perspective-matrix"
        "families" "projective-maps" "straight-lines" "onto-a-plane" "projection-recap";
    "Pixels and depth": "clipping" "clipping-polygons" "viewport" "opengl-and-d3d" "to-a-pixel"
        "depth-to-distance" "depth-precision" "logarithmic-depth" "pixels-recap";
    "In your own code": "vertex-shader" "your-matrix" "your-functions" "broken-programs" "code-recap";
};

/// The lessons of each chapter, in order.
pub(crate) fn chapters() -> impl Iterator<Item = &'static [Listed]> {
    COURSE.chunk_by(|one: &Listed, next: &Listed| one.chapter == next.chapter)
}

impl Listed {
    pub fn title(&self) -> &'static str {
        self.text
            .lines()
            .find_map(|line| line.strip_prefix("title = \"")?.strip_suffix('"'))
            .unwrap_or(self.name)
    }

    pub fn count(&self) -> usize {
        self.text.lines().filter(|line| *line == "[[steps]]").count()
    }
}

impl Lesson {
    pub fn built_in(name: &str) -> Result<Self, String> {
        let unknown = || format!("there is no lesson \"{name}\"; `clipspace lessons` lists them");
        let listed = COURSE.iter().find(|listed| listed.name == name).ok_or_else(unknown)?;
        let lesson = Self::from_toml(listed.text, Path::new(name))
            .map_err(|error| format!("lesson {name}, {error}"))?;
        Ok(Self { home: Home::Course(listed.name), ..lesson })
    }
}

/// What is kept from one run to the next.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Progress {
    /// How many question sets have been started. It seeds the next.
    #[serde(rename = "sheets")]
    pub question_sets: u32,
    /// For each lesson of the course, the steps that have been read or solved, from 0.
    pub done: BTreeMap<String, BTreeSet<usize>>,
    /// What has been written for the tasks that ask for a function, by the lesson's title and the step.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub code: BTreeMap<String, String>,
    /// The forms of exam question that were last answered wrongly.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub missed: BTreeSet<String>,
}

impl Progress {
    pub fn add(&mut self, other: &Self) {
        self.question_sets = self.question_sets.max(other.question_sets);
        self.missed.extend(other.missed.iter().cloned());
        for (name, steps) in &other.done {
            self.done.entry(name.clone()).or_default().extend(steps);
        }
        for (task, code) in &other.code {
            self.code.entry(task.clone()).or_insert_with(|| code.clone());
        }
    }

    /// What to store after a window has gone from `before` to this. What other windows have `stored` stays,
    /// unless this one has cleared its own.
    pub fn to_store(&self, before: &Self, stored: &str) -> String {
        let is_cleared = !before.done.is_empty() && self.done.is_empty();
        let mut all = Self::from_stored(if is_cleared { "" } else { stored });
        all.add(self);
        let changed = self.code.iter().filter(|(task, code)| before.code.get(*task) != Some(code));
        all.code.extend(changed.map(|(task, code)| (task.clone(), code.clone())));
        all.missed.retain(|form: &String| self.missed.contains(form) || !before.missed.contains(form));
        toml::to_string(&all).unwrap_or_default()
    }

    pub fn from_stored(text: &str) -> Self {
        toml::from_str(text).unwrap_or_default()
    }

    pub fn count(&self, listed: &Listed) -> usize {
        self.done.get(listed.name).map_or(0, |steps| steps.range(..listed.count()).count())
    }
}
