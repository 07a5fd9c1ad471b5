//! Reads the numbers both ways, keeps the reading that makes more sense, and puts it into words.

use super::affine::Facts;
use super::frustum::Frustum;
use super::printed::Printed;
use super::{ReadError, faults, select};
use crate::math::number::{short, tuple};
use crate::math::{Api, Camera, Choice, DepthRange, LookAt, Order, ProjectionKind, Shot, choices};
use glam::{DMat4, DVec3};

choices! {
    /// What a matrix is for.
    #[non_exhaustive]
    pub enum Kind {
        /// It takes view space to clip space, and makes distant things smaller.
        Perspective = "perspective", "Perspective projection";
        /// It takes a box in view space to the API's box.
        Orthographic = "orthographic", "Orthographic projection";
        /// It takes the world, or an object, straight to clip space.
        ViewProjection = "view-projection", "Projection times view";
        /// It only turns and moves: a view matrix, a camera's pose, or an object's place.
        Rigid = "rigid", "Rigid transform";
        /// It keeps parallel lines parallel, as a model matrix does.
        Affine = "affine", "Affine transform";
        /// It takes NDC to pixels.
        Viewport = "viewport", "Viewport matrix";
        /// It goes after a projection, and converts its depth to another range or direction.
        DepthFixUp = "depth-fix-up", "Depth-range fix-up";
        /// It takes NDC to texture coordinates.
        TextureBias = "texture-bias", "Texture bias";
        /// It takes NDC back to view space or the world, after a divide by w.
        InverseProjection = "inverse-projection", "Inverse projection";
        /// It takes a camera's coordinates to pixels, as in computer vision.
        Intrinsics = "intrinsics", "Pinhole intrinsics";
        /// It is projective, but no camera that Clipspace knows.
        Projective = "projective", "General projective map";
        /// It is singular, or holds NaN or infinity.
        Broken = "broken", "Broken matrix";
    }
}

/// What the caller knows, and the numbers may not tell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hints {
    /// The order in which the entries are listed.
    pub order: Option<Order>,
    /// The API that the matrix is for, which settles the depth range.
    pub api: Option<Api>,
}

/// The planes of a projection, if it is meant for one depth range.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The range assumed.
    pub range: DepthRange,
    /// Whether near gets the greater depth.
    pub reversed: bool,
    /// The distance to the near plane.
    pub near: f64,
    /// The distance to the far plane, which may be infinite.
    pub far: f64,
    /// The nearest far plane that the printed digits allow.
    pub far_min: f64,
    /// The farthest one.
    pub far_max: f64,
}

/// Something that is wrong, or may be.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// A stable name, such as `singular`.
    pub code: &'static str,
    /// The likely cause and the fix.
    pub message: String,
}

/// What a pasted matrix is, and what is wrong with it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// The matrix, for column vectors. A smaller one is filled out to 4×4.
    pub matrix: DMat4,
    /// The order in which its entries were listed.
    pub order: Order,
    /// What it is for.
    pub kind: Kind,
    /// The vertical field of view in degrees, if it has perspective.
    pub fovy: Option<f64>,
    /// Width over height, if it is a projection.
    pub aspect: Option<f64>,
    /// The eye, if it holds a view. A rigid matrix is taken as a view here.
    pub eye: Option<DVec3>,
    /// One for each depth range that fits.
    pub readings: Vec<Reading>,
    /// Empty for a sound matrix.
    pub findings: Vec<Finding>,
    /// How the order was decided.
    pub(crate) reason: String,
    pub(crate) facts: Facts,
    /// The other order, where that makes sense too.
    pub(crate) alternative: Option<Box<Self>>,
    pub(super) printed: Printed,
    pub(super) frustum: Option<Frustum>,
    api: Option<Api>,
    /// How unlike any known kind it is; 0 is a perfect fit.
    misfit: f64,
}

