//! The codes by their shapes, and a pattern for each shape: as the user has marked it, or as it is guessed.

use super::{
    marking::{Mark, Marking},
    position_rules::Source,
    sampled_codes::{Digits, parts},
};
use crate::{
    cells::{
        code::{Divided, Shape},
        words::{has_digit, shortened},
    },
    description::{Audience, Decisions, Doubt, Key},
    errors::Part,
    format::position::{ByPart, Pattern, Position, Span},
    sniff::listing::Listing,
};
use esa_text::text;
use std::ops::Range;

const NOT_BINS: &str = "not bins";
/// Codes of any further shape are bad rows.
const MOST_SHAPES: usize = 100;
/// So many of the commonest shapes can be marked.
const MOST_SHOWN: usize = 8;

/// The codes that have one shape.
pub(super) struct Alike<'a> {
    first: Divided<'a>,
    rows: usize,
    said: Said,
}

enum Said {
    Nothing,
    NotBins,
    Marks(Marking),
    Unfitting(String),
}

/// What the rules, or answers that name parts by their numbers, make of the codes that have so many `parts`.
pub(super) struct Guessed {
    pub sources: ByPart<Source>,
    pub digits: Digits,
    pub parts: usize,
    /// Whether the user is to mark the parts instead.
    pub is_doubted: bool,
}

pub(super) struct Shapes<'a> {
    /// The commonest first.
    all: Vec<Alike<'a>>,
}

impl<'a> Shapes<'a> {
    pub fn in_column(listing: &Listing<'a>, column: Option<usize>, decisions: &Decisions) -> Self {
        let mut all: Vec<Alike> = Vec::new();
        for code in column.into_iter().flat_map(|column| listing.cells(column)).filter_map(Divided::of) {
            match all.iter().position(|alike| alike.first.shape == code.shape) {
                Some(index) => all[index].rows += 1,
                None if all.len() < MOST_SHAPES => {
                    all.push(Alike { said: Said::about(code.shape, decisions), first: code, rows: 1 });
                }
                None => {}
            }
        }
        all.sort_by_key(|alike| std::cmp::Reverse(alike.rows));
        Self { all }
    }

    pub fn not_bins(&self) -> Vec<Shape> {
        self.all.iter().filter(|alike| matches!(alike.said, Said::NotBins)).map(|alike| alike.first.shape).collect()
    }

    pub fn markings(&self) -> impl Iterator<Item = &Marking> {
        self.all.iter().filter_map(|alike| if let Said::Marks(marking) = &alike.said { Some(marking) } else { None })
    }

