//! Plays an object's steps one at a time. From the right, each moves the object within fixed axes;
//! from the left, each moves the frame that the next one acts in. Both end in the same place.

use super::factors;
use crate::math::walk::{ease, partly};
use crate::math::{Bounds, Operation, to_rows};
use crate::scene::object::active;
use crate::scene::{Item, World};
use crate::ui::App;
use crate::ui::session::Shelf;
use crate::ui::theme::palette;
use crate::ui::widgets;
use egui::Ui;
use glam::{DMat4, DVec3};

/// The switch that opens compound steps.
const FACTORS: &str = "Factors";

/// A step, or one factor of a compound step.
pub(super) struct Move {
    label: &'static str,
    matrix: DMat4,
    /// A whole step knows its own way, even past a half turn.
    operation: Option<Operation>,
}

impl Move {
    fn partly(&self, share: f64) -> DMat4 {
        self.operation.map_or_else(|| partly(self.matrix, share), |operation| operation.partly(share))
    }
}

fn subject(app: &App) -> Option<usize> {
    app.session.subject(app.editor.scene(), &app.editor.world())
}

/// The subject's moves, in the order applied.
pub(super) fn moves(app: &App) -> Vec<Move> {
    let opened = |operation: Operation| {
        let factors = if app.session.is_open(FACTORS) { operation.factors() } else { Vec::new() };
        let whole = Move {
            label: operation.name(),
            matrix: operation.transform().matrix,
            operation: Some(operation),
        };
        let whole = factors.is_empty().then_some(whole);
        factors
            .into_iter()
            .map(|(label, factor)| Move { label, matrix: factor.matrix, operation: None })
            .chain(whole)
    };
    subject(app)
        .into_iter()
        .flat_map(|object| active(&app.editor.scene().objects[object].steps))
        .flat_map(opened)
        .collect()
}

/// The product so far.
fn partial(moves: &[Move], position: f64, as_frame: bool) -> DMat4 {
    let share = |index: usize| ease(position - if as_frame { moves.len() - 1 - index } else { index } as f64);
    moves.iter().enumerate().fold(DMat4::IDENTITY, |so_far, (index, step)| step.partly(share(index)) * so_far)
}

/// While steps are being played: the subject and its children alone, with the moves made so far.
pub(super) fn world(app: &App) -> Option<World> {
    if app.session.shelf != Shelf::Steps {
        return None;
    }
    let (object, mut objects) = (subject(app)?, app.editor.scene().objects.to_vec());
    let so_far = partial(&moves(app), app.session.factors.position, app.session.as_frame);
    objects[object].steps = vec![Operation::Matrix(to_rows(so_far)).into()];
    let world = World::of(&objects, &app.editor.library).ok()?;
    Some(World { items: world.family(object).cloned().collect(), ..world })
}

/// A box around every place that the subject passes through, and its axes there.
pub(super) fn bounds(app: &App) -> Option<Bounds> {
    let (world, object, moves) = (app.editor.world(), subject(app)?, moves(app));
    let hierarchy = &world.hierarchy;
    let own = |item: &Item| match item.object == object {
        true => Some(item.mesh.bounds),
        false => item.mesh.bounds.transformed(hierarchy.between(Some(object), Some(item.object))?.matrix),
    };
    let own = world
        .family(object)
        .filter_map(own)
        .fold(Bounds { min: DVec3::ZERO, max: DVec3::ONE }, Bounds::union);
    let parent = hierarchy.world_from(hierarchy.parents[object]).matrix;
    let stops =
        (0..=moves.len().min(24)).map(|done| parent * partial(&moves, done as f64, app.session.as_frame));
    stops.filter_map(|place| own.transformed(place)).reduce(Bounds::union)
}

/// The axis of the subject's last step, if that is a compound one, and the frame that it is given in.
pub(super) fn line(app: &App, world: &World) -> Option<(DMat4, [DVec3; 2])> {
    let object = subject(app)?;
    let line = match active(&app.editor.scene().objects[object].steps).next_back()? {
        Operation::RotateAbout { from, to, .. } => [from, to],
        Operation::ScaleAlong { axis, .. } => [DVec3::ZERO, axis],
        _ => return None,
    };
    Some((world.hierarchy.world_from(world.hierarchy.parents[object]).matrix, line))
}

pub(super) fn show(ui: &mut Ui, app: &mut App) {
    let moves = moves(app);
    factors::header(ui, app, moves.len(), |ui, app| {
        for (as_frame, name, help) in [
            (
                false,
                "Move the object",
                "From the point outward: each step moves the object within the fixed axes.",
            ),
            (
                true,
                "Change the frame",
                "From the world inward: each step moves the frame that the next one acts in.",
            ),
        ] {
            if widgets::toggle(ui, &mut (app.session.as_frame == as_frame), name, help) {
                app.session.as_frame = as_frame;
            }
        }
        let is_compound = |step: &Move| step.operation.is_none_or(|whole| !whole.factors().is_empty());
        if moves.iter().any(is_compound) {
            widgets::switch(ui, &mut app.session, FACTORS, "Open compound steps into simple ones.");
        }
    });
    let as_frame = app.session.as_frame;
    let lit = app
        .session
        .factors
        .step()
        .filter(|&step| step < moves.len())
        .map(|step| if as_frame { moves.len() - 1 - step } else { step });
    let name = subject(app).map_or("scene", |object| &app.editor.scene().objects[object].name);
    let sentence = match lit {
        _ if moves.is_empty() => format!("The {name} has no steps. Add one under Objects."),
        None => format!("The {name} before its steps. Press ▶ or › to apply them; edit them under Objects."),
        Some(step) if as_frame => format!(
            "{}: the frame X, Y, Z moves along its own axes, and carries the {name}.",
            moves[step].label
        ),
        Some(step) => {
            format!("{}: the {name} moves within its parent's axes, which stay fixed.", moves[step].label)
        }
    };
    let steps: Vec<(String, DMat4)> = moves.iter().map(|step| (step.label.to_owned(), step.matrix)).collect();
    factors::product(ui, app, &sentence, &steps, lit, palette(ui).matrices[0]);
}
