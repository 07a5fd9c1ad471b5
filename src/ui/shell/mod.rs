//! The app as a whole: one frame, the menu, shortcuts, notices and the lesson card. Only this
//! folder knows [`App`].

mod checkup;
mod commands;
mod embed;
mod export;

mod files;
mod lesson;
mod links;
mod menu;
mod notices;
mod pacing;
mod paging;
mod question;
mod recovery;
mod reload;
mod sheet;
mod shortcuts;
mod stray_click;

pub(crate) use export::{FigureExport, FigureFormat};
pub(crate) use files::{Loading, Purpose, Request};

use crate::course::Opened;
use crate::course::lesson::Lesson;
use crate::course::syllabus::Progress;
use crate::inspect::write::function::StubLanguage;
use crate::render::Picture;
use crate::ui::figure::ImageView;
use crate::ui::state::{Arrangement, Command, Editor, Parameter, RenderQueue, Session, WorkspaceStates};
use crate::ui::widgets::{self, Theme, palette};
use crate::ui::workspaces::{self, Workbench};
use egui::{Id, Ui};
use std::sync::Arc;

/// No phone is wider on its short side.
const PHONE_WIDTH: f32 = 440.0;
/// A phone on its side is more than this many times as wide as it is high.
const PHONE_SHAPE: f32 = 1.85;

/// Readies a context for the app.
pub(crate) fn install(ctx: &egui::Context) {
    widgets::install_theme(ctx);
    ctx.add_plugin(pacing::Pacing::default());
    ctx.add_plugin(stray_click::StrayClicks::default());
    ctx.options_mut(|options| options.input_options.max_double_click_delay = stray_click::DOUBLE_CLICK);
}

/// How much of the app a frame shows. All but the whole window are for export.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    Window,
    /// The workspace's figures.
    Figures,
    OutsideView,
}

pub(crate) struct App {
    pub editor: Editor,
    pub session: Session,
    pub states: WorkspaceStates,
    pub queue: RenderQueue,
    /// `None` follows the desktop.
    pub theme: Option<Theme>,
    pub extent: Extent,
    /// Whether the pointer is a finger. `None` goes by the window's size.
    pub is_touched: Option<bool>,
    /// What the window is asked to do after this frame.
    pub requests: Vec<Request>,
    pub files: files::Files,
    /// How many scenes with unsaved changes are on offer from earlier runs.
    pub kept: usize,
    pub progress: Progress,
    pub links: links::Links,
    lesson: Option<lesson::ActiveLesson>,
    recorder: lesson::Recorder,
    /// This frame has opened a lesson's step, which is to be read from its top.
    has_new_step: bool,
    /// What this frame's controls have asked for. They are run at its end.
    commands: Vec<Command>,
    notices: Vec<notices::Notice>,
    question: Option<question::Question>,
    /// What the stubs of lessons are written in.
    language: StubLanguage,
    shows_shortcuts: bool,
    export: export::ExportDialog,
    /// What had the focus in the last frame, and whether anything was being dragged.
    focused: Option<Id>,
    was_dragging: bool,
}

impl App {
    pub fn new(
        Opened { scene, library, source, lesson, text_to_inspect, notes, arrival, .. }: Opened,
    ) -> Result<Self, String> {
        let mut app = Self::with(Editor::new(scene, source, library)?);
        notes.into_iter().for_each(|note| app.tell(note));
        if let Some((path, text)) = text_to_inspect {
            app.inspect_file(path, text);
        }
        if let Some(lesson) = lesson {
            app.start_lesson(lesson);
        }
        app.arrive(arrival);
        Ok(app)
    }

    fn with(editor: Editor) -> Self {
        let mut session = Session::default();
        let mut states = WorkspaceStates::default();
        states.open(&mut session, editor.scene().view.as_ref());
        Self {
            editor,
            session,
            states,
            queue: RenderQueue::default(),
            theme: None,
            extent: Extent::Window,
            is_touched: None,
            requests: Vec::new(),
            files: files::Files::default(),
            kept: 0,
            progress: Progress::default(),
            links: links::Links::default(),
            lesson: None,
            recorder: lesson::Recorder::default(),
            has_new_step: false,
            commands: Vec::new(),
            notices: Vec::new(),
            question: None,
            language: StubLanguage::default(),
            shows_shortcuts: false,
            export: export::ExportDialog::default(),
            focused: None,
            was_dragging: false,
        }
    }

    /// The editor with the user's own scene, which waits during a lesson.
    pub fn own_editor(&self) -> &Editor {
        self.lesson.as_ref().map_or(&self.editor, |lesson| &lesson.own.editor)
    }

    fn own_editor_mut(&mut self) -> &mut Editor {
        self.lesson.as_mut().map_or(&mut self.editor, |lesson| &mut lesson.own.editor)
    }

    /// The lesson on screen, and its step.
    pub fn lesson_step(&self) -> Option<(&Arc<Lesson>, usize)> {
        self.lesson.as_ref().map(|active| (&active.lesson, active.step))
    }

    /// A second app that shows only a part of this one.
    pub fn twin(&self, extent: Extent, theme: Theme) -> Self {
        let mut states = self.states.clone();
        states.pipeline.pixel = None;
        Self {
            session: Session { pointed: None, ..self.session.clone() },
            states,
            theme: Some(theme),
            extent,
            ..Self::with(self.editor.clone())
        }
    }

