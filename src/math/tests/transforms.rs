use super::*;
use glam::{DMat3, DQuat, DVec4};

fn factor() -> impl Strategy<Value = f64> {
    prop_oneof![0.4..2.0, -2.0..-0.4]
}

fn operation() -> impl Strategy<Value = Operation> {
    let axis = || vector(1.0).prop_filter("a direction", |axis| axis.length() > 0.1);
    prop_oneof![
        vector(3.0).prop_map(Operation::Translate),
        [factor(), factor(), factor()].prop_map(|by| Operation::Scale(by.into())),
        (0..3usize).prop_map(|i| Operation::Reflect(Axis::ALL[i])),
        (0..3usize, 1..3usize, -1.0..1.0).prop_map(|(i, j, amount)| Operation::Shear {
            moved: Axis::ALL[i],
            by: Axis::ALL[(i + j) % 3],
            amount
        }),
        (-200.0..200.0).prop_map(Operation::RotateX),
        (-200.0..200.0).prop_map(Operation::RotateY),
        (-200.0..200.0).prop_map(Operation::RotateZ),
        (axis(), factor()).prop_map(|(axis, factor)| Operation::ScaleAlong { axis, factor }),
        (vector(2.0), axis(), -200.0..200.0).prop_map(|(from, axis, angle)| Operation::RotateAbout {
            from,
            to: from + axis,
            angle
        }),
    ]
}

fn chain() -> impl Strategy<Value = Transform> {
    proptest::collection::vec(operation(), 1..7)
        .prop_map(|steps| steps.iter().fold(Transform::IDENTITY, |so_far, step| step.transform() * so_far))
}

#[test]
fn a_flat_transform_has_no_inverse_and_still_faces_somewhere() {
    let flat = Transform::scale(DVec3::new(1.0, 0.0, 1.0));
    assert_eq!((flat.inverse, flat.normal_matrix()), (None, None));
    assert_eq!(flat.lighting_matrix() * DVec3::ONE, DVec3::Y);
}

#[test]
fn the_normal_matrix_of_a_shear_is_the_opposite_shear() {
    let want = DMat3::from_mat4(Transform::shear(1, 0, -0.5).matrix);
    assert_eq!(Transform::shear(0, 1, 0.5).normal_matrix(), Some(want));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn rotation_about_a_line_matches_glam(from in vector(2.0), axis in prop_oneof![vector(1.0), Just(DVec3::X), Just(DVec3::NEG_X)], angle in -200.0..200.0f64) {
        let turn = DMat4::from_quat(DQuat::from_axis_angle(axis.normalize(), angle.to_radians()));
        let want = DMat4::from_translation(from) * turn * DMat4::from_translation(-from);
        assert_close(Operation::RotateAbout { from, to: from + axis, angle }.transform().matrix, want);
    }

    #[test]
    fn scaling_along_an_axis_leaves_the_rest(axis in vector(1.0), factor in factor(), other in vector(1.0)) {
        let scale = Operation::ScaleAlong { axis, factor }.transform();
        prop_assert!(scale.point(axis).abs_diff_eq(axis * factor, 1e-9));
        prop_assert!(scale.point(axis.cross(other)).abs_diff_eq(axis.cross(other), 1e-9));
    }

    #[test]
    fn normals_stay_perpendicular_and_outward(chain in chain(), a in vector(1.0), b in vector(1.0)) {
        let normal = chain.normal_matrix().unwrap() * a.cross(b);
        let [along_a, along_b, outward] = [a, b, a.cross(b)].map(|v| chain.matrix.transform_vector3(v).dot(normal));
        prop_assert!(along_a.abs() < 1e-8 && along_b.abs() < 1e-8 && outward > 0.0);
    }

    #[test]
    fn points_stay_on_their_planes_and_quadrics(chain in chain(), camera in camera(), normal in vector(1.0), point in vector(1.0)) {
        let point = point.normalize();
        for transform in [chain, camera.build().projection * chain] {
            let moved = transform.matrix * point.extend(1.0);
            prop_assert!(transform.plane(normal.extend(-normal.dot(point))).unwrap().dot(moved).abs() < 1e-7);
            let sphere = DMat4::from_diagonal(DVec4::new(1.0, 1.0, 1.0, -1.0));
            prop_assert!(moved.dot(transform.quadric(sphere).unwrap() * moved).abs() < 1e-5);
        }
    }

    #[test]
    fn the_stack_keeps_the_right_inverse(chains in proptest::collection::vec(chain(), 1..4)) {
        let mut stack = MatrixStack::default();
        chains.iter().for_each(|&chain| stack.push(chain));
        for _ in &chains {
            assert_close(stack.top().matrix * stack.top().inverse.unwrap(), DMat4::IDENTITY);
            stack.pop();
        }
        prop_assert_eq!(stack.top(), Transform::IDENTITY);
    }
}
