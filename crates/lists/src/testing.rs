//! Helpers for the tests.

use crate::{
    description::Answers,
    file::{FileRole, ListFile, Stop, WorkbookReader},
    findings::Findings,
    log::MovementLog,
};

pub fn answers(set: &[(&str, &str)]) -> Answers {
    let set = set.iter().map(|&(key, value)| (key.to_owned(), value.to_owned())).collect();
    Answers { set, remembered: Vec::new() }
}

/// Reads one file, and unpacks whatever the reading asks for.
pub fn opened<T>(bytes: &[u8], read: impl Fn(&ListFile) -> Result<T, Stop>) -> T {
    let mut file = ListFile::new(FileRole::Bins, bytes).unwrap();
    loop {
        match read(&file) {
            Ok(result) => return result,
            Err(Stop::NeedsSheet(_, name)) => {
                file.add_sheet(name.clone(), WorkbookReader::new(bytes.to_vec(), name).finish().unwrap())
            }
            Err(refused) => panic!("{refused:?}"),
        }
    }
}

pub fn read_log(text: &str, set: &[(&str, &str)]) -> MovementLog {
    opened(text.as_bytes(), |file| MovementLog::of_file(file, false, &answers(set)))
}

pub fn questions(findings: &Findings) -> Vec<&str> {
    findings.questions().map(|decision| decision.key.as_str()).collect()
}

/// Every decision as an answer that is set. A rack's size is none where it was only seen.
pub fn whole_description(findings: &Findings) -> Vec<(&str, &str)> {
    let chosen = findings.decisions.iter().filter(|decision| !decision.options.is_empty());
    chosen.map(|decision| (decision.key.as_str(), decision.value.as_str())).collect()
}
