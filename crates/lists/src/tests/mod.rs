//! Whole files, from their bytes to their result. Unless a test says otherwise, a script reads them.

mod class_list;
mod layers;
mod list;
mod log;

use crate::{
    description::{Answers, Audience},
    errors::FileRole,
    file::{ListFile, NeededSheet, WorkbookReader},
    findings::Findings,
    reading::{ListAnswers, MovementLog, Reading},
};

fn answers(set: &[(&str, &str)]) -> Answers {
    let set = set.iter().map(|&(key, value)| (key.to_owned(), value.to_owned())).collect();
    Answers { set, remembered: Vec::new() }
}

/// Reads one file, and unpacks whatever the reading asks for.
fn opened<T>(bytes: &[u8], read: impl Fn(&ListFile) -> Result<T, NeededSheet>) -> T {
    let mut file = ListFile::new(FileRole::Bins, bytes).unwrap();
    loop {
        match read(&file) {
            Ok(result) => return result,
            Err(NeededSheet { name, .. }) => {
                file.add_sheet(name.clone(), WorkbookReader::new(bytes.to_vec(), name).finish().unwrap())
            }
        }
    }
}

fn list_for(audience: Audience, bytes: impl AsRef<[u8]>, answers: &Answers) -> Reading {
    opened(bytes.as_ref(), |file| Reading::of_files(file, None, None, &ListAnswers::among(answers, audience)))
}

fn read_with(bins: &str, stock: Option<&str>, log: Option<&MovementLog>) -> Reading {
    let stock = stock.map(|text| ListFile::new(FileRole::Stock, text.as_bytes()).unwrap());
    let answers = ListAnswers::among(&Answers::default(), Audience::Script);
    opened(bins.as_bytes(), |file| Reading::of_files(file, stock.as_ref(), log, &answers))
}

fn log_for(audience: Audience, text: &str, has_bin_list: bool, answers: &Answers) -> MovementLog {
    opened(text.as_bytes(), |file| {
        MovementLog::of_file(
            file,
            has_bin_list,
            crate::reading::LogBins::Nothing,
            &answers.about(FileRole::Log, audience),
        )
    })
}

fn read_log(text: &str, set: &[(&str, &str)]) -> MovementLog {
    log_for(Audience::Script, text, false, &answers(set))
}

fn questions(findings: &Findings) -> Vec<String> {
    findings.questions().map(|decision| decision.spelled_key()).collect()
}

/// Every decision as an answer that is set. A rack's size is none where it was only seen.
fn whole_description(findings: &Findings) -> Answers {
    let chosen = findings.decisions.iter().filter(|decision| !decision.options.is_empty());
    Answers {
        set: chosen.map(|decision| (decision.spelled_key(), decision.value.clone())).collect(),
        remembered: Vec::new(),
    }
}