/// Finds the matrix in `text`, as any library or debugger printed it, and explains it.
pub fn explain(text: &str, hints: Hints) -> Result<Explanation, ReadError> {
    let listed = select::read(text)?;
    let read = |order: Order| {
        Explanation::of(Printed::new(&listed.entries, order), order, listed.entries.len(), hints.api)
    };
    if let Some(order) = hints.order {
        return Ok(Explanation { reason: "You chose this order.".to_owned(), ..read(order) });
    }
    let (rows, columns) = (read(Order::Rows), read(Order::Columns));
    let is_tie = (rows.misfit - columns.misfit).abs() < 0.05;
    let is_columns =
        if is_tie { matches!(listed.hint, Some((Order::Columns, _))) } else { columns.misfit < rows.misfit };
    let (mut best, other) = if is_columns { (columns, rows) } else { (rows, columns) };
    best.reason = match (&listed.hint, best.kind) {
        _ if best.matrix == other.matrix => {
            return Ok(Explanation { reason: "It is the same in either order.".to_owned(), ..best });
        }
        (Some((_, sign)), _) if is_tie => format!("Both orders make sense; {sign}, which suggests this one."),
        (None, _) if is_tie => "Both orders make sense, and nothing in the text tells them apart.".to_owned(),
        _ if best.printed.is_affine() && !other.printed.is_affine() => {
            "Only this way is the last row (0, 0, 0, 1).".to_owned()
        }
        (_, Kind::InverseProjection) => "Only this way is its inverse a camera.".to_owned(),
        _ if best.frustum.is_some_and(|frustum| frustum.is_perspective()) => {
            "Only this way does the last row measure distance along a gaze, for w.".to_owned()
        }
        _ => "This way it has a known structure; the other way, less so.".to_owned(),
    };
    best.alternative = is_tie.then(|| Box::new(other));
    Ok(best)
}

impl Explanation {
    fn new(printed: Printed, order: Order, api: Option<Api>, kind: Kind, misfit: f64) -> Self {
        let (readings, findings, facts, reason) = Default::default();
        let matrix = printed.matrix;
        Self {
            matrix,
            order,
            kind,
            fovy: None,
            aspect: None,
            eye: None,
            readings,
            findings,
            reason,
            facts,
            alternative: None,
            printed,
            frustum: None,
            api,
            misfit,
        }
    }

    fn of(printed: Printed, order: Order, count: usize, api: Option<Api>) -> Self {
        let new = |kind: Kind, misfit: f64| Self::new(printed, order, api, kind, misfit);
        let w = printed.matrix.row(3);
        if !printed.matrix.is_finite() || printed.is_singular() {
            let finding = if printed.matrix.is_finite() {
                faults::singular(&printed)
            } else {
                faults::not_finite(printed.matrix)
            };
            let is_usual = printed.is_affine() || (w.truncate().length() - 1.0).abs() < 1e-3;
            // Twelve numbers are affine in either order, so there a singular reading proves nothing.
            let misfit = if is_usual && count != 12 { 0.0 } else { 1.0 };
            return Self { findings: vec![finding], ..new(Kind::Broken, misfit) };
        }
        if printed.is_affine() {
            return new(printed.affine_kind(count), 0.0).described_as_affine(count);
        }
        let camera = |printed: Printed, penalty: f64, finding: Option<Finding>| {
            let mut found = new(Kind::Perspective, penalty).described_as_camera(Frustum::of(
                printed,
                ProjectionKind::Perspective,
                api,
            ));
            found.findings.splice(0..0, finding);
            found
        };
        let mut candidates =
            vec![camera(printed, 0.0, None), camera(printed.negated(), 0.2, Some(faults::signed_planes()))];
        candidates.push(Self { kind: Kind::InverseProjection, ..camera(printed.inverted(), 0.1, None) });
        if printed.is(3, 3, 1.0) {
            candidates.extend(
                Some(camera(printed.with(3, 3, 0.0), -0.06, Some(faults::corner_one())))
                    .filter(|repaired| repaired.kind == Kind::Perspective),
            );
        }
        let best = candidates
            .into_iter()
            .filter(|candidate| candidate.misfit < 2.0)
            .min_by(|a, b| a.misfit.total_cmp(&b.misfit));
        best.unwrap_or_else(|| new(Kind::Projective, 2.0))
    }

