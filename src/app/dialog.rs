//! The errands that the UI cannot run by itself: file dialogs, and exporting pictures.

use super::Headless;
use crate::render::Renderer;
use crate::scene::{file, import};
use crate::ui::{App, Purpose, Theme};
use std::error::Error;
use std::path::Path;
use std::time::{Duration, Instant};

/// A dialog that ends this quickly without a path was never shown.
const NEVER_SHOWN: Duration = Duration::from_millis(350);

pub(super) fn choose(app: &mut App, purpose: Purpose, window: &winit::window::Window) {
    let mut dialog = rfd::FileDialog::new().set_title(purpose.title()).set_parent(window);
    if let Some(path) = app.editor.path() {
        dialog = dialog.set_directory(file::folder_of(path));
    }
    let start = Instant::now();
    let path = match purpose.extension() {
        Some(extension) => {
            let stem = app
                .editor
                .path()
                .and_then(Path::file_stem)
                .map_or("scene".into(), |stem| stem.to_string_lossy());
            dialog
                .add_filter(extension.to_uppercase(), &[extension])
                .set_file_name(format!("{stem}.{extension}"))
                .save_file()
        }
        None => {
            let endings = import::EXTENSIONS
                .into_iter()
                .chain(["toml"])
                .flat_map(|ending| [ending.to_owned(), ending.to_uppercase()]);
            dialog.add_filter("Scenes, lessons and models", &endings.collect::<Vec<String>>()).pick_file()
        }
    };
    match path {
        Some(path) => app.chosen(purpose, path),
        None if start.elapsed() < NEVER_SHOWN => app.ask_for_path(purpose),
        None => {}
    }
}

pub(super) fn export(app: &mut App, purpose: Purpose, path: &Path, renderer: &mut Renderer, theme: Theme) {
    let mut write = || -> Result<(), Box<dyn Error>> {
        let picture = app.camera_picture(theme);
        let image = match purpose {
            Purpose::ExportOutside => {
                Headless::new(renderer.gpu.clone(), picture.size, 1)?.image(&mut app.outside_twin(theme))?
            }
            _ => renderer.image(&picture)?,
        };
        Ok(file::write_atomically(path, &image.png()?)?)
    };
    match write() {
        Ok(()) => app.tell(format!("Wrote {}.", path.display())),
        Err(error) => app.warn(&format!("cannot write {}: {error}", path.display())),
    }
}
