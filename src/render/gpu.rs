//! Finds a GPU, and collects the errors that it reports.

use crate::math::MAX_SIDE;
use std::sync::{Arc, Mutex};

#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum GpuError {
    #[error(
        "no graphics driver was found ({0}). Install your GPU's driver, or a software one: on Debian and \
         Ubuntu, `sudo apt install mesa-vulkan-drivers libvulkan1`. `scripts/run` does that for you"
    )]
    NoDriver(String),
    #[error("the graphics driver failed: {0}")]
    Failed(String),
    #[error("the picture's size is {0}×{1}; use 1 to {2} pixels a side")]
    Size(u32, u32, u32),
}

/// Use it and its clones from one thread at a time. wgpu runs a callback on whichever thread polls
/// first, so with two threads, [`Gpu::finish`] can return before a readback has been told of its end.
#[derive(Clone)]
pub(crate) struct Gpu {
    pub adapter: wgpu::Adapter,
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
    /// Whether the CPU does the drawing, where antialiasing is dear.
    pub is_software: bool,
    first_error: Arc<Mutex<Option<String>>>,
}

impl Gpu {
    /// Uses the back end that `WGPU_BACKEND` names. Without one, it loads OpenGL, which takes
    /// time, only if nothing better is there. `open` makes an instance, and a GPU from it.
    pub fn first_working<T>(open: impl Fn(wgpu::Backends) -> Result<T, GpuError>) -> Result<T, GpuError> {
        match wgpu::Backends::from_env() {
            Some(backends) => open(backends),
            None => {
                open(wgpu::Backends::PRIMARY).or_else(|error| open(wgpu::Backends::GL).map_err(|_| error))
            }
        }
    }

    /// A GPU that needs no display.
    pub fn headless() -> Result<Self, GpuError> {
        Self::first_working(|backends| {
            let descriptor = wgpu::InstanceDescriptor {
                backends,
                ..wgpu::InstanceDescriptor::new_without_display_handle_from_env()
            };
            Self::new(&wgpu::Instance::new(descriptor), None)
        })
    }

    pub fn new(
        instance: &wgpu::Instance,
        compatible_surface: Option<&wgpu::Surface<'_>>,
    ) -> Result<Self, GpuError> {
        let options = wgpu::RequestAdapterOptions { compatible_surface, ..Default::default() };
        let adapter = pollster::block_on(instance.request_adapter(&options))
            .map_err(|error| GpuError::NoDriver(error.to_string()))?;
        let descriptor = wgpu::DeviceDescriptor {
            label: Some("clipspace"),
            required_limits: adapter.limits(),
            memory_hints: wgpu::MemoryHints::MemoryUsage,
            ..Default::default()
        };
        let (device, queue) = pollster::block_on(adapter.request_device(&descriptor))
            .map_err(|error| GpuError::Failed(error.to_string()))?;
        let first_error: Arc<Mutex<Option<String>>> = Arc::default();
        let slot = first_error.clone();
        let report =
            move |message: String| drop(slot.lock().map(|mut first| first.get_or_insert(message).len()));
        let report_loss = report.clone();
        device.set_device_lost_callback(move |_, message| {
            report_loss(format!("the device was lost; restart Clipspace. {message}"))
        });
        device.on_uncaptured_error(Arc::new(move |error: wgpu::Error| report(error.to_string())));
        let is_software = adapter.get_info().device_type == wgpu::DeviceType::Cpu;
        Ok(Self { adapter, device, queue, is_software, first_error })
    }

    /// Gives the first error since the last call, if there was one.
    pub fn check(&self) -> Result<(), GpuError> {
        self.first_error
            .lock()
            .ok()
            .and_then(|mut first| first.take())
            .map_or(Ok(()), |message| Err(GpuError::Failed(message)))
    }

    pub fn max_side(&self) -> u32 {
        self.device.limits().max_texture_dimension_2d.min(MAX_SIDE)
    }

    pub fn check_size(&self, [width, height]: [u32; 2]) -> Result<(), GpuError> {
        let fits = [width, height].iter().all(|side| (1..=self.max_side()).contains(side));
        if fits { Ok(()) } else { Err(GpuError::Size(width, height, self.max_side())) }
    }

    /// Waits for all that was submitted.
    pub fn finish(&self) -> Result<(), GpuError> {
        self.device
            .poll(wgpu::PollType::wait_indefinitely())
            .map_err(|error| GpuError::Failed(error.to_string()))?;
        self.check()
    }

    pub fn encoder(&self, label: &str) -> wgpu::CommandEncoder {
        self.device.create_command_encoder(&wgpu::CommandEncoderDescriptor { label: Some(label) })
    }

    pub fn buffer(&self, label: &str, size: u64, usage: wgpu::BufferUsages) -> wgpu::Buffer {
        let usage = usage | wgpu::BufferUsages::COPY_DST;
        self.device.create_buffer(&wgpu::BufferDescriptor {
            label: Some(label),
            size,
            usage,
            mapped_at_creation: false,
        })
    }

    /// A texture to draw into.
    pub fn attachment(
        &self,
        label: &str,
        [width, height]: [u32; 2],
        format: wgpu::TextureFormat,
        samples: u32,
    ) -> wgpu::TextureView {
        let readable = wgpu::TextureUsages::TEXTURE_BINDING | wgpu::TextureUsages::COPY_SRC;
        let is_result = samples == 1 && format.has_color_aspect();
        let texture = self.device.create_texture(&wgpu::TextureDescriptor {
            label: Some(label),
            size: wgpu::Extent3d { width, height, depth_or_array_layers: 1 },
            mip_level_count: 1,
            sample_count: samples,
            dimension: wgpu::TextureDimension::D2,
            format,
            usage: wgpu::TextureUsages::RENDER_ATTACHMENT
                | if is_result { readable } else { wgpu::TextureUsages::empty() },
            view_formats: &[],
        });
        texture.create_view(&wgpu::TextureViewDescriptor { label: Some(label), ..Default::default() })
    }
}
