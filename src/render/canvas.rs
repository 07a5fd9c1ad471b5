//! The textures and buffers that one picture is drawn with. They are kept while they still fit.

use super::{Gpu, Picture, uniforms};
use std::collections::HashMap;

/// Colors are written as they are shown, so the values in a texture are sRGB.
pub(crate) const COLOR_FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Rgba8Unorm;
/// Smaller formats are emulated in this one: `Depth24Plus` may be a float in disguise.
pub(super) const DEPTH_FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Depth32Float;

pub(crate) struct Canvas {
    pub size: [u32; 2],
    pub color: wgpu::TextureView,
    /// What `color` holds.
    pub(super) drawn: Option<Picture>,
    /// The multisampled color, if any, and the depth, by the number of samples.
    scratch: HashMap<u32, (Option<wgpu::TextureView>, wgpu::TextureView)>,
    uniforms: Option<(wgpu::Buffer, wgpu::BindGroup)>,
    ink: Option<wgpu::Buffer>,
}

/// Where the objects start in the uniform buffer, after the frame.
const OBJECTS: u64 = size_of::<uniforms::Frame>().next_multiple_of(256) as u64;

impl Canvas {
    pub fn new(gpu: &Gpu, size: [u32; 2]) -> Self {
        let color = gpu.attachment("picture", size, COLOR_FORMAT, 1);
        Self { size, color, drawn: None, scratch: HashMap::new(), uniforms: None, ink: None }
    }

    pub(super) fn scratch(
        &mut self,
        gpu: &Gpu,
        samples: u32,
    ) -> (Option<wgpu::TextureView>, wgpu::TextureView) {
        let attachment =
            |label: &str, format: wgpu::TextureFormat| gpu.attachment(label, self.size, format, samples);
        let make = || {
            ((samples > 1).then(|| attachment("samples", COLOR_FORMAT)), attachment("depth", DEPTH_FORMAT))
        };
        self.scratch.entry(samples).or_insert_with(make).clone()
    }

    pub(super) fn upload_uniforms(
        &mut self,
        gpu: &Gpu,
        layout: &wgpu::BindGroupLayout,
        frame: &uniforms::Frame,
        objects: &[uniforms::Object],
    ) -> wgpu::BindGroup {
        let size = OBJECTS + size_of_val(objects).max(size_of::<uniforms::Object>()) as u64;
        self.uniforms.take_if(|(buffer, _)| buffer.size() < size);
        let (buffer, group) = self.uniforms.get_or_insert_with(|| {
            let buffer = gpu.buffer("uniforms", size.next_power_of_two(), wgpu::BufferUsages::UNIFORM);
            let entry = |binding: u32, offset: u64, size: usize| wgpu::BindGroupEntry {
                binding,
                resource: wgpu::BindingResource::Buffer(wgpu::BufferBinding {
                    buffer: &buffer,
                    offset,
                    size: wgpu::BufferSize::new(size as u64),
                }),
            };
            let entries =
                [entry(0, 0, size_of::<uniforms::Frame>()), entry(1, OBJECTS, size_of::<uniforms::Object>())];
            let group = gpu.device.create_bind_group(&wgpu::BindGroupDescriptor {
                label: Some("uniforms"),
                layout,
                entries: &entries,
            });
            (buffer, group)
        });
        let mut bytes = bytemuck::bytes_of(frame).to_vec();
        bytes.resize(OBJECTS as usize, 0);
        bytes.extend_from_slice(bytemuck::cast_slice(objects));
        gpu.queue.write_buffer(buffer, 0, &bytes);
        group.clone()
    }

    pub(super) fn upload_ink(&mut self, gpu: &Gpu, bytes: &[u8]) -> wgpu::Buffer {
        let size = bytes.len() as u64;
        self.ink.take_if(|buffer| buffer.size() < size);
        let buffer = self
            .ink
            .get_or_insert_with(|| gpu.buffer("ink", size.next_power_of_two(), wgpu::BufferUsages::VERTEX));
        gpu.queue.write_buffer(buffer, 0, bytes);
        buffer.clone()
    }
}
