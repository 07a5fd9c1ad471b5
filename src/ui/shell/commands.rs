//! Carries out commands.

use super::{App, Purpose, Request};
use crate::course::syllabus::COURSE;
use crate::math::Space;
use crate::scene::{DepthTopic, Workspace};
use crate::ui::panel;
use crate::ui::state::{Command, ControlGroup, Player, Tab, Viewpoint};
use crate::ui::workspaces::{self, depth};

impl App {
    pub(super) fn run(&mut self, command: Command) {
        match command {
            Command::Open => self.requests.push(Request::Choose(Purpose::Open)),
            Command::SaveAs => self.requests.push(Request::Choose(Purpose::Save)),
            Command::Save => match self.editor.path() {
                Some(path) => self.chosen(Purpose::Save, path.to_owned()),
                None => self.run(Command::SaveAs),
            },
            Command::Quit => self.requests.push(Request::Quit),
            Command::Undo => self.editor.undo(),
            Command::Redo => self.editor.redo(),
            Command::SwitchProjection => panel::switch_projection(&mut self.editor, &mut self.session),
            Command::AimCamera => {
                if let Some(bounds) = self.editor.world().bounds() {
                    self.editor
                        .set(ControlGroup::Elsewhere, |scene| scene.camera = scene.camera.framing(bounds));
                }
                self.session.viewpoint.reset();
            }
            // Over the camera image, it is the camera that should move.
            Command::FrameView if self.states.pipeline.pixel.is_some() => self.run(Command::AimCamera),
            Command::FrameView => self.states.frame_views(&mut self.session),
            Command::ShowWorld => {
                self.session.workspace = Workspace::Pipeline;
                self.session.viewpoint = Viewpoint::default();
                self.states.pipeline.show_stage(Space::World);
            }
            Command::Prove(topic) => {
                self.editor.set(ControlGroup::Elsewhere, |scene| scene.display.compare = false);
                self.states.prove(&mut self.session, topic, 0);
            }
            Command::Play => match (self.session.workspace, self.editor.scene().depth.topic) {
                (Workspace::Depth, DepthTopic::FarAway) => self.states.depth.sway.toggle(depth::SWAYS),
                _ => {
                    if let Some((player, end)) = self.player() {
                        player.toggle(end);
                    }
                }
            },
            Command::FirstLesson => self.start_built_in(COURSE[0].name),
            Command::TogglePanel if self.session.panes.enlarged().is_some() => {
                self.session.panes.fill(None);
                self.session.panes.has_panel = true;
            }
            Command::TogglePanel => self.session.panes.has_panel ^= true,
            Command::ToggleMatrices if self.session.panes.is_compact() => {
                let is_shown = matches!(self.session.panes.tab, Some((_, Tab::Matrices)));
                self.turn_to(if is_shown { Tab::Controls } else { Tab::Matrices });
            }
            Command::ToggleMatrices => {
                self.session.panes.wants_matrices = Some(!self.session.panes.has_matrices)
            }
            Command::FullScreen => self.requests.push(Request::FullScreen),
            Command::ListShortcuts => self.shows_shortcuts ^= true,
        }
    }

    pub(super) fn player(&mut self) -> Option<(&mut Player, f64)> {
        workspaces::player(&self.editor, &self.session, &mut self.states)
    }
}
