//! `clipspace scene`.

use super::Outcome;
use super::flags::SceneFlags;
use std::path::Path;

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    scene: SceneFlags,
}

impl Arguments {
    /// Model paths come out relative to the working folder.
    pub fn run(&self) -> Outcome {
        Ok(self.scene.open_scene()?.scene.to_toml(Path::new("."))?)
    }
}
