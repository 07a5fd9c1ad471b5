//! How the window is divided: what is folded away, where the dividers are, and what fills it.

use egui::{Id, Rect, Vec2};
use std::collections::HashMap;

/// A window of this size has room for the panel, two figures and the matrices.
const WIDE: Vec2 = Vec2::new(960.0, 560.0);
/// One of this width has room for a figure beside the sheet.
const BESIDE_WIDTH: f32 = 560.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Arrangement {
    /// The panel on the left, and the figures over their matrices.
    #[default]
    Wide,
    /// One figure at a time, and beside it a sheet for all that is read or set.
    Beside,
    /// The same, with the sheet under the figure.
    Stacked,
    /// An embedded figure, over a row of controls.
    Figure,
}

impl Arrangement {
    pub fn of(window: Vec2) -> Self {
        if window.x >= WIDE.x && window.y >= WIDE.y {
            Self::Wide
        } else if window.x >= BESIDE_WIDTH && window.x > window.y {
            Self::Beside
        } else {
            Self::Stacked
        }
    }
}

/// What the sheet shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tab {
    Lesson,
    Controls,
    Matrices,
}

/// Where only one shows at a time, they are offered in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Pane {
    /// What Inspect has found.
    Report,
    Outside,
    /// One of the camera images that stand side by side.
    Image(usize),
    /// One of the two NDC boxes that are compared.
    Ndc(usize),
    /// A pasted point's way through the spaces.
    Way,
    Ruler,
    Plots(usize),
    Matrices,
    /// The lines of a proof.
    Lines,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Divider {
    Views,
    Strip,
    Factors,
    Lines,
    Sides,
    Plots,
    NormalMatrices,
    Report,
    CompareImages,
    CompareBelow,
    CompareRuler,
}

#[derive(Clone, Debug)]
pub(crate) struct Panes {
    pub arrangement: Arrangement,
    /// The figures are being exported, so they show no controls and no hints.
    pub is_bare: bool,
    /// Whether the side panel or the sheet is open.
    pub has_panel: bool,
    /// Whether the user wants the matrices. Until they say, the window's size decides.
    pub wants_matrices: Option<bool>,
    /// What that came to in this frame.
    pub has_matrices: bool,
    /// The matrices run under the panel too, as they need the window's whole width.
    pub has_floor: bool,
    /// The share of its room that lies before each divider that has been moved.
    pub shares: HashMap<Divider, f32>,
    /// All the room that figures have in this frame.
    pub room: Rect,
    /// The tab that the user has chosen, and what was on screen then. It lasts as long as that does.
    pub tab: Option<(Id, Tab)>,
    /// The pane that takes all of the room.
    filling: Option<Pane>,
    /// The panes of the last frame, with their titles, and those of this one so far.
    offered: Vec<(Pane, String)>,
    offering: Vec<(Pane, String)>,
}

impl Default for Panes {
    fn default() -> Self {
        Self {
            arrangement: Arrangement::Wide,
            is_bare: false,
            has_panel: true,
            wants_matrices: None,
            has_matrices: true,
            has_floor: false,
            shares: HashMap::new(),
            room: Rect::ZERO,
            tab: None,
            filling: None,
            offered: Vec::new(),
            offering: Vec::new(),
        }
    }
}

impl Panes {
    pub fn arrange(&mut self, arrangement: Arrangement) {
        let was_compact = self.is_compact();
        self.arrangement = arrangement;
        if self.is_compact() != was_compact {
            self.filling = None;
        }
    }

    /// Whether one figure shows at a time, with the matrices in the sheet.
    pub fn is_compact(&self) -> bool {
        matches!(self.arrangement, Arrangement::Beside | Arrangement::Stacked)
    }

    /// Whether every pane has its own place, and what lies between them shows.
    pub fn shows_all(&self) -> bool {
        self.filling.is_none() && !self.is_compact()
    }

    /// The pane that the user has made fill the window.
    pub fn enlarged(&self) -> Option<Pane> {
        self.filling.filter(|_| !self.is_compact())
    }

    pub fn fill(&mut self, pane: Option<Pane>) {
        self.filling = pane;
    }

    /// Where one figure shows at a time, goes on (1) or back (−1) to the next. Says whether there was one.
    pub fn turn(&mut self, by: isize) -> bool {
        let shown =
            self.offered.iter().position(|(pane, _)| self.is_compact() && Some(*pane) == self.filling);
        let next = shown.and_then(|index: usize| self.offered.get(index.checked_add_signed(by)?));
        let Some(&(pane, _)) = next else { return false };
        self.filling = Some(pane);
        true
    }

    /// The pane for a sound picture (0), or for the faulty one beside it (1). Where only one shows at a
    /// time, the fault comes first, as the text is about that.
    pub fn faulty_first(&self, side: usize) -> Pane {
        Pane::Image(if self.is_compact() { 1 - side } else { side })
    }

    pub fn offered(&self) -> &[(Pane, String)] {
        &self.offered
    }

    /// Where a pane goes: in `rect` as a rule, and nowhere while another fills the room.
    pub fn place(&mut self, pane: Pane, rect: Rect, title: &str) -> Option<Rect> {
        if self.is_compact() && matches!(pane, Pane::Matrices | Pane::Lines) {
            return None;
        }
        self.offering.push((pane, title.to_owned()));
        if self.shows_all() { Some(rect) } else { (self.filling == Some(pane)).then_some(self.room) }
    }

    /// Ends a frame. Says whether the panes have changed, so that it must be laid out again.
    pub fn settle(&mut self) -> bool {
        let mut now = std::mem::take(&mut self.offering);
        now.sort();
        let before = self.filling;
        self.filling = before.filter(|&filling: &Pane| now.iter().any(|(pane, _)| *pane == filling));
        if self.is_compact() {
            self.filling = self.filling.or(now.first().map(|(pane, _)| *pane));
        }
        let is_changed = now != self.offered || self.filling != before;
        self.offered = now;
        is_changed
    }
}