    /// The camera image at the viewport's size.
    pub fn camera_picture(&self, theme: Theme) -> Picture {
        let scene = self.editor.scene();
        let items = self.editor.world().items.clone();
        ImageView::picture(theme.palette(), &scene.camera, scene.shot(), items, scene.display.image)
    }

    pub fn show(&mut self, ui: &mut Ui) {
        self.begin_frame(ui);
        match self.extent {
            Extent::Window => {}
            Extent::Figures => {
                ui.painter().rect_filled(ui.max_rect(), 0, palette(ui).paper);
                workspaces::figures(ui, &mut self.workbench());
                self.session.panes.settle();
                return;
            }
            Extent::OutsideView => {
                return workspaces::outside_view(ui, &mut self.workbench());
            }
        }
        let before = self.editor.scene().clone();
        if self.links.embed.is_some() {
            self.states.pipeline.pixel = None;
            embed::bar(ui, self);
        } else {
            shortcuts::handle(ui, self);
            self.states.pipeline.pixel = None;
            menu::show(ui, self);
            files::show(ui, self);
            recovery::show(ui, self);
        }
        lesson::record(ui, self);
        lesson::set_the_stage(ui, self);
        if lesson::recap::is_shown(self) {
            lesson::recap::show(ui, self);
        } else {
            self.workspace(ui);
        }
        notices::show(ui, self);
        shortcuts::list(ui, self);
        export::show(ui, self);
        checkup::show(ui, &mut self.queue);
        links::dialog(ui, self);
        question::show(ui, self);
        paging::handle(ui, self);
        // What was laid out before a change shows the old scene, so a change takes one more frame.
        let commands = std::mem::take(&mut self.commands);
        commands.iter().for_each(|&command| self.run(command));
        if std::mem::take(&mut self.has_new_step) {
            crate::ui::widgets::read_afresh(ui);
        }
        if self.session.panes.settle() || *self.editor.scene() != before || !commands.is_empty() {
            ui.ctx().request_repaint();
        }
        self.end_frame(ui);
    }

    /// The figures, with all that stands around them.
    fn workspace(&mut self, ui: &mut Ui) {
        match self.session.panes.arrangement {
            Arrangement::Wide => {
                lesson::card(ui, self);
                workspaces::side_panel(ui, &mut self.workbench());
            }
            Arrangement::Beside | Arrangement::Stacked => sheet::show(ui, self),
            Arrangement::Figure => embed::controls(ui, self),
        }
        workspaces::figures(ui, &mut self.workbench());
    }

    fn workbench(&mut self) -> Workbench<'_, WorkspaceStates> {
        Workbench {
            editor: &mut self.editor,
            session: &mut self.session,
            state: &mut self.states,
            queue: &mut self.queue,
            commands: &mut self.commands,
        }
    }

    /// Fits the layout to the window. Text keeps its size, whatever that comes to.
    fn arrange(&mut self, ui: &mut Ui) {
        let window = ui.content_rect().size();
        let is_bare = self.extent != Extent::Window;
        let screen = window * ui.ctx().zoom_factor();
        let is_turned_phone = screen.y <= PHONE_WIDTH && screen.x > PHONE_SHAPE * screen.y;
        let is_phone = (screen.x <= PHONE_WIDTH || is_turned_phone) && self.links.embed.is_none();
        let is_touched = !is_bare && self.is_touched.unwrap_or(is_phone);
        if widgets::is_for_touch(ui) != is_touched {
            widgets::size_for_touch(ui, is_touched);
            ui.reset_style();
        }
        let arrangement = match is_bare {
            true => Arrangement::Wide,
            false if self.is_figure() => Arrangement::Figure,
            false => Arrangement::of(window),
        };
        self.session.panes.is_bare = is_bare;
        self.session.panes.arrange(arrangement);
    }

    fn begin_frame(&mut self, ui: &mut Ui) {
        let preference = self.theme.map_or(egui::ThemePreference::System, |theme| theme.egui().into());
        if ui.options(|options| options.theme_preference) != preference {
            ui.set_theme(preference);
            ui.reset_style();
            ui.set_style(ui.ctx().global_style());
        }
        self.arrange(ui);
        let mut is_animating = false;
        for player in self.states.players(&mut self.session) {
            player.advance(ui.ctx());
            is_animating |= player.is_moving();
        }
        self.queue.pictures.clear();
        self.queue.trials.clear();
        self.queue.is_moving = is_animating
            || ui.ctx().dragged_id().is_some() && ui.input(|input| input.pointer.is_decidedly_dragging());
    }

    fn end_frame(&mut self, ui: &Ui) {
        widgets::pass_highlight_on(ui.ctx());
        let in_formula = || {
            Parameter::PLANES
                .into_iter()
                .chain([Parameter::Fovy, Parameter::Aspect])
                .find(|plane| widgets::is_highlighted_by_formula(ui.ctx(), plane.describe().0))
        };
        let pointing = self.session.pointing.take().or_else(in_formula);
        if std::mem::replace(&mut self.session.pointed, pointing) != pointing {
            ui.ctx().request_repaint();
        }
        self.was_dragging = ui.ctx().dragged_id().is_some();
        let focused = ui.memory(|memory| memory.focused());
        let has_left_a_field = std::mem::replace(&mut self.focused, focused) != focused;
        let is_held = ui.input(|input| {
            input.pointer.any_down()
                || input.is_scrolling()
                || input.smooth_scroll_delta.y != 0.0
                || input.zoom_delta() != 1.0
        });
        if !is_held && (has_left_a_field || !ui.ctx().text_edit_focused()) {
            self.editor.settle();
        }
    }
}
