//! The stages of reading a list, and all that they find out.

use super::{
    AisleBins, State, UnusedColumn,
    aisle_bins::Repeats,
    aisles::{self, AisleRows},
    columns::{converted_codes::ConvertedCodes, occupancy::Occupancy, position::Position, source::Source},
    layout::Layout,
    load_classes::LoadClasses,
    numbering,
    other_columns::{OtherColumns, Outcome},
    other_kinds, read_as, rows, stock,
};
use crate::{
    description::{About, Description, option},
    file::sheet::{Sheet, refuse_fixed_width},
    findings::{Findings, Preview, Problem},
    listing::{Listing, roles::Role},
    log::{LoggedDemand, MovementLog},
};
use esa_explorer::internal::{model::CAPACITY, rack::Grid};
use esa_text::{Text, format, text};

/// Places in all aisles together, listed or not.
const MOST_PLACES: f64 = 2e6;

/// Everything that reading a list found out.
#[derive(Default)]
pub struct Reading {
    pub findings: Findings,
    /// While there is a question, as the likeliest answers give them.
    pub aisles: Vec<AisleBins>,
    /// A log's demand, if that needed this list's stock.
    pub demand: Option<LoggedDemand>,
    /// The columns that a plan is to be judged against.
    pub(crate) unused_columns: Vec<UnusedColumn>,
    /// How the first rows were read, by their numbers.
    read_as: Vec<(u32, Text)>,
}

impl Reading {
    /// `description` has the decisions that opened the sheets. `sheets.rs` is the way in from files.
    pub(super) fn of(
        sheet: &Sheet,
        stock: Option<&Sheet>,
        log: Option<&MovementLog>,
        description: &mut Description,
    ) -> Self {
        let mut reading = Self::default();
        let listing = Listing::of(sheet, description);
        description.about = About::Stock;
        let stock_listing = stock.map(|stock| Listing::of(stock, description));
        description.about = About::Bins;
        let checked = [Some(sheet), stock].into_iter().flatten().try_for_each(refuse_fixed_width);
        let read = checked.and_then(|()| reading.read(&listing, stock_listing.as_ref(), log, description));

        let findings = &mut reading.findings;
        findings.refusal = read.err();
        findings.left_out = listing.left_out();
        findings.problems.sort_by_key(|problem| (problem.in_stock, problem.row));
        let preview = Preview::of(&listing, &read_as::roles_of_bins(), description);
        findings.previews.push(preview.with_readings(&reading.read_as));
        description.about = About::Stock;
        findings
            .previews
            .extend(stock_listing.map(|stock| Preview::of(&stock, &read_as::roles_of_stock(), description)));
        description.about = About::Bins;
        reading
    }

    pub(super) fn refused(reason: Text) -> Self {
        Self { findings: Findings { refusal: Some(reason), ..Findings::default() }, ..Self::default() }
    }

    fn read(
        &mut self,
        listing: &Listing,
        stock: Option<&Listing>,
        log: Option<&MovementLog>,
        description: &mut Description,
    ) -> Result<(), Text> {
        if listing.data.is_empty() {
            return Err(text!("list-no-bins"));
        }
        listing.check_size()?;
        listing.check_its_end()?;
        let earlier = description.decisions.len();
        let position = Position::choose(listing, description);
        if let Some(code) = position.code {
            // No answer but another column can bring the codes back.
            ConvertedCodes::in_column(listing, code)
                .check(listing, code)
                .inspect_err(|_| description.decisions.truncate(earlier + 1))?;
        }
        let mut classes = LoadClasses::with(log);
        let Some(stock) = stock else { return self.read_bins(listing, &position, classes, Vec::new(), description) };

        let is_whole = stock.check_size().and_then(|()| stock.check_its_end()).and_then(|()| stock.check_for_holes());
        is_whole.map_err(|reason| text!("choice-of-stock", label = reason))?;
        let code = position.code.ok_or_else(|| text!("stock-needs-codes"))?;
        let (joined, unused) =
            stock::join(listing, code, stock, &mut classes, description, &mut self.findings.problems)?;
        let width = joined.rows().next().map_or(0, |header| header.width());
        let mut joined = Listing::with_header(&joined, Some(0), width, description);
        joined.stocked = Some(listing.names.len());
        self.read_bins(&joined, &position, classes, unused, description)
    }

