//! The stages of reading a list, and all that they find out.

use super::{
    AisleBins, LoggedDemand, State,
    aisle_bins::Repeats,
    aisles::{self, AisleRows},
    choices::{Choices, Decision, option},
    columns::{
        dates::ConvertedCodes, listing::Listing, occupancy::Occupancy, position::Position, roles::Role, source::Source,
    },
    file::sheet::Sheet,
    layout::Layout,
    load_classes::LoadClasses,
    numbering,
    other_columns::OtherColumns,
    other_kinds, preview,
    rows::{self, Problem},
    stock,
};
use esa_explorer::internal::{model::CAPACITY, rack::Grid};
use esa_text::{Text, format, text};
use serde::Serialize;

/// Places in all aisles together, listed or not.
const MOST_PLACES: f64 = 2e6;

/// Everything that reading a list found out.
#[derive(Default)]
pub struct Reading {
    pub choices: Vec<Decision>,
    pub aisles: Vec<AisleBins>,
    pub problems: Vec<Problem>,
    /// What was done with rows that are no fault.
    pub notes: Vec<Text>,
    /// Why there are no aisles. Other choices may mend it.
    pub refusal: Option<Text>,
    /// The header and the first rows.
    pub(super) preview: Vec<Vec<Text>>,
}

/// What the page and `esa.plan` are told of a reading.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Findings<'a> {
    choices: &'a [Decision],
    aisles: Vec<&'a str>,
    /// The first of them.
    problems: &'a [Problem],
    problem_count: usize,
    notes: &'a [Text],
    refusal: &'a Option<Text>,
    /// The header and the first rows, each with how it was read.
    preview: &'a [Vec<Text>],
    settled: bool,
}

impl Reading {
    /// `answers` overrule the guesses, by the keys of `choices`.
    pub fn of(sheet: &Sheet, stock: Option<&Sheet>, log: Option<&LoggedDemand>, answers: &[(String, String)]) -> Self {
        let mut reading = Self::default();
        let mut choices = Choices::with(answers);
        reading.refusal = reading.read(sheet, stock, log, &mut choices).err();
        reading.choices = choices.made;
        reading.problems.sort_by_key(|problem| (problem.in_stock, problem.row));
        reading
    }

