//! The course's texts, and the questions of practice.

use super::glossary::{TERMS, terms_in};
use super::lesson::markup::{self, Span};
use super::lesson::{Lesson, LessonStep, Task, TaskKind, Typed, UpTo, record, reply};
use super::practice::{Level, QuestionSet, forms};
use super::syllabus::{COURSE, Progress, chapters};
use super::{link, recap};
use std::collections::BTreeSet;
use std::path::Path;

fn steps() -> impl Iterator<Item = (String, LessonStep)> {
    COURSE.iter().flat_map(|listed| {
        let steps = Lesson::built_in(listed.name).unwrap().steps.into_iter().zip(1..);
        steps.map(|(step, number)| (format!("{} {number}", listed.name), step))
    })
}

fn exam(seed: u64) -> QuestionSet {
    QuestionSet { seed, level: Level::Exam, ..QuestionSet::default() }
}

fn with_practice() -> impl Iterator<Item = (String, LessonStep)> {
    let questions = exam(3).lesson(10 * forms(None).count()).steps.into_iter();
    steps().chain(questions.map(|step| (step.task.as_ref().unwrap().ask.clone(), step)))
}

#[test]
fn every_formula_can_be_read() {
    let complaints = |(place, step): (String, LessonStep)| {
        let texts = step.texts().into_iter();
        texts
            .flat_map(|(_, text)| markup::complaints(text))
            .map(|(_, text)| format!("{place}: {text}"))
            .collect::<Vec<_>>()
    };
    assert_eq!(with_practice().flat_map(complaints).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn each_term_is_introduced_where_the_course_first_has_it() {
    let mut met = BTreeSet::new();
    let mut early = Vec::new();
    for (place, step) in steps() {
        for span in step.texts().into_iter().flat_map(|(_, text)| markup::spans(text)) {
            let (Span::Words(words) | Span::Bold(words) | Span::Link(words, _)) = span else { continue };
            for (_, term) in terms_in(words) {
                if met.insert(term.meaning) && !matches!(span, Span::Bold(_)) {
                    early.push(format!("{place}: {}", term.spellings[0]));
                }
            }
        }
    }
    early.extend(
        TERMS.iter().filter(|term| !met.contains(term.meaning)).map(|term| term.spellings[0].to_owned()),
    );
    assert_eq!(early, [""; 0]);
}

#[test]
fn each_chapter_ends_with_a_recap_that_can_be_printed() {
    for chapter in chapters() {
        let last = chapter.last().unwrap();
        let steps = Lesson::built_in(last.name).unwrap().steps;
        assert!(
            steps[0].recap && steps[1..].iter().filter(|step| step.task.is_some()).count() >= 3,
            "{}",
            last.name
        );
        let page = recap::page(Some(last.chapter));
        assert!(
            page.matches("<h2>").count() == 1
                && !page.contains(['$', '\\'])
                && recap::page(None).len() > page.len()
        );
    }
}

#[test]
fn typed_answers_take_other_right_ones_and_no_near_miss() {
    for (place, step) in with_practice() {
        let Some(task) = step.task.as_ref().filter(|task| task.kind() == TaskKind::FillIn) else { continue };
        let right = reply::numbers(&task.answer, &step.scene.whole(), &Default::default()).expect(&place);
        let takes = |change: &dyn Fn(usize, f64) -> f64| {
            let given: Vec<f64> =
                right.iter().enumerate().map(|(index, &number)| change(index, number)).collect();
            reply::is_right(task, &given, &right)
        };
        assert!(takes(&|_, number| (number * 100.0).round() / 100.0), "{place}");
        assert!(takes(&|_, number| ((number * 1e6).round() / 1e4).trunc() / 100.0), "{place}");
        if right.iter().any(|number| number.abs() > 0.01) {
            assert_eq!(takes(&|_, number| 3.0 * number), task.up_to.is_some(), "{place}");
            assert_eq!(takes(&|_, number| -number), task.up_to == Some(UpTo::Factor), "{place}");
            assert!(!takes(&|_, _| 0.0), "{place}");
        }
        for wrong in 0..right.len() {
            let off = if task.up_to.is_some() { 0.3 } else { 0.02 };
            assert!(!takes(&|index, number| number + if index == wrong { off } else { 0.0 }), "{place}");
        }
        assert!(
            task.wrong
                .iter()
                .all(|wrong| wrong.is.len() == right.len() && !reply::is_right(task, &wrong.is, &right)),
            "{place}"
        );
    }
}

#[test]
fn the_released_seeds_keep_their_questions() {
    // A checksum of the questions and solutions that the released `exercises --count 300` prints.
    for (seed, released) in [(1, 2_945_226_680), (7, 4_284_012_749)] {
        let exercises = QuestionSet { seed, ..QuestionSet::default() }.exercises().take(300);
        let text: String =
            exercises.map(|exercise| exercise.question + &exercise.working.join(" ")).collect();
        assert_eq!(miniz_oxide::mz_adler32_oxide(1, text.as_bytes()), released);
    }
}

#[test]
fn a_missed_form_comes_first_in_a_link_too_and_is_forgotten_once_it_is_right() {
    let set = QuestionSet { again: vec!["vrp-vpn-vup", "midpoint"], ..exam(5) };
    let lesson = set.lesson(10);
    let fragment = link::write(&Default::default(), Some(&lesson), &Default::default()).unwrap();
    let linked = link::read(&format!("#{fragment}")).unwrap().lesson.unwrap();
    assert_eq!(linked.home, lesson.home);
    assert_eq!([0, 1].map(|index| linked.steps[index].form.unwrap()), ["vrp-vpn-vup", "midpoint"]);

    let missed = |forms: &[&str]| Progress {
        missed: forms.iter().map(|&form| form.to_owned()).collect(),
        ..Progress::default()
    };
    let stored = missed(&["a", "b"]).to_store(&missed(&[]), "");
    assert_eq!(
        Progress::from_stored(&missed(&["c"]).to_store(&missed(&["a"]), &stored)),
        missed(&["b", "c"])
    );
}

#[test]
fn steps_are_moved_and_deleted_with_their_comments() {
    let step = |name: &str| {
        format!(
            "# About {name}\n[[steps]]\ntext = '{name}' # kept\n\n[steps.task]\nask = '?'\nanswer = [1]\n"
        )
    };
    let text = |names: &[&str]| {
        format!(
            "version = 3\ntitle = 'T'\n\n{}",
            names.iter().map(|name| step(name)).collect::<Vec<_>>().join("\n")
        )
    };
    let rearranged = |text: &str, order: &[usize]| record::rearranged(text, Path::new("t.toml"), order);
    assert_eq!(rearranged(&text(&["a", "b", "c"]), &[2, 0]), Ok(text(&["c", "a"])));
    assert!(rearranged(&text(&["a"]), &[]).is_err());
    assert!(
        rearranged("title = 'T'\nsteps = [{ text = 'a' }, { text = 'b' }]", &[1, 0])
            .unwrap_err()
            .contains("editor")
    );
}

#[test]
fn a_typed_question_is_written_and_read_back() {
    let written = |typed: Typed| -> Task {
        assert_eq!(Typed::unpacked(&typed.clone().packed()), typed);
        let step = LessonStep { task: typed.task().unwrap(), ..LessonStep::default() };
        let text = record::appended(None, Path::new("t.toml"), &step).unwrap();
        Lesson::from_toml(&text, Path::new("t.toml")).unwrap().steps.remove(0).task.unwrap()
    };
    let ask = r"What is $\tan\frac{\theta}{2}$?".to_owned();
    let numbers = Typed {
        ask: ask.clone(),
        answer: "(3, -2/3)".into(),
        hints: "One\n\nTwo".into(),
        ..Typed::default()
    };
    let task = written(numbers.clone());
    assert_eq!(
        (task.ask, task.answer, task.hints),
        (ask, vec!["3".into(), "-2/3".into()], vec!["One".into(), "Two".into()])
    );
    let words = Typed { answer: "Yes".into(), ..numbers };
    assert!(words.task().unwrap_err().contains("wrong answers"));
    let choices = written(Typed { wrong: "No | Look again.".into(), ..words }).choices;
    assert_eq!(
        choices.iter().map(|offer| offer.reply.as_deref()).collect::<Vec<_>>(),
        [Some("Look again."), None]
    );
}