    /// `unused_of_stock` names the stock list's columns that were not joined to the bins.
    fn read_bins(
        &mut self,
        listing: &Listing,
        position: &Position,
        mut classes: LoadClasses,
        unused_of_stock: Vec<Text>,
        description: &mut Description,
    ) -> Result<(), Text> {
        let occupancy = Occupancy::choose(listing, description);
        if position.column == Source::Nowhere || position.level == Source::Nowhere || position.column == position.level
        {
            return Err(text!("list-no-position"));
        }
        let earlier_problems = self.findings.problems.len();
        let mut entries = rows::entries(listing, position, &mut self.findings.problems);
        let are_banks = listing.column(Role::Aisle).is_none()
            && [Role::Bank, Role::Rack].iter().any(|&role| listing.column(role).is_some());
        let is_plain = numbering::number(&mut entries, are_banks, description, &mut self.findings.problems)?;
        let mut lost_rows = self.findings.problems.len() - earlier_problems;
        for entry in &mut entries {
            match occupancy.state(entry.row, listing) {
                Ok(state) => entry.state = state,
                Err(cause) => {
                    self.findings.problems.push(Problem::at(entry.row, text!("row-treated-as-blocked", cause)))
                }
            }
        }

        numbering::mark_rear_bins(&mut entries, description)?;
        let has_lanes = entries.iter().any(|entry| entry.is_rear);

        let class_column = classes.apply(listing, &mut entries, description, &mut self.findings.notes);
        let others = OtherColumns { listing, position, occupancy: &occupancy, class_column };
        let Outcome { mut aisles, unused, to_judge } =
            others.apply(aisles::gather(entries)?, description, &mut self.findings.problems)?;
        self.unused_columns = to_judge;
        let unused = unused.into_iter().map(|column| listing.label(column)).chain(unused_of_stock);
        self.findings.unused_columns = note_on_unused(unused.collect());
        let earlier_problems = self.findings.problems.len();
        aisles.iter_mut().for_each(|aisle| aisle.settle_sides(&mut self.findings.problems));
        lost_rows += self.findings.problems.len() - earlier_problems;
        aisles.retain(|aisle| !aisle.entries.is_empty());
        if aisles.is_empty() {
            return Err(text!("list-no-good-row"));
        }
        if 2 * lost_rows > listing.data.len() && description.is_settled() {
            return Err(text!("list-mostly-bad"));
        }
        let layout = Layout::choose(&aisles, occupancy.lists_only_occupied(), listing.stocked.is_none(), description);
        if layout.lists_only_stock {
            listing.check_for_holes()?;
        }
        if has_lanes && layout.lists_only_stock {
            return Err(text!("list-lanes-need-bins"));
        }
        check_places(&aisles.iter().map(|aisle| layout.grid(aisle)).collect::<Vec<_>>())?;
        self.read_as = read_as::first_rows(listing, &aisles, &layout);

        let mut repeats = Repeats::default();
        for aisle in &aisles {
            let mut bins = AisleBins::place(aisle, &layout, position, &mut repeats, &mut self.findings.problems);
            if layout.lists_only_stock {
                bins.assume_open_bins(aisle, &layout, position, is_plain);
            }
            bins.logged_pace = classes.logged_pace.clone();
            self.aisles.push(bins);
        }
        if layout.lists_only_stock && lost_rows > 0 {
            let answer = option("not bins of this rack", text!("answer-not-this-rack"), ());
            description.confirm("badRows", text!("choice-bad-rows"), answer, text!("ask-bad-rows"));
        }
        self.demand = classes.with_listed_stock;
        self.note_gaps(&aisles, &layout, &repeats, listing.stocked.is_some());
        doubt_repeats(listing, position, &aisles, &repeats, description)
    }

    fn note_gaps(&mut self, aisles: &[AisleRows], layout: &Layout, repeats: &Repeats, is_joined: bool) {
        let places: usize = self.aisles.iter().map(|bins| bins.grid.slots() as usize).sum();
        if layout.lists_only_stock {
            self.findings.notes.push(text!("note-unlisted"));
        } else if places > 3 * states(aisles).count() {
            self.findings.notes.push(text!("note-sparse"));
        }
        let loses_its_zones =
            |bins: &AisleBins| bins.has_kinds() && bins.each_bin().any(|bin| bins.class(bin).is_some());
        if self.aisles.iter().any(loses_its_zones) {
            self.findings.notes.push(text!("note-classes-with-kinds"));
        }
        if repeats.rows > 0 && !is_joined {
            self.findings.notes.push(text!("note-repeated-bins", rows = repeats.rows));
        }
    }
}

fn note_on_unused(names: Vec<Text>) -> Option<Text> {
    let quoted: Vec<Text> = names.into_iter().map(|value| text!("quoted", value)).collect();
    (!quoted.is_empty()).then(|| text!("note-unused-columns", names = Text::joined(quoted, ", ")))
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
    description: &mut Description,
) -> Result<(), Text> {
    let rows = states(aisles).count();
    if let [[code, other], _, ..] = &repeats.clashes[..]
        && 5 * repeats.clashes.len() >= rows
    {
        let code = code.as_str();
        let other = other.as_str();
        if description.is_settled() {
            return Err(text!("list-clashes", code, other));
        }
    }
    if listing.stocked.is_none() {
        other_kinds::doubt_orders(listing, states(aisles), rows - repeats.rows, description);
    }
    let is_doubtful = position.code.is_none() && 2 * repeats.rows >= rows
        || repeats.disagreeing > 2 && 10 * repeats.disagreeing >= rows;
    if description.is_settled() && is_doubtful {
        description.confirm(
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
