//! A sample code with its parts marked, such as `[zone HB][aisle 31][column 091][level A][place 01]`.
//!
//! That spelling is the answer to `Key::Code`. It holds its own sample, so it serves the next export too.

use crate::{
    cells::{
        code::{Divided, Shape, natural_order, runs},
        words::examples,
    },
    description::CodePart,
    errors::Part,
    format::position::{Pattern, Span},
};
use esa_text::{Text, text};
use std::{fmt, ops::Range};

/// A longer part is offered no cut.
const LONGEST_TO_CUT: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mark {
    /// The user has yet to say.
    Open,
    Unused,
    Is(Part),
}

impl Mark {
    fn choices() -> impl Iterator<Item = Self> {
        Part::ALL.into_iter().map(Self::Is).chain([Self::Unused])
    }

    fn spelling(self) -> &'static str {
        match self {
            Self::Open => "?",
            Self::Unused => "unused",
            Self::Is(Part::Zone) => "zone",
            Self::Is(Part::Aisle) => "aisle",
            Self::Is(Part::Side) => "side",
            Self::Is(Part::Column) => "column",
            Self::Is(Part::InBay) => "place",
            Self::Is(Part::Level) => "level",
            Self::Is(Part::Depth) => "depth",
        }
    }

    fn label(self) -> Text {
        if let Self::Is(part) = self { part.text() } else { text!("answer-part-unused") }
    }
}

#[derive(Clone)]
struct Segment {
    /// Whether a dash or the like stands before it.
    is_apart: bool,
    text: String,
    mark: Mark,
}

#[derive(Clone)]
pub(super) struct Marking(Vec<Segment>);

impl Marking {
    /// The `parts` are in order, and cover the code's runs.
    pub fn new(code: &str, parts: impl IntoIterator<Item = (Range<usize>, Mark)>) -> Self {
        let mut end = None;
        let segment = |(range, mark): (Range<usize>, Mark)| Segment {
            is_apart: end.replace(range.end).is_some_and(|end| end < range.start),
            text: code[range].to_owned(),
            mark,
        };
        Self(parts.into_iter().map(segment).collect())
    }

    /// `None` unless it is a marking of a code with that shape.
    pub fn parse(answer: &str, shape: Shape) -> Option<Self> {
        let segment = |piece: &str| {
            let (before, inside) = piece.split_once('[')?;
            let (spelling, text) = inside.split_once(' ')?;
            let mut marks = Mark::choices().chain([Mark::Open]);
            let mark = marks.find(|mark| mark.spelling().eq_ignore_ascii_case(spelling))?;
            let is_one_run = runs(text, false).next() == Some(0..text.len());
            is_one_run.then(|| Segment { is_apart: !before.is_empty(), text: text.to_owned(), mark })
        };
        let marking = Self(answer.strip_suffix(']')?.split(']').map(segment).collect::<Option<_>>()?);
        (Divided::of(&marking.sample().0)?.shape == shape).then_some(marking)
    }

    /// The code, and where each segment is in it.
    fn sample(&self) -> (String, Vec<Range<usize>>) {
        let mut code = String::new();
        let mut ranges = Vec::new();
        for segment in &self.0 {
            code += if segment.is_apart { "-" } else { "" };
            ranges.push(code.len()..code.len() + segment.text.len());
            code += &segment.text;
        }
        (code, ranges)
    }

    pub fn has(&self, part: Part) -> bool {
        self.0.iter().any(|segment| segment.mark == Mark::Is(part))
    }

    /// `None` while a segment is open, or two that are no neighbours have the same mark.
    pub fn pattern(&self) -> Option<Pattern> {
        let (code, ranges) = self.sample();
        let code = Divided::of(&code)?;
        let mut pattern = Pattern { shape: code.shape, spans: Default::default() };
        let marked: Vec<_> = self.0.iter().map(|segment| segment.mark).zip(ranges).collect();
        for alike in marked.chunk_by(|one, other| one.0 == other.0) {
            let (mark, first) = &alike[0];
            let (_, last) = &alike[alike.len() - 1];
            match *mark {
                Mark::Unused => {}
                Mark::Is(part) if pattern.spans[part].is_none() => {
                    pattern.spans[part] = Some(Span::of(first.start..last.end, &code)?);
                }
                _ => return None,
            }
        }
        Some(pattern)
    }

    /// A control for each segment. `codes` are others of this shape.
    pub fn controls(&self, codes: &[Divided]) -> Vec<CodePart> {
        let (code, ranges) = self.sample();
        let Some(code) = Divided::of(&code) else { return Vec::new() };
        let control = |(index, (segment, range)): (usize, (&Segment, Range<usize>))| {
            let span = Span::of(range.clone(), &code);
            let mut values: Vec<&str> = codes.iter().filter_map(|code| Some(span?.text_in(code))).collect();
            values.sort_by(|one, other| natural_order(one, other));
            values.dedup();
            let is_cut_off = index > 0 && code.runs().iter().all(|run| run.start != range.start);
            let changes =
                self.marks_for(index).chain(self.cuts_of(index)).chain(is_cut_off.then(|| self.joining(index)));
            CodePart {
                text: segment.text.clone(),
                values: examples(values).into(),
                options: changes.map(|(marking, label)| (marking.to_string(), label)).collect(),
                chosen: Mark::choices().position(|mark| mark == segment.mark),
            }
        };
        self.0.iter().zip(ranges).enumerate().map(control).collect()
    }

    fn marks_for(&self, index: usize) -> impl Iterator<Item = (Self, Text)> {
        Mark::choices().map(move |mark| {
            let mut marking = self.clone();
            // Neighbours may make up a zone or an aisle. Any other mark leaves the segment that had it.
            let is_shared = |other: usize| match mark {
                Mark::Is(Part::Zone | Part::Aisle) => {
                    (other.min(index) + 1..other.max(index)).all(|between| self.0[between].mark == mark)
                }
                _ => mark == Mark::Unused,
            };
            for (other, segment) in marking.0.iter_mut().enumerate() {
                if segment.mark == mark && !is_shared(other) {
                    segment.mark = Mark::Open;
                }
            }
            marking.0[index].mark = mark;
            (marking, mark.label())
        })
    }

    fn cuts_of(&self, index: usize) -> impl Iterator<Item = (Self, Text)> {
        let Segment { is_apart, ref text, .. } = self.0[index];
        text.char_indices().skip(1).filter(move |_| text.len() <= LONGEST_TO_CUT).map(move |(offset, _)| {
            let (first, second) = text.split_at(offset);
            let half = |text: &str, is_apart| Segment { is_apart, text: text.to_owned(), mark: Mark::Open };
            let mut marking = self.clone();
            marking.0.splice(index..=index, [half(first, is_apart), half(second, false)]);
            (marking, text!("answer-cut", first, second))
        })
    }

    /// With the segment before it.
    fn joining(&self, index: usize) -> (Self, Text) {
        let mut marking = self.clone();
        let second = marking.0.remove(index);
        let joined = &mut marking.0[index - 1];
        joined.text += &second.text;
        joined.mark = Mark::Open;
        let label = text!("answer-join", whole = joined.text.as_str());
        (marking, label)
    }
}

impl fmt::Display for Marking {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|Segment { is_apart, text, mark }| {
            write!(out, "{}[{} {text}]", if *is_apart { "-" } else { "" }, mark.spelling())
        })
    }
}
