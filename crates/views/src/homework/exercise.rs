//! What every task gives, once it has a student's numbers.

use super::draws::Draws;
use crate::{
    plot::Picture,
    settings::{Patch, Setting},
};
use esa_text::{Text, format, text};

pub(crate) trait Exercise {
    /// It also works out the answers, so that nothing computes them a second time.
    fn draw(draws: &mut Draws) -> Self
    where
        Self: Sized;

    fn numbers(&self) -> Numbers;

    fn statement(&self) -> Text;

    /// The formulas, or how to use the tool.
    fn help(&self) -> Vec<Text>;

    /// Whether the answers are read from the tool.
    fn needs_tool(&self) -> bool {
        false
    }

    /// One for each of `Numbers::answers`.
    fn questions(&self) -> Vec<Question>;

    /// The answer at `index` of a student who goes on rightly from these `earlier` answers, if it rests on any. They
    /// are positive, and as the student writes them.
    fn follow_through(&self, _index: usize, _earlier: &[f64]) -> Option<f64> {
        None
    }

    /// The worked solution's parts, each with its heading, or none, and its lines.
    fn solution(&self) -> Vec<(Text, Vec<Text>)>;

    /// The settings with which the tool shows the solution, if it can.
    fn solution_settings(&self) -> Option<Patch> {
        None
    }

    /// It must not give an answer away.
    fn statement_picture(&self) -> Option<Picture> {
        None
    }

    fn solution_picture(&self) -> Option<Picture> {
        None
    }
}

/// What `esa.exercise` gives. A share is a fraction here.
#[derive(PartialEq)]
pub struct Numbers {
    pub given: Vec<Given>,
    /// Each under its name in JavaScript.
    pub answers: Vec<(&'static str, f64)>,
}

#[derive(PartialEq)]
pub struct Given {
    /// In JavaScript.
    pub name: &'static str,
    /// In the teacher's key.
    pub(crate) label: Text,
    pub value: GivenValue,
}

#[derive(PartialEq)]
pub enum GivenValue {
    Number(f64),
    /// A fraction that the student reads in percent.
    Share(f64),
    /// Each one's driving and lifting time from the depot.
    Places(Vec<[u16; 2]>),
}

impl Given {
    pub(super) fn number(name: &'static str, label: Text, value: f64) -> Self {
        Self { name, label, value: GivenValue::Number(value) }
    }

    /// Under the name and the label of the setting that would hold it.
    pub(super) fn like<T: Into<f64>>(setting: &Setting<T>, value: T) -> Self {
        Self::number(setting.key(), setting.label(), value.into())
    }

    pub(super) fn share(name: &'static str, label: Text, fraction: f64) -> Self {
        Self { name, label: with_unit(label, "%".into()), value: GivenValue::Share(fraction) }
    }
}

pub(super) fn with_unit(label: Text, unit: Text) -> Text {
    text!("label-with-unit", label, unit)
}

pub(crate) struct Question {
    pub label: Text,
    pub unit: Unit,
    pub tolerance: Tolerance,
    /// What each usual slip gives, as the student writes it, and the hint for it. The first that fits is shown.
    pub slips: Vec<(f64, Text)>,
}

/// How a student writes an answer.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Unit {
    Plain,
    Count,
    Percent,
}

impl Unit {
    /// One of `Numbers::answers`, as the student writes it.
    pub fn written(self, answer: f64) -> f64 {
        if self == Self::Percent { format::to_figures(100.0 * answer, 12) } else { answer }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Tolerance {
    /// A share of the right answer.
    Relative(f64),
    Absolute(f64),
}

impl Tolerance {
    pub fn allows(self, given: f64, right: f64) -> bool {
        let limit = match self {
            Self::Relative(share) => share * right.abs(),
            Self::Absolute(limit) => limit,
        };
        right.is_finite() && (given - right).abs() <= limit + 1e-9
    }

    pub fn in_words(self) -> Text {
        match self {
            Self::Relative(share) => text!("tolerance-within", limit = format::short_percent(share)),
            Self::Absolute(0.0) => text!("tolerance-exact"),
            Self::Absolute(limit) => text!("tolerance-within", limit = format::short(limit)),
        }
    }
}
