use super::*;
use std::path::Path;

fn open(window: &mut Window, path: &Path) {
    window.state_mut().chosen(Purpose::Open, path.to_owned());
    window.step();
    while window.state().files.loading.is_some() {
        std::thread::yield_now();
        window.step();
    }
    window.run();
}

#[test]
fn a_saved_scene_opens_as_it_was() {
    let (mut window, folder) = (window(), tempfile::tempdir().unwrap());
    window.enter("fovy", "55");
    window.key(Modifiers::COMMAND, Key::S);
    assert_eq!(std::mem::take(&mut window.state_mut().errands), [Errand::Choose(Purpose::Save)]);
    window.state_mut().ask_for_path(Purpose::Save);
    window.run();
    window.get_by_label("path").type_text(folder.path().join("wide").to_str().unwrap());
    window.key(Modifiers::NONE, Key::Enter);
    assert_eq!(window.state().document_name(), "wide.toml");

    let mut other = super::window();
    open(&mut other, &folder.path().join("wide.toml"));
    assert_eq!(other.scene(), window.scene());
}

#[test]
fn a_broken_model_is_named_and_the_scene_stays() {
    let (mut window, folder) = (window(), tempfile::tempdir().unwrap());
    let [broken, sound] = ["broken.obj", "sound.obj"].map(|name| folder.path().join(name));
    std::fs::write(&broken, "v 0 0 0\nf 1 2 3\n").unwrap();
    std::fs::write(&sound, "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n").unwrap();
    open(&mut window, &broken);
    assert!(window.says("broken.obj: line 2"));
    assert_eq!(window.scene(), &Scene::default());

    #[derive(Debug)]
    struct Dropped(std::path::PathBuf);
    impl egui::DroppedFile for Dropped {
        fn path(&self) -> &Path {
            &self.0
        }
        fn bytes(&self) -> Result<Vec<u8>, String> {
            Err("only the path is used".to_owned())
        }
    }
    window.input_mut().dropped_files.push(std::sync::Arc::new(Dropped(sound)));
    window.step();
    while window.state().files.loading.is_some() {
        window.step();
    }
    assert_eq!(window.scene().objects[0].name, "sound");
    window.key(Modifiers::COMMAND, Key::Z);
    assert_eq!(window.scene(), &Scene::default());
}

#[test]
fn unsaved_work_is_offered_at_the_next_start_even_from_within_a_lesson() {
    let (mut window, folder) = (window(), tempfile::tempdir().unwrap());
    window.state_mut().recover_from(folder.path().to_owned());
    window.state().keep_unsaved().unwrap();
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
    window.enter("far", "99");
    let own = window.scene().clone();
    window.press("Lessons");
    window.press("The viewport");
    window.state().keep_unsaved().unwrap();
    assert_ne!(window.scene(), &own);
    window.press("Leave the lesson");
    assert_eq!(window.scene(), &own);

    let mut next = super::window();
    next.state_mut().recover_from(folder.path().to_owned());
    next.run();
    next.press("Restore");
    assert!(next.scene() == &own && next.state().editor.is_unsaved());
}

#[test]
fn a_teachers_lesson_opens_like_a_built_in_one() {
    let (mut window, folder) = (window(), tempfile::tempdir().unwrap());
    let text = "title = 'Mine'\n[[steps]]\ntext = 'Go.'\n[steps.task]\nask = 'Widen.'\ncheck = [{ fact = 'live.fovy', min = 80 }]";
    std::fs::write(folder.path().join("mine.toml"), text).unwrap();
    open(&mut window, &folder.path().join("mine.toml"));
    assert!(window.says("Try it") && !window.says("Solved"));
    window.enter("fovy", "90");
    assert!(window.says("Solved"));
}

#[test]
fn an_added_ending_replaces_no_file_unasked() {
    let (mut window, folder) = (window(), tempfile::tempdir().unwrap());
    let [bare, taken] = ["wide", "wide.toml"].map(|name| folder.path().join(name));
    std::fs::write(&taken, "earlier work").unwrap();
    window.state_mut().chosen_in_dialog(Purpose::Save, bare);
    window.run();
    assert_eq!(std::fs::read_to_string(&taken).unwrap(), "earlier work");
    window.press("Replace the file");
    assert!(std::fs::read_to_string(&taken).unwrap().contains("version = 1"));
}
