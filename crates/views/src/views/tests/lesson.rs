use super::assert_drawable;
use crate::{
    settings::all::LessonFigure::{self, *},
    testing::form,
    views::lesson::{Control, Handles, State, live_figure, scene},
};
use esa_explorer::internal::input::Choice;
use esa_testing::seeded;
use esa_text::english;
use proptest::prelude::*;

const ARTICLE: &str = include_str!("../../../../../docs/lesson.md");

fn reading(figure: LessonFigure, state: &[u32]) -> String {
    english(&scene(figure, state, false).picture.reading).replace('\u{a0}', " ")
}

/// The states that its spots, buttons and sliders lead to.
fn next_states(handles: Handles) -> Vec<State> {
    let of_control = |control| match control {
        Control::Buttons { offers, .. } => offers.into_iter().filter_map(|offer| offer.pressed).collect(),
        Control::Slider { stops, .. } => stops,
    };
    let pressed = handles.spots.into_iter().filter_map(|spot| spot.pressed);
    pressed.chain(handles.controls.into_iter().flat_map(of_control)).collect()
}

#[test]
fn the_article_has_each_figure_once_and_in_order() {
    let placed = ARTICLE.lines().filter_map(|line| line.strip_prefix("`#view=lesson&figure=")?.strip_suffix('`'));
    assert_eq!(placed.collect::<Vec<_>>(), LessonFigure::ALL[1..].iter().map(|name| name.name()).collect::<Vec<_>>());
}

#[test]
fn the_figures_show_the_numbers_that_the_prose_gives() {
    let prose = ARTICLE.replace('\n', " ");
    let cases: [(LessonFigure, &[u32], &str); 6] = [
        (MeanTrip, &[1000], "17.7 s"),
        (OpenLocations, &[1], "9.3 s"),
        (OpenLocations, &[5], "4.3 s"),
        (OpenLocations, &[20], "2.1 s"),
        (Esa, &[43, 100, 1, 375], "11.5%"),
        (Esa, &[200, 100, 1, 375], "43"),
    ];
    for (figure, state, number) in cases {
        assert!(prose.contains(number), "{number}");
        assert!(reading(figure, state).contains(number), "{number} is not in: {}", reading(figure, state));
    }
}

#[test]
fn the_esa_keeps_its_answer_back_until_the_curve_shows_it() {
    for state in [[375, 0, 375, 375], [100, 0, 100, 100], [100, 200, 100, 200]] {
        let svg = scene(Esa, &state, false).picture.svg(&english);
        assert!(!svg.contains("best") && !svg.contains("with 43"), "{state:?}");
    }
}

#[test]
fn the_pairing_game_ends_after_five_trips() {
    let mut state = State::new();
    let mut presses = 0;
    while let Some(spot) = scene(Pairing, &state, false).handles.spots.into_iter().next() {
        state = spot.pressed.unwrap();
        presses += 1;
        assert!(presses <= 10);
    }
    assert_eq!(presses, 10);
    let readings: Vec<String> =
        next_states(scene(Pairing, &state, false).handles).iter().map(|state| reading(Pairing, state)).collect();
    for (rule, time) in [("First come", "95"), ("Nearest neighbor", "83"), ("The best of all", "79")] {
        let is_told = |said: &String| said.starts_with(rule) && said.contains(&format!("trips take {time}"));
        assert!(readings.iter().any(is_told), "{readings:?}");
    }
}

#[test]
fn a_change_of_one_figure_leaves_the_others_as_they_are() {
    let inputs = form("figureState=esa:9,9;nonsense:1;chebyshev:3,x").lesson_inputs();
    assert_eq!(inputs.change(Commands, &[1, 2]), [("figureState", "chebyshev:3;commands:1,2;esa:9,9".to_owned())]);
}

proptest! {
    #![proptest_config(seeded(180))]

    #[test]
    fn any_state_and_any_drag_give_a_figure(
        figure in proptest::sample::select(LessonFigure::ALL),
        state in proptest::collection::vec(prop_oneof![0..4u32, 0..30u32, Just(u32::MAX)], 0..14),
        place in (-50.0..80.0, -50.0..80.0),
        is_on_paper: bool,
    ) {
        let shown = scene(figure, &state, is_on_paper);
        // These racks rightly have no load: one before the first trip, and one whose jobs are all storages.
        let checked = live_figure(figure, &state).state();
        if !matches!((figure, &checked[..]), (MeanTrip, [0, _]) | (DwellPoint, [_, _, 100])) {
            assert_drawable(&shown.picture);
        }
        prop_assert!(shown.handles.controls.len() <= 2);
        let dragged = live_figure(figure, &state).dragged(0, place);
        for next in next_states(shown.handles).into_iter().chain([dragged]) {
            prop_assert_eq!(live_figure(figure, &next).state(), next);
        }
    }
}