    fn described_as_affine(mut self, count: usize) -> Self {
        let printed = self.printed;
        match self.kind {
            Kind::Orthographic | Kind::ViewProjection => {
                let frustum = Frustum::of(printed, ProjectionKind::Orthographic, self.api);
                self = self.described_as_camera(frustum);
                self.facts.push((
                    "Also fits",
                    "a model matrix that scales and moves, or a left-handed box with depth the other way"
                        .to_owned(),
                ));
            }
            Kind::Rigid | Kind::Affine => {
                self.facts = printed.factors();
                self.misfit = if self.kind == Kind::Rigid {
                    0.0
                } else if printed.is_sheared() {
                    0.3
                } else {
                    0.1
                };
                self.findings.extend(printed.is_spoiled_view().then(faults::not_orthonormal));
                if count == 9 {
                    self.facts.remove(0);
                    let model = Printed { matrix: printed.inverted().matrix.transpose(), ..printed };
                    let scale = model.factors().into_iter().find(|(name, _)| *name == "Scale");
                    self.facts.push((
                        "As a normal matrix",
                        scale.map_or("it belongs to this same rotation".to_owned(), |(_, scale)| {
                            format!("its model scales by {scale}")
                        }),
                    ));
                } else if self.kind == Kind::Rigid {
                    let stand = |pose: DMat4| {
                        format!(
                            "eye {}, −z toward {}",
                            tuple(&pose.w_axis.truncate().to_array()),
                            tuple(&(-pose.z_axis).truncate().to_array())
                        )
                    };
                    self.eye = Some(self.matrix.inverse().w_axis.truncate());
                    self.facts.splice(
                        0..0,
                        [("As a view", stand(self.matrix.inverse())), ("As a pose", stand(self.matrix))],
                    );
                }
            }
            kind => self.facts = printed.purpose(kind),
        }
        self
    }

    fn described_as_camera(mut self, frustum: Frustum) -> Self {
        let lens = frustum.lens();
        self.readings = frustum.readings(self.api);
        self.findings = faults::of_frustum(&frustum, &self.readings);
        self.findings.extend(self.readings.is_empty().then(faults::nothing_visible));
        let is_scaled = (frustum.factor - 1.0).abs() > 0.01;
        let has_planes = !frustum.readings(None).is_empty();
        self.misfit += 4.0 * frustum.skew.abs()
            + 1.5 * frustum.slant
            + if is_scaled { 0.5 } else { 10.0 * (frustum.factor - 1.0).abs() }
            + if has_planes { 0.0 } else { 1.0 };
        if !frustum.is_pure {
            self.kind = Kind::ViewProjection;
        }
        self.fovy = frustum.is_perspective().then(|| lens.fovy());
        self.aspect = Some(lens.aspect());
        self.eye = (frustum.is_perspective() && !frustum.is_pure).then_some(frustum.eye);

        let [l, r, b, t] = frustum.window;
        let flips = [(l > r, "x is mirrored"), (b > t, "y is flipped, as for Vulkan")]
            .into_iter()
            .filter_map(|(is, flip)| is.then_some(flip));
        let flips = flips.collect::<Vec<&str>>().join("; ");
        let is_off_center = (l + r).abs().max((b + t).abs()) > 1e-3 * (r - l).abs();
        let hand = if frustum.left_handed { "left-handed" } else { "right-handed" };
        let axis = frustum.gaze.abs().max_position();
        let along = format!("{}{}", if frustum.gaze[axis] < 0.0 { '−' } else { '+' }, ["x", "y", "z"][axis]);
        let facts = [
            (
                "Field of view",
                self.fovy.map(|fovy| format!("fovy {}°, fovx {}°", short(fovy), short(lens.fovx()))),
            ),
            ("Aspect", Some(short(lens.aspect()))),
            (
                "l, r, b, t",
                Some(format!(
                    "{}{}{}",
                    tuple(&frustum.window),
                    if frustum.is_perspective() { " × near" } else { "" },
                    if is_off_center { ", off-center" } else { "" }
                )),
            ),
            ("Eye", self.eye.map(|eye| tuple(&eye.to_array()))),
            (
                "Gaze",
                Some(format!(
                    "{}, {hand}",
                    if frustum.is_pure { along } else { tuple(&frustum.gaze.to_array()) }
                )),
            ),
            ("Flips", Some(flips).filter(|flips| !flips.is_empty())),
            (
                "Common factor",
                is_scaled.then(|| {
                    format!(
                        "{}, or a model's scale; distances are in the units that it takes in",
                        short(frustum.factor)
                    )
                }),
            ),
            (
                "Near plane",
                (frustum.slant > 0.02).then(|| {
                    "slanted, as for a mirror or a portal; near and far hold along the gaze only".to_owned()
                }),
            ),
        ];
        self.facts = facts.into_iter().filter_map(|(name, fact)| Some((name, fact?))).collect();
        self.frustum = Some(frustum);
        self
    }

