use super::*;
use egui::vec2;
use glam::DVec3;

fn size(window: &Window, name: &str) -> egui::Vec2 {
    control(window, name).rect().size()
}

#[test]
fn dividers_resize_panes_and_every_pane_can_fill_the_window() {
    let mut window = window();
    let before = size(&window, "Outside view");
    for (divider, by) in [("Views divider", vec2(100.0, 0.0)), ("Strip divider", vec2(0.0, -50.0))] {
        window.drag(window.middle(divider), window.middle(divider) + by);
    }
    assert!((size(&window, "Outside view") - before - vec2(100.0, -50.0)).length() < 2.0);
    for page in ["Pipeline", "Normals", "Depth", "Pipeline", "Compare"] {
        window.press(page);
        let names = |window: &Window| -> Vec<String> {
            use egui_kittest::kittest::NodeT;
            window
                .query_all_by_label_contains("Enlarge: ")
                .filter_map(|node| node.accesskit_node().label())
                .collect()
        };
        let all = names(&window);
        assert!(all.len() >= 3, "{page}");
        for name in &all {
            window.press(name);
            assert_eq!((names(&window), window.says("Reset")), (vec![name.clone()], false));
            window.key(Modifiers::NONE, Key::Escape);
            assert_eq!(names(&window), all);
        }
    }
}

#[test]
fn a_small_window_has_one_figure_and_tabs_for_the_rest() {
    let mut window = window_of(Scene::default(), [640.0, 360.0]);
    assert!(
        !window.says("fovy") && window.says("Projection matrix") && size(&window, "Outside view").y > 240.0
    );
    window.press("Controls tab");
    window.enter("fovy", "50");
    let width = size(&window, "Outside view").x;
    window.press("Hide the panel");
    assert!(size(&window, "Outside view").x > 1.5 * width);
    ["Show the panel", "Show: Camera image"].into_iter().for_each(|name| window.press(name));
    assert!(window.says("fovy") && size(&window, "Camera image").y > 200.0);
}

#[test]
fn a_scene_keeps_its_stage_viewpoint_and_selection() {
    let mut window = window();
    ["Camera image", "View space"].into_iter().for_each(|name| window.press(name));
    let corner = control(&window, "Outside view").rect().left_bottom() + vec2(20.0, -20.0);
    window.drag(corner, corner + vec2(80.0, -30.0));
    ["View", "Keep this view in the scene"].into_iter().for_each(|name| window.press(name));
    let text = window.scene().to_toml(None).unwrap();
    let again = window_of(scene(&text), [1280.0, 720.0]);
    let [was, is] = [&window, &again].map(|window| {
        (window.state().states.pipeline.walk.position, window.state().session.selected.clone())
    });
    assert!(text.starts_with("version = 2") && was == is && is.1.is_some());
    assert!(on_screen(&again, DVec3::ONE).distance(on_screen(&window, DVec3::ONE)) < 0.1);
    assert!(Scene::default().to_toml(None).unwrap().starts_with("version = 1"));
}
