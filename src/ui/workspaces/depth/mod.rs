//! The Depth workspace: why surfaces flicker, what cures it, and the classic mistakes.

mod answer;
mod far_away;
mod logarithmic;
mod panes;
mod plots;
mod toy;

pub(in crate::ui) use far_away::SWAYS;
pub(in crate::ui) use panes::wrong_shares;

use crate::course::lesson::Part;
use crate::scene::{DepthSettings, DepthTopic};
use crate::ui::figure::{explain_mistake, show_mistake};
use crate::ui::panel::{self, Form};
use crate::ui::state::{ControlGroup, DepthState, Editor, Fold, Session};
use crate::ui::widgets::{self, DragSpeed, palette, shows, shows_only_parts};
use crate::ui::workspaces::Workbench;
use crate::words::Choice;
use egui::{Rect, Ui};

pub(super) fn sections(ui: &mut Ui, editor: &mut Editor, session: &mut Session, state: &mut DepthState) {
    let topic = editor.scene().depth.topic;
    ui.add_space(4.0);
    if session.panes.is_compact() {
        topics(ui, editor);
        match topic {
            DepthTopic::Compare => panes::legend(ui, &editor.scene().depth),
            DepthTopic::FarAway => far_away::explain(ui, editor.scene(), false),
            DepthTopic::Mistakes => explain_mistake(ui, editor, &session.panes),
            DepthTopic::Logarithmic => logarithmic::explain(ui, editor.scene()),
            DepthTopic::Answer | DepthTopic::Toy => {}
        }
        widgets::read_all(ui);
    } else if !shows_only_parts(ui) {
        widgets::title(ui, topic.label(), palette(ui).text);
        widgets::note(ui, topic.help());
    }
    match topic {
        DepthTopic::Compare | DepthTopic::Answer => question(ui, editor, session),
        DepthTopic::Toy => toy::controls(ui, editor),
        DepthTopic::Logarithmic => logarithmic::controls(ui, editor, session, state),
        DepthTopic::FarAway => far_away::controls(ui, editor, state),
        DepthTopic::Mistakes => _ = shows(ui, Part::Diagnosis) && panel::choose_mistake(ui, editor),
    }
    if topic == DepthTopic::Compare {
        panes::controls(ui, editor, session);
    }
    if editor.scene().depth.own_scene || matches!(topic, DepthTopic::Toy | DepthTopic::Mistakes) {
        panel::projection(ui, editor, session);
    }
    if matches!(topic, DepthTopic::Answer | DepthTopic::Mistakes) {
        panel::convention(ui, editor, session, false);
    }
}

pub(super) fn show(ui: &mut Ui, bench: &mut Workbench<'_, DepthState>, mut room: Rect) {
    let topic = bench.editor.scene().depth.topic;
    if !bench.session.panes.is_bare && bench.session.panes.shows_all() && shows(ui, Part::Switches) {
        topics(ui, bench.editor);
        room.min.y += widgets::row_height(ui) + 8.0;
    }
    match topic {
        DepthTopic::Compare => panes::show(ui, bench.editor, &mut bench.session.panes, bench.queue, room),
        DepthTopic::Answer => answer::show(ui, bench.editor, bench.queue, room),
        DepthTopic::Toy => toy::show(ui, bench, room),
        DepthTopic::Logarithmic => logarithmic::show(ui, bench, room),
        DepthTopic::FarAway => far_away::show(ui, bench, room),
        DepthTopic::Mistakes => show_mistake(ui, bench.editor, &mut bench.session.panes, bench.queue, room),
    }
}

fn topics(ui: &mut Ui, editor: &mut Editor) {
    editor.controls(ui, ControlGroup::DepthTopic, |ui, scene| {
        let all: Vec<[String; 2]> =
            DepthTopic::ALL.iter().map(|topic| [topic.label(); 2].map(str::to_owned)).collect();
        let chosen = DepthTopic::ALL.iter().position(|topic: &DepthTopic| *topic == scene.depth.topic);
        if let Some(index) = widgets::tabs(ui, "Topic", &all, chosen) {
            scene.depth.topic = DepthTopic::ALL[index];
        }
    });
}

/// The planes, and the two surfaces that they must tell apart.
fn question(ui: &mut Ui, editor: &mut Editor, session: &mut Session) {
    let header = widgets::section(ui, &mut session.folds, Fold::PlanesAndSheets);
    if header.reset {
        editor.set(ControlGroup::Elsewhere, |scene| {
            let DepthSettings { own_scene, near, far, distance, gap, .. } = DepthSettings::default();
            scene.depth = DepthSettings { own_scene, near, far, distance, gap, ..scene.depth.clone() };
        });
    }
    if !header.is_open {
        return;
    }
    if !editor.scene().depth.own_scene {
        panel::kind_switch(ui, editor, session);
    }
    editor.controls(ui, ControlGroup::DepthQuestion, |ui, scene| {
        let sign = scene.plane_sign();
        let settings = &mut scene.depth;
        if !settings.own_scene {
            let near =
                ("near", "Where the near plane is; in perspective, it matters far more than far does.");
            widgets::plane_dial(
                ui,
                near,
                palette(ui).near,
                (&mut settings.near, sign),
                0.001..=100.0,
                DragSpeed::Ratio,
            );
            widgets::plane_dial(
                ui,
                ("far", "Where the far plane is; you may type inf."),
                palette(ui).far,
                (&mut settings.far, sign),
                10.0..=1e7,
                DragSpeed::Ratio,
            );
        }
        widgets::dial(
            ui,
            ("distance", "How far ahead the two surfaces are, along the gaze."),
            &mut settings.distance,
            1.0..=1e5,
            DragSpeed::Ratio,
        );
        widgets::dial(
            ui,
            ("gap", "How far the two surfaces are from each other."),
            &mut settings.gap,
            1e-4..=10.0,
            DragSpeed::Ratio,
        );
        widgets::check(
            ui,
            &mut settings.own_scene,
            "Use my scene",
            "Draw your objects, between your camera's own planes.",
        );
    });
}
