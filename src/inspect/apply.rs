//! Puts a pasted matrix to use: as a camera to adopt, and as what the GPU gets.

use super::{Explanation, Kind};
use crate::math::{Camera, LookAt, Shot};

impl Explanation {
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
