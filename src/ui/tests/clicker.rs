use super::*;
use egui_kittest::kittest::NodeT;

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

fn in_lesson(name: &str) -> Window {
    let mut window = window_of(Scene::default(), HALL);
    let lesson = crate::course::lesson::Lesson::built_in(name).ok();
    *window.state_mut() = App::new(Opened { lesson, ..Opened::default() }).unwrap();
    window.run();
    window
}

/// How far the pane that scrolls farthest has done so.
fn scrolled(window: &Window) -> f64 {
    let panes = window.query_all_by_role(Role::ScrollView);
    panes.filter_map(|pane| pane.accesskit_node().data().scroll_y()).fold(0.0, f64::max)
}

#[test]
fn a_step_opens_at_its_top_and_page_up_retraces_a_lesson() {
    for name in ["deriving", "projection-recap"] {
        let mut window = in_lesson(name);
        let place = |window: &Window| {
            (window.state().lesson_step().unwrap().1, window.state().states.pipeline.factors.line())
        };
        let mut visit = |key: Key| {
            let mut places = vec![place(&window)];
            for _ in 0..60 {
                window.key(Modifiers::NONE, key);
                let is_new_step = place(&window).0 > places.last().unwrap().0;
                assert!(!is_new_step || scrolled(&window) == 0.0, "{name} {places:?}");
                places.push(place(&window));
            }
            places.dedup();
            places
        };
        let mut down = visit(Key::PageDown);
        let up = visit(Key::PageUp);
        down.reverse();
        assert!(down.len() > 1 && up == down, "{name}: {down:?} {up:?}");
        assert_eq!(scrolled(&window), 0.0, "{name}");
    }
}

#[test]
fn a_clicker_reads_a_long_answer_and_gives_each_figure_its_turn() {
    let mut window = window_of(Scene::default(), HALL);
    window.press("Normals");
    (0..3).for_each(|_| window.key(Modifiers::NONE, Key::PageDown));
    assert!(control(&window, "Right: normals through the inverse transpose").rect().height() > 200.0);

    let mut window = window_of(scene("depth.topic = 'answer'"), HALL);
    window.key_press(Key::Num2);
    window.run_steps(3);
    for _ in 0..8 {
        window.key_press(Key::PageDown);
        window.run_steps(3);
    }
    assert!(window.get_by_label("Advice").rect().bottom() < HALL[1]);
}

#[test]
fn a_clicker_reads_the_text_beside_a_figure_of_depth_to_its_end() {
    let mut window = window_of(scene("depth.topic = 'logarithmic'"), HALL);
    window.key_press(Key::Num2);
    window.run_steps(3);
    let end = |window: &Window| {
        window.get(by().label_contains("has no such cost").role(Role::Label)).rect().bottom()
    };
    assert!(end(&window) > HALL[1]);
    window.key_press(Key::PageDown);
    window.run_steps(3);
    assert!(end(&window) < HALL[1]);
}

#[test]
fn a_clicker_works_while_an_answer_is_being_typed() {
    let mut window = in_lesson("pipeline");
    window.query_all_by_role(Role::TextInput).next().unwrap().focus();
    window.run();
    (0..4).for_each(|_| window.key(Modifiers::NONE, Key::PageDown));
    assert!(window.state().lesson_step().unwrap().1 > 0);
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
