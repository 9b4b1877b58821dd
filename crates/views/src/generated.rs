//! Writes the TypeScript types of all that passes between Rust and the page, and the docs' table of the settings, so
//! that none is written twice.

use crate::{
    homework::{Assignment, PhraseHash, Task},
    plot::{Caption, Mark},
    settings::{
        Fault, Field, Function, Hint, Place, Restrictions, Slider, Topic, Typed, Unit,
        all::{ON_THE_PAGE, ONLY_IN_SCRIPTS, QUESTION},
    },
    views::{
        Answer, Fact,
        exercise::{
            Asked, BroughtCodes, ClassReport, Marked, MarkingReport, MarkingRequest, Marks, Receipt, Solution,
            TaskSheet,
        },
        explain::{Equation, Math, Step},
        lesson::{Control, Handles, Offer, Spot},
        rack::design::DesignReport,
        rack::files::{Export, ListReport, LogReport, PlanReport, RowProblem, Screen},
        rack::replay::ReplayReport,
        studies::Subject,
    },
};
use esa_explorer::{
    AisleEstimate, AisleOptimum, Bottleneck, Class, Design, Designs, Estimate, Location, Outcome, ReplayResult,
    Throughput,
    internal::{input::Choice, sim::RackEvent},
};
use esa_import::{
    AislePlan, ImportRequest, ImportStep, LogSummary, NamedMove, Plan, SavedDescription, ScriptProblem, ScriptReplay,
};
use esa_lists::{
    class_list::Student,
    description::{Answers, Audience, CodePart},
    errors::FileRole,
    file::SheetText,
    reading::LogBins,
    screen::{ColumnRole, Preview, PreviewRow, RoleOption, ScreenField, ScreenPart},
};
use esa_text::Text;
use std::{fs, path::Path};
use ts_rs::{Config, TS};

/// What the npm package publishes.
fn for_scripts() -> Vec<String> {
    vec![
        interface("Parameters", "The paper's four parameters.", Function::Optimize),
        interface("EvaluateOptions", "A warehouse and an m_e.", Function::Evaluate),
        interface("CurveOptions", "A warehouse, and an m_e that the curve must have.", Function::Curve),
        interface("SweepOptions", "A warehouse and a question.", Function::Sweep),
        interface("Simulation", "A rack of real slots, and a run in it.", Function::Simulate),
        interface("Aisle", "A real aisle, in metres and seconds.", Function::OptimizeAisle),
        interface("AisleSimulation", "A real aisle, and a run in it.", Function::SimulateAisle),
        interface("ThroughputOptions", "A real aisle, and what is asked of its cranes.", Function::Throughput),
        interface(
            "DesignOptions",
            "An aisle without its size, and the stock, the demand and the hall.",
            Function::Design,
        ),
        interface("SuggestOptions", "A real aisle, and the skew of its demand.", Function::SuggestClasses),
        interface("PlanOptions", "What a bin list does not say about its aisles.", Function::Plan),
        interface("ReplayOptions", "The aisles, and the rule that a log is replayed under.", Function::Replay),
        interface("DispatcherOptions", "A real aisle, and the rule that places its loads.", Function::CreateDispatcher),
        interface("ExerciseOptions", "A task, and whose it is.", Function::Exercise),
        format!("export type Question = {};\n", union(QUESTION.field.options)),
        declared::<Outcome>(),
        declared::<Estimate>(),
        declared::<Class>(),
        declared::<AisleOptimum>(),
        declared::<AisleEstimate>(),
        declared::<Throughput>(),
        declared::<Design>(),
        declared::<Bottleneck>(),
        declared::<Designs>(),
        declared::<Plan>(),
        declared::<SavedDescription>(),
        declared::<ScriptProblem>(),
        declared::<AislePlan>(),
        declared::<NamedMove>(),
        declared::<LogSummary>(),
        declared::<ReplayResult>(),
        declared::<ScriptReplay>(),
        declared::<Location>(),
    ]
}

