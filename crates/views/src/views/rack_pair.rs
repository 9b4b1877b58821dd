//! The table and the legend that the pictures of a rack share.

use crate::plot::{Cell, Key};
use esa_explorer::{Outcome, Warehouse};
use esa_text::{
    Text,
    table::{Format, Table},
    text,
};

/// A row for the whole rack, and one for the ESA.
pub(super) fn pair_table(warehouse: &Warehouse, outcome: &Outcome, edc_label: Text) -> Table {
    let opens = [warehouse.open_locations(), outcome.open];
    Table::with_rows(2)
        .texts("rack", text!("column-rack"), &|row| if row == 0 { text!("whole-rack") } else { text!("with-esa") })
        .numbers("loads", text!("column-loads"), Format::Count, &|_| warehouse.loads().into())
        .numbers("open", text!("open-in-use"), Format::Count, &|row| opens[row].into())
        .numbers("unused", text!("column-unused"), Format::Count, &|row| (opens[0] - opens[row]).into())
        .numbers("density", text!("column-open-density"), Format::Percent, &|row| warehouse.density(opens[row]))
        .numbers("edc", edc_label, Format::Time, &|row| [outcome.edc_whole_rack, outcome.edc][row])
}

/// The ESA and the part that stays empty are labelled in the picture itself.
pub(super) fn rack_legend() -> Vec<Key> {
    vec![Cell::Load.key(text!("key-load")), Cell::Open.key(text!("key-open"))]
}

/// As `rack_legend`, with a key for each class in place of that for a load.
pub(super) fn class_legend(labels: Vec<Text>) -> Vec<Key> {
    let count = labels.len();
    let classes = labels.into_iter().enumerate().map(|(class, label)| Cell::of_class(class, count).key(label));
    classes.chain(rack_legend().into_iter().skip(usize::from(count > 0))).collect()
}
