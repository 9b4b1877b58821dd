//! A list of bins, and perhaps one of stock, as the aisles of a rack.

use super::{MovementLog, workbook_notes};
use crate::{
    cells::words::shortened,
    description::{Answers, Audience, Decisions, Doubt, FileAnswers, Guess, Key, STOCK_NOW, option},
    errors::{ColumnName, FileRole, Refusal},
    file::{ListFile, NeededSheet, list_file::OpenSheet},
    findings::{Findings, FirstRows},
    format::list::OtherColumn,
    moves::MovePlan,
    rack::{AisleBins, State},
    read::list::{self as read, BinAsRead, Tables},
    review::{self, plan::Watched},
    sniff::{
        self,
        list::{ListDecisions, Sniffed},
        sheets::{self, Opened, Stop},
    },
    table::Table,
    traffic::{LoggedDemand, SettledLog},
};
use esa_text::{Text, text};

#[derive(Clone, PartialEq)]
pub struct ListAnswers {
    bins: FileAnswers,
    stock: FileAnswers,
}

impl ListAnswers {
    pub fn among(answers: &Answers, audience: Audience) -> Self {
        Self { bins: answers.about(FileRole::Bins, audience), stock: answers.about(FileRole::Stock, audience) }
    }
}

/// Everything that reading a list found out.
#[derive(Default)]
pub struct Reading {
    pub findings: Findings,
    /// While there is a question, as the guesses give them.
    pub aisles: Vec<AisleBins>,
    /// A log's demand, if that needed this list's stock.
    pub demand: Option<LoggedDemand>,
    watched: Watched,
    audience: Audience,
}

impl Reading {
    /// The stock may be in a file of its own, or on another sheet of the bins' workbook.
    pub fn of_files(
        file: &ListFile,
        stock_file: Option<&ListFile>,
        log: Option<&MovementLog>,
        answers: &ListAnswers,
    ) -> Result<Self, NeededSheet> {
        let mut decisions =
            ListDecisions { bins: Decisions::new(&answers.bins), stock: Decisions::new(&answers.stock) };
        let mut reading = Self { audience: decisions.bins.audience(), ..Self::default() };
        match sheets::of_list(file, stock_file, &mut decisions) {
            Err(Stop::Needs(sheet)) => return Err(sheet),
            Err(Stop::Refused(refusal)) => reading.findings.refusal = Some(refusal),
            Ok((bins, stock)) => {
                reading.read_sheets(&bins, stock.as_ref(), log.and_then(MovementLog::settled), &mut decisions);
                if stock_file.is_none() && bins.sheet.names.len() > 1 {
                    sheets::offer_stock_sheet(file, &bins.sheet, &mut decisions.bins)?;
                }
            }
        }
        if reading.depends_on_its_code_page(&decisions) {
            decisions.bins.doubt(&Key::Encoding, Doubt::to_confirm(text!("ask-encoding")));
        }
        reading.findings.close(vec![decisions.bins, decisions.stock]);
        Ok(reading)
    }

    /// Whether a plan could raise questions, which are then asked together with those that are open.
    pub fn awaits_its_plans(&self) -> bool {
        !self.watched.is_empty() && self.findings.has_its_meanings()
    }

    /// The findings with the questions that the `plans` of all aisles raise, or `None` if they raise none.
    pub fn review(&self, plans: &[MovePlan]) -> Option<Findings> {
        review::plan::review(&self.watched, &self.aisles, plans, &self.findings, self.audience)
    }

    fn read_sheets(
        &mut self,
        bins: &Opened,
        stock: Option<&Opened>,
        log: Option<SettledLog>,
        decisions: &mut ListDecisions,
    ) {
        let sheets: Vec<&OpenSheet> = [Some(bins), stock].into_iter().flatten().map(|opened| &*opened.sheet).collect();
        let bins_table = bins.table();
        let stock_table = stock.map(Opened::table);
        let tables = Tables { bins: &bins_table, stock: stock_table.as_ref() };
        self.findings.notes = workbook_notes(&sheets);
        let of_stock = stock_table.iter().flat_map(Table::left_out).map(|label| text!("choice-of-stock", label));
        self.findings.left_out = bins_table.left_out().into_iter().chain(of_stock).collect();

        let mut first_bins = Vec::new();
        let is_whole = check_whole(bins, stock, tables);
        self.findings.refusal = is_whole.and_then(|()| self.read_tables(tables, log, &mut first_bins, decisions)).err();
        let gives_a_plan = self.findings.refusal.is_none() && decisions.bins.is_settled();
        if !gives_a_plan && stock.is_none() && is_a_log(&bins_table, &mut decisions.bins) {
            self.findings.refusal = Some(Refusal::IsALog);
            self.findings.problems.clear();
            first_bins.clear();
        }
        if self.findings.refusal.is_some() {
            self.aisles.clear();
        }
        let readings = first_bins.iter().map(|bin| (bin.row, in_words(bin))).collect();
        self.findings.first_rows.push(FirstRows { readings, ..FirstRows::of(&bins_table, &decisions.bins) });
        self.findings.first_rows.extend(tables.stock.map(|stock| FirstRows::of(stock, &decisions.stock)));
    }

