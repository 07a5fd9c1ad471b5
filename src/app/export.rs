//! Writes either view as a PNG.

use super::Headless;
use crate::render::Renderer;
use crate::scene::file;
use crate::ui::{App, Purpose, Theme};
use std::error::Error;
use std::path::Path;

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
