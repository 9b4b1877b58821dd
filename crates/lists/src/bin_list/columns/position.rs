//! Which columns, or which parts of the location code, say where a bin is.

use super::{
    axes::NamedAxes,
    code::{self, Digits},
    code_column, digits,
    position_rules::Rules,
    sampled_codes::Codes,
    source::Source,
};
use crate::{
    cells::words::examples,
    description::{Alternative, Description, Guess, option},
    file::sheet::Row,
    listing::Listing,
};
use esa_text::text;

pub(crate) struct Position {
    pub code: Option<usize>,
    pub digits: Digits,
    /// How many parts the list's codes have.
    pub parts: usize,
    pub aisle: Source,
    pub side: Source,
    pub column: Source,
    /// Which of the pallets that stand side by side in a bay.
    pub in_bay: Source,
    pub level: Source,
    /// Front or rear, in double-deep lanes.
    pub depth: Source,
    /// All that the user may choose from.
    pub sources: Vec<Alternative<Source>>,
}

impl Position {
    /// Each rule sees the decisions before it, which the user may have overruled.
    pub fn choose(listing: &Listing, description: &mut Description) -> Self {
        let columns = listing.column_options(option("none", text!("answer-none"), None));
        let axes = NamedAxes::of(listing);
        let code = Guess::sure(code_column::guess(listing, axes.both()));
        let code = description.pick("location", text!("choice-location"), &columns, code);
        let digits = if axes.both().is_some() { Digits::USUAL } else { digits::choose(listing, code, description) };
        let rules = Rules { listing, code, codes: Codes::in_column(listing, code, digits), axes };
        let sources = source_options(&columns, &rules.codes);

        let is_told = ["column", "level", "aisle", "depth"].iter().any(|key| description.is_answered(key));
        let mut pick = |key: &str, label, guess: Guess<Source>| {
            let guess = match guess.value {
                Source::Column(column) if !listing.is_free_for(key, column) => Guess::sure(Source::Nowhere),
                _ => guess,
            };
            description.pick(key, label, &sources, guess)
        };
        let side = pick("side", text!("choice-side"), rules.side());
        let depth = pick("depth", text!("choice-depth"), rules.depth());
        let in_bay = pick("position", text!("choice-position"), rules.in_bay(side, is_told));
        let column = pick("column", text!("choice-column"), rules.column([side, in_bay, depth]));
        let level = pick("level", text!("choice-level"), rules.level([side, in_bay, depth], column));
        let aisle = pick("aisle", text!("choice-aisle"), rules.aisle(side, column, level));
        Self { code, digits, parts: rules.codes.parts, aisle, side, column, in_bay, level, depth, sources }
    }

    fn used(&self) -> [Source; 6] {
        [self.depth, self.aisle, self.side, self.column, self.in_bay, self.level]
    }

    pub fn uses_parts(&self) -> bool {
        self.used().iter().any(|source| source.part().is_some())
    }

    pub fn uses_column(&self, column: usize) -> bool {
        self.code == Some(column) || self.used().contains(&Source::Column(column))
    }

    /// As `Source::read`, for a source that is read seldom.
    pub fn read<'a>(&self, source: Source, row: Row<'a>) -> &'a str {
        let code = self.code.map_or("", |column| row.cell(column));
        let parts = if source.part().is_some() { code::parts(code, self.digits) } else { Vec::new() };
        source.read(row, code, &parts)
    }
}

fn source_options(columns: &[Alternative<Option<usize>>], codes: &Codes) -> Vec<Alternative<Source>> {
    let whole = columns.iter().map(|column| {
        option(&column.answer, column.label.clone(), column.value.map_or(Source::Nowhere, Source::Column))
    });
    let single = (1..=codes.parts).map(|part| {
        let label = text!("answer-code-part", part, values = examples(codes.values(part - 1)));
        option(format!("code part {part}"), label, Source::one_part(part - 1))
    });
    let leading = (1..=2).flat_map(|first| (first + 1..codes.parts.saturating_sub(1)).map(move |last| (first, last)));
    let leading = leading.map(|(first, last)| {
        option(
            format!("code parts {first} to {last}"),
            text!("answer-code-parts", first, last),
            Source::Parts(first - 1, last - 1),
        )
    });
    whole.chain(single).chain(leading).collect()
}
