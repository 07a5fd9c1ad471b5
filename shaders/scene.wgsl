// Draws the scene's meshes. The four matrices arrive separately, exactly as the window shows them,
// and `stages` applies them one after another.

struct Frame {
    view: mat4x4f,
    projection: mat4x4f,
    viewport: mat4x4f,
    // What a monitor does with window coordinates.
    screen_from_window: mat4x4f,

    // The outside view: a weighted sum of two neighboring stages, seen by a second camera.
    weight_from: mat4x4f,
    weight_to: mat4x4f,
    observer: mat4x4f,
    constant: vec4f,

    background: vec4f,
    line_color: vec4f,
    // Halfway between the light and the viewer, and in w the strength of the highlight.
    gloss: vec4f,

    // The lower end of the API's NDC depth: -1 or 0.
    z_low: f32,
    // From NDC z to the depth buffer.
    depth_scale: f32,
    depth_shift: f32,
    // The integer that stands for 1 in a fixed-point buffer; 0 for float.
    levels: f32,

    stage: u32,
    backward: u32,
    look: u32,
    // 0, or the factor by which view-space z gives a depth that has no precision problem.
    ideal: f32,

    ideal_shift: f32,
    outside: f32,
    surroundings: f32,
    undimmed: f32,
}

struct Object {
    model: mat4x4f,
    // The inverse transpose of the model matrix's upper-left 3x3.
    normal: mat4x4f,
    color: vec4f,
    // +1 if the outside of a triangle is counterclockwise on screen; a mirror makes it -1.
    winding: f32,
    is_subject: u32,
}

@group(0) @binding(0) var<uniform> frame: Frame;
@group(0) @binding(1) var<uniform> object: Object;

// The values of `Look` in picture.rs.
const FLAT = 1u;
const STORED_DEPTH = 4u;
const NDC_DEPTH = 5u;
const PACKED_DEPTH = 6u;
const NAIVE_NORMALS = 7u;
const NAIVE_ERROR = 9u;
const CORRECT_ERROR = 10u;

const LIGHT = vec3f(0.36, 0.80, 0.48);

struct Vertex {
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    @location(2) color: vec4f,
}

struct Stages {
    world: vec4f,
    view: vec4f,
    clip: vec4f,
    // Still multiplied by w: the rasterizer does the divide.
    window: vec4f,
}

fn stages(position: vec3f) -> Stages {
    let point = vec4f(position, 1.0);
    let world = object.model * point;
    let view = frame.view * world;
    var clip = frame.projection * view;
    if frame.backward != 0u {
        clip = object.model * (frame.view * (frame.projection * point));
    }
    return Stages(world, view, clip, frame.viewport * clip);
}

// wgpu keeps 0 <= z <= w. Moving the API's lower plane there makes it clip as that API would.
// This z decides what is drawn; what is stored comes from `ndc_depth`.
fn rasterized(at: Stages) -> vec4f {
    let z = (at.clip.z - frame.z_low * at.clip.w) / (1.0 - frame.z_low);
    return vec4f((frame.screen_from_window * at.window).xy, z, at.clip.w);
}

fn lit(color: vec3f, normal: vec3f, is_front: bool) -> vec3f {
    let outward = normal * inverseSqrt(dot(normal, normal) + 1e-30) * select(-object.winding, object.winding, is_front);
    return color * (0.70 + 0.30 * dot(outward, LIGHT));
}

// ---- The camera's image, with the hardware's own depth.

struct Shaded {
    @builtin(position) position: vec4f,
    @location(0) normal: vec3f,
    @location(1) color: vec3f,
}

@vertex
fn camera_vertex(vertex: Vertex) -> Shaded {
    let normal = (object.normal * vec4f(vertex.normal, 0.0)).xyz;
    return Shaded(rasterized(stages(vertex.position)), normal, vertex.color.rgb * object.color.rgb);
}

@fragment
fn shaded_fragment(in: Shaded, @builtin(front_facing) is_front: bool) -> @location(0) vec4f {
    return vec4f(lit(in.color, in.normal, is_front), 1.0);
}

@fragment
fn line_fragment(in: Shaded) -> @location(0) vec4f {
    return frame.line_color;
}

@fragment
fn blank_fragment(in: Shaded) -> @location(0) vec4f {
    return frame.background;
}

// ---- The camera's image, with the depth that the chosen API and buffer would store.

struct Exact {
    @builtin(position) position: vec4f,
    @location(0) normal: vec3f,
    @location(1) color: vec3f,
    // Clip z above its lower plane, clip z below its upper plane, w, and view-space z.
    @location(2) depths: vec4f,
}

struct Stored {
    @location(0) color: vec4f,
    @builtin(frag_depth) depth: f32,
}

@vertex
fn exact_vertex(vertex: Vertex) -> Exact {
    let at = stages(vertex.position);
    let normal = (object.normal * vec4f(vertex.normal, 0.0)).xyz;
    let depths = vec4f(at.clip.z - frame.z_low * at.clip.w, at.clip.w - at.clip.z, at.clip.w, at.view.z);
    return Exact(rasterized(at), normal, vertex.color.rgb * object.color.rgb, depths);
}

// z/w as an f32. Interpolating the distance to the nearer end of the range keeps the
// interpolation's own rounding far below that of the result.
fn ndc_depth(depths: vec4f) -> f32 {
    return select(1.0 - depths.y / depths.z, frame.z_low + depths.x / depths.z, depths.x < depths.y);
}

