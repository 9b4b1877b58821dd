use super::*;
use crate::views::sensitivity;
use esa_explorer::internal::input::Choice;

fn restrictions(link: &str) -> Restrictions {
    form(link).restrictions(&form(link))
}

fn link_to(place: Place) -> String {
    let name = place.name();
    if View::named(name).is_some() { format!("view={name}") } else { format!("view=rack&topic={name}") }
}

/// All that the place on show reads before it answers.
fn faults_of(form: &Form) -> Option<Faults> {
    match form.place() {
        Place::Optimize => form.optimize_inputs().err(),
        Place::Sensitivity => form.sensitivity_inputs().err(),
        Place::Simulate => form.simulate_inputs().err(),
        Place::Explain => form.warehouse_inputs().err(),
        Place::Exercise | Place::Lesson => None,
        Place::Gain => form.gain_inputs().err(),
        Place::Cranes if form.chosen(&KNOWN) == Known::Stock => form.design_inputs().err(),
        Place::Cranes => form.cranes_inputs().err(),
        Place::Classes => form.classes_inputs().err(),
        Place::Moves => form.plan_inputs().err(),
        Place::Replay => form.replay_inputs().err().or(form.moment().err()),
    }
}

#[test]
fn each_place_reads_just_the_numbers_that_are_declared_as_its_inputs() {
    for (&place, field) in Place::ALL.iter().flat_map(|place| ON_THE_PAGE.iter().map(move |field| (place, field))) {
        let link = format!("{}&unit=seconds&sizeOf=rack&sizeX=70&sizeY=18&{}=x", link_to(place), field.key);
        let of_a_design = format!("known=stock&loads=900&maxHeight=9&{link}");
        let is_read = [&link, &of_a_design].into_iter().any(|link| faults_of(&form(link)).is_some());
        assert!(field.range.is_none() || is_read == field.places.contains(&place), "{link}");
    }
}

#[test]
fn sensitivity_shows_just_the_inputs_that_change_its_picture() {
    for question in Question::NAMES {
        let link = format!("view=sensitivity&question={question}");
        let drawn = |change: &str| {
            let mut picture = sensitivity::picture(&form(&format!("{link}&{change}")).sensitivity_inputs().unwrap());
            picture.parameters = esa_text::Text::NONE;
            let cells: Vec<String> = picture.table.shown_rows(usize::MAX).iter().flatten().map(english).collect();
            (picture.svg(&english), cells)
        };
        let unchanged = drawn("");
        for change in ["capacity=900", "utilization=0.6", "shape=0.5", "block=7", "open=9", "unit=length"] {
            let is_unused = restrictions(&link).unused.iter().any(|key| change.starts_with(key));
            assert_eq!(drawn(change) == unchanged, is_unused, "{link}&{change}");
        }
    }
}

#[test]
fn a_list_of_names_is_split_in_one_way() {
    for list in ["chart,answer", "chart\nanswer", "\tanswer ,chart", "chart\u{a0}answer"] {
        let link = format!("hide={list}");
        assert!(form(&link).optimize_inputs().unwrap().hides_answer, "{list:?}");
        assert_eq!(restrictions(&link).hidden.len(), 2, "{list:?}");
    }
    assert_eq!(restrictions("lock=block\nshape&hide=open,racks").fixed, ["shape", "block", "open"]);
}

#[test]
fn a_link_asks_the_last_question_that_it_sets_and_that_is_not_hidden() {
    for (link, topic) in [
        ("", Topic::Gain),
        ("demand=5", Topic::Cranes),
        ("dualShare=0.5&singleStorage=random", Topic::Gain),
        ("demand=5&abc=1&aisles=2", Topic::Replay),
        ("demand=5&abc=1&aisles=2&hide=bins", Topic::Classes),
        ("topic=classes&lock=abc", Topic::Gain),
    ] {
        assert_eq!(form(link).topic(), topic, "{link}");
    }
    let typed = form("view=rack").changes(vec![DUAL_SHARE.set_to(0.5)], true);
    assert_eq!(patched(form("view=rack"), typed).topic(), Topic::Gain);
}

#[test]
fn homework_keeps_its_tab_and_a_guess_has_no_other() {
    assert!(form("view=simulate").restrictions(&form("view=exercise")).views.contains(&View::Exercise));
    assert!(!restrictions("view=simulate").views.contains(&View::Exercise));
    assert_eq!(restrictions("guess=1").views, [View::Optimize]);
}

#[test]
fn a_change_leaves_fixed_inputs_alone_and_reset_goes_back_to_what_was_given() {
    let given = form("capacity=900&lock=shape&guess=revealed&guessed=5&open=5");
    let changes = given.changes(vec![SHAPE.set_to(0.5), BLOCK.set_to(3.0)], false);
    let typed = given.patched(&changes);
    let texts = |form: &Form| ["capacity", "shape", "block", "guess", "open"].map(|key| form.text(key).to_owned());
    assert_eq!(texts(&typed), ["900", "0.75", "3", "0", ""]);
    assert_eq!(texts(&typed.patched(&typed.reset_to(&given))), ["900", "0.75", "20", "1", ""]);
}

#[test]
fn reset_leaves_the_inputs_of_other_questions_alone() {
    let typed = form("view=rack&topic=moves&demand=999&columns=50&speedX=2");
    let reset = typed.patched(&typed.reset_to(&form("view=rack")));
    assert_eq!(["demand", "columns", "speedX"].map(|key| reset.text(key).to_owned()), ["999", "50", "3"]);
}
