//! What a script is told about its files: the lines of an error, the bad rows, and the doubts that are only notes.

use crate::Importer;
use esa_lists::{
    description::{Decision, Key, NONE_MATTERS},
    errors::FileRole,
    findings::Findings,
};
use esa_text::{Language, Text, text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Problem"))]
pub struct ScriptProblem {
    row: u32,
    cause: String,
    /// Set for a row of the stock list or of the log.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional, type = r#""stock" | "log""#))]
    file: Option<&'static str>,
}

impl ScriptProblem {
    pub(crate) fn in_log(row: u32, cause: String) -> Self {
        Self { row, cause, file: Some("log") }
    }
}

impl Importer {
    /// `Err` has a line for each thing that holds the result back.
    pub(crate) fn check_for_script(&self, language: Language) -> Result<(), String> {
        let of_list = self.list_findings().into_iter().flat_map(|findings| faults(findings, FileRole::Bins, language));
        let of_log = self.log().into_iter().flat_map(|log| faults(&log.findings, FileRole::Log, language));
        let faults: Vec<String> =
            of_list.chain(of_log).chain(self.misspelt_key().map(|fault| language(&fault))).collect();
        if faults.is_empty() { Ok(()) } else { Err(faults.join("\n")) }
    }

    pub(crate) fn script_problems(&self, language: Language) -> Vec<ScriptProblem> {
        let of_list = self.reading().into_iter().flat_map(|reading| &reading.findings.problems);
        let of_log = self.log().into_iter().flat_map(|log| &log.findings.problems);
        let of_list = of_list.map(|problem| (problem, problem.in_stock.then_some("stock")));
        let problems = of_list.chain(of_log.map(|problem| (problem, Some("log"))));
        problems
            .map(|(problem, file)| ScriptProblem { row: problem.row, cause: language(&problem.error.text()), file })
            .collect()
    }

    fn misspelt_key(&self) -> Option<Text> {
        let key = self.request.answers.misspelt_key()?;
        let keys: Vec<String> =
            self.findings().flat_map(|findings| &findings.decisions).map(Decision::spelled_key).collect();
        Some(text!("unknown-mapping", key, keys = keys.join(", ")))
    }
}

/// What the page would have asked, and the answers that were of no use.
pub(crate) fn doubts(findings: &Findings) -> impl Iterator<Item = Text> {
    let as_note = |decision: &Decision| {
        let (key, answer) = (decision.spelled_key(), decision.value.as_str());
        Some(text!("answer-in-mapping", label = decision.label.clone(), question = decision.note.clone()?, key, answer))
    };
    findings.decisions.iter().filter_map(as_note).chain(findings.unused_answers.clone())
}

fn faults(findings: &Findings, file: FileRole, language: Language) -> Vec<String> {
    let line = |decision: &Decision, question: &Text| {
        format!("mapping.{}: {} {}", decision.spelled_key(), language(question), answers(decision).join(" | "))
            .trim_end()
            .to_owned()
    };
    // The bins and the stock may be on two sheets, and what was asked about one half does not hold for the pair.
    let asks_for_stock_sheet = findings.questions().any(|decision| decision.key == Key::StockSheet);
    let asked = findings.decisions.iter().filter(|decision| !asks_for_stock_sheet || decision.key == Key::StockSheet);
    // A doubt that would only be a note may be why the file is refused.
    let questions = asked.filter_map(|decision| {
        let noted = decision.note.as_ref().filter(|_| findings.refusal.is_some());
        Some((decision, decision.question.as_ref().map(|doubt| &doubt.question).or(noted)?))
    });
    let (unknown, others): (Vec<_>, Vec<_>) =
        questions.partition(|(decision, _)| matches!(decision.key, Key::Bearing(_)) && decision.file == FileRole::Bins);

    let refusal = findings.refusal.iter().map(|refusal| language(&refusal.text(file)));
    let mut lines: Vec<String> =
        refusal.chain(others.into_iter().map(|(decision, question)| line(decision, question))).collect();
    match unknown[..] {
        [] => {}
        [(only, question)] => lines.push(line(only, question)),
        // Several columns that we do not know are one question.
        [(first, _), ..] => {
            let keys: Vec<String> = unknown.iter().map(|(decision, _)| format!("“{}”", decision.key)).collect();
            let for_all = text!("ask-unknown-columns", keys = keys.join(", "), answers = answers(first).join(", "));
            let each = unknown.iter().map(|&(_, question)| question.clone());
            let question = language(&Text::sentences(each.chain([for_all]).collect::<Vec<_>>()));
            lines.push(format!("mapping.{}: {question} {NONE_MATTERS}", Key::UnknownColumns));
        }
    }
    lines
}

/// For a code, one of them is the form in which its parts are marked.
fn answers(decision: &Decision) -> Vec<&str> {
    let usual = decision.options.iter().take(decision.usual_options).map(|(answer, _)| answer.as_str());
    usual.chain((!decision.code_parts.is_empty()).then_some(decision.value.as_str())).collect()
}
