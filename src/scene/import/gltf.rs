//! glTF 2.0 and GLB: the node hierarchy, instances, base colors and cameras.

use super::accessor::{Document, lookup};
use super::{Cause, MAX_BYTES, Progress, broken, color_bytes, tint, within_limit};
use crate::math::{Operation, to_rows};
use crate::scene::mesh::{Mesh, Vertex};
use crate::scene::model::{Lens, ModelCamera, Node};
use crate::scene::{Color, Model, Step, text};
use base64::Engine;
use glam::{DQuat, DVec3, Mat4, Vec3};
use gltf::json::mesh::{Mode, Primitive, Semantic};
use gltf::json::validation::Checked;
use gltf::json::{self, Root};
use serde_json::Value;
use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};
use std::path::Path;
use std::sync::Arc;

/// Required extensions that the accessor reader satisfies.
const SUPPORTED: [&str; 1] = ["KHR_mesh_quantization"];

pub(super) fn parse(bytes: &[u8], folder: &Path, progress: &Progress) -> Result<Model, Cause> {
    let document = open(bytes, folder)?;
    let root = &document.root;
    let mut model = Model::default();
    let unused = [
        ("textures", root.textures.len()),
        ("animation", root.animations.len()),
        ("skins", root.skins.len()),
    ];
    model.ignored.extend(unused.iter().filter(|(_, count)| *count > 0).map(|(what, _)| (*what).to_owned()));
    let optional = root.extensions_used.iter().filter(|name| !SUPPORTED.contains(&name.as_str()));
    model.ignored.extend(optional.map(|name| format!("the extension {name}")));

    let order = walk(root)?;
    let claimed = |&(node, _): &(usize, Option<usize>)| claimed_triangles(root, &root.nodes[node]);
    within_limit(order.iter().map(claimed).fold(0, usize::saturating_add))?;

    let mut built: HashMap<usize, (usize, Color)> = HashMap::new();
    for (done, &(index, parent)) in order.iter().enumerate() {
        progress.report([0.2, 1.0], done, order.len())?;
        let node = &root.nodes[index];
        let source = node.mesh.map(|mesh| mesh.value());
        if let Some(source) = source.filter(|source| !built.contains_key(source)) {
            let mesh = mesh(&document, lookup(&root.meshes, source, "mesh")?, &mut model.ignored)?;
            built.insert(source, (model.meshes.len(), tint(&mesh)));
            model.meshes.push(Arc::new(mesh));
        }
        if let Some(camera) = node.camera {
            let lens = lens(lookup(&root.cameras, camera.value(), "camera")?);
            model.cameras.extend(lens.map(|lens| ModelCamera { node: done, lens }));
        }
        let name = node.name.clone().or_else(|| root.meshes.get(source?)?.name.clone());
        let name = name.or(node.camera.map(|_| "camera".to_owned())).unwrap_or_default();
        model.nodes.push(Node {
            name,
            parent,
            mesh: source.map(|source| built[&source]),
            steps: steps(node),
        });
    }
    Ok(model)
}

fn open<'a>(bytes: &'a [u8], folder: &Path) -> Result<Document<'a>, Cause> {
    let (json, mut embedded) = if bytes.starts_with(b"glTF") {
        let claimed = bytes
            .get(8..12)
            .map_or(usize::MAX, |size| bytemuck::pod_read_unaligned::<u32>(size).to_le() as usize);
        if !(20..=bytes.len()).contains(&claimed) {
            return broken(format!(
                "it is truncated: its {} bytes are not the size that its header gives",
                bytes.len()
            ));
        }
        let glb = gltf::Glb::from_slice(&bytes[..claimed])
            .or_else(|error| broken(format!("its GLB container is broken: {error}")))?;
        (glb.json, glb.bin)
    } else {
        (Cow::Borrowed(bytes), None)
    };
    let malformed = |error: serde_json::Error| {
        Cause::Broken(format!(
            "its JSON is {}: {error}",
            if error.is_eof() { "truncated" } else { "not glTF 2.0" }
        ))
    };
    let mut json: Value =
        serde_json::from_str(text::decode(&json).trim_end_matches('\0')).map_err(malformed)?;
    let required = json["extensionsRequired"].as_array().into_iter().flatten().filter_map(Value::as_str);
    let lacking: Vec<&str> = required.filter(|name| !SUPPORTED.contains(name)).collect();
    if !lacking.is_empty() {
        return Err(Cause::Extension(lacking.join(", ")));
    }
    // The format lets a scene leave out its nodes; the parser does not.
    for scene in json
        .get_mut("scenes")
        .and_then(Value::as_array_mut)
        .into_iter()
        .flatten()
        .filter_map(Value::as_object_mut)
    {
        scene.entry("nodes").or_insert(Value::Array(Vec::new()));
    }
    let root: Root = serde_json::from_value(json).map_err(malformed)?;
    let mut budget = MAX_BYTES.saturating_sub(bytes.len() as u64);
    let buffers = root.buffers.iter().map(|buffer| match &buffer.uri {
        Some(uri) => fetch(uri, folder, &mut budget).map(Cow::Owned),
        None => Ok(embedded.take().unwrap_or_default()),
    });
    Ok(Document { buffers: buffers.collect::<Result<_, _>>()?, root })
}

