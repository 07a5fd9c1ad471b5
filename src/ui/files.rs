//! Opening, saving and exporting. Files are read on another thread, so the window stays alive.

use super::App;
use super::theme::palette;
use super::widgets::{self, Named};
use crate::scene::Opened;
use crate::scene::import::Progress;
use egui::{Key, ProgressBar, TextEdit, Ui};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::Duration;

/// What a file is being chosen for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Purpose {
    Open,
    Save,
    ExportCamera,
    ExportOutside,
}

impl Purpose {
    pub fn title(self) -> &'static str {
        match self {
            Self::Open => "Open a scene, a lesson or a model",
            Self::Save => "Save the scene",
            Self::ExportCamera => "Export the camera image",
            Self::ExportOutside => "Export the outside view",
        }
    }

    /// The ending of the file that it writes.
    pub fn extension(self) -> Option<&'static str> {
        match self {
            Self::Open => None,
            Self::Save => Some("toml"),
            Self::ExportCamera | Self::ExportOutside => Some("png"),
        }
    }

    /// `path` with that ending, which also keeps a slip from overwriting a model.
    fn completed(self, mut path: PathBuf) -> PathBuf {
        if let Some(wanted) = self
            .extension()
            .filter(|wanted| !path.extension().is_some_and(|has| has.eq_ignore_ascii_case(wanted)))
        {
            path.as_mut_os_string().push(format!(".{wanted}"));
        }
        path
    }
}

/// Work that takes a window or a GPU.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Errand {
    Choose(Purpose),
    Export(Purpose, PathBuf),
    Quit,
}

pub(super) struct Loading {
    path: PathBuf,
    progress: Arc<Progress>,
    thread: JoinHandle<Result<Opened, String>>,
}

#[derive(Default)]
pub(super) struct Files {
    pub loading: Option<Loading>,
    prompt: Option<Prompt>,
}

/// A path being typed.
struct Prompt {
    purpose: Purpose,
    reason: &'static str,
    text: String,
}

impl App {
    pub fn ask_for_path(&mut self, purpose: Purpose) {
        let reason = "This desktop has no file dialog, so type the path.";
        self.files.prompt = Some(Prompt { purpose, reason, text: String::new() });
    }

    /// The dialog has asked about replacing `path`, but not about that name with an ending added.
    pub fn chosen_in_dialog(&mut self, purpose: Purpose, path: PathBuf) {
        let completed = purpose.completed(path.clone());
        if completed == path || !completed.exists() {
            return self.chosen(purpose, path);
        }
        let reason = "With its ending added, that name is taken. Replace the file, or type another.";
        self.files.prompt = Some(Prompt { purpose, reason, text: completed.display().to_string() });
    }

    pub fn chosen(&mut self, purpose: Purpose, path: PathBuf) {
        let path = purpose.completed(path);
        match purpose {
            Purpose::Open => self.load(path),
            Purpose::Save => {
                if let Err(error) = self.editor.save(crate::scene::file::absolute(&path)) {
                    self.warn(&format!("cannot save {}: {error}", path.display()));
                }
            }
            Purpose::ExportCamera | Purpose::ExportOutside => {
                self.errands.push(Errand::Export(purpose, path))
            }
        }
    }

    fn load(&mut self, path: PathBuf) {
        self.files.loading.take().inspect(|earlier| earlier.progress.cancel());
        let (progress, current) = (Arc::new(Progress::default()), self.editor.scene().clone());
        let (shared, source) = (progress.clone(), path.clone());
        match std::thread::Builder::new().spawn(move || Opened::read(&source, &current, &shared)) {
            Ok(thread) => self.files.loading = Some(Loading { path, progress, thread }),
            Err(error) => self.warn(&format!("cannot open {}: {error}", path.display())),
        }
    }

    /// Puts what was opened in place of the scene, or starts it if it is a lesson.
    pub(super) fn take(&mut self, Opened { scene, library, path, lesson, notes }: Opened) {
        self.leave_lesson();
        self.notices.clear();
        notes.into_iter().for_each(|note| self.tell(note));
        if let Some(lesson) = lesson {
            self.editor.library.extend(library);
            return self.start_lesson(lesson);
        }
        if let Err(error) = self.keep_unsaved().and_then(|()| self.editor.open(scene, path, library)) {
            return self.warn(&error);
        }
        self.session.vantage = Default::default();
        self.session.select(None);
    }
}

pub(super) fn show(ui: &Ui, app: &mut App) {
    if let Some(path) = ui.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned())) {
        app.load(path);
    }
    prompt(ui, app);
    if let Some(Loading { path, thread, .. }) =
        app.files.loading.take_if(|loading| loading.thread.is_finished())
    {
        match thread
            .join()
            .unwrap_or_else(|_| Err(format!("cannot open {}: its reader failed", path.display())))
        {
            Ok(opened) => app.take(opened),
            Err(error) => app.warn(&error),
        }
    }
    let Some(loading) = &app.files.loading else { return };
    ui.ctx().request_repaint_after(Duration::from_millis(60));
    let modal = widgets::modal(ui, "loading").show(ui.ctx(), |ui| {
        ui.visuals_mut().extreme_bg_color = palette(ui).control;
        ui.label(format!("Opening {}", loading.path.file_name().unwrap_or_default().to_string_lossy()));
        ui.add(ProgressBar::new(loading.progress.share()).desired_width(320.0)).named("Progress", "");
        ui.button("Cancel").named("Cancel", "Stop, and keep the scene as it is.").clicked()
    });
    if modal.inner || ui.input(|input| input.key_pressed(Key::Escape)) {
        loading.progress.cancel();
        app.files.loading = None;
    }
}

fn prompt(ui: &Ui, app: &mut App) {
    let Some(Prompt { purpose, reason, mut text }) = app.files.prompt.take() else { return };
    let modal = widgets::modal(ui, "path").show(ui.ctx(), |ui| {
        ui.heading(purpose.title());
        ui.weak(reason);
        let field = TextEdit::singleline(&mut text).background_color(palette(ui).control);
        let field = ui.add(field.desired_width(420.0)).named("path", "");
        if text.is_empty() && ui.memory(|memory| memory.focused().is_none()) {
            field.request_focus();
        }
        let path = purpose.completed(Path::new(text.trim()).to_owned());
        let replaces = purpose != Purpose::Open && path.exists();
        let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)) && !replaces;
        let buttons = |ui: &mut Ui| {
            let is_confirmed =
                ui.button(if replaces { "Replace the file" } else { "OK" }).clicked() || is_entered;
            (is_confirmed && !text.trim().is_empty())
                .then_some(Some(path))
                .or(ui.button("Cancel").clicked().then_some(None))
        };
        ui.horizontal(buttons).inner
    });
    match modal.inner.clone() {
        Some(Some(path)) => app.chosen(purpose, path),
        None if !modal.should_close() => app.files.prompt = Some(Prompt { purpose, reason, text }),
        _ => {}
    }
}
