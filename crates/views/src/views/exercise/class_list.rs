//! A class list as a teacher pastes it: IDs alone, cells from a spreadsheet, or the lines of a CSV file.

pub struct ClassList {
    /// Each line's cells. The first is the header, if there is one.
    lines: Vec<Vec<String>>,
    pub(super) id_column: usize,
    pub(super) has_header: bool,
}

pub(super) struct Student<'a> {
    pub id: &'a str,
    /// The line's other cells.
    pub name: String,
}

impl ClassList {
    /// What is not given is guessed.
    pub fn read(text: &str, id_column: Option<usize>, has_header: Option<bool>) -> Self {
        let lines = cells_of(text);
        let has_id = |line: &Vec<String>| line.iter().any(|cell| looks_like_an_id(cell));
        let has_header = has_header.unwrap_or_else(|| lines.len() > 1 && !has_id(&lines[0]) && has_id(&lines[1]));
        let columns = lines.first().map_or(0, Vec::len);
        let students = &lines[usize::from(has_header).min(lines.len())..];
        let id_column = id_column.filter(|&column| column < columns).or_else(|| guess_id_column(students, columns));
        Self { id_column: id_column.unwrap_or(0), has_header, lines }
    }

    pub(super) fn first_line(&self) -> &[String] {
        self.lines.first().map_or(&[], Vec::as_slice)
    }

    pub(super) fn students(&self) -> Vec<Student<'_>> {
        let lines = self.lines.iter().skip(usize::from(self.has_header));
        lines.map(|cells| student(cells, self.id_column)).collect()
    }
}

fn student(cells: &[String], id_column: usize) -> Student<'_> {
    let others = cells.iter().enumerate().filter(|&(column, cell)| column != id_column && !cell.is_empty());
    Student {
        id: cells.get(id_column).map_or("", String::as_str),
        name: others.map(|(_, cell)| cell.as_str()).collect::<Vec<_>>().join(" "),
    }
}

/// A student's number or e-mail address does, and a name or a header does not.
fn looks_like_an_id(cell: &str) -> bool {
    cell.chars().any(|letter| letter.is_numeric() || letter == '@')
}

/// The first column that holds IDs, and does not just count the lines.
fn guess_id_column(students: &[Vec<String>], columns: usize) -> Option<usize> {
    (0..columns).find(|&column| {
        let cells = || students.iter().map(move |line| line.get(column).map_or("", String::as_str));
        let counts_the_lines = cells().zip(1..).all(|(cell, number)| cell.trim_end_matches('.').parse() == Ok(number));
        2 * cells().filter(|cell| looks_like_an_id(cell)).count() > students.len() && !counts_the_lines
    })
}

fn cells_of(text: &str) -> Vec<Vec<String>> {
    let text = text.replace('，', ",").replace('；', ";");
    let lines = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty());
    let mut lines: Vec<Vec<String>> = match ['\t', ';', ','].into_iter().find(|&mark| text.contains(mark)) {
        Some(separator) => lines.map(|line| split_at(separator, line)).collect(),
        None => lines.map(split_after_the_id).collect(),
    };
    lines.retain(|cells| cells.iter().any(|cell| !cell.is_empty()));
    match &lines[..] {
        // IDs that stand in one line are as many students.
        [ids] if ids.len() > 2 && ids.iter().all(|cell| looks_like_an_id(cell)) => {
            ids.iter().map(|id| vec![id.clone()]).collect()
        }
        _ => lines,
    }
}

/// Each line is read alone, so that a stray quote cannot swallow the students after it.
fn split_at(separator: char, line: &str) -> Vec<String> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(separator as u8).has_headers(false).from_reader(line.as_bytes());
    let cells = reader.records().flatten().next().unwrap_or_default();
    cells.iter().map(|cell| cell.trim().to_owned()).collect()
}

/// `0012345 Ada Lovelace` is an ID and a name, but `Ada Lovelace` and `001 2345` are IDs.
fn split_after_the_id(line: &str) -> Vec<String> {
    match line.trim().split_once(char::is_whitespace) {
        Some((id, name)) if looks_like_an_id(id) && !looks_like_an_id(name) => vec![id.into(), name.trim().into()],
        _ => vec![line.trim().into()],
    }
}
