use super::Reports;
use crate::{
    plot::{Cell, Panel},
    testing::form,
};
use esa_import::{ImportRequest, ImportStep, Importer, Purpose};
use esa_lists::{rack::State, sample::sample};
use esa_text::english;

fn request() -> ImportRequest {
    ImportRequest { bins: Some(1), aisle: Some(String::new()), ..ImportRequest::default() }
}

fn planned(list: &str, link: &str) -> Importer {
    let mut importer = Importer::default();
    importer.begin(request(), form(link).plan_inputs().ok().map(Purpose::Plan));
    importer.run(|_| list.into()).unwrap();
    importer
}

fn sentence(importer: &Importer) -> String {
    english(&Reports(importer).list_report().unwrap().plan.unwrap().answer.sentence)
}

#[test]
fn a_request_repeats_only_the_work_that_it_changes() {
    let mut importer = planned(&sample(), "");
    let as_first_planned = sentence(&importer);
    let mut first_step = |request, link| {
        importer.begin(request, form(link).plan_inputs().ok().map(Purpose::Plan));
        match importer.advance().unwrap() {
            ImportStep::Working { label, share } => format!("{} {}", english(&label), share > 0.0),
            other => format!("{other:?}"),
        }
    };
    assert_eq!(first_step(request(), "block=7"), "Done");
    assert!(first_step(request(), "speedX=2").ends_with("true"), "an aisle is planned at once");
    assert_eq!(first_step(ImportRequest { bins: Some(2), ..request() }, ""), "NeedsFile { role: Bins }");
    importer.begin(request(), form("speedX=2").plan_inputs().ok().map(Purpose::Plan));
    importer.run(|_| unreachable!("the file is kept")).unwrap();
    assert_ne!(sentence(&importer), as_first_planned);
}

/// Worked by hand. The aisle is one level of 100 bins that are 1 s apart, and its ten loads are at the far end. The whole
/// rack's cycle takes 100.6 s. The best ESA has 12 bins and takes 12 + 2.5 s, which saves 86 s. The crane goes out once,
/// carries ten loads about 88 s each and returns nine times: about 1,760 s, which 21 cycles repay.
#[test]
fn a_plan_pays_back_its_time_at_the_models_saving() {
    let bins: String = (1..=100).map(|column| format!("\n{column},1,{}", u8::from(column > 90))).collect();
    let importer = planned(&format!("column,level,occupied{bins}"), "sizeX=1&sizeY=1&speedX=1&speedY=1");
    assert_eq!(
        sentence(&importer),
        "Creating the ESA takes 10 moves and 29 min. The shorter trips repay that time after 21 trips."
    );
}

#[test]
fn after_the_moves_every_load_is_drawn_inside_the_esa() {
    let importer = planned(&sample(), "transfer=6");
    let Panel::Rack(after) = &Reports(&importer).aisle_snapshot().unwrap().racks().panels[1] else { unreachable!() };
    assert_eq!(
        [Cell::Load, Cell::Open, Cell::Stray].map(|cell| after.count(cell) as u32),
        [importer.reading().unwrap().aisles[0].count(State::Occupied), 50, 0]
    );
}

#[test]
fn a_plan_stands_where_its_aisle_is_too_large_to_simulate() {
    let bin = |index: u32| format!("\n{},{},{}", index / 100 + 1, index % 100 + 1, u8::from(!index.is_multiple_of(50)));
    let bins: String = (0..250_100).map(bin).collect();
    let importer = planned(&format!("column,level,occupied{bins}"), "accelerationX=0.5");
    let sentence = sentence(&importer);
    assert!(
        sentence.starts_with("Creating the ESA takes") && sentence.ends_with("its saving is not known."),
        "{sentence}"
    );
}

#[test]
fn a_move_that_a_column_may_forbid_holds_the_plan_back_and_is_shown() {
    let bin = |column: u32| {
        format!("\n{column},1,{},{},pallet", u8::from(column > 30), ["1.2", "2.1"][usize::from(column > 5)])
    };
    let list = format!("column,level,occupied,Height,Use{}", (1..=40).map(bin).collect::<String>());
    let mut importer = planned(&list, "");
    assert!(Reports(&importer).list_report().unwrap().plan.is_none() && Reports(&importer).move_sheet().is_none());
    let refusal = importer.script_plan(&english).err().unwrap();
    assert!(refusal.starts_with("mapping.column:Height: The plan would move the load in 3"), "{refusal}");

    let mut answered = request();
    answered.answers.set.push(("column:Height".into(), "kinds of bin".into()));
    importer.begin(answered, form("").plan_inputs().ok().map(Purpose::Plan));
    importer.run(|_| list.clone().into()).unwrap();
    assert!(sentence(&importer).starts_with("Creating an ESA for each kind of bin takes 10 moves"));
    assert!(importer.plans()[0].moves.iter().all(|step| step.to.slot.column >= 5));
}
