//! A movement log: a row for each load that went in or out.

use super::workbook_notes;
use crate::{
    cells::{
        times::{DAY, day_at},
        words::shortened,
    },
    description::{Decisions, FileAnswers},
    errors::Refusal,
    file::{ListFile, NeededSheet},
    findings::{Findings, FirstRows},
    format::log::{TimeForm, Times},
    read::log::{self as read, LeftOut, MoveAsRead},
    review::log::{self as review, StockSource},
    sniff::{
        self,
        sheets::{self, Stop},
    },
    table::Table,
    traffic::{BinPlace, BinPositions, LoggedDemand, SettledLog, Stock, Traffic},
};
use esa_text::{Text, format, text};

/// How much is wanted of the bins that a log names.
#[derive(Clone, Copy, Default, PartialEq, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum LogBins {
    #[default]
    Nothing,
    /// A bin list will say where they are.
    Codes,
    Positions,
    /// In a rack with two sides. The user is asked about codes that name none.
    PositionsOnTwoSides,
    /// For a script that can do without them, and must not be stopped by a question about them.
    PositionsIfPlain,
}

#[derive(Default)]
pub struct MovementLog {
    pub findings: Findings,
    /// Below the header.
    pub rows: usize,
    /// Once every role and word has its meaning.
    pub traffic: Option<Traffic>,
    /// Once no question is open.
    pub demand: Option<LoggedDemand>,
    /// Where they were wanted, and raised no question that could not be asked.
    pub positions: Option<BinPositions>,
    needs_listed_stock: bool,
}

impl MovementLog {
    pub fn of_file(
        file: &ListFile,
        has_bin_list: bool,
        bins: LogBins,
        answers: &FileAnswers,
    ) -> Result<Self, NeededSheet> {
        let mut log = Self::default();
        let mut decisions = Decisions::new(answers);
        let read = match sheets::of_log(file, &mut decisions) {
            Err(Stop::Needs(sheet)) => return Err(sheet),
            Err(Stop::Refused(refusal)) => Err(refusal),
            Ok(opened) => {
                let table = opened.table();
                let mut readings = Vec::new();
                log.rows = table.data.len();
                log.findings.notes = workbook_notes(&[&opened.sheet]);
                log.findings.left_out = table.left_out();
                let read = opened
                    .check(&table)
                    .and_then(|()| log.read(&table, has_bin_list, bins, &mut readings, &mut decisions));
                log.findings.first_rows.push(FirstRows { readings, ..FirstRows::of(&table, &decisions) });
                read
            }
        };
        log.findings.refusal = read.err().filter(|_| decisions.is_settled());
        log.findings.close(vec![decisions]);
        Ok(log)
    }

    fn read(
        &mut self,
        table: &Table,
        has_bin_list: bool,
        bins: LogBins,
        readings: &mut Vec<(u32, Text)>,
        decisions: &mut Decisions,
    ) -> Result<(), Refusal> {
        if table.data.is_empty() {
            return Err(Refusal::NoRetrievals { first_problem: None });
        }
        let format = sniff::log::sniff(table, bins != LogBins::Nothing, decisions)?;
        let rows = read::read(&format, table);
        let source = review::review(&rows, table.data.len(), has_bin_list, decisions);
        if decisions.waits_for_meanings() {
            return source.map(|_| ());
        }
        self.positions = positions(&rows.traffic.bins, bins, decisions);
        let reading = |row| in_words(row, &format.times, &|code| self.bin_in_words(code, &rows.traffic));
        readings.extend(rows.first_rows.iter().map(|(number, row)| (*number, reading(row))));
        self.findings.left_out.extend(review::left_out(&rows.tally));
        self.findings.problems = rows.problems;
        let source = source?;
        let traffic = self.traffic.insert(rows.traffic);
        if decisions.is_settled() {
            let demand =
                LoggedDemand::of(traffic, if source == StockSource::Moves { Stock::ByMoves } else { Stock::OneEach });
            // These notes are about the classes. Bins are read for a replay, and tell its stock and its cranes.
            self.findings.notes.extend(review::notes(traffic, &demand, source).filter(|_| traffic.bins.is_empty()));
            self.needs_listed_stock = source == StockSource::BinList;
            self.demand = Some(demand);
        }
        Ok(())
    }

    fn bin_in_words(&self, code: &str, traffic: &Traffic) -> Option<Text> {
        let BinPositions { places, aisles, .. } = self.positions.as_ref()?;
        let BinPlace { aisle, column, level, .. } = places[traffic.bins.iter().position(|known| known == code)?]?;
        let name = shortened(&aisles[aisle as usize]);
        let aisle = if name.is_empty() { Text::NONE } else { text!("read-as-aisle", name) };
        let [column, level] = [column, level].map(|number| number.saturating_add(1));
        Some(Text::joined([aisle, text!("read-as-place", column, level)], ", "))
    }

    pub(super) fn settled(&self) -> Option<SettledLog<'_>> {
        let (traffic, demand) = self.traffic.as_ref().zip(self.demand.as_ref())?;
        Some(SettledLog { traffic, demand, needs_listed_stock: self.needs_listed_stock })
    }
}

fn positions(codes: &[String], wanted: LogBins, decisions: &mut Decisions) -> Option<BinPositions> {
    if codes.is_empty() || matches!(wanted, LogBins::Nothing | LogBins::Codes) {
        return None;
    }
    let earlier = decisions.made.len();
    let positions = sniff::list::logged_bins::sniff(codes, wanted == LogBins::PositionsOnTwoSides, decisions);
    if wanted == LogBins::PositionsIfPlain && decisions.made[earlier..].iter().any(|made| made.question.is_some()) {
        decisions.made.truncate(earlier);
        return None;
    }
    Some(positions)
}

fn in_words(row: &Result<MoveAsRead, LeftOut>, times: &Times, bin_in_words: &dyn Fn(&str) -> Option<Text>) -> Text {
    match row {
        &Ok(MoveAsRead { seconds, offset, item, bin, is_out, next_bin }) => {
            let way = match next_bin {
                Some(_) => text!("read-as-relocation"),
                None if is_out => text!("answer-out"),
                None => text!("answer-in"),
            };
            let time = moment_in_words(seconds + offset, times);
            let place = bin.and_then(bin_in_words).unwrap_or_default();
            Text::joined([text!("read-as-move", time, item = shortened(item), way), place], ", ")
        }
        Err(LeftOut::NotDone) => text!("answer-not-done"),
        Err(LeftOut::Neither | LeftOut::Paired) => text!("read-as-no-move"),
        Err(LeftOut::Unreadable(error) | LeftOut::Incomplete(error)) => text!("read-as-bad-row", cause = error.text()),
    }
}

/// By the log's own clock, written in one way for everyone.
fn moment_in_words(seconds: f64, times: &Times) -> Text {
    let time_of_day = seconds.rem_euclid(DAY) as u32;
    let clock = format!("{:02}:{:02}:{:02}", time_of_day / 3600, time_of_day / 60 % 60, time_of_day % 60);
    match day_at(seconds).filter(|_| times.has_dates) {
        Some(day) => format!("{}-{:02}-{:02} {clock}", day.year(), day.month(), day.day()).into(),
        None if matches!(times.form, TimeForm::Count { .. }) => text!("seconds", time = format::short(seconds)),
        None => clock.into(),
    }
}