    /// Gives the `position` its patterns. Once the user has marked one shape, the others are no longer `guessed`.
    pub fn decide(
        &self,
        listing: &Listing,
        position: &mut Position,
        guessed: Option<Guessed>,
        decisions: &mut Decisions,
    ) {
        let is_by_columns = Part::AXES.into_iter().all(|axis| position.columns[axis].is_some());
        let uses_codes = !is_by_columns
            || Part::ALL.into_iter().any(|part| {
                let is_guessed = guessed.as_ref().is_some_and(|guessed| guessed.sources[part].part().is_some());
                is_guessed || self.markings().any(|marking| marking.has(part))
            });
        let sampled: Vec<&str> = position.code.into_iter().flat_map(|column| listing.filled(column)).collect();
        let commonest = self.all.iter().position(|alike| !matches!(alike.said, Said::NotBins));
        let is_common = |rank: usize| {
            let rows = self.all[rank].rows;
            Some(rank) == commonest || rows >= 5 && 10 * rows >= listing.data.len()
        };
        let guess_for = |alike: &Alike| guessed.as_ref().and_then(|guessed| guessed.for_code(&alike.first));
        // A guess that leaves many codes unread is no fact about the others either.
        let is_unread = |(rank, alike): (usize, &Alike)| {
            uses_codes && is_common(rank) && matches!(alike.said, Said::Nothing) && guess_for(alike).is_none()
        };
        let is_doubted = guessed.as_ref().is_some_and(|guessed| guessed.is_doubted)
            || decisions.audience() == Audience::Page && self.all.iter().enumerate().any(is_unread);

        for (rank, alike @ Alike { first, rows, said }) in self.all.iter().enumerate() {
            let guess = guess_for(alike);
            let is_common = is_common(rank);
            let codes: Vec<Divided> =
                sampled.iter().filter_map(|code| Divided::of(code)).filter(|code| code.shape == first.shape).collect();
            let unmarked = || if uses_codes || is_doubted { to_be_marked(first, &codes) } else { unused(first) };
            let ask = Doubt::open(text!("ask-code"));
            let (marking, pattern, doubt) = match (said, guess) {
                (Said::NotBins, _) => (unused(first), None, None),
                (Said::Unfitting(answer), _) => {
                    (unmarked(), None, Some(Doubt::open(text!("ask-again", answer = shortened(answer)))))
                }
                (Said::Marks(marking), _) => {
                    let has_axes =
                        Part::AXES.into_iter().all(|axis| marking.has(axis) || position.columns[axis].is_some());
                    let pattern = marking.pattern().filter(|_| has_axes);
                    let doubt = pattern.is_none().then_some(ask);
                    (marking.clone(), pattern, doubt)
                }
                (Said::Nothing, guess) if is_doubted && is_common => {
                    (unmarked(), guess.map(|guess| guess.1), Some(ask))
                }
                (Said::Nothing, Some((marking, pattern))) => (marking, Some(pattern), None),
                (Said::Nothing, None) => {
                    let ask = if guessed.is_some() { ask.or_note() } else { ask };
                    (unmarked(), None, (uses_codes && is_common).then_some(ask))
                }
            };
            position.patterns.extend(pattern.filter(|_| uses_codes));
            if rank >= MOST_SHOWN && matches!(said, Said::Nothing) {
                continue;
            }
            let is_assumed =
                uses_codes && doubt.is_none() && matches!(said, Said::Nothing) && guess_for(alike).is_some();
            let label = text!("choice-code", code = shortened(first.code), rows = *rows);
            let label = if is_assumed { text!("choice-code-assumed", label) } else { label };
            let options = vec![(NOT_BINS.to_owned(), text!("answer-codes-not-bins"))];
            let value = if matches!(said, Said::NotBins) { NOT_BINS.to_owned() } else { marking.to_string() };
            let decision = decisions.add(Key::Code(first.shape.to_string()), label, options, value, doubt);
            decision.code_parts = marking.controls(&codes);
            decision.was_doubtful |= decision.is_set;
            decision.is_minor = !(decision.was_doubtful || uses_codes && is_common);
        }
    }
}

fn unused(code: &Divided) -> Marking {
    Marking::new(code.code, code.runs().iter().map(|run| (run.clone(), Mark::Unused)))
}

/// The words in a long code such as `WH/Stock/Row 1/Bay 1/Shelf 1` are the same in all `codes`, and need no mark.
fn to_be_marked(code: &Divided, codes: &[Divided]) -> Marking {
    const MOST_PARTS_TO_MARK: usize = 5;
    let mark = |(index, run): (usize, &Range<usize>)| {
        let text = &code.code[run.clone()];
        let is_a_word = !has_digit(text) && codes.iter().all(|other| other.code[other.runs()[index].clone()] == *text);
        (run.clone(), if is_a_word && code.runs().len() > MOST_PARTS_TO_MARK { Mark::Unused } else { Mark::Open })
    };
    Marking::new(code.code, code.runs().iter().enumerate().map(mark))
}

impl Said {
    fn about(shape: Shape, decisions: &Decisions) -> Self {
        match decisions.answer(&Key::Code(shape.to_string())) {
            None => Self::Nothing,
            Some(answer) if answer.eq_ignore_ascii_case(NOT_BINS) => Self::NotBins,
            Some(answer) => Marking::parse(answer, shape).map_or_else(|| Self::Unfitting(answer.into()), Self::Marks),
        }
    }
}

impl Guessed {
    /// `None` if the code has another number of parts.
    fn for_code(&self, code: &Divided) -> Option<(Marking, Pattern)> {
        let ranges = Some(parts(code.code, self.digits)).filter(|ranges| ranges.len() == self.parts)?;
        let mut marks = vec![Mark::Unused; ranges.len()];
        let mut pattern = Pattern { shape: code.shape, spans: ByPart::default() };
        for part in Part::ALL {
            if let Source::Parts(first, last) = self.sources[part] {
                marks[first..=last].fill(Mark::Is(part));
                pattern.spans[part] = Span::of(ranges[first].start..ranges[last].end, code);
            }
        }
        Some((Marking::new(code.code, ranges.into_iter().zip(marks)), pattern))
    }
}
