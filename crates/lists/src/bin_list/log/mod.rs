//! A movement log: a row for each load that went in or out.

mod demand;
mod directions;
#[cfg(test)]
mod tests;
mod times;

pub use demand::{DUAL_WITHIN, LoggedDemand};

use super::{
    Problem, Reading, Sheet,
    choices::{Choices, Guess, option},
    columns::{
        cell_words::{is_error, is_nothing},
        listing::Listing,
        roles::Role,
    },
    file::sheet::Row,
    other_kinds, preview,
    words::shortened,
};
use demand::Movement;
use directions::{Direction, Directions};
use esa_text::{Text, text};
use times::Times;

#[derive(Default)]
pub struct MovementLog {
    /// Its decisions, notes and bad rows. It has no aisles.
    pub reading: Reading,
    pub rows: usize,
    /// Once no question is open.
    pub demand: Option<LoggedDemand>,
}

impl MovementLog {
    /// `answers` overrule the guesses. Their keys begin with `log.`.
    pub fn of(sheet: &Sheet, answers: &[(String, String)]) -> Self {
        let mut log = Self::default();
        let mut choices = Choices::with(answers);
        let refusal = log.read(sheet, &mut choices).err();
        log.reading.refusal = refusal.filter(|_| choices.are_settled());
        log.reading.choices = choices.made;
        log
    }

    fn read(&mut self, sheet: &Sheet, choices: &mut Choices) -> Result<(), Text> {
        let listing = Listing::of(sheet);
        (self.rows, self.reading.preview) = (listing.data.len(), preview::first_rows(&listing));
        other_kinds::refuse_fixed_width(sheet)?;
        if listing.data.is_empty() {
            return Err(text!("log-no-retrievals"));
        }
        let columns = listing.column_options(option("none", text!("answer-none"), None));
        let times = Times::choose(&listing, choices);
        let directions = Directions::choose(&listing, choices);
        let named = listing.column(Role::Item).or(listing.column(Role::Carrier));
        let taken = [times.as_ref().map(|times| times.column), directions.as_ref().map(|directions| directions.column)];
        let other = (0..listing.names.len()).find(|&column| !taken.contains(&Some(column)));
        let guess = named.map_or_else(|| Guess::doubted(other, text!("ask-log-item")), |_| Guess::sure(named));
        let item = choices.pick("log.item", text!("choice-log-item"), &columns, guess);
        let crane = Guess::sure(listing.column(Role::Aisle).or(listing.column(Role::Site)));
        let crane = choices.pick("log.crane", text!("choice-log-crane"), &columns, crane);
        let (Some(times), Some(directions), Some(item), true) = (times, directions, item, choices.are_settled()) else {
            return Err(text!("log-needs-columns"));
        };

        let columns = Columns { listing: &listing, times, directions, item, crane };
        let mut moves = Vec::new();
        for &row in &listing.data {
            match columns.movement(row) {
                Ok(step) => moves.extend(step),
                Err(cause) => self.reading.problems.push(Problem::at(row, cause)),
            }
        }
        if let rows @ 1.. = self.rows - moves.len() - self.reading.problems.len() {
            self.reading.notes.push(text!("note-log-neither", rows));
        }
        if !moves.iter().any(|step| step.is_out) {
            return Err(text!("log-no-retrievals"));
        }
        // Rows of one moment keep their order in time, also in a log that has the newest first.
        if moves[0].seconds > moves[moves.len() - 1].seconds {
            moves.reverse();
        }
        moves.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        let demand = LoggedDemand::of(&moves);
        self.reading.notes.extend(caveats(&demand, crane.is_some()));
        self.demand = Some(demand);
        Ok(())
    }
}

struct Columns<'a> {
    listing: &'a Listing<'a>,
    times: Times,
    directions: Directions<'a>,
    item: usize,
    crane: Option<usize>,
}

impl<'a> Columns<'a> {
    /// `None` for a row that is neither in nor out.
    fn movement(&self, row: Row<'a>) -> Result<Option<Movement<'a>>, Text> {
        let cell = |column: usize| {
            text!("quoted-cell", name = self.listing.label(column), value = shortened(row.cell(column)))
        };
        if let lost @ 1.. = row.swallowed(self.listing.names.len()) {
            return Err(text!("row-open-quote", lost));
        }
        let direction =
            self.directions.of(row).ok_or_else(|| text!("row-log-direction", cell = cell(self.directions.column)))?;
        if direction == Direction::Neither {
            return Ok(None);
        }
        let seconds = self.times.seconds(row).ok_or_else(|| {
            text!(
                "row-log-time",
                cell = Text::joined(
                    [self.times.column].into_iter().chain(self.times.clock).map(cell).collect::<Vec<_>>(),
                    ", "
                )
            )
        })?;
        let item = row.cell(self.item);
        if is_nothing(item) || is_error(item) {
            return Err(text!("row-log-item", cell = cell(self.item)));
        }
        let crane = self.crane.map_or("", |column| row.cell(column));
        Ok(Some(Movement { seconds, item: LoggedDemand::key(item), is_out: direction == Direction::Out, crane }))
    }
}

fn caveats(demand: &LoggedDemand, names_cranes: bool) -> Vec<Text> {
    let mut notes = vec![text!("note-log-stock")];
    notes.extend((demand.retrievals < 5 * demand.items && !demand.classes.is_empty()).then(|| text!("note-log-short")));
    match demand.dual_share {
        None => notes.push(text!("note-log-coarse")),
        Some(_) if !names_cranes => notes.push(text!("note-log-one-crane")),
        Some(_) => {}
    }
    notes
}
