//! The desktop's file dialog. Another thread waits for it, so that the window stays alive.

use crate::scene::{file, import};
use crate::ui::{App, Purpose};
use rfd::{AsyncFileDialog, FileHandle};
use std::path::{Path, PathBuf};
use std::pin::Pin;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::time::{Duration, Instant};
use winit::window::Window;

/// A dialog that ends this quickly without a path was never shown.
const NEVER_SHOWN: Duration = Duration::from_millis(350);

enum Answer {
    Chosen(PathBuf),
    Canceled,
    NeverShown,
}

pub(super) struct Dialog {
    purpose: Purpose,
    answer: Receiver<Answer>,
}

impl Dialog {
    /// `scene` is the file being edited. The window is woken when there is an answer.
    pub fn open(purpose: Purpose, scene: Option<&Path>, window: Arc<Window>) -> Self {
        let (start, (sender, answer)) = (Instant::now(), mpsc::channel());
        // macOS needs the dialog to start on the main thread.
        let choice = ask(purpose, scene, &window);
        let wait = move || {
            let _ = sender.send(match pollster::block_on(choice) {
                Some(file) => Answer::Chosen(file.into()),
                None if start.elapsed() < NEVER_SHOWN => Answer::NeverShown,
                None => Answer::Canceled,
            });
            window.request_redraw();
        };
        // A thread that cannot start drops its sender, which `answer` takes as no dialog.
        let _ = std::thread::Builder::new().spawn(wait);
        Self { purpose, answer }
    }

    /// Gives the app the answer if there is one by now, and says whether there was.
    pub fn answer(&self, app: &mut App) -> bool {
        match self.answer.try_recv() {
            Err(TryRecvError::Empty) => return false,
            Ok(Answer::Chosen(path)) => app.chosen_in_dialog(self.purpose, path),
            Ok(Answer::Canceled) => {}
            Ok(Answer::NeverShown) | Err(TryRecvError::Disconnected) => app.ask_for_path(self.purpose),
        }
        true
    }
}

fn ask(
    purpose: Purpose,
    scene: Option<&Path>,
    window: &Window,
) -> Pin<Box<dyn Future<Output = Option<FileHandle>> + Send>> {
    let mut dialog = AsyncFileDialog::new().set_title(purpose.title()).set_parent(window);
    if let Some(path) = scene {
        dialog = dialog.set_directory(file::folder_of(path));
    }
    if let Some(extension) = purpose.extension() {
        let stem = scene.and_then(Path::file_stem).map_or("scene".into(), |stem| stem.to_string_lossy());
        let dialog = dialog.add_filter(extension.to_uppercase(), &[extension]);
        return Box::pin(dialog.set_file_name(format!("{stem}.{extension}")).save_file());
    }
    let endings = import::EXTENSIONS.into_iter().chain(["toml"]);
    let endings: Vec<String> =
        endings.flat_map(|ending| [ending.to_owned(), ending.to_uppercase()]).collect();
    Box::pin(dialog.add_filter("Scenes, lessons and models", &endings).pick_file())
}
