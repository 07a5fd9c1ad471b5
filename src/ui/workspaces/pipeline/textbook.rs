//! A course's own matrices, where those differ from the ones that a GPU needs.

use crate::math::{
    Api, Camera, Convention, Derivation, Formulas, Method, PixelCenters, Space, Symbols, Viewport,
    textbook_differences,
};
use crate::scene::Scene;
use crate::ui::widgets::{MatrixView, palette};
use egui::{Label, RichText, Ui, Vec2};

/// One of a course's matrices.
pub(super) struct Textbook {
    pub source: Space,
    formulas: Formulas,
    /// What lies between it and the GPU's.
    pub difference: String,
}

impl Textbook {
    /// Those that the scene's notation has otherwise than its camera.
    pub fn all(scene: &Scene) -> Vec<Self> {
        let is_usual =
            scene.mistake.is_none() && scene.spelling().signed_planes && !scene.camera.convention.left_handed;
        if !is_usual {
            return Vec::new();
        }
        [Self::projection(scene), Self::viewport(scene)].into_iter().flatten().collect()
    }

    fn projection(scene: &Scene) -> Option<Self> {
        let differences = textbook_differences(&scene.camera);
        let formulas = (!differences.is_empty())
            .then(|| Derivation::of(Method::SignedPlanes, &scene.camera, scene.spelling()))??
            .whole;
        let difference = format!("The textbook's projection {}.", differences.join("; it "));
        Some(Self { source: Space::View, formulas, difference })
    }

    fn viewport(scene: &Scene) -> Option<Self> {
        let own = scene.camera;
        let convention = Convention { pixel_centers: PixelCenters::Integer, ..Convention::new(Api::OpenGl) };
        let viewport = Viewport { keep_z: true, ..own.viewport };
        let formulas = Symbols::of(&Camera { convention, viewport, ..own }, scene.spelling()).viewport();
        let [theirs, ours] = [formulas.numbers(), own.build().viewport.matrix];
        let differences = [
            (theirs.w_axis.x != ours.w_axis.x, "has pixel centers on integers"),
            (theirs.y_axis.y != ours.y_axis.y, "does not turn y over"),
            (theirs.row(2) != ours.row(2), "leaves z as it is"),
        ];
        let differences: Vec<&str> =
            differences.into_iter().filter_map(|(differs, words)| differs.then_some(words)).collect();
        let difference = format!("The textbook's viewport {}.", differences.join(", and "));
        (scene.spelling().pixel_counts && !differences.is_empty()).then_some(Self {
            source: Space::Ndc,
            formulas,
            difference,
        })
    }

    fn name(&self, scene: &Scene) -> String {
        format!("{} in the textbook", scene.matrix_name(self.source))
    }

    fn view<'a>(&'a self, ui: &Ui, scene: &Scene, name: &'a str) -> MatrixView<'a> {
        let color = super::derivation::color(ui, self.source);
        let view = MatrixView::new(name, self.formulas.numbers(), color, scene.style());
        MatrixView { has_subscript: true, ..view }.with_formulas(|| Some(self.formulas.clone()))
    }

    pub fn least_size(&self, ui: &Ui, scene: &Scene) -> Vec2 {
        self.view(ui, scene, &self.name(scene)).least_size(ui)
    }

    pub fn show(&self, ui: &mut Ui, scene: &Scene, size: Vec2) {
        self.view(ui, scene, &self.name(scene)).filling(size).show(ui);
    }

    /// The sentences on all of them.
    pub fn explain(ui: &mut Ui, all: &[Self]) {
        let sentences: Vec<&str> = all.iter().map(|one: &Self| one.difference.as_str()).collect();
        let text = format!("{} What the GPU gets stays as it is.", sentences.join(" "));
        ui.add(Label::new(RichText::new(text).color(palette(ui).weak)).wrap());
    }
}
