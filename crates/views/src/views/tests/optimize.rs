use super::values;
use crate::{
    plot::Cell,
    testing::form,
    views::{optimize, sensitivity, sketch::Sketch},
};
use esa_explorer::internal::model::WarehouseExt;
use esa_testing::assert_near;
use esa_text::english;

fn headline(link: &str) -> String {
    english(&optimize::answer(&form(link).optimize_inputs().unwrap()).sentence)
}

/// All that the view says and draws, but for the curve's table.
fn told(link: &str) -> String {
    let form = form(link);
    let answer = optimize::answer(&form.optimize_inputs().unwrap());
    let pictures =
        [optimize::curve, optimize::racks].map(|picture| picture(&form.optimize_inputs().unwrap()).svg(&english));
    let words = pictures.iter().flat_map(|svg| svg.split(['<', '>']).step_by(2)).map(str::to_owned);
    let sentences = [english(&answer.sentence), english(&optimize::introduction(&form.optimize_inputs().unwrap()))];
    let all: Vec<String> = words.chain(sentences).chain(values(&answer)).collect();
    all.join(" ").replace('\n', " ")
}

#[test]
fn the_first_screen_shows_the_papers_numbers() {
    assert_eq!(headline(""), "Use 43 of the 375 open locations, and the crane travels 11.5% less than with all 375.");
    let answer = optimize::answer(&form("").optimize_inputs().unwrap());
    assert_eq!(values(&answer), ["43", "0.90", "0.87", "1.23", "1.18", "0.056", "1.39", "11.5%"]);
    assert!(headline("utilization=0.99").contains("saves nothing"));
}

#[test]
fn a_dragged_number_gets_its_saving_and_the_reason() {
    let introduction = |link| english(&optimize::introduction(&form(link).optimize_inputs().unwrap()));
    assert_eq!(
        headline("open=1"),
        "With 1 of the 375 open locations, the crane travels 6.0% less, compared with using all."
    );
    assert_eq!(["", "lock=open", "hide=open"].map(|link| introduction(link).contains("Drag")), [true, false, false]);
    assert!(introduction("open=1").ends_with("the empty leg to the next load is long. The best number is 43."));
    assert!(introduction("open=375").ends_with("the way out and back is long. The best number is 43."));
}

#[test]
fn neither_a_guess_nor_a_hidden_answer_gives_the_best_away() {
    let secrets = [" 43 ", "11.5%", "1.23", "best: ", "within 1%"];
    assert!(secrets.iter().all(|secret| told("").contains(secret)));
    for link in ["guess=1", "guess=1&open=100&parts=1", "hide=answer", "hide=tools,answer&open=100&parts=1"] {
        for secret in secrets {
            assert!(!told(link).contains(secret), "{link}: {secret}");
        }
    }
    for picture in [optimize::curve, optimize::racks] {
        assert!(!picture(&form("guess=1").optimize_inputs().unwrap()).table.csv(',', false, &english).contains("edc"));
    }
    assert!(!sensitivity::picture(&form("hide=answer").sensitivity_inputs().unwrap()).svg(&english).contains("11.5%"));
}

#[test]
fn a_revealed_guess_stays_while_the_dot_moves() {
    for link in ["guess=revealed&guessed=150&open=150", "guess=revealed&guessed=150&open=7"] {
        assert_eq!(headline(link), "You guessed 150. The best is 43, and your trips would be 2.9% longer.");
    }
    assert!(told("guess=revealed&guessed=150&open=7").contains("your guess: 150"));
    assert!(headline("guess=revealed&guessed=43").starts_with("You guessed 43, and that is the best."));
}

#[test]
fn the_rack_shows_true_counts() {
    let counts = |link| {
        let picture = optimize::racks(&form(link).optimize_inputs().unwrap());
        let rack = picture.racks().next().unwrap();
        [Cell::Load, Cell::Open, Cell::Unused].map(|cell| rack.count(cell))
    };
    assert_eq!(counts(""), [1125, 43, 332]);
    assert_eq!(counts("wholeRack=1"), [1125, 375, 0]);
    assert_eq!(counts("capacity=3997&shape=0.01&open=7"), [2998, 7, 992]);
    assert_eq!(counts("capacity=2&utilization=0.5&block=1"), [1, 1, 0]);
    assert_eq!(counts("capacity=1000000&open=2500"), [1500, 5, 495]);
}

#[test]
fn no_load_is_drawn_outside_the_esa() {
    for percent in 5..100 {
        for more in ["", "&shape=0.3&open=1", "&source=aisle"] {
            let link = format!("utilization={percent}%{more}");
            let picture = optimize::racks(&form(&link).optimize_inputs().unwrap());
            assert_eq!(picture.racks().next().unwrap().loads_outside_boundary(), 0, "{link}");
        }
    }
}

#[test]
fn the_drawn_trip_takes_the_models_times_to_within_a_square() {
    for link in ["", "open=1&block=1", "open=375", "utilization=0.4", "shape=0.25", "source=aisle&columns=20&levels=30"]
    {
        let inputs = form(link).warehouse_inputs().unwrap();
        let model = inputs.warehouse.at_unit_length().outcome(inputs.outcome().open);
        let sketch = Sketch::of_inputs(&inputs);
        let (cells, trip) = sketch.with_typical_trip(model.open);
        let [out, between, back] = trip.legs(&sketch.rack).map(|time| time / sketch.rack.length());
        let crane = sketch.rack.crane;
        let square = crane.along.time(1.0).max(crane.up.time(1.0)) / sketch.rack.length();
        assert_near(between, model.etb, square);
        assert_near(out + back, model.esc, 1.5 * square);
        assert_eq!(trip.stops().map(|slot| cells[sketch.rack.grid.index(slot)]), [Cell::Open, Cell::Load], "{link}");
    }
}

#[test]
fn a_number_is_warned_of_only_outside_the_band_of_one_percent() {
    let advice =
        |open: u32| english(&optimize::introduction(&form(&format!("open={open}")).optimize_inputs().unwrap()));
    assert!([30, 44, 80].into_iter().all(|open| advice(open).contains("as good as the best one, 43")));
    assert!(advice(5).contains("too few") && advice(200).contains("spread too widely"));
}