fn for_the_page() -> Vec<String> {
    let type_of = |field: &Field| if field.takes_several { "string".to_owned() } else { union_or("string", field) };
    let settings: String = ON_THE_PAGE.iter().map(|field| format!("  {}: {};\n", field.key, type_of(field))).collect();
    vec![
        "import type { Description } from \"./api\";\n".to_owned(),
        format!("/** The page's whole state, as in its link. */\nexport interface Settings {{\n{settings}}}\n"),
        "export type Key = keyof Settings;\n".to_owned(),
        format!("export type RackEvent = {};\n", union(RackEvent::NAMES)),
        format!("export type Subject = {};\n", union(Subject::NAMES)),
        format!("export type Place = {};\n", union(Place::NAMES)),
        format!("export type Topic = Exclude<Settings[\"topic\"], {:?}>;\n", Topic::Auto.name()),
        declared::<Restrictions>(),
        declared::<Text>(),
        declared::<Field>(),
        declared::<Slider>(),
        declared::<Typed>(),
        declared::<Unit>(),
        declared::<Fault>(),
        declared::<Hint>(),
        declared::<DesignReport>(),
        declared::<Answer>(),
        declared::<Fact>(),
        declared::<Step>(),
        declared::<Equation>(),
        declared::<Math>(),
        declared::<Handles>(),
        declared::<Spot>(),
        declared::<Control>(),
        declared::<Offer>(),
        declared::<Caption>(),
        declared::<Mark>(),
        declared::<SheetText>(),
        declared::<Screen>(),
        declared::<Answers>(),
        declared::<Audience>(),
        declared::<ScreenPart>(),
        declared::<CodePart>(),
        declared::<Preview>(),
        declared::<PreviewRow>(),
        declared::<ColumnRole>(),
        declared::<RoleOption>(),
        declared::<ScreenField>(),
        declared::<RowProblem>(),
        declared::<FileRole>(),
        declared::<LogBins>(),
        declared::<ImportRequest>(),
        declared::<ImportStep>(),
        declared::<ListReport>(),
        declared::<PlanReport>(),
        declared::<LogReport>(),
        declared::<Export>(),
        declared::<ReplayReport>(),
        declared::<Task>(),
        declared::<PhraseHash>(),
        declared::<Assignment>(),
        declared::<TaskSheet>(),
        declared::<Asked>(),
        declared::<Marks>(),
        declared::<Marked>(),
        declared::<Solution>(),
        declared::<Receipt>(),
        declared::<Student>(),
        declared::<ClassReport>(),
        declared::<BroughtCodes>(),
        declared::<MarkingRequest>(),
        declared::<MarkingReport>(),
    ]
}

fn declared<T: TS>() -> String {
    format!("{}export {}\n", T::docs().unwrap_or_default(), T::decl(&Config::default()))
}

fn union(names: &[&str]) -> String {
    names.iter().map(|name| format!("{name:?}")).collect::<Vec<_>>().join(" | ")
}

fn union_or(otherwise: &str, field: &Field) -> String {
    if field.options.is_empty() { otherwise.to_owned() } else { union(field.options) }
}

fn interface(name: &str, doc: &str, function: Function) -> String {
    let members = function.fields().map(|field| {
        let mark = if field.needed_by.contains(&function) { "" } else { "?" };
        let values = field.for_scripts.special_type.map_or_else(|| union_or("number", field), str::to_owned);
        format!("  /**{} */\n  {}{mark}: {values};\n", field.for_scripts.doc, field.key)
    });
    format!("/** {doc} */\nexport interface {name} {{\n{}}}\n", members.collect::<String>())
}

const SETTINGS_INTRODUCTION: &str = "# Every setting

A setting is a parameter of a link and, in kebab-case, an attribute of the element: see [Embedding](embedding.md#settings).
Many are also options of [the functions](api.md). A function needs those beside which its name is bold.

A script's lengths are in metres, and its times in seconds. A link's are too, unless its `lengthUnit`, `speedUnit`,
`transferUnit` or `rampAs` says otherwise. The defaults are a link's.
";

fn settings_page() -> String {
    let in_code = |names: &[&str]| names.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ");
    let meaning = |field: &Field| {
        assert!(!field.for_scripts.doc.is_empty(), "{} needs a doc comment", field.key);
        let options =
            if field.options.is_empty() { String::new() } else { format!(" Values: {}.", in_code(field.options)) };
        format!("`{}` |{}{options}", field.key, field.for_scripts.doc)
    };
    let functions = |field: &Field| {
        let needing = field.needed_by.iter().map(|function| format!("**{}**", function.name()));
        needing.chain(field.taken_by.iter().map(|function| function.name().to_owned())).collect::<Vec<_>>().join(", ")
    };
    let mut page = format!(
        "{SETTINGS_INTRODUCTION}\n| Setting | Meaning | Default | An input of | Functions |\n|---|---|---|---|---|\n"
    );
    for field in ON_THE_PAGE {
        let places = field.places.iter().map(|place| place.name()).collect::<Vec<_>>().join(", ");
        page += &format!("| {} | {} | {places} | {} |\n", meaning(field), field.default, functions(field));
    }
    page += "\n## Only for scripts\n\n| Option | Meaning | Functions |\n|---|---|---|\n";
    for field in ONLY_IN_SCRIPTS {
        page += &format!("| {} | {} |\n", meaning(field), functions(field));
    }
    page
}

#[test]
fn the_generated_files_are_up_to_date() {
    const NOTICE: &str = "Written by the test in crates/views/src/generated.rs. Do not edit.";
    let mut rewritten = Vec::new();
    for (file, source) in [
        ("www/generated/api.ts", format!("// {NOTICE}\n\n{}", for_scripts().join("\n"))),
        ("www/generated/page.ts", format!("// {NOTICE}\n\n{}", for_the_page().join("\n"))),
        ("docs/settings.md", format!("<!-- {NOTICE} -->\n\n{}", settings_page())),
    ] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(file);
        let source: String = source.lines().map(|line| line.trim_end().to_owned() + "\n").collect();
        if !fs::read_to_string(&path).is_ok_and(|old| old.lines().eq(source.lines())) {
            fs::write(&path, source).unwrap();
            rewritten.push(file);
        }
    }
    assert!(rewritten.is_empty(), "{rewritten:?} were out of date. They are now rewritten: commit them.");
}
