//! The sheet, which a small window has beside or under its one figure. Its tabs hold the lesson, the
//! controls and the matrices.

use super::{App, lesson};
use crate::scene::Workspace;
use crate::ui::state::{Arrangement, BottomPane, Command, Fold, Tab};
use crate::ui::widgets::{self, Named, shows_only_parts};
use crate::ui::workspaces;
use egui::{Button, Frame, Id, Margin, Panel, ScrollArea, Ui};

/// The share of the room that the figure takes, beside the sheet and over it.
const FIGURE_SHARES: [f32; 2] = [0.58, 0.44];
const WIDEST: f32 = 420.0;

impl Tab {
    fn label(self) -> &'static str {
        match self {
            Self::Lesson => "Lesson",
            Self::Controls => "Controls",
            Self::Matrices => "Matrices",
        }
    }
}

impl App {
    /// What the sheet is about. When that changes, it goes back to the tab that suits it.
    fn sheet_topic(&self) -> Id {
        let step = self.lesson.as_ref().map(|active| (&active.lesson.title, active.step));
        let is_proving = self.session.folds.is_open(Fold::WorkItOut);
        Id::unique((self.session.workspace, self.states.pipeline.bottom_pane, is_proving, step))
    }

    pub(super) fn turn_to(&mut self, tab: Tab) {
        self.session.panes.tab = Some((self.sheet_topic(), tab));
        self.session.panes.has_panel = true;
    }

    /// The tabs, and the one that is open. Where only some parts show, they all share one.
    fn tabs(&self, ui: &Ui) -> (Vec<Tab>, Tab) {
        let workspace = self.session.workspace;
        if shows_only_parts(ui) {
            return (vec![Tab::Lesson], Tab::Lesson);
        }
        let mut all: Vec<Tab> = self.lesson.iter().map(|_| Tab::Lesson).chain([Tab::Controls]).collect();
        all.extend(workspaces::has_matrices(workspace).then_some(Tab::Matrices));
        let is_deriving = match workspace {
            Workspace::Pipeline => {
                self.states.pipeline.bottom_pane != BottomPane::Strip || self.editor.scene().mistake.is_some()
            }
            Workspace::Normals => self.session.folds.is_open(Fold::WorkItOut),
            _ => false,
        };
        // A finger is here to try things, and a large screen in large type to show them.
        let usual = match all[..] {
            [Tab::Controls, Tab::Matrices] if is_deriving || !widgets::is_for_touch(ui) => Tab::Matrices,
            _ => all[0],
        };
        let chosen =
            self.session.panes.tab.filter(|(topic, tab)| *topic == self.sheet_topic() && all.contains(tab));
        (all, chosen.map_or(usual, |(_, tab)| tab))
    }
}

pub(super) fn show(ui: &mut Ui, app: &mut App) {
    let room = ui.available_size();
    let panes = &app.session.panes;
    let panel = match panes.arrangement {
        _ if !panes.has_panel => Panel::bottom(Id::unique("folded sheet")),
        Arrangement::Beside => {
            let least = if widgets::is_for_touch(ui) { 340.0 } else { 304.0 };
            Panel::right(Id::unique("sheet"))
                .exact_size(((1.0 - FIGURE_SHARES[0]) * room.x).clamp(least, WIDEST))
        }
        _ => Panel::bottom(Id::unique("sheet")).exact_size(((1.0 - FIGURE_SHARES[1]) * room.y).round()),
    };
    let frame = Frame::NONE.inner_margin(Margin { left: 10, right: 4, top: 4, bottom: 2 });
    panel.resizable(false).frame(frame).show(ui, |ui: &mut Ui| {
        let tab = top(ui, app);
        if app.session.panes.has_panel {
            ui.spacing_mut().scroll.floating_allocated_width = 0.0;
            let step = app.lesson.as_ref().map(|active| (active.lesson.title.clone(), active.step));
            let area = ScrollArea::vertical().id_salt((tab.label(), app.session.workspace, step));
            let area = area.auto_shrink(false).min_scrolled_height(0.0);
            let margin = Margin { left: 0, right: 6, top: 2, bottom: 8 };
            widgets::scrolling(ui, area.content_margin(margin), |ui: &mut Ui| contents(ui, app, tab));
        }
    });
}

/// What does not scroll: the tabs, and the way through a lesson. Gives the tab that is open.
fn top(ui: &mut Ui, app: &mut App) -> Tab {
    let (all, mut open) = app.tabs(ui);
    let is_open = app.session.panes.has_panel;
    let has_tabs = all.len() > 1;
    let is_embedded = app.links.embed.is_some();
    if app.lesson.is_none() && is_embedded {
        return open;
    }
    widgets::wrapping(ui, |ui: &mut Ui| {
        if has_tabs || app.lesson.is_none() {
            for &tab in &all {
                let button =
                    ui.add(Button::selectable(is_open && tab == open, tab.label()).frame_when_inactive(true));
                let button = button.named(&format!("{} tab", tab.label()), "");
                if tab == Tab::Controls && tab != open && widgets::is_pointing_in_vain(ui.ctx()) {
                    widgets::ring(&button);
                }
                if button.clicked() {
                    app.turn_to(tab);
                    open = tab;
                }
            }
        } else {
            lesson::buttons(ui, app);
        }
        widgets::flush_right(ui, "fold", |ui: &mut Ui| {
            let (sign, name) = if is_open { ("▾", "Hide the panel") } else { ("▴", "Show the panel") };
            let button = Button::new(sign).frame_when_inactive(!is_open);
            if ui.add(button).named(name, "Give the figure the whole window, or not (H).").clicked() {
                app.run(Command::TogglePanel);
            }
        });
    });
    if has_tabs && is_open && open == Tab::Lesson {
        widgets::wrapping(ui, |ui: &mut Ui| lesson::buttons(ui, app));
    }
    lesson::set_the_stage(ui, app);
    open
}

fn contents(ui: &mut Ui, app: &mut App, tab: Tab) {
    match tab {
        Tab::Controls => workspaces::controls(ui, &mut app.workbench()),
        Tab::Matrices => workspaces::matrices(ui, &mut app.workbench()),
        Tab::Lesson => {
            lesson::in_sheet(ui, app);
            let workspace = app.session.workspace;
            let has_few = shows_only_parts(ui);
            if has_few && (workspaces::has_controls(ui, workspace) || workspace == Workspace::Depth) {
                workspaces::controls(ui, &mut app.workbench());
            }
            // With everything on show, the controls have their own tab, and the lesson keeps its subject.
            workspaces::matrices(ui, &mut app.workbench());
            widgets::read_all(ui);
            widgets::wrapping(ui, |ui: &mut Ui| lesson::switches(ui, app));
        }
    }
}
