//! The winit loop. It sleeps until there is input, or until the UI asks for a frame.

use super::WINDOW_SIZE;
use super::dialog::Dialog;
use super::export::export;
use super::shown::{Shown, no_display};
use crate::ui::{App, Errand, Theme};
use egui_winit::accesskit_winit;
use std::error::Error;
use std::panic::{self, AssertUnwindSafe};
use std::time::Instant;
use winit::application::ApplicationHandler;
use winit::event::{StartCause, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop, EventLoopProxy};
use winit::window::WindowId;

pub(crate) fn run_window(mut app: App) -> Result<(), Box<dyn Error>> {
    let events = connect()?;
    if let Some(folder) = dirs::data_local_dir() {
        app.recover_from(folder.join("clipspace"));
    }
    let mut handler = Handler::new(app, &events);
    let ended = panic::catch_unwind(AssertUnwindSafe(|| events.run_app(&mut handler)));
    // Whatever ended the loop, unsaved work is kept.
    let kept = if handler.was_warned { Ok(()) } else { handler.app.keep_unsaved() };
    handler.failure.map_or(Ok(()), Err)?;
    ended.map_err(|_| "Clipspace met a bug; any unsaved work is offered at the next start")??;
    Ok(kept?)
}

/// winit panics where one of the X11 keyboard libraries is missing, so that is made an error here.
fn connect() -> Result<EventLoop<accesskit_winit::Event>, String> {
    let report = panic::take_hook();
    panic::set_hook(Box::new(|_| ()));
    let built =
        panic::catch_unwind(|| EventLoop::with_user_event().build().map_err(|error| no_display(&error)));
    panic::set_hook(report);
    built.unwrap_or_else(|_| {
        Err(no_display(&"a keyboard library is missing; on Debian, install libxkbcommon-x11-0"))
    })
}

pub(super) struct Handler {
    app: App,
    /// Lays out a frame.
    pub show: fn(&mut App, &mut egui::Ui),
    pub size: [u32; 2],
    proxy: EventLoopProxy<accesskit_winit::Event>,
    pub shown: Option<Shown>,
    dialog: Option<Dialog>,
    failure: Option<Box<dyn Error>>,
    /// The user has been told that unsaved work cannot be kept, and may close the window anyway.
    was_warned: bool,
}

impl Handler {
    pub fn new(app: App, events: &EventLoop<accesskit_winit::Event>) -> Self {
        let (proxy, size) = (events.create_proxy(), WINDOW_SIZE);
        Self {
            app,
            show: App::show,
            size,
            proxy,
            shown: None,
            dialog: None,
            failure: None,
            was_warned: false,
        }
    }

    fn redraw(&mut self, events: &ActiveEventLoop) {
        let (app, Some(shown)) = (&mut self.app, &mut self.shown) else { return };
        self.dialog.take_if(|dialog| dialog.answer(app));
        let delay = shown.frame(app, self.show);
        events.set_control_flow(
            Instant::now().checked_add(delay).map_or(ControlFlow::Wait, ControlFlow::WaitUntil),
        );
        let mut quits = false;
        for errand in std::mem::take(&mut app.errands) {
            shown.window.request_redraw();
            match errand {
                Errand::Choose(purpose) => {
                    let open = || Dialog::open(purpose, app.editor.path(), shown.window.clone());
                    self.dialog.get_or_insert_with(open);
                }
                Errand::Export(purpose, path) => {
                    export(app, purpose, &path, &mut shown.painter.renderer, Theme::of(&shown.ctx))
                }
                Errand::Quit => quits = true,
            }
        }
        if quits {
            self.close(events);
        }
    }

    /// Closes, unless that would lose work without a word.
    fn close(&mut self, events: &ActiveEventLoop) {
        let kept = self.app.keep_unsaved();
        match (kept, std::mem::replace(&mut self.was_warned, true)) {
            (Err(error), false) => {
                self.app.warn(&format!("{error}, or close again to lose it"));
                self.shown.as_ref().inspect(|shown| shown.window.request_redraw());
            }
            _ => events.exit(),
        }
    }
}

impl ApplicationHandler<accesskit_winit::Event> for Handler {
    fn resumed(&mut self, events: &ActiveEventLoop) {
        match self.shown.take().map_or_else(|| Shown::open(events, self.size, self.proxy.clone()), Ok) {
            Ok(shown) => self.shown = Some(shown),
            Err(error) => {
                self.failure = Some(error);
                events.exit();
            }
        }
    }

    fn new_events(&mut self, events: &ActiveEventLoop, cause: StartCause) {
        if let (StartCause::ResumeTimeReached { .. }, Some(shown)) = (cause, &self.shown) {
            events.set_control_flow(ControlFlow::Wait);
            shown.window.request_redraw();
        }
    }

    fn window_event(&mut self, events: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let Some(shown) = &mut self.shown else { return };
        if shown.input.on_window_event(&shown.window, &event).repaint && event != WindowEvent::RedrawRequested
        {
            shown.window.request_redraw();
        }
        match event {
            WindowEvent::RedrawRequested => self.redraw(events),
            WindowEvent::CloseRequested => self.close(events),
            WindowEvent::Destroyed => events.exit(),
            _ => {}
        }
    }

    fn user_event(&mut self, _: &ActiveEventLoop, event: accesskit_winit::Event) {
        let Some(shown) = &mut self.shown else { return };
        match event.window_event {
            accesskit_winit::WindowEvent::InitialTreeRequested => shown.ctx.enable_accesskit(),
            accesskit_winit::WindowEvent::ActionRequested(request) => {
                shown.input.on_accesskit_action_request(request)
            }
            accesskit_winit::WindowEvent::AccessibilityDeactivated => shown.ctx.disable_accesskit(),
        }
        shown.window.request_redraw();
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        // The surface and the clipboard must go before the display connection does.
        self.shown = None;
    }
}
