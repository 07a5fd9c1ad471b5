//! The render pipelines, each built when it is first needed and then kept.

use super::canvas::{COLOR_FORMAT, DEPTH_FORMAT};
use super::ink::InkVertex;
use super::uniforms;
use crate::scene::Vertex;
use std::collections::HashMap;
use wgpu::CompareFunction;

pub(super) const SCENE_SHADER: &str = include_str!("../../shaders/scene.wgsl");
pub(super) const INK_SHADER: &str = include_str!("../../shaders/ink.wgsl");

/// One way through the shaders.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Program {
    Shaded,
    Exact,
    Normals,
    Outside,
    /// Surfaces in the background's color, pushed back a little so that their edges show.
    Blank,
    Edges,
    Ink,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Key {
    pub program: Program,
    pub compare: CompareFunction,
    pub samples: u32,
}

pub(super) struct Pipelines {
    device: wgpu::Device,
    pub bindings: wgpu::BindGroupLayout,
    layout: wgpu::PipelineLayout,
    scene: wgpu::ShaderModule,
    ink: wgpu::ShaderModule,
    built: HashMap<Key, wgpu::RenderPipeline>,
}

impl Pipelines {
    pub fn new(device: &wgpu::Device) -> Self {
        let entry = |binding: u32, size: usize| wgpu::BindGroupLayoutEntry {
            binding,
            visibility: wgpu::ShaderStages::VERTEX_FRAGMENT,
            ty: wgpu::BindingType::Buffer {
                ty: wgpu::BufferBindingType::Uniform,
                has_dynamic_offset: binding == 1,
                min_binding_size: wgpu::BufferSize::new(size as u64),
            },
            count: None,
        };
        let bindings = device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
            label: Some("frame and object"),
            entries: &[entry(0, size_of::<uniforms::Frame>()), entry(1, size_of::<uniforms::Object>())],
        });
        let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            label: Some("frame and object"),
            bind_group_layouts: &[Some(&bindings)],
            immediate_size: 0,
        });
        let module = |label: &str, source: &str| {
            device.create_shader_module(wgpu::ShaderModuleDescriptor {
                label: Some(label),
                source: wgpu::ShaderSource::Wgsl(source.into()),
            })
        };
        let (scene, ink) = (module("scene.wgsl", SCENE_SHADER), module("ink.wgsl", INK_SHADER));
        Self { device: device.clone(), bindings, layout, scene, ink, built: HashMap::new() }
    }

    pub fn get(&mut self, key: Key) -> &wgpu::RenderPipeline {
        if !self.built.contains_key(&key) {
            self.built.insert(key, self.build(key));
        }
        &self.built[&key]
    }

    fn build(&self, Key { program, compare, samples }: Key) -> wgpu::RenderPipeline {
        const MESH: [wgpu::VertexAttribute; 3] =
            wgpu::vertex_attr_array![0 => Float32x3, 1 => Float32x3, 2 => Unorm8x4];
        const INK: [wgpu::VertexAttribute; 3] =
            wgpu::vertex_attr_array![0 => Float32x3, 1 => Float32x2, 2 => Unorm8x4];
        let (vertex, fragment) = match program {
            Program::Shaded => ("camera_vertex", "shaded_fragment"),
            Program::Exact => ("exact_vertex", "exact_fragment"),
            Program::Normals => ("normals_vertex", "normals_fragment"),
            Program::Outside => ("outside_vertex", "outside_fragment"),
            Program::Blank => ("camera_vertex", "blank_fragment"),
            Program::Edges => ("camera_vertex", "line_fragment"),
            Program::Ink => ("ink_vertex", "ink_fragment"),
        };
        let is_ink = program == Program::Ink;
        let (module, stride, attributes) = if is_ink {
            (&self.ink, size_of::<InkVertex>(), &INK)
        } else {
            (&self.scene, size_of::<Vertex>(), &MESH)
        };
        let away = match (program, compare) {
            (Program::Blank, CompareFunction::Greater) => -1,
            (Program::Blank, _) => 1,
            _ => 0,
        };
        let topology = if program == Program::Edges {
            wgpu::PrimitiveTopology::LineList
        } else {
            wgpu::PrimitiveTopology::TriangleList
        };
        self.device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label: Some(fragment),
            layout: Some(&self.layout),
            vertex: wgpu::VertexState {
                module,
                entry_point: Some(vertex),
                compilation_options: Default::default(),
                buffers: &[Some(wgpu::VertexBufferLayout {
                    array_stride: stride as u64,
                    step_mode: wgpu::VertexStepMode::Vertex,
                    attributes,
                })],
            },
            fragment: Some(wgpu::FragmentState {
                module,
                entry_point: Some(fragment),
                compilation_options: Default::default(),
                targets: &[Some(wgpu::ColorTargetState {
                    format: COLOR_FORMAT,
                    blend: is_ink.then_some(wgpu::BlendState::PREMULTIPLIED_ALPHA_BLENDING),
                    write_mask: wgpu::ColorWrites::ALL,
                })],
            }),
            primitive: wgpu::PrimitiveState { topology, ..Default::default() },
            depth_stencil: Some(wgpu::DepthStencilState {
                format: DEPTH_FORMAT,
                depth_write_enabled: Some(!is_ink && program != Program::Edges),
                depth_compare: Some(compare),
                stencil: Default::default(),
                bias: wgpu::DepthBiasState {
                    constant: 16 * away,
                    slope_scale: 1.5 * away as f32,
                    clamp: 0.0,
                },
            }),
            multisample: wgpu::MultisampleState { count: samples, ..Default::default() },
            multiview_mask: None,
            cache: None,
        })
    }
}
