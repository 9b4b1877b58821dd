//! Equations as trees of MathML elements.

use esa_text::Text;
use serde::Serialize;

/// An element with either its text or its children.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Math {
    pub(crate) tag: &'static str,
    pub(crate) text: Text,
    pub(crate) children: Vec<Math>,
}

fn leaf(tag: &'static str, text: impl Into<Text>) -> Math {
    Math { tag, text: text.into(), children: Vec::new() }
}

fn parent(tag: &'static str, children: impl Into<Vec<Math>>) -> Math {
    Math { tag, text: Text::NONE, children: children.into() }
}

/// A symbol; `_` starts its subscript.
pub(super) fn name(symbol: &str) -> Math {
    match symbol.split_once('_') {
        Some((letter, subscript)) => parent("msub", [name(letter), name(subscript)]),
        None => leaf("mi", symbol),
    }
}

pub(super) fn number(value: impl Into<Text>) -> Math {
    leaf("mn", value)
}

pub(super) fn sign(operator: &str) -> Math {
    leaf("mo", operator)
}

pub(super) fn row(parts: impl Into<Vec<Math>>) -> Math {
    parent("mrow", parts)
}

pub(super) fn plus(left: Math, right: Math) -> Math {
    row([left, sign("+"), right])
}

pub(super) fn minus(left: Math, right: Math) -> Math {
    row([left, sign("−"), right])
}

pub(super) fn times(left: Math, right: Math) -> Math {
    row([left, sign("·"), right])
}

/// A function with its argument, such as F(z).
pub(super) fn applied(function: &str, argument: &str) -> Math {
    row([name(function), bracketed(name(argument))])
}

pub(super) fn bracketed(inside: Math) -> Math {
    row([sign("("), inside, sign(")")])
}

pub(super) fn over(above: Math, below: Math) -> Math {
    parent("mfrac", [above, below])
}

pub(super) fn power(base: Math, exponent: Math) -> Math {
    parent("msup", [base, exponent])
}

pub(super) fn root(inside: Math) -> Math {
    parent("msqrt", [inside])
}

pub(super) fn sum(from: Math, to: Math, term: Math) -> Math {
    row([parent("munderover", [sign("∑"), from, to]), term])
}

pub(super) fn integral(from: Math, to: Math, integrand: Math) -> Math {
    row([parent("msubsup", [sign("∫"), from, to]), integrand])
}
