//! Writes the TypeScript types of all that passes between Rust and the page, so that none is written twice.

use crate::{
    plot::{Caption, Mark},
    settings::{
        Fault, Field, Slider, Typed, Unit,
        all::{ON_THE_PAGE, QUESTION},
        options::{self, Options},
    },
    views::{
        Answer, Fact,
        exercise::{Asked, ClassReport, Marked, Marks, Sheet},
        explain::{Equation, Math, Step},
        rack::import::{
            AislePlan, Export, ImportRequest, ImportStep, ListReport, LogReport, LogSummary, NamedMove, Plan,
            PlanReport, SavedDescription, Screen, ScriptProblem, ScriptReplay,
        },
        rack::replay::ReplayReport,
        studies::Subject,
    },
};
use esa_explorer::{
    AisleEstimate, AisleOptimum, Class, Estimate, Location, Outcome, ReplayResult, Throughput,
    internal::{input::Choice, sim::RackEvent},
};
use esa_lists::{
    description::{Answers, Decision, Part},
    file::{FileRole, SheetText},
    findings::{ColumnRole, Preview, PreviewRow, Problem, RoleOption},
};
use esa_text::Text;
use std::{fs, path::Path};
use ts_rs::{Config, TS};

/// What the npm package publishes.
fn for_scripts() -> Vec<String> {
    vec![
        interface("Parameters", "The paper's four parameters.", &options::OPTIMIZE),
        interface("EvaluateOptions", "A warehouse and an m_e.", &options::EVALUATE),
        interface("CurveOptions", "A warehouse, and an m_e that the curve must have.", &options::CURVE),
        interface("SweepOptions", "A warehouse and a question.", &options::SWEEP),
        interface("Simulation", "A rack of real slots, and a run in it.", &options::SIMULATE),
        interface("Aisle", "A real aisle, in metres and seconds.", &options::OPTIMIZE_AISLE),
        interface("AisleSimulation", "A real aisle, and a run in it.", &options::SIMULATE_AISLE),
        interface("ThroughputOptions", "A real aisle, and what is asked of its cranes.", &options::THROUGHPUT),
        interface("SuggestOptions", "A real aisle, and the skew of its demand.", &options::SUGGEST_CLASSES),
        interface("PlanOptions", "What a bin list does not say about its aisles.", &options::PLAN),
        interface("ReplayOptions", "The aisles, and the rule that a log is replayed under.", &options::REPLAY),
        interface("DispatcherOptions", "A real aisle, and the rule that places its loads.", &options::DISPATCHER),
        interface("ExerciseOptions", "A task, and whose it is.", &options::EXERCISE),
        format!("export type Question = {};\n", union(QUESTION.field.options)),
        declared::<Outcome>(),
        declared::<Estimate>(),
        declared::<Class>(),
        declared::<AisleOptimum>(),
        declared::<AisleEstimate>(),
        declared::<Throughput>(),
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
    let settings: String =
        ON_THE_PAGE.iter().map(|field| format!("  {}: {};\n", field.key, union_or("string", field))).collect();
    vec![
        "import type { Description } from \"./api\";\n".to_owned(),
        format!("/** The page's whole state, as in its link. */\nexport interface Settings {{\n{settings}}}\n"),
        "export type Key = keyof Settings;\n".to_owned(),
        format!("export type RackEvent = {};\n", union(RackEvent::NAMES)),
        format!("export type Subject = {};\n", union(Subject::NAMES)),
        declared::<Text>(),
        declared::<Field>(),
        declared::<Slider>(),
        declared::<Typed>(),
        declared::<Unit>(),
        declared::<Fault>(),
        declared::<Answer>(),
        declared::<Fact>(),
        declared::<Step>(),
        declared::<Equation>(),
        declared::<Math>(),
        declared::<Caption>(),
        declared::<Mark>(),
        declared::<SheetText>(),
        declared::<Screen>(),
        declared::<Answers>(),
        declared::<Part>(),
        declared::<Preview>(),
        declared::<PreviewRow>(),
        declared::<ColumnRole>(),
        declared::<RoleOption>(),
        declared::<Decision>(),
        declared::<Problem>(),
        declared::<FileRole>(),
        declared::<ImportRequest>(),
        declared::<ImportStep>(),
        declared::<ListReport>(),
        declared::<PlanReport>(),
        declared::<LogReport>(),
        declared::<Export>(),
        declared::<ReplayReport>(),
        declared::<Sheet>(),
        declared::<Asked>(),
        declared::<Marks>(),
        declared::<Marked>(),
        declared::<ClassReport>(),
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

fn interface(name: &str, doc: &str, options: &Options) -> String {
    let members = options.each().map(|option| {
        let field = option.field;
        let mark = if option.required { "" } else { "?" };
        let values = field.for_scripts.special_type.map_or_else(|| union_or("number", field), str::to_owned);
        format!("  /**{} */\n  {}{mark}: {values};\n", field.for_scripts.doc, field.key)
    });
    format!("/** {doc} */\nexport interface {name} {{\n{}}}\n", members.collect::<String>())
}

#[test]
fn the_typescript_types_are_up_to_date() {
    let mut rewritten = Vec::new();
    for (file, declarations) in [("api.ts", for_scripts()), ("page.ts", for_the_page())] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../www/generated").join(file);
        let source = format!(
            "// Written by the test in crates/views/src/typescript.rs. Do not edit.\n\n{}",
            declarations.join("\n")
        );
        let source: String = source.lines().map(|line| line.trim_end().to_owned() + "\n").collect();
        if !fs::read_to_string(&path).is_ok_and(|old| old.lines().eq(source.lines())) {
            fs::write(&path, source).unwrap();
            rewritten.push(file);
        }
    }
    assert!(
        rewritten.is_empty(),
        "{rewritten:?} in www/generated were out of date. They are now rewritten: commit them."
    );
}
