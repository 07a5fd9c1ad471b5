//! The app in a web page. eframe brings the canvas its input and paints egui's shapes.

mod address;
mod browser;
mod clipboard;
mod host;
mod mirror;
mod probation;
mod reader;
mod zoom;

use super::pictures::Pictures;
use super::platform::{Platform, index_meshes, serve};
use crate::course::link;
use crate::render::{Gpu, GpuError};
use crate::ui::{App, Theme};
use crate::words::Choice;
use address::Address;
use browser::Browser;
use eframe::egui_wgpu::{RenderState, WgpuSetup};
use std::error::Error;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use zoom::Zoom;

const THEME: &str = "theme";

/// Starts the app in the page's canvas, and returns at once.
pub fn run() -> ExitCode {
    std::panic::set_hook(Box::new(|panic| host::fail(&format!("Clipspace met a bug ({panic})."))));
    if eframe::web_sys::window().is_none() {
        reader::work();
        return ExitCode::SUCCESS;
    }
    wasm_bindgen_futures::spawn_local(async {
        if let Err(cause) = start().await {
            host::fail(&format!(
                "Clipspace needs WebGPU or WebGL2, and this browser gives it neither ({cause})."
            ));
        }
    });
    ExitCode::SUCCESS
}

async fn start() -> Result<(), String> {
    let canvas = eframe::web_sys::window()
        .and_then(|window| window.document()?.get_element_by_id("app")?.dyn_into().ok());
    let mut options = eframe::WebOptions { dithering: false, ..Default::default() };
    if let WgpuSetup::CreateNew(setup) = &mut options.wgpu_options.wgpu_setup {
        setup.device_descriptor = Arc::new(Gpu::wanted);
        if host::wants_webgl() {
            setup.instance_descriptor.backends = wgpu::Backends::GL;
        }
    }
    let page: eframe::AppCreator<'static> = Box::new(|setting| Ok(Box::new(Page::new(setting)?)));
    let runner = eframe::WebRunner::new();
    runner
        .start(canvas.ok_or("the page has no canvas")?, options, page)
        .await
        .map_err(|error| error.as_string().unwrap_or_default())
}

pub(super) fn context() -> egui::Context {
    let ctx = egui::Context::default();
    crate::ui::install(&ctx);
    ctx
}

/// Lets the GPU get on with what was submitted. A page cannot wait, so it only pauses.
pub(super) async fn wait_for(gpu: &Gpu) -> Result<(), GpuError> {
    let _ = wasm_bindgen_futures::JsFuture::from(host::pause(10)).await;
    let _ = gpu.device.poll(wgpu::PollType::Poll);
    gpu.check()
}

struct Page {
    app: App,
    browser: Browser,
    address: Address,
    pictures: Pictures,
    graphics: RenderState,
    zoom: Zoom,
    /// Why WebGL2 is drawing in WebGPU's place.
    fallback: Option<String>,
    /// The check of WebGPU, which decides that, has been started.
    is_on_probation: bool,
}

impl Page {
    fn new(setting: &eframe::CreationContext<'_>) -> Result<Self, Box<dyn Error + Send + Sync>> {
        let (ctx, graphics) =
            (setting.egui_ctx.clone(), setting.wgpu_render_state.clone().ok_or("there is no device")?);
        crate::ui::install(&ctx);
        // egui takes a finger that rests for this long as a right click, which would end its drag.
        ctx.options_mut(|options| options.input_options.max_click_duration = 10.0);
        ctx.add_plugin(clipboard::Clipboard);
        ctx.add_plugin(mirror::Mirror::default());
        if host::matches("(prefers-reduced-motion: reduce)") {
            crate::ui::ask_for_less_motion(&ctx);
            ctx.all_styles_mut(|style: &mut egui::Style| {
                style.animation_time = 0.0;
                style.scroll_animation = egui::style::ScrollAnimation::none();
            });
        }
        let waker = ctx.clone();
        host::attach(
            Closure::<dyn Fn()>::new(move || waker.request_repaint()).into_js_value().unchecked_ref(),
        );

        // An embedded figure starts afresh each time, and keeps no work.
        let fragment = host::new_fragment().filter(|fragment| !fragment.is_empty());
        let embedded = fragment
            .as_ref()
            .and_then(|fragment| link::read(fragment).ok())
            .filter(|opened| opened.arrival.embed.is_some());
        let embed = embedded.as_ref().and_then(|opened| opened.arrival.embed.clone());
        let zoom = Zoom::new(&ctx, embed.is_some());
        let mut browser = Browser::new(ctx, embed.is_none());
        let mut app = App::new(embedded.unwrap_or_default())?;
        let address = Address::new(fragment.filter(|_| embed.is_none()), browser.resume(&mut app));
        (app.kept, app.progress) = (browser.kept(), browser.progress.clone());
        app.is_touched = host::matches("(pointer: coarse)").then_some(true);
        app.theme = host::read(THEME).and_then(|name| Theme::from_key(&name));
        (app.links.site, app.links.is_in_browser, app.links.embed) = (host::site(), true, embed);
        let pictures =
            Pictures::new(Gpu::of(graphics.adapter.clone(), graphics.device.clone(), graphics.queue.clone()));

        Ok(Self { app, browser, address, pictures, graphics, zoom, fallback: None, is_on_probation: false })
    }
}

impl eframe::App for Page {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        let (app, gpu) = (&mut self.app, self.pictures.renderer.gpu.clone());
        if let Err(error) = gpu.check_alive() {
            return host::fail(&format!("Drawing has stopped, as {error}."));
        }
        self.zoom.update(ui.ctx());

        self.browser.upload_ahead(&mut self.pictures.renderer);
        // Answers come in before the frame, and what the frame asks for is done after it.
        let (theme, canvas) = (app.theme, Some((&gpu, Theme::of(ui))));
        serve(app, &mut self.browser, canvas);
        self.address.follow(app);
        clipboard::report(app);
        self.pictures.brief(&mut app.queue);
        if let Some(sentence) = &self.fallback {
            app.queue.adapter += &format!(".\n{sentence}");
        }
        app.show(ui);
        if !app.requests.is_empty() {
            ui.request_repaint();
        }
        serve(app, &mut self.browser, canvas);
        self.address.update(app);
        if app.theme != theme {
            host::write(THEME, app.theme.map(Choice::key));
        }

        let mut encoder = gpu.encoder("frame");
        self.pictures.draw(&mut self.graphics.renderer.write(), &mut encoder, &app.queue.pictures);
        self.pictures.start_trials(&mut encoder, &app.queue);
        gpu.queue.submit([encoder.finish()]);
        if self.pictures.trials.is_busy() {
            ui.request_repaint_after(Duration::from_millis(15));
        }
        gpu.check().unwrap_or_else(|error| app.warn(&error));
        index_meshes(app, &mut self.browser);
        host::drawn();
        // The mirror and the check of WebGPU wait for the first picture.
        if ui.ctx().cumulative_frame_nr() == 0 {
            ui.ctx().enable_accesskit();
            ui.request_repaint();
        } else if !std::mem::replace(&mut self.is_on_probation, true) {
            self.fallback = probation::start(&mut self.pictures.renderer);
        }
    }

    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        if visuals.dark_mode { Theme::Dark } else { Theme::Light }.palette().panel.to_normalized_gamma_f32()
    }

    fn persist_egui_memory(&self) -> bool {
        false
    }
}
