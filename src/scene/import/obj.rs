//! Wavefront OBJ. It is read here and not by a library, so that errors can give their line, and a
//! large file can report progress and be canceled.

use super::{Cause, Progress, color_bytes, tint, within_limit};
use crate::scene::mesh::{Mesh, Vertex, WHITE};
use crate::scene::{Model, text};
use glam::{DVec3, Vec3};
use std::collections::{BTreeSet, HashMap};
use std::path::Path;

const NONE: u32 = u32::MAX;

/// What a face's corner refers to. Corners that agree in all three share a vertex.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Corner {
    position: u32,
    normal: u32,
    material: u32,
}

#[derive(Default)]
struct Reader {
    points: Vec<Vertex>,
    normals: Vec<Vec3>,
    corners: Vec<Corner>,
    /// The number of corners of each face.
    faces: Vec<u32>,
    /// The highest vertex and normal that a face names, each with its line. They may lie ahead.
    highest: [(usize, usize); 2],
    materials: HashMap<String, u32>,
    material: Option<u32>,
    colors: HashMap<String, [u8; 4]>,
    ignored: BTreeSet<String>,
}

pub(super) fn parse(text: &str, folder: &Path, progress: &Progress) -> Result<Model, Cause> {
    let mut reader = Reader::default();
    let (mut continued, mut done) = (String::new(), 0);
    for (number, line) in (1..).zip(text.split('\n').chain([""])) {
        done += line.len() + 1;
        if number % 50_000 == 0 {
            progress.report([0.1, 0.8], done, text.len())?;
            within_limit(reader.corners.len() - 2 * reader.faces.len())?;
        }
        let line = line.split('#').next().unwrap_or_default().trim_ascii_end();
        let outcome = match line.strip_suffix('\\') {
            Some(start) => {
                continued.extend([start, " "]);
                continue;
            }
            None if continued.is_empty() => reader.statement(line, number, folder),
            None => reader.statement(&(std::mem::take(&mut continued) + line), number, folder),
        };
        outcome.map_err(|problem| Cause::Line(number, problem))?;
    }
    within_limit(reader.corners.len() - 2 * reader.faces.len())?;
    let counts = [("vertex", reader.points.len()), ("normal", reader.normals.len())];
    for ((kind, count), (index, line)) in counts.into_iter().zip(reader.highest) {
        if index > count {
            return Err(Cause::Line(
                line,
                format!("{kind} index {index} is out of range; the file has {count}"),
            ));
        }
    }
    let ignored = std::mem::take(&mut reader.ignored);
    let mesh = reader.into_mesh(progress)?;
    Ok(Model { ignored, ..Model::single(tint(&mesh), mesh) })
}

impl Reader {
    fn statement(&mut self, line: &str, number: usize, folder: &Path) -> Result<(), String> {
        let mut words = line.split_ascii_whitespace();
        let Some(keyword) = words.next() else { return Ok(()) };
        let rest = || line.trim_ascii_start()[keyword.len()..].trim();
        match keyword {
            "v" => {
                let (values, count) = numbers(words, "vertex")?;
                let color = Vec3::from_slice(&values[count.max(6) - 3..]);
                let color = if color.max_element() > 1.0 { color / 255.0 } else { color };
                let color = if count >= 6 { color_bytes(color) } else { WHITE };
                self.points.push(Vertex { color, ..Vertex::at(Vec3::from_slice(&values)) });
            }
            // A normal that is no direction, NaN included, is computed as if it were missing.
            "vn" => {
                let normal =
                    numbers(words, "normal").map_or(Vec3::ZERO, |(values, _)| Vec3::from_slice(&values));
                self.normals.push(normal.normalize_or_zero());
            }
            "f" => self.face(words, number)?,
            "usemtl" => {
                let next = self.materials.len() as u32;
                self.material = Some(*self.materials.entry(rest().to_owned()).or_insert(next));
            }
            "mtllib" => self.read_materials(rest(), folder),
            "l" => self.ignore("lines"),
            "p" => self.ignore("points"),
            "curv" | "surf" => self.ignore("free-form curves and surfaces"),
            _ => {}
        }
        Ok(())
    }

    fn ignore(&mut self, what: &str) {
        self.ignored.insert(what.to_owned());
    }