    pub fn findings(&self, most_problems: usize) -> Findings<'_> {
        let Self { choices, aisles, problems, notes, refusal, preview } = self;
        Findings {
            choices,
            aisles: aisles.iter().map(|bins| bins.name.as_str()).collect(),
            problems: &problems[..problems.len().min(most_problems)],
            problem_count: problems.len(),
            notes,
            refusal,
            preview,
            settled: self.is_settled(),
        }
    }

    pub fn is_settled(&self) -> bool {
        self.refusal.is_none() && self.choices.iter().all(|choice| choice.question.is_none())
    }

    fn read(
        &mut self,
        sheet: &Sheet,
        stock: Option<&Sheet>,
        log: Option<&LoggedDemand>,
        choices: &mut Choices,
    ) -> Result<(), Text> {
        let listing = Listing::of(sheet);
        self.preview = preview::first_rows(&listing);
        other_kinds::refuse_fixed_width(sheet)?;
        self.note_skipped(sheet, &listing);
        if listing.data.is_empty() {
            return Err(text!("list-no-bins"));
        }
        let position = Position::choose(&listing, choices);
        if let Some(code) = position.code {
            // No answer can bring the codes back.
            ConvertedCodes::in_column(&listing, code)
                .check(&listing, code)
                .inspect_err(|_| choices.made.truncate(1))?;
        }
        let Some(stock) = stock else {
            return self.read_bins(&listing, &position, LoadClasses::with(log), choices);
        };

        let code = position.code.ok_or_else(|| text!("stock-needs-codes"))?;
        let mut classes = LoadClasses::with(log);
        let joined = stock::join(&listing, code, stock, &mut classes, choices, &mut self.problems)?;
        let mut joined =
            Listing::with_header(&joined, Some(0), joined.rows().next().map_or(0, |header| header.width()));
        joined.stocked = Some(listing.names.len());
        self.preview = preview::first_rows(&joined);
        self.read_bins(&joined, &position, classes, choices)
    }

    fn read_bins(
        &mut self,
        listing: &Listing,
        position: &Position,
        mut classes: LoadClasses,
        choices: &mut Choices,
    ) -> Result<(), Text> {
        let occupancy = Occupancy::choose(listing, choices);
        if position.column == Source::Nowhere || position.level == Source::Nowhere || position.column == position.level
        {
            return Err(text!("list-no-position"));
        }
        let earlier_problems = self.problems.len();
        let mut entries = rows::entries(listing, position, &mut self.problems);
        let are_banks = listing.column(Role::Aisle).is_none()
            && [Role::Bank, Role::Rack].iter().any(|&role| listing.column(role).is_some());
        let is_plain = numbering::number(&mut entries, are_banks, choices, &mut self.problems)?;
        let mut lost_rows = self.problems.len() - earlier_problems;
        for entry in &mut entries {
            match occupancy.state(entry.row, listing) {
                Ok(state) => entry.state = state,
                Err(cause) => self.problems.push(Problem::at(entry.row, text!("row-treated-as-blocked", cause))),
            }
        }

        numbering::mark_rear_bins(&mut entries, choices)?;
        let has_lanes = entries.iter().any(|entry| entry.is_rear);

        let class_column = classes.apply(listing, &mut entries, choices, &mut self.notes);
        let mut aisles = OtherColumns { listing, position, occupancy: &occupancy, class_column }
            .apply(aisles::gather(entries)?, choices)?;
        let earlier_problems = self.problems.len();
        aisles.iter_mut().for_each(|aisle| aisle.settle_sides(&mut self.problems));
        lost_rows += self.problems.len() - earlier_problems;
        aisles.retain(|aisle| !aisle.entries.is_empty());
        if aisles.is_empty() {
            return Err(text!("list-no-good-row"));
        }
        if 2 * lost_rows > listing.data.len() && choices.are_settled() {
            return Err(text!("list-mostly-bad"));
        }
        let layout = Layout::choose(&aisles, occupancy.lists_only_occupied(), listing.stocked.is_none(), choices);
        if has_lanes && layout.lists_only_stock {
            return Err(text!("list-lanes-need-bins"));
        }
        check_places(&aisles.iter().map(|aisle| layout.grid(aisle)).collect::<Vec<_>>())?;
        preview::add_readings(
            &mut self.preview,
            listing,
            &aisles,
            &layout,
            &position.code.into_iter().chain(occupancy.column).collect::<Vec<_>>(),
        );

        let mut repeats = Repeats::default();
        for aisle in &aisles {
            let mut bins = AisleBins::place(aisle, &layout, position, &mut repeats, &mut self.problems);
            if layout.lists_only_stock {
                bins.assume_open_bins(aisle, &layout, position, is_plain);
            }
            bins.logged_pace = classes.logged_pace.clone();
            self.aisles.push(bins);
        }
        if layout.lists_only_stock && lost_rows > 0 {
            let answer = option("not bins of this rack", text!("answer-not-this-rack"), ());
            choices.confirm("badRows", text!("choice-bad-rows"), answer, text!("ask-bad-rows"));
        }
        self.note_gaps(&aisles, &layout, &repeats, listing.stocked.is_some());
        doubt_repeats(listing, position, &aisles, &repeats, choices)
    }

    fn note_gaps(&mut self, aisles: &[AisleRows], layout: &Layout, repeats: &Repeats, is_joined: bool) {
        let places: usize = self.aisles.iter().map(|bins| bins.grid.slots() as usize).sum();
        if layout.lists_only_stock {
            self.notes.push(text!("note-unlisted"));
        } else if places > 3 * states(aisles).count() {
            self.notes.push(text!("note-sparse"));
        }
        if repeats.rows > 0 && !is_joined {
            self.notes.push(text!("note-repeated-bins", rows = repeats.rows));
        }
    }

    fn note_skipped(&mut self, sheet: &Sheet, listing: &Listing) {
        let Some(header) = listing.header else { return };
        if let rows @ 1.. = listing.title_rows {
            self.notes.push(text!("note-title", row = header.number().to_string(), rows));
        }
        if let repeats @ 1.. = sheet.rows().len() - listing.title_rows - 1 - listing.data.len() {
            self.notes.push(text!("note-repeated-header", repeats));
        }
    }
}

fn states(aisles: &[AisleRows]) -> impl Iterator<Item = State> {
    aisles.iter().flat_map(|aisle| &aisle.entries).map(|entry| entry.state)
}

/// Many rows in one position mean that something which tells bins apart has been missed.
fn doubt_repeats(
    listing: &Listing,
    position: &Position,
    aisles: &[AisleRows],
    repeats: &Repeats,
    choices: &mut Choices,
) -> Result<(), Text> {
    let rows = states(aisles).count();
    if let [[code, other], _, ..] = &repeats.clashes[..]
        && 5 * repeats.clashes.len() >= rows
    {
        let code = code.as_str();
        let other = other.as_str();
        let likeliest = position
            .sources
            .iter()
            .find(|source| Some(source.value) == position.spare)
            .map(|source| source.answer.clone());
        if choices.are_settled() && !choices.reopen("position", text!("ask-clashes", code, other), likeliest) {
            return Err(text!("list-clashes", code, other));
        }
    }
    if listing.stocked.is_none() {
        other_kinds::doubt_orders(listing, states(aisles), rows - repeats.rows, choices);
    }
    let is_doubtful = position.code.is_none() && 2 * repeats.rows >= rows
        || repeats.disagreeing > 2 && 10 * repeats.disagreeing >= rows;
    if choices.are_settled() && is_doubtful {
        choices.confirm(
            "repeats",
            text!("choice-repeats"),
            option("the same bin", text!("answer-same-bin"), ()),
            text!("ask-repeats"),
        );
    }
    Ok(())
}

fn check_places(grids: &[Grid]) -> Result<(), Text> {
    let places = grids.iter().map(|grid| f64::from(grid.slots()));
    if places.clone().all(|places| places <= CAPACITY.max) && places.sum::<f64>() <= MOST_PLACES {
        return Ok(());
    }
    let one = format::count(CAPACITY.max);
    let all = format::count(MOST_PLACES);
    Err(text!("list-many-places", one, all))
}
