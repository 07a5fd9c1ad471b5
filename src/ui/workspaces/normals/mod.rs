//! The Normals workspace: one object lit twice, with normals sent through the model matrix and
//! through its inverse transpose.

mod controls;
mod matrices;
mod sides;
mod subject;

pub(super) use controls::sections;
pub(in crate::ui) use subject::Subject;

use super::layout::{self, over_matrices};
use crate::course::lesson::Part;
use crate::math::{Proof, Topic};
use crate::scene::Scene;
use crate::ui::figure::{Before, header_height, inside, pane, split};
use crate::ui::panel;
use crate::ui::state::{Divider, Editor, Fold, Folds, NormalsState, Pane, Panes, Player, Session, memo};
use crate::ui::widgets::{self, MatrixView, Named, palette, shows};
use crate::ui::workspaces::Workbench;
use crate::words::Choice;
use egui::{Id, Rect, Ui};
use glam::DVec3;

/// The room under the pictures for the matrix of a derivation.
const MATRIX_HEIGHT: f32 = 126.0;

/// The point of the surface that is followed, and its normal.
fn probe(ui: &Ui, scene: &Scene, subject: &Subject) -> Option<[DVec3; 2]> {
    scene
        .normals
        .probe
        .or(*memo(ui, Id::unique("default probe"), subject.item.mesh.id, || subject.default_probe()))
}

/// The derivation for the probe's normal, and the line that the user has come to.
fn proof(ui: &Ui, scene: &Scene, subject: &Subject, state: &NormalsState) -> Option<(Proof, usize)> {
    let proof =
        subject.proof(probe(ui, scene, subject).map_or(DVec3::Y, |[_, normal]| normal), scene.spelling())?;
    let line = state.lines.line().min(proof.lines.len() - 1);
    Some((proof, line))
}

pub(super) fn show(ui: &mut Ui, bench: &mut Workbench<'_, NormalsState>, room: Rect) {
    let Some(subject) = Subject::of(bench.editor.scene(), &bench.editor.world()) else {
        return widgets::note(ui, "This object is a bare frame, with no surface. Choose another.");
    };
    let scene = bench.editor.scene().clone();
    let probe = probe(ui, &scene, &subject);
    if bench.session.folds.is_open(Fold::WorkItOut) {
        let panes = &mut bench.session.panes;
        let [left, right] = split(ui, panes, Divider::Lines, room, Before::Width(0.55 * room.width()));
        let [upper, lower] = over_matrices(ui, panes, Divider::NormalMatrices, left, [MATRIX_HEIGHT, 0.0]);
        let proof = proof(ui, &scene, &subject, bench.state);
        let focus = proof.as_ref().map(|(proof, line)| proof.lines[*line].focus);
        sides::show(ui, bench, upper, &subject, (probe, focus));
        let Workbench { session: Session { panes, folds, .. }, state, .. } = bench;
        if panes.has_matrices && panes.shows_all() {
            matrix_so_far(&mut inside(ui, lower), &scene, proof.as_ref());
        }
        let controls = |ui: &mut Ui| proof_controls(ui, folds, proof.as_ref());
        if let Some(body) = pane(ui, panes, (Pane::Lines, right), Topic::InverseTranspose.label(), controls) {
            lines(&mut inside(ui, body), panes, state, proof.as_ref());
        }
        return;
    }
    let height = header_height(ui) + 58.0 + 4.0 * MatrixView::row_height(scene.style());
    let [upper, lower] =
        over_matrices(ui, &mut bench.session.panes, Divider::NormalMatrices, room, [height, 0.0]);
    sides::show(ui, bench, upper, &subject, (probe, None));
    let Workbench { editor, session: Session { panes, folds, .. }, .. } = bench;
    let controls = |ui: &mut Ui| {
        panel::style_switches(ui, editor, true);
        work_it_out(ui, folds);
    };
    if panes.has_matrices
        && let Some(body) = pane(ui, panes, (Pane::Matrices, lower), "Matrices", controls)
    {
        layout::scrolled(ui, body, "normals", |ui: &mut Ui| matrices::show(ui, &scene, &subject));
    }
}

/// For the sheet: all but the pictures, from the top down.
pub(super) fn matrices(ui: &mut Ui, bench: &mut Workbench<'_, NormalsState>) {
    let Workbench { editor, session, state, .. } = bench;
    let scene = editor.scene().clone();
    let Some(subject) = Subject::of(&scene, &editor.world()) else { return };
    if session.folds.is_open(Fold::WorkItOut) {
        let proof = proof(ui, &scene, &subject, state);
        lines(ui, &session.panes, state, proof.as_ref());
        matrix_so_far(ui, &scene, proof.as_ref());
        widgets::wrapping(ui, |ui: &mut Ui| proof_controls(ui, &mut session.folds, proof.as_ref()));
    } else if session.panes.has_matrices {
        matrices::show(ui, &scene, &subject);
        widgets::read_all(ui);
        widgets::wrapping(ui, |ui: &mut Ui| {
            work_it_out(ui, &mut session.folds);
            widgets::together(ui, "style", |ui: &mut Ui| panel::style_switches(ui, editor, true));
        });
    }
}

fn work_it_out(ui: &mut Ui, folds: &mut Folds) {
    if shows(ui, Part::Switches) {
        widgets::switch(ui, folds, Fold::WorkItOut);
    }
}

fn matrix_so_far(ui: &mut Ui, scene: &Scene, proof: Option<&(Proof, usize)>) {
    if let Some((proof, line)) = proof {
        let color = palette(ui).matrices[0];
        ui.vertical_centered(|ui: &mut Ui| widgets::matrix_so_far(ui, proof, *line, color, scene.style()));
    }
}

fn proof_controls(ui: &mut Ui, folds: &mut Folds, proof: Option<&(Proof, usize)>) {
    if ui.button("✕ Close").named("Close the steps", "Go back to the matrices.").clicked() {
        folds.flip(Fold::WorkItOut);
    }
    if let Some((proof, _)) = proof {
        widgets::copy_latex(ui, || proof.latex());
    }
}

fn lines(ui: &mut Ui, panes: &Panes, state: &mut NormalsState, proof: Option<&(Proof, usize)>) {
    match proof {
        Some((proof, _)) => widgets::proof_lines(ui, &[proof], &mut state.lines, panes),
        None => widgets::warning(ui, "this derivation needs an affine transform that has an inverse"),
    }
}

/// The player of the derivation's lines, while those are open, and its end.
pub(super) fn player<'a>(
    editor: &Editor,
    session: &Session,
    state: &'a mut NormalsState,
) -> Option<(&'a mut Player, f64)> {
    let proof = Subject::of(editor.scene(), &editor.world())?.proof(DVec3::Y, editor.scene().spelling())?;
    session.folds.is_open(Fold::WorkItOut).then_some((&mut state.lines, proof.lines.len() as f64 - 1.0))
}