@fragment
fn exact_fragment(in: Exact, @builtin(front_facing) is_front: bool) -> Stored {
    // OpenGL remaps -1..1 after the divide, when the bits that reversed-Z needs are already gone.
    let ndc = ndc_depth(in.depths);
    let window = saturate(ndc * frame.depth_scale + frame.depth_shift);
    var stored = window;
    if frame.levels > 0.0 {
        // Dividing by a power of two keeps each integer exact in the float buffer.
        stored = round(window * frame.levels) / (frame.levels + 1.0);
    }
    if frame.ideal != 0.0 {
        stored = saturate(in.depths.w * frame.ideal + frame.ideal_shift);
    }

    var color = lit(in.color, in.normal, is_front);
    if frame.look == FLAT {
        color = in.color;
    } else if frame.look == STORED_DEPTH {
        color = vec3f(window);
    } else if frame.look == NDC_DEPTH {
        // A contour line marks each tenth.
        let from_line = abs(fract(ndc * 10.0 + 0.5) - 0.5) / clamp(fwidth(ndc) * 10.0, 1e-6, 0.1);
        color = ramp(ndc * 0.5 + 0.5) * mix(0.72, 1.0, saturate(from_line));
    } else if frame.look == PACKED_DEPTH {
        let bits = u32(round(window * 65535.0));
        color = vec3f(f32(bits >> 8u), f32(bits & 255u), 0.0) / 255.0;
    }
    return Stored(vec4f(color, 1.0), stored);
}

// The same colors as `ramp` in picture.rs, which paints the scales.
fn ramp(share: f32) -> vec3f {
    let at = saturate(share) * 4.0;
    var color = mix(vec3f(0.13, 0.11, 0.33), vec3f(0.20, 0.38, 0.66), saturate(at));
    color = mix(color, vec3f(0.22, 0.66, 0.66), saturate(at - 1.0));
    color = mix(color, vec3f(0.96, 0.72, 0.30), saturate(at - 2.0));
    return mix(color, vec3f(1.00, 0.96, 0.84), saturate(at - 3.0));
}

// ---- Normals, sent through the model matrix and through its inverse transpose.

struct Normals {
    @builtin(position) position: vec4f,
    @location(0) naive: vec3f,
    @location(1) correct: vec3f,
    @location(2) color: vec3f,
}

@vertex
fn normals_vertex(vertex: Vertex) -> Normals {
    let normal = vec4f(vertex.normal, 0.0);
    let color = vertex.color.rgb * object.color.rgb;
    return Normals(rasterized(stages(vertex.position)), (object.model * normal).xyz, (object.normal * normal).xyz, color);
}

@fragment
fn normals_fragment(in: Normals, @builtin(front_facing) is_front: bool) -> @location(0) vec4f {
    let used = select(in.correct, in.naive, frame.look == NAIVE_NORMALS || frame.look == NAIVE_ERROR);
    if frame.look == NAIVE_ERROR || frame.look == CORRECT_ERROR {
        let error = atan2(length(cross(used, in.correct)), dot(used, in.correct) + 1e-30);
        return vec4f(ramp(error / radians(60.0)), 1.0);
    }
    let outward = used * inverseSqrt(dot(used, used) + 1e-30) * select(-object.winding, object.winding, is_front);
    let highlight = pow(max(dot(outward, frame.gloss.xyz), 1e-6), 40.0) * frame.gloss.w;
    return vec4f(in.color * (0.32 + 0.68 * max(dot(outward, LIGHT), 0.0)) + highlight, 1.0);
}

// ---- The outside view.

struct Outside {
    @builtin(position) position: vec4f,
    @location(0) normal: vec3f,
    @location(1) color: vec3f,
    // The camera's clip coordinates, with z moved to -w..w.
    @location(2) clip: vec4f,
}

@vertex
fn outside_vertex(vertex: Vertex) -> Outside {
    let at = stages(vertex.position);
    var pair = array(at.clip, at.window);
    switch frame.stage {
        case 0u: { pair = array(vec4f(vertex.position, 1.0), at.world); }
        case 1u: { pair = array(at.world, at.view); }
        case 2u: { pair = array(at.view, at.clip); }
        case 3u: { pair = array(at.clip, at.clip); }
        default: {}
    }
    var display = frame.weight_from * pair[0] + frame.weight_to * pair[1] + frame.constant;
    if frame.stage == 0u && object.is_subject == 0u {
        display = at.world;
    }
    let normal = (object.normal * vec4f(vertex.normal, 0.0)).xyz;
    let clip = vec4f(at.clip.xy, 2.0 * rasterized(at).z - at.clip.w, at.clip.w);
    return Outside(frame.observer * display, normal, vertex.color.rgb * object.color.rgb, clip);
}

@fragment
fn outside_fragment(in: Outside, @builtin(front_facing) is_front: bool) -> @location(0) vec4f {
    // How far inside the nearest plane this is, in pixels, which smooths the cut.
    let margin = in.clip.w - max(abs(in.clip.x), max(abs(in.clip.y), abs(in.clip.z)));
    var seen = max(saturate(margin / max(fwidth(margin), 1e-30) + 0.5), frame.undimmed);
    var presence = frame.surroundings;
    if object.is_subject != 0u {
        seen = max(seen, 1.0 - frame.surroundings);
        presence = 1.0;
    }
    if presence == 0.0 || (seen == 0.0 && frame.outside == 0.0) {
        discard;
    }
    // On a dark ground the lines are light, so the surfaces under them are darkened.
    let color = lit(in.color, in.normal, is_front) * mix(0.62, 1.0, frame.background.g);
    let gray = mix(vec3f(dot(color, vec3f(0.3, 0.5, 0.2))), color, 0.35);
    let dimmed = mix(frame.background.rgb, gray, mix(0.36, 0.26, frame.background.g) * frame.outside);
    return vec4f(mix(frame.background.rgb, mix(dimmed, color, seen), presence), 1.0);
}