/// The bytes behind a data URI or a relative path. Files count against `budget`.
fn fetch(uri: &str, folder: &Path, budget: &mut u64) -> Result<Vec<u8>, Cause> {
    if let Some(data) = uri.strip_prefix("data:") {
        let (kind, payload) = data.split_once(',').unwrap_or_default();
        let payload: Vec<u8> = percent_encoding::percent_decode_str(payload.trim_end_matches('=')).collect();
        if !kind.ends_with(";base64") {
            return Ok(payload);
        }
        let decoded = base64::engine::general_purpose::STANDARD_NO_PAD.decode(payload);
        return decoded.or_else(|error| broken(format!("a data URI is not valid base64: {error}")));
    } else if uri.contains("://") {
        return broken(format!("its buffer {uri} is not a local file, and Clipspace never uses the network"));
    }
    let decoded = percent_encoding::percent_decode_str(uri).decode_utf8_lossy().replace('\\', "/");
    let Some(path) = [folder.join(&decoded), folder.join(uri)].into_iter().find(|path| path.is_file()) else {
        return broken(format!("its buffer {decoded} is missing; keep that file beside it"));
    };
    let (file, size) = text::open(&path, MAX_BYTES)?;
    *budget = budget
        .checked_sub(size)
        .ok_or(Cause::Broken("with its buffers, it is larger than the limit of 1 GiB".into()))?;
    Ok(text::read_all(file, size, MAX_BYTES)?)
}

/// The nodes to show, parents first, each with its parent's place in the list. A file without a
/// scene shows every node.
fn walk(root: &Root) -> Result<Vec<(usize, Option<usize>)>, Cause> {
    let children = |node: usize| root.nodes[node].children.iter().flatten().map(|child| child.value());
    let mut has_parent = vec![false; root.nodes.len()];
    for child in (0..root.nodes.len()).flat_map(children) {
        lookup(&root.nodes, child, "node")?;
        has_parent[child] = true;
    }
    let starts: Vec<usize> = if root.scenes.is_empty() {
        // Nodes that no root reaches come last: they can only be in a cycle.
        let (orphans, others): (Vec<usize>, Vec<usize>) =
            (0..root.nodes.len()).partition(|&node| !has_parent[node]);
        [orphans, others].concat()
    } else {
        let scene = lookup(&root.scenes, root.scene.map_or(0, |scene| scene.value()), "scene")?;
        scene.nodes.iter().map(|node| node.value()).collect()
    };
    let (mut order, mut seen) = (Vec::new(), vec![false; root.nodes.len()]);
    for start in starts {
        let mut pending = if *lookup(&seen, start, "node")? { Vec::new() } else { vec![(start, None)] };
        while let Some((node, parent)) = pending.pop() {
            if std::mem::replace(&mut seen[node], true) {
                return broken(format!(
                    "node {node} is in a cycle or has two parents; nodes must form a tree"
                ));
            }
            pending.extend(children(node).rev().map(|child| (child, Some(order.len()))));
            order.push((node, parent));
        }
    }
    Ok(order)
}

/// How many triangles a node says that it has, before any is read.
fn claimed_triangles(root: &Root, node: &json::Node) -> usize {
    let primitives = node.mesh.and_then(|mesh| root.get(mesh)).into_iter().flat_map(|mesh| &mesh.primitives);
    let triangles = |primitive: &Primitive| {
        let accessor = primitive.indices.or(attribute(primitive, Semantic::Positions))?;
        let corners = usize::try_from(root.get(accessor)?.count.0).unwrap_or(usize::MAX);
        match primitive.mode {
            Checked::Valid(Mode::Triangles) => Some(corners / 3),
            Checked::Valid(Mode::TriangleStrip | Mode::TriangleFan) => corners.checked_sub(2),
            _ => None,
        }
    };
    primitives.filter_map(triangles).fold(0, usize::saturating_add)
}

fn attribute(primitive: &Primitive, semantic: Semantic) -> Option<json::Index<json::Accessor>> {
    primitive.attributes.get(&Checked::Valid(semantic)).copied()
}

