//! The winit loop. It sleeps until there is input, or until the UI asks for a frame.

use super::painter::Painter;
use super::surface::Surface;
use super::{WINDOW_SIZE, dialog};
use crate::ui::{self, App, Errand, Theme};
use egui::{Context, ViewportId};
use egui_winit::accesskit_winit;
use std::error::Error;
use std::sync::Arc;
use std::time::{Duration, Instant};
use winit::application::ApplicationHandler;
use winit::dpi::LogicalSize;
use winit::event::{StartCause, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop, EventLoopProxy};
use winit::window::{Window, WindowId};

/// How long to wait before looking again for a measurement that is under way.
const POLL: Duration = Duration::from_millis(15);

pub(crate) fn run_window(mut app: App) -> Result<(), Box<dyn Error>> {
    let events =
        EventLoop::<accesskit_winit::Event>::with_user_event().build().map_err(|error| no_display(&error))?;
    if let Some(folder) = dirs::data_local_dir() {
        app.recover_from(folder.join("clipspace"));
    }
    let mut handler =
        Handler { app, proxy: events.create_proxy(), shown: None, failure: None, was_warned: false };
    let ended = events.run_app(&mut handler);
    // Whatever ended the loop, unsaved work is kept.
    let kept = if handler.was_warned { Ok(()) } else { handler.app.keep_unsaved() };
    handler.failure.map_or(Ok(()), Err)?;
    ended?;
    Ok(kept?)
}

fn no_display(error: &dyn Error) -> String {
    // winit's text starts with a place in its own source.
    let text = error.to_string();
    let cause = text.rsplit_once(": ").map_or(text.as_str(), |(_, cause)| cause).trim_end_matches('.');
    format!(
        "cannot open a window ({cause}). Run it on a desktop, or under `xvfb-run`; or write a picture of it with \
         `clipspace render --view app -o app.png`. `scripts/run` installs any missing libraries"
    )
}

struct Handler {
    app: App,
    proxy: EventLoopProxy<accesskit_winit::Event>,
    shown: Option<Shown>,
    failure: Option<Box<dyn Error>>,
    /// The user has been told that unsaved work cannot be kept, and may close the window anyway.
    was_warned: bool,
}

/// Everything that exists only while there is a window.
struct Shown {
    ctx: Context,
    input: egui_winit::State,
    painter: Painter,
    surface: Surface,
    window: Arc<Window>,
    title: String,
}

impl Handler {
    fn open(&self, events: &ActiveEventLoop) -> Result<Shown, Box<dyn Error>> {
        let mut size = LogicalSize::<f64>::from(WINDOW_SIZE);
        if let Some(monitor) = events.primary_monitor().filter(|monitor| monitor.size().width > 0) {
            let screen: LogicalSize<f64> = monitor.size().to_logical(monitor.scale_factor());
            size = LogicalSize::new(size.width.min(screen.width), size.height.min(screen.height));
        }
        // AccessKit must meet the window before it is first shown.
        let attributes =
            Window::default_attributes().with_title("Clipspace").with_inner_size(size).with_visible(false);
        let window = Arc::new(events.create_window(attributes).map_err(|error| no_display(&error))?);
        let surface = Surface::new(&window, &events.owned_display_handle())?;
        let ctx = Context::default();
        ui::install(&ctx);
        let (scale, max_side) = (window.scale_factor() as f32, surface.gpu.max_side() as usize);
        let mut input = egui_winit::State::new(
            ctx.clone(),
            ViewportId::ROOT,
            &window,
            Some(scale),
            window.theme(),
            Some(max_side),
        );
        input.init_accesskit(events, &window, self.proxy.clone());
        window.set_visible(true);
        window.request_redraw();
        let painter = Painter::new(surface.gpu.clone(), surface.configuration.format);
        Ok(Shown { ctx, input, painter, surface, window, title: String::new() })
    }

    fn redraw(&mut self, events: &ActiveEventLoop) {
        let Some(shown) = &mut self.shown else { return };
        let Some(texture) = shown.surface.acquire() else {
            return events.set_control_flow(ControlFlow::Wait);
        };
        let (before, app) = (self.app.editor.scene().clone(), &mut self.app);
        shown.painter.brief(&mut app.gallery);
        let mut output = shown.ctx.run_ui(shown.input.take_egui_input(&shown.window), |ui| app.show(ui));
        let target = texture
            .texture
            .create_view(&wgpu::TextureViewDescriptor { label: Some("window"), ..Default::default() });
        shown.painter.paint(&shown.ctx, app, &mut output, Some(&target));
        shown.window.pre_present_notify();
        shown.surface.gpu.queue.present(texture);
        shown.input.handle_platform_output(&shown.window, output.platform_output);

        let mut delay = output
            .viewport_output
            .get(&ViewportId::ROOT)
            .map_or(Duration::MAX, |viewport| viewport.repaint_delay);
        if shown.painter.meter.is_busy() {
            delay = delay.min(POLL);
        }
        // What was laid out before a change shows the old scene, so a change takes one more frame.
        if *app.editor.scene() != before || !app.errands.is_empty() {
            delay = Duration::ZERO;
        }
        events.set_control_flow(
            Instant::now().checked_add(delay).map_or(ControlFlow::Wait, ControlFlow::WaitUntil),
        );
        if let Err(error) = shown.surface.gpu.check() {
            app.warn(&error);
        }
        let title = format!("{} – Clipspace", app.document_name());
        if shown.title != title {
            shown.window.set_title(&title);
            shown.title = title;
        }
        let mut quits = false;
        for errand in std::mem::take(&mut app.errands) {
            match errand {
                Errand::Choose(purpose) => dialog::choose(app, purpose, &shown.window),
                Errand::Export(purpose, path) => {
                    dialog::export(app, purpose, &path, &mut shown.painter.renderer, Theme::of(&shown.ctx))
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
            (Err(error), false) => self.app.warn(&format!("{error}, or close again to lose it")),
            _ => events.exit(),
        }
    }
}

impl ApplicationHandler<accesskit_winit::Event> for Handler {
    fn resumed(&mut self, events: &ActiveEventLoop) {
        match self.shown.take().map_or_else(|| self.open(events), Ok) {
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
