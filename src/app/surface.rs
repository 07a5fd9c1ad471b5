//! The window's surface, kept usable through resizing, minimizing and loss.

use crate::render::{Gpu, GpuError};
use std::sync::Arc;
use wgpu::CurrentSurfaceTexture;
use winit::event_loop::OwnedDisplayHandle;
use winit::window::Window;

pub(super) struct Surface {
    instance: wgpu::Instance,
    surface: wgpu::Surface<'static>,
    window: Arc<Window>,
    pub gpu: Gpu,
    pub configuration: wgpu::SurfaceConfiguration,
    is_configured: bool,
}

impl Surface {
    pub fn new(window: &Arc<Window>, display: &OwnedDisplayHandle) -> Result<Self, GpuError> {
        Gpu::first_working(|backends| {
            let descriptor =
                wgpu::InstanceDescriptor::new_with_display_handle_from_env(Box::new(display.clone()));
            let instance = wgpu::Instance::new(wgpu::InstanceDescriptor { backends, ..descriptor });
            let surface = instance
                .create_surface(window.clone())
                .map_err(|error| GpuError::NoDriver(error.to_string()))?;
            let gpu = Gpu::new(&instance, Some(&surface))?;
            let unusable = || GpuError::NoDriver("none can draw to this window".to_owned());
            let mut configuration = surface.get_default_config(&gpu.adapter, 1, 1).ok_or_else(unusable)?;
            // egui and the pictures hold sRGB values already, so the surface must not convert them.
            let plain = [wgpu::TextureFormat::Bgra8Unorm, wgpu::TextureFormat::Rgba8Unorm];
            let format = surface
                .get_capabilities(&gpu.adapter)
                .formats
                .into_iter()
                .find(|format| plain.contains(format));
            configuration.format = format.unwrap_or(configuration.format);
            configuration.present_mode = wgpu::PresentMode::AutoVsync;
            Ok(Self { instance, surface, window: window.clone(), gpu, configuration, is_configured: false })
        })
    }

    /// The texture for the next frame; `None` while the window cannot be drawn to.
    pub fn acquire(&mut self) -> Option<wgpu::SurfaceTexture> {
        let size = self.window.inner_size();
        let [width, height] =
            [size.width, size.height].map(|side| side.min(self.gpu.device.limits().max_texture_dimension_2d));
        if width == 0 || height == 0 {
            return None;
        }
        self.is_configured &= (width, height) == (self.configuration.width, self.configuration.height);
        (self.configuration.width, self.configuration.height) = (width, height);
        for _attempt in 0..2 {
            if !std::mem::replace(&mut self.is_configured, true) {
                self.surface.configure(&self.gpu.device, &self.configuration);
            }
            match self.surface.get_current_texture() {
                CurrentSurfaceTexture::Success(texture) | CurrentSurfaceTexture::Suboptimal(texture) => {
                    return Some(texture);
                }
                CurrentSurfaceTexture::Occluded => return None,
                CurrentSurfaceTexture::Timeout => break,
                CurrentSurfaceTexture::Lost => {
                    self.surface = self.instance.create_surface(self.window.clone()).ok()?
                }
                CurrentSurfaceTexture::Outdated | CurrentSurfaceTexture::Validation => {}
            }
            self.is_configured = false;
        }
        self.window.request_redraw();
        None
    }
}