fn mesh(document: &Document, source: &json::Mesh, ignored: &mut BTreeSet<String>) -> Result<Mesh, Cause> {
    let (mut vertices, mut triangles): (Vec<Vertex>, Vec<[u32; 3]>) = (Vec::new(), Vec::new());
    // Primitives often index one shared set of vertices, which is then read once.
    let mut shared: HashMap<[Option<usize>; 4], (u32, u32)> = HashMap::new();
    for primitive in &source.primitives {
        let mode = match primitive.mode {
            Checked::Valid(mode @ (Mode::Triangles | Mode::TriangleStrip | Mode::TriangleFan)) => mode,
            Checked::Valid(mode) => {
                ignored.insert(if mode == Mode::Points { "points" } else { "lines" }.to_owned());
                continue;
            }
            Checked::Invalid => return broken("a primitive has an unknown mode"),
        };
        ignored.extend(primitive.targets.as_ref().map(|_| "morph targets".to_owned()));
        let [positions, normals, colors] = [Semantic::Positions, Semantic::Normals, Semantic::Colors(0)]
            .map(|semantic| attribute(primitive, semantic).map(|index| index.value()));
        let key = [positions, normals, colors, primitive.material.map(|index| index.value())];
        if positions.is_none() {
            continue;
        }
        let (first, count) = match shared.get(&key) {
            Some(&known) => known,
            None => {
                let mut own = read_vertices(document, primitive)?;
                let span = (vertices.len() as u32, own.len() as u32);
                within_limit((vertices.len() + own.len()) / 3)?;
                if vertices.is_empty() {
                    vertices = own
                } else {
                    vertices.append(&mut own)
                }
                *shared.entry(key).or_insert(span)
            }
        };
        let indices: Vec<u32> = match primitive.indices {
            Some(indices) => document.read(indices, |[index]| index as u32)?,
            None => (0..count).collect(),
        };
        if let Some(index) = indices.iter().find(|&&index| index >= count) {
            return broken(format!("vertex index {index} is out of range; the primitive has {count}"));
        }
        let corners = |i: usize| match mode {
            Mode::TriangleStrip => [i, i + 1 + i % 2, i + 2 - i % 2],
            Mode::TriangleFan => [i + 1, i + 2, 0],
            _ => [3 * i, 3 * i + 1, 3 * i + 2],
        };
        let count = if mode == Mode::Triangles { indices.len() / 3 } else { indices.len().saturating_sub(2) };
        triangles.extend((0..count).map(|i| corners(i).map(|corner| first + indices[corner])));
    }
    Ok(Mesh::new(vertices, triangles))
}

fn read_vertices(document: &Document, primitive: &Primitive) -> Result<Vec<Vertex>, Cause> {
    let read = |semantic: Semantic| match attribute(primitive, semantic) {
        Some(accessor) => document.read(accessor, |xyz| DVec3::from(xyz).as_vec3()),
        None => Ok(Vec::new()),
    };
    let (positions, normals, colors) =
        (read(Semantic::Positions)?, read(Semantic::Normals)?, read(Semantic::Colors(0))?);
    if let Some(position) = positions.iter().find(|position| !position.is_finite()) {
        return broken(format!("a vertex is not finite: {position}"));
    }
    let material = primitive
        .material
        .map(|index| lookup(&document.root.materials, index.value(), "material"))
        .transpose()?;
    let base = material
        .map_or(Vec3::ONE, |material| Vec3::from_slice(&material.pbr_metallic_roughness.base_color_factor.0));
    // glTF's colors are linear, and ours are sRGB.
    let encode = |linear: Vec3| {
        color_bytes(
            linear.map(|c| if c < 0.003_130_8 { 12.92 * c } else { 1.055 * c.powf(1.0 / 2.4) - 0.055 }),
        )
    };
    let plain = encode(base);
    let vertex = |(i, &position): (usize, &Vec3)| Vertex {
        position,
        normal: normals.get(i).map_or(Vec3::ZERO, |normal| normal.normalize_or_zero()),
        color: colors.get(i).map_or(plain, |&color| encode(color * base)),
    };
    Ok(positions.iter().enumerate().map(vertex).collect())
}

/// A node's matrix, or its scale, rotation and translation, as steps that can be edited.
fn steps(node: &json::Node) -> Vec<Step> {
    if let Some(columns) = node.matrix.filter(|columns| *columns != Mat4::IDENTITY.to_cols_array()) {
        return vec![Operation::Matrix(to_rows(Mat4::from_cols_array(&columns).as_dmat4())).into()];
    }
    let vector = |xyz: [f32; 3]| Vec3::from(xyz).as_dvec3();
    let scale = node.scale.map(vector).filter(|&by| by != DVec3::ONE).map(Operation::Scale);
    let rotation = node.rotation.and_then(|rotation| {
        let quaternion = DQuat::from_array(rotation.0.map(f64::from));
        let angle = 2.0 * quaternion.xyz().length().atan2(quaternion.w).to_degrees();
        Some(Operation::RotateAbout { from: DVec3::ZERO, to: quaternion.xyz().try_normalize()?, angle })
    });
    let translation = node.translation.map(vector).filter(|&by| by != DVec3::ZERO).map(Operation::Translate);
    [scale, rotation, translation].into_iter().flatten().map(Step::from).collect()
}

fn lens(camera: &json::Camera) -> Option<Lens> {
    // Through the shortest decimal, so that the file's 0.01 does not become 0.009999999776.
    let widen = |value: f32| value.to_string().parse().unwrap_or(f64::NAN);
    let perspective = camera.perspective.as_ref().map(|lens| Lens::Perspective {
        fovy: widen(lens.yfov).to_degrees(),
        aspect: lens.aspect_ratio.map(widen),
        near: widen(lens.znear),
        far: lens.zfar.map_or(f64::INFINITY, widen),
    });
    perspective.or(camera.orthographic.as_ref().map(|lens| {
        Lens::Orthographic([-lens.xmag, lens.xmag, -lens.ymag, lens.ymag, lens.znear, lens.zfar].map(widen))
    }))
}
