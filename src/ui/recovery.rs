//! Unsaved work is written aside when the window closes or another file replaces it, and is
//! offered back at the next start.

use super::App;
use super::widgets::Named;
use crate::scene::Opened;
use crate::scene::import::Progress;
use egui::{Frame, Id, Margin, Panel, Ui};
use std::path::{Path, PathBuf};
use std::time::{SystemTime, UNIX_EPOCH};

const PREFIX: &str = "unsaved-";

#[derive(Default)]
pub(super) struct Recovery {
    /// Without one, nothing is kept.
    folder: Option<PathBuf>,
    /// The files that were there at the start, the newest last.
    offered: Vec<PathBuf>,
}

impl App {
    pub fn recover_from(&mut self, folder: PathBuf) {
        let is_ours =
            |path: &PathBuf| path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(PREFIX));
        let files = std::fs::read_dir(&folder).into_iter().flatten().flatten();
        let mut offered: Vec<PathBuf> = files.map(|entry| entry.path()).filter(is_ours).collect();
        offered.sort();
        self.recovery = Recovery { folder: Some(folder), offered };
    }

    /// Writes the user's own scene aside, if it has changes that no file holds.
    pub fn keep_unsaved(&self) -> Result<(), String> {
        let editor = self.course.as_ref().map_or(&self.editor, |course| &course.own.0);
        let Some(folder) = self.recovery.folder.as_ref().filter(|_| editor.is_unsaved()) else {
            return Ok(());
        };
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_micros();
        let path = folder.join(format!("{PREFIX}{now:020}.toml"));
        let kept = std::fs::create_dir_all(folder).and_then(|()| editor.scene().save(&path));
        kept.map_err(|error| {
            format!("cannot keep your unsaved work in {}: {error}; save it first", folder.display())
        })
    }

    fn restore(&mut self, path: &Path) {
        match Opened::read(path, self.editor.scene(), &Progress::default()) {
            Ok(opened) => {
                let scene = opened.scene.clone();
                self.take(Opened { path: None, ..opened });
                if *self.editor.scene() == scene {
                    self.editor.mark_unsaved();
                    self.discard(path);
                }
            }
            Err(error) => self.warn(&error),
        }
    }

    fn discard(&mut self, path: &Path) {
        if let Err(error) = std::fs::remove_file(path) {
            self.warn(&format!("cannot remove {}: {error}", path.display()));
        }
    }
}

pub(super) fn show(ui: &mut Ui, app: &mut App) {
    let count = app.recovery.offered.len();
    if count == 0 {
        return;
    }
    let frame = Frame::NONE.fill(ui.visuals().selection.bg_fill).inner_margin(Margin::symmetric(10, 4));
    Panel::top(Id::unique("recovery")).frame(frame).resizable(false).show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.label(match count {
                1 => "A scene with unsaved changes was kept.".to_owned(),
                _ => format!("{count} scenes with unsaved changes were kept."),
            });
            let restore = ui.button(if count == 1 { "Restore" } else { "Restore the newest" });
            if restore.named("Restore", "Open it in place of this scene.").clicked() {
                app.recovery.offered.pop().inspect(|path| app.restore(path));
            }
            let discard = ui.button(if count == 1 { "Discard" } else { "Discard all" });
            if discard.named("Discard", "Delete what was kept.").clicked() {
                std::mem::take(&mut app.recovery.offered).iter().for_each(|path| app.discard(path));
            }
            if ui.button("Later").named("Later", "Keep it, and ask again at the next start.").clicked() {
                app.recovery.offered.clear();
            }
        });
    });
}
