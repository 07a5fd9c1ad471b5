//! Triangle meshes, and what is computed from them: normals, edges and ray hits.

use crate::math::{Bounds, Ray};
use glam::{DVec3, Vec3};
use std::sync::atomic::{AtomicU64, Ordering};

pub(crate) const WHITE: [u8; 4] = [255; 4];

/// Faces that lean further than this from a vertex's mean normal meet in a crease: cos 32°.
const CREASE: f32 = 0.85;

#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, bytemuck::Pod, bytemuck::Zeroable)]
pub(crate) struct Vertex {
    pub position: Vec3,
    /// Zero where the file gave none.
    pub normal: Vec3,
    /// sRGB. The object's color multiplies it.
    pub color: [u8; 4],
}

impl Vertex {
    pub fn at(position: Vec3) -> Self {
        Self { position, normal: Vec3::ZERO, color: WHITE }
    }
}

/// A mesh never changes once made, so its `id` stands for its contents.
#[derive(Debug)]
pub(crate) struct Mesh {
    pub id: u64,
    pub vertices: Vec<Vertex>,
    pub triangles: Vec<[u32; 3]>,
    pub bounds: Bounds,
}

impl PartialEq for Mesh {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// Where a ray meets a mesh, in the mesh's coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Hit {
    pub along: f64,
    pub point: DVec3,
    /// Interpolated from the vertices, as lighting does.
    pub normal: DVec3,
}

impl Mesh {
    /// Every index must be in range. Missing normals are computed.
    pub fn new(mut vertices: Vec<Vertex>, mut triangles: Vec<[u32; 3]>) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        if vertices.iter().any(|vertex| vertex.normal == Vec3::ZERO) {
            fill_normals(&mut vertices, &mut triangles);
        }
        let used = triangles.as_flattened().iter().map(|&index| vertices[index as usize].position);
        let (min, max) = used.fold((Vec3::MAX, Vec3::MIN), |(min, max), at| (min.min(at), max.max(at)));
        let bounds =
            if triangles.is_empty() { Bounds::UNIT } else { Bounds { min: min.into(), max: max.into() } };
        Self { id: NEXT_ID.fetch_add(1, Ordering::Relaxed), vertices, triangles, bounds }
    }

    pub fn corners(&self, triangle: [u32; 3]) -> [DVec3; 3] {
        triangle.map(|index| self.vertices[index as usize].position.into())
    }

    /// Each edge once, without the diagonals of flat quads.
    pub fn edges(&self) -> Vec<[u32; 2]> {
        let mut sides = Vec::with_capacity(self.triangles.len() * 3);
        for (face, &[a, b, c]) in (0u32..).zip(&self.triangles) {
            sides.extend([(a, b), (b, c), (c, a)].map(|(from, to)| ([from.min(to), from.max(to)], face)));
        }
        sides.sort_unstable();
        // A face's normal, if `edge` is its longest side.
        let across = |&([from, to], face): &([u32; 2], u32)| {
            let [a, b, c] = self.corners(self.triangles[face as usize]);
            let [from, to, _] = self.corners([from, to, to]);
            let longest = a.distance_squared(b).max(b.distance_squared(c)).max(c.distance_squared(a));
            (b - a).cross(c - a).try_normalize().filter(|_| from.distance_squared(to) >= longest)
        };
        let is_diagonal = |sharing: &[([u32; 2], u32)]| match sharing {
            [one, other] => across(one).zip(across(other)).is_some_and(|(a, b)| a.dot(b) > 0.99999),
            _ => false,
        };
        sides
            .chunk_by(|a, b| a.0 == b.0)
            .filter(|sharing| !is_diagonal(sharing))
            .map(|sharing| sharing[0].0)
            .collect()
    }

    /// The interpolated normal at barycentric `(u, v)` of a triangle.
    pub fn normal_at(&self, triangle: [u32; 3], u: f64, v: f64) -> DVec3 {
        let [a, b, c] = triangle.map(|index| self.vertices[index as usize].normal.as_dvec3());
        (a * (1.0 - u - v) + b * u + c * v).normalize_or(DVec3::Y)
    }

    /// The nearest hit that `accept` allows (Möller–Trumbore). The ray is in whatever space `place`
    /// puts the vertices in, so a mesh that is flattened there can still be hit.
    pub fn hit(
        &self,
        ray: Ray,
        place: impl Fn(DVec3) -> DVec3,
        accept: impl Fn(DVec3) -> bool,
    ) -> Option<Hit> {
        let hits = self.triangles.iter().filter_map(|&triangle| {
            let own = self.corners(triangle);
            let [a, b, c] = own.map(&place);
            let (across, from_a) = (ray.direction.cross(c - a), ray.origin - a);
            let lean = from_a.cross(b - a);
            let scale = 1.0 / across.dot(b - a);
            let (u, v, along) =
                (across.dot(from_a) * scale, lean.dot(ray.direction) * scale, lean.dot(c - a) * scale);
            let point = own[0] * (1.0 - u - v) + own[1] * u + own[2] * v;
            let is_inside = u >= -1e-9 && v >= -1e-9 && u + v <= 1.0 + 1e-9 && along >= 0.0;
            (is_inside && accept(point)).then(|| Hit { along, point, normal: self.normal_at(triangle, u, v) })
        });
        hits.min_by(|a, b| a.along.total_cmp(&b.along))
    }
}

/// Gives smooth normals to vertices that have none, and splits those that lie on a crease.
fn fill_normals(vertices: &mut Vec<Vertex>, triangles: &mut [[u32; 3]]) {
    let face_normal = |triangle: &[u32; 3]| {
        let [a, b, c] = triangle.map(|index| vertices[index as usize].position.as_dvec3());
        (b - a).cross(c - a).normalize_or_zero().as_vec3()
    };
    let faces: Vec<Vec3> = triangles.iter().map(face_normal).collect();
    let corners =
        || triangles.iter().zip(&faces).flat_map(|(triangle, &face)| triangle.map(|i| (i as usize, face)));
    let mut means = vec![Vec3::ZERO; vertices.len()];
    corners().for_each(|(index, face)| means[index] += face);
    means.iter_mut().for_each(|mean| *mean = mean.normalize_or_zero());
    let mut creased = vec![false; vertices.len()];
    corners()
        .for_each(|(index, face)| creased[index] |= face != Vec3::ZERO && face.dot(means[index]) < CREASE);

    // The copy last made of each creased vertex, which the other half of a quad can share.
    let mut copies: Vec<u32> = (0..vertices.len() as u32).collect();
    for (triangle, &face) in triangles.iter_mut().zip(&faces) {
        for index in triangle {
            let (original, copy) = (vertices[*index as usize], &mut copies[*index as usize]);
            if creased[*index as usize] && original.normal == Vec3::ZERO {
                if vertices[*copy as usize].normal.dot(face) < 0.9999 {
                    *copy = vertices.len() as u32;
                    vertices.push(Vertex { normal: face, ..original });
                }
                *index = *copy;
            }
        }
    }
    for (vertex, mean) in vertices.iter_mut().zip(means).filter(|(vertex, _)| vertex.normal == Vec3::ZERO) {
        vertex.normal = mean;
    }
}