    fn read_tables(
        &mut self,
        tables: Tables,
        log: Option<SettledLog>,
        first_bins: &mut Vec<BinAsRead>,
        decisions: &mut ListDecisions,
    ) -> Result<(), Refusal> {
        let sniffed = sniff::list::sniff(tables, log, decisions)?;
        let rows = read::read(&sniffed.format, tables, log)?;
        let verdict = review::list::review(&sniffed, &rows, tables, log, decisions);

        let findings = &mut self.findings;
        if verdict.is_ok() {
            findings.notes.extend(review::list::notes(&sniffed, &rows, log.is_some()));
        }
        findings.left_out.extend((rows.tally.not_bins > 0).then(|| text!("note-not-bins", rows = rows.tally.not_bins)));
        findings.problems = rows.problems;
        findings.problems.sort_by_key(|problem| (problem.in_stock, problem.row));
        *first_bins = rows.first_bins;
        let Sniffed { format, unused, suspicions, .. } = sniffed;
        findings.unused_columns = note_on_unused(&unused);
        let watched = format.other_columns.into_iter().filter_map(|column| match column {
            OtherColumn::IsWatched(kinds) => Some(kinds),
            _ => None,
        });
        self.watched = watched.zip(suspicions).collect();
        self.aisles = rows.aisles;
        self.demand = rows.demand;
        verdict
    }

    /// A code page matters only if it changes a location code, or the words of a question.
    fn depends_on_its_code_page(&self, decisions: &ListDecisions) -> bool {
        let has_foreign_words = self.findings.first_rows.iter().any(|table| {
            let cells = table.rows.iter().flat_map(|(_, cells)| cells);
            table.columns.iter().map(|column| &column.answer).chain(cells).any(|text| !text.is_ascii())
        });
        let is_settled = self.findings.refusal.is_none() && decisions.bins.is_settled() && decisions.stock.is_settled();
        has_foreign_words && !is_settled || !self.aisles.iter().all(AisleBins::has_plain_codes)
    }
}

/// The rows that a damaged list lacks may be full bins.
fn check_whole(bins: &Opened, stock: Option<&Opened>, tables: Tables) -> Result<(), Refusal> {
    bins.check(tables.bins)?;
    if tables.bins.data.is_empty() {
        return Err(Refusal::NoBins);
    }
    tables.bins.check_its_end()?;
    let Some((stock, table)) = stock.zip(tables.stock) else { return Ok(()) };
    let is_whole = stock.check(table).and_then(|()| table.check_its_end()).and_then(|()| table.check_for_holes());
    is_whole.map_err(Refusal::in_the_stock_list)
}

/// The user can still say that its rows are stock. Until then nothing else is asked about them.
fn is_a_log(table: &Table, decisions: &mut Decisions) -> bool {
    if decisions.answer(&Key::Rows) == Some(STOCK_NOW) || table.data.is_empty() || !sniff::log::is_a_log(table) {
        return false;
    }
    decisions.made.retain(|decision| decision.key.opens_the_file());
    let options =
        [option("movements", text!("answer-movements"), true), option(STOCK_NOW, text!("answer-stock-now"), false)];
    decisions.pick(Key::Rows, text!("choice-rows"), &options, Guess::sure(true));
    true
}

fn note_on_unused(columns: &[ColumnName]) -> Option<Text> {
    let quoted: Vec<Text> = columns.iter().map(|column| text!("quoted", value = column.text())).collect();
    (!quoted.is_empty()).then(|| text!("note-unused-columns", names = Text::joined(quoted, ", ")))
}

fn in_words(&BinAsRead { ref aisle, ref side, place: [column, level], is_rear, state, .. }: &BinAsRead) -> Text {
    let state = match state {
        State::Open => text!("answer-open"),
        State::Occupied => text!("answer-occupied"),
        State::Blocked => text!("answer-blocked"),
    };
    let place = [
        (!aisle.is_empty()).then(|| text!("read-as-aisle", name = shortened(aisle))),
        (!side.is_empty()).then(|| text!("read-as-side", name = shortened(side))),
        Some(text!("read-as-place", column, level)),
        is_rear.then(|| text!("read-as-rear")),
    ];
    text!("read-as-bin", place = Text::joined(place.map(Option::unwrap_or_default), ", "), state)
}
