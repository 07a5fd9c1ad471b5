//! Draws a picture: the meshes, then the ink.

use super::meshes::Meshes;
use super::pipelines::{Key, Pipelines, Program};
use super::{Canvas, Depth, Gpu, GpuError, Image, Look, Picture, Readback, uniforms};
use wgpu::CompareFunction;

pub(crate) struct Renderer {
    pub gpu: Gpu,
    pipelines: Pipelines,
    meshes: Meshes,
    /// How many pictures have been drawn.
    pub drawn: usize,
}

impl Renderer {
    pub fn new(gpu: Gpu) -> Self {
        Self { pipelines: Pipelines::new(&gpu.device), meshes: Meshes::default(), drawn: 0, gpu }
    }

    /// Draws a picture and waits for its pixels.
    pub fn image(&mut self, picture: &Picture) -> Result<Image, GpuError> {
        self.gpu.check_size(picture.size)?;
        let mut canvas = Canvas::new(&self.gpu, picture.size);
        let mut encoder = self.gpu.encoder("image");
        self.draw(&mut encoder, &mut canvas, picture);
        self.gpu.queue.submit([encoder.finish()]);
        Readback::start(&self.gpu, &canvas.color).wait(&self.gpu)
    }

    /// Brings `canvas` up to date, and says whether that took any drawing.
    pub fn draw(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        canvas: &mut Canvas,
        picture: &Picture,
    ) -> bool {
        if canvas.drawn.as_ref() == Some(picture) {
            return false;
        }
        canvas.drawn = Some(picture.clone());
        self.drawn += 1;
        self.meshes.forget_unused();
        let samples = picture.samples(self.gpu.is_software);
        let mut pass = begin(&self.gpu, encoder, canvas, picture, samples);
        let Some(frame) = uniforms::Frame::of(picture) else { return true };
        let objects: Vec<uniforms::Object> =
            picture.items.iter().map(|item| uniforms::Object::of(picture, item)).collect();
        let bindings = canvas.upload_uniforms(&self.gpu, &self.pipelines.bindings, &frame, &objects);

        for (program, compare) in passes(picture) {
            pass.set_pipeline(self.pipelines.get(Key { program, compare, samples }));
            for (index, item) in picture.items.iter().enumerate() {
                pass.set_bind_group(0, &bindings, &[(index * size_of::<uniforms::Object>()) as u32]);
                self.meshes.draw(&self.gpu, &mut pass, &item.mesh, program == Program::Edges);
            }
        }

        let ink = [picture.ink.hidden.as_slice(), &picture.ink.seen].concat();
        if !ink.is_empty() {
            pass.set_bind_group(0, &bindings, &[0]);
            pass.set_vertex_buffer(0, canvas.upload_ink(&self.gpu, bytemuck::cast_slice(&ink)).slice(..));
            let split = picture.ink.hidden.len() as u32;
            for (compare, vertices) in
                [(CompareFunction::Less, 0..split), (CompareFunction::GreaterEqual, split..ink.len() as u32)]
            {
                pass.set_pipeline(self.pipelines.get(Key { program: Program::Ink, compare, samples }));
                pass.draw(vertices, 0..1);
            }
        }
        true
    }
}

/// The trips through the meshes, each with its depth test.
fn passes(picture: &Picture) -> Vec<(Program, CompareFunction)> {
    let nearer = if picture.is_reversed() { CompareFunction::Greater } else { CompareFunction::Less };
    match picture.look {
        _ if picture.outside.is_some() => vec![(Program::Outside, nearer)],
        _ if picture.depth != Depth::Hardware => vec![(Program::Exact, nearer)],
        Look::Wireframe => vec![(Program::Edges, CompareFunction::Always)],
        Look::HiddenLine => vec![(Program::Blank, nearer), (Program::Edges, nearer)],
        Look::NaiveNormals | Look::CorrectNormals | Look::NaiveError | Look::CorrectError => {
            vec![(Program::Normals, nearer)]
        }
        _ => vec![(Program::Shaded, nearer)],
    }
}

fn begin<'a>(
    gpu: &Gpu,
    encoder: &'a mut wgpu::CommandEncoder,
    canvas: &mut Canvas,
    picture: &Picture,
    count: u32,
) -> wgpu::RenderPass<'a> {
    let (samples, depth) = canvas.scratch(gpu, count);
    let [r, g, b, a] = picture.clear_color().map(|channel| f64::from(channel) / 255.0);
    let store = if samples.is_some() { wgpu::StoreOp::Discard } else { wgpu::StoreOp::Store };
    encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        label: Some("picture"),
        color_attachments: &[Some(wgpu::RenderPassColorAttachment {
            view: samples.as_ref().unwrap_or(&canvas.color),
            depth_slice: None,
            resolve_target: samples.as_ref().map(|_| &canvas.color),
            ops: wgpu::Operations { load: wgpu::LoadOp::Clear(wgpu::Color { r, g, b, a }), store },
        })],
        depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
            view: &depth,
            depth_ops: Some(wgpu::Operations {
                load: wgpu::LoadOp::Clear(picture.clear_depth()),
                store: wgpu::StoreOp::Discard,
            }),
            stencil_ops: None,
        }),
        ..Default::default()
    })
}
