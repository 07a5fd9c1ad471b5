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
fn a_clicker_reads_a_lessons_derivation_before_it_turns_the_page() {
    let mut window = window_of(Scene::default(), [853.0, 480.0]);
    let lesson = crate::course::lesson::Lesson::built_in("deriving").ok();
    *window.state_mut() = App::new(Opened { lesson, ..Opened::default() }).unwrap();
    window.run();
    let mut lines = std::collections::BTreeSet::new();
    while !window.says("2 of 4") {
        lines.insert(window.state().states.pipeline.factors.line());
        window.key(Modifiers::NONE, Key::PageDown);
        assert!(lines.len() < 20);
    }
    assert!(lines.len() >= 6 && lines.last() == Some(&(lines.len() - 1)), "{lines:?}");
}

/// 1280×720, with text at 200%.
const HALL: [f32; 2] = [640.0, 360.0];
/// Under what scrolls.
const MARGIN: f32 = 10.0;

#[test]
fn a_clicker_shows_the_end_of_every_line_and_of_each_new_matrix_in_large_type() {
    use crate::math::{Given, Proof, Topic};
    use crate::words::Choice;
    let mut scrolls = 0;
    for &topic in Topic::ALL.iter().filter(|topic| topic.start().is_some()) {
        let mut scene = Scene::default();
        if topic.needs(&scene.camera).is_some() {
            scene.camera = scene.camera.switched();
        }
        let mut window = window_of(scene, HALL);
        let app = window.state_mut();
        app.states.prove(&mut app.session, topic, 0);
        window.run();
        let scene = window.scene();
        let proof = Proof::of(topic, Given::new(&scene.camera, scene.spelling(), None)).unwrap();
        for (index, line) in proof.lines.iter().enumerate().take(proof.lines.len() - 1) {
            let name = match line.matrix {
                Some((name, _)) => format!("{} matrix", name.trim_end_matches(" matrix")),
                None => format!("Line {}", index + 1),
            };
            let mut bottoms = Vec::new();
            while window.state().states.pipeline.factors.line() == index {
                bottoms.push(control(&window, &name).rect().bottom());
                assert!(bottoms.len() < 5, "{topic:?} {name}: {bottoms:?}");
                window.key(Modifiers::NONE, Key::PageDown);
            }
            let (last, before) = bottoms.split_last().unwrap();
            assert!(*last <= HALL[1], "{topic:?} {name} is cut off: {bottoms:?}");
            assert!(
                before.iter().all(|&bottom| bottom > HALL[1] - MARGIN),
                "{topic:?} {name} wastes a press: {bottoms:?}"
            );
            scrolls += before.len();
        }
    }
    assert!(scrolls > 0);
}

#[test]
fn a_clicker_scrolls_a_page_that_has_no_steps() {
    let mut window = window_of(Scene::default(), HALL);
    window.press("Depth");
    let top = window.middle("near").y;
    window.key(Modifiers::NONE, Key::PageDown);
    assert!(window.middle("near").y < top - 150.0);
    window.key(Modifiers::NONE, Key::PageUp);
    assert_eq!(window.middle("near").y, top);
}

#[test]
fn a_clicker_steps_through_the_walk_or_a_lesson_unless_a_view_has_the_focus() {
    let mut window = window();
    [Key::PageDown, Key::PageDown, Key::PageUp].into_iter().for_each(|key| window.key(Modifiers::NONE, key));
    assert_eq!(window.state().states.pipeline.walk.position, 2.0);
    control(&window, "Camera image").focus();
    window.run();
    window.key(Modifiers::NONE, Key::PageUp);
    assert!(window.state().states.pipeline.walk.position == 2.0 && window.scene() != &Scene::default());
    window.key(Modifiers::NONE, Key::Escape);
    window.press("Take the first lesson");
    window.key(Modifiers::NONE, Key::PageDown);
    assert!(window.says("2 of 4"));
    window.key(Modifiers::NONE, Key::F11);
    assert_eq!(window.state().requests, [Request::FullScreen]);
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