    /// `current`, changed as far as the matrix says. `reading` is an index into the readings.
    pub(crate) fn camera(&self, reading: usize, current: &Camera) -> Option<Camera> {
        let camera = match self.frustum {
            Some(frustum) => frustum.camera(self.readings.get(reading)?, self.api, current),
            None => {
                let (eye, pose) = (self.eye?, self.matrix.inverse());
                let gaze = pose.z_axis.truncate() * current.convention.forward() * current.view.distance();
                Camera { view: LookAt { eye, target: eye + gaze, up: pose.y_axis.truncate() }, ..*current }
            }
        };
        camera.matrices().is_ok().then_some(camera)
    }

    /// What a GPU makes of the matrix as pasted, with `current` supplying whatever it lacks.
    pub(crate) fn shot(&self, reading: usize, current: &Camera) -> Option<Shot> {
        let camera = self.camera(reading, current).unwrap_or(*current);
        let shot = Shot::of(&camera);
        match (self.kind, self.frustum) {
            (kind, Some(frustum)) => {
                let matrix =
                    if kind == Kind::InverseProjection { frustum.printed.matrix } else { self.matrix };
                let pose = frustum.view(1.0).view_from_world(camera.convention).undo().matrix;
                Some(Shot {
                    projection: if self.readings.is_empty() { matrix } else { matrix * pose },
                    ..shot
                })
            }
            _ if !self.matrix.is_finite() => None,
            (Kind::Rigid, _) if self.eye.is_some() => Some(Shot { view: self.matrix, ..shot }),
            (Kind::Affine, _) if !self.findings.is_empty() => Some(Shot { view: self.matrix, ..shot }),
            (Kind::Rigid | Kind::Affine, _) => Some(Shot { view: shot.view * self.matrix, ..shot }),
            (Kind::Broken, _) if self.printed.is_affine() => Some(Shot { view: self.matrix, ..shot }),
            (Kind::Broken | Kind::Projective, _) => Some(Shot { projection: self.matrix, ..shot }),
            (Kind::DepthFixUp, _) => Some(Shot { projection: self.matrix * shot.projection, ..shot }),
            _ => None,
        }
    }
}

impl Reading {
    /// For example "−1..1: near 0.1, far 1000 (800 to 1333)".
    pub(crate) fn describe(&self) -> String {
        let is_blurred = self.far_max.is_infinite() && self.far_min.is_finite()
            || self.far_max - self.far_min > 2e-3 * self.far.abs();
        let interval = if is_blurred {
            format!(" (the digits allow {} to {})", short(self.far_min), short(self.far_max))
        } else {
            String::new()
        };
        let direction = if self.reversed { ", reversed" } else { "" };
        format!(
            "{}{direction}: near {}, far {}{interval}",
            self.range.label(),
            short(self.near),
            short(self.far)
        )
    }
}