    fn face<'a>(&mut self, words: impl Iterator<Item = &'a str>, line: usize) -> Result<(), String> {
        let start = self.corners.len();
        for word in words {
            let mut parts = word.as_bytes().split(|&byte| byte == b'/');
            let mut resolve = |slot: usize, digits: &[u8], count: usize| {
                let index = index(digits, count)
                    .ok_or_else(|| format!("the index `{word}` is malformed or out of range"))?;
                self.highest[slot] = self.highest[slot].max((index as usize + 1, line));
                Ok::<u32, String>(index)
            };
            let position = resolve(0, parts.next().unwrap_or_default(), self.points.len())?;
            let normal = match parts.nth(1) {
                Some(digits) if !digits.is_empty() => resolve(1, digits, self.normals.len())?,
                _ => NONE,
            };
            self.corners.push(Corner { position, normal, material: self.material.unwrap_or(NONE) });
        }
        match self.corners.len() - start {
            count @ ..3 => {
                return Err(format!("a face needs 3 corners but has {count}; the file may be truncated"));
            }
            count => self.faces.push(count as u32),
        }
        Ok(())
    }

    /// Takes the diffuse colors from a material file, or from several on one line.
    fn read_materials(&mut self, names: &str, folder: &Path) {
        let read = |name: &str| {
            let path = Some(folder.join(name.replace('\\', "/"))).filter(|path| path.is_file())?;
            text::read_file(&path, 16 * text::MIB).ok()
        };
        let files: String = read(names)
            .unwrap_or_else(|| names.split(' ').filter_map(read).map(|text| text + "\n").collect());
        if files.is_empty() {
            self.ignore(&format!("the missing material file {names}"));
        }
        let mut name = "";
        for line in files.lines() {
            match line.split('#').next().unwrap_or_default().trim().split_once([' ', '\t']) {
                Some(("newmtl", rest)) => name = rest.trim(),
                Some(("Kd", rest)) => {
                    if let Ok((values, _)) = numbers(rest.split_ascii_whitespace(), "color") {
                        self.colors.insert(name.to_owned(), color_bytes(Vec3::from_slice(&values)));
                    }
                }
                Some((keyword, _)) if keyword.starts_with("map_") => self.ignore("textures"),
                _ => {}
            }
        }
    }

    fn into_mesh(self, progress: &Progress) -> Result<Mesh, Cause> {
        let colors: HashMap<u32, [u8; 4]> = self
            .materials
            .iter()
            .filter_map(|(name, &index)| Some((index, *self.colors.get(name)?)))
            .collect();
        let mut vertices: Vec<Vertex> = Vec::with_capacity(self.points.len());
        // Most points are used in one way only, which needs no hashing.
        let mut first_use: Vec<Option<(Corner, u32)>> = vec![None; self.points.len()];
        let mut other_uses: HashMap<Corner, u32> = HashMap::new();
        let mut vertex = |corner: Corner| {
            let mut add = || {
                let mut vertex = self.points[corner.position as usize];
                vertex.normal = self.normals.get(corner.normal as usize).copied().unwrap_or_default();
                if vertex.color == WHITE {
                    vertex.color = colors.get(&corner.material).copied().unwrap_or(WHITE);
                }
                vertices.push(vertex);
                vertices.len() as u32 - 1
            };
            match *first_use[corner.position as usize].get_or_insert_with(|| (corner, add())) {
                (first, index) if first == corner => index,
                _ => *other_uses.entry(corner).or_insert_with(add),
            }
        };

        let mut triangles: Vec<[u32; 3]> = Vec::with_capacity(self.corners.len() - 2 * self.faces.len());
        let mut rest = self.corners.as_slice();
        let (mut outline, mut order) = (Vec::new(), Vec::new());
        for (number, &count) in self.faces.iter().enumerate() {
            if number % 50_000 == 0 {
                progress.report([0.8, 0.95], number, self.faces.len())?;
            }
            let face;
            (face, rest) = rest.split_at(count as usize);
            if let [a, b, c] = *face {
                triangles.push([vertex(a), vertex(b), vertex(c)]);
                continue;
            }
            outline.clear();
            outline
                .extend(face.iter().map(|corner| self.points[corner.position as usize].position.as_dvec3()));
            triangulate(&outline, &mut order);
            triangles
                .extend(order.chunks_exact(3).map(|ear| [0, 1, 2].map(|i| vertex(face[ear[i] as usize]))));
        }
        Ok(Mesh::new(vertices, triangles))
    }
}

/// Three to seven finite numbers, and how many there were.
fn numbers<'a>(words: impl Iterator<Item = &'a str>, what: &str) -> Result<([f32; 7], usize), String> {
    let (mut values, mut count) = ([0.0; 7], 0);
    for (slot, word) in values.iter_mut().zip(words) {
        let value = fast_float2::parse(word).or_else(|_| fast_float2::parse(word.replace(',', ".")));
        *slot = value
            .ok()
            .filter(|value: &f32| value.is_finite())
            .ok_or_else(|| format!("`{word}` is not a finite number"))?;
        count += 1;
    }
    if count < 3 {
        return Err(format!("a {what} needs 3 numbers but has {count}; the file may be truncated"));
    }
    Ok((values, count))
}

/// Indices count from 1, or backward from the last of the `count` given so far.
fn index(digits: &[u8], count: usize) -> Option<u32> {
    let value = |digits: &[u8]| {
        let next = |sum: u32, byte: &u8| sum.checked_mul(10)?.checked_add(char::from(*byte).to_digit(10)?);
        digits.iter().try_fold(0, next).filter(|&value| value > 0)
    };
    match digits {
        [b'-', rest @ ..] => (count as u32).checked_sub(value(rest)?),
        [b'+', rest @ ..] | rest => Some(value(rest)? - 1),
    }
}

/// Fills `order` with triangles that cover the polygon: a fan if it is convex, else by ear clipping.
fn triangulate(outline: &[DVec3], order: &mut Vec<u32>) {
    let count = outline.len();
    let at = |i: usize| outline[i % count] - outline[0];
    let normal: DVec3 = (0..count).map(|i| at(i).cross(at(i + 1))).sum();
    let is_convex = (0..count).all(|i| (at(i + 1) - at(i)).cross(at(i + 2) - at(i + 1)).dot(normal) >= 0.0);
    order.clear();
    if let Some(facing) = normal.try_normalize().filter(|_| !is_convex) {
        let (across, up) = facing.any_orthonormal_pair();
        earcut::Earcut::new().earcut((0..count).map(|i| [at(i).dot(across), at(i).dot(up)]), &[], order);
        let mut covered = 0.0;
        for ear in order.chunks_exact_mut(3) {
            let [a, b, c] = [0, 1, 2].map(|i| at(ear[i] as usize));
            let area = (b - a).cross(c - a).dot(facing);
            covered += area.abs();
            if area < 0.0 {
                ear.swap(1, 2);
            }
        }
        // An outline that crosses itself has no inside for the ears to cover, and would get a hole.
        if order.len() == 3 * (count - 2) || (covered / normal.length() - 1.0).abs() < 1e-6 {
            return;
        }
        order.clear();
    }
    order.extend((2..count as u32).flat_map(|i| [0, i - 1, i]));
}
