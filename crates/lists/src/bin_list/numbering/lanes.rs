//! Which of a double-deep lane's two bins is the rear one.

use crate::{
    bin_list::{State, columns::code::natural_order, rows::Entry},
    cells::words::{among, distinct, examples, shortened, simplified},
    description::{Description, Guess, option},
};
use esa_text::{Text, text};

const FRONT: &str = "1 01 f front v vorne vorn avant delante 前 浅";

/// The entries' states must be known: lanes fill from the rear, which is the test of any guess.
pub(in crate::bin_list) fn mark_rear_bins(entries: &mut [Entry], description: &mut Description) -> Result<(), Text> {
    let mut labels = distinct(entries.iter().map(|entry| entry.depth), 3);
    labels.sort_by(|a, b| natural_order(a, b));
    let [first, second] = match labels[..] {
        [first, second] => [first, second],
        [_, _, _] => return Err(text!("list-too-deep", values = examples(labels))),
        _ => return Ok(()),
    };
    let at = |label: &'_ str, state| {
        entries.iter().filter(|entry| entry.depth.eq_ignore_ascii_case(label) && entry.state == state).count() as f64
    };
    let fullness =
        |label: &str| at(label, State::Occupied) / (at(label, State::Occupied) + at(label, State::Open)).max(1.0);
    let by_name =
        [first, second].into_iter().find(|label| among(&simplified(label), FRONT)).filter(|_| simplified(first) != "0");
    let (emptier, fuller) = if fullness(first) <= fullness(second) { (first, second) } else { (second, first) };
    let guess = match by_name {
        Some(front) if front == emptier || fullness(fuller) - fullness(emptier) < 0.1 => Guess::sure(front),
        _ => Guess::doubted(emptier, text!("ask-front")),
    };
    let options = [first, second].map(|label| option(label, shortened(label).into(), label));
    let front = description.pick("front", text!("choice-front"), &options, guess);
    entries.iter_mut().for_each(|entry| entry.is_rear = !entry.depth.eq_ignore_ascii_case(front));
    Ok(())
}
