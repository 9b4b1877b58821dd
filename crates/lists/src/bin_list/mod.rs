//! A list of bins, and perhaps one of stock, as the aisles of a rack.

mod aisle_bins;
mod aisles;
mod column_values;
mod columns;
mod layout;
mod load_classes;
mod numbering;
mod other_columns;
mod other_kinds;
mod read_as;
mod reading;
mod rows;
mod sheets;
mod stock;
#[cfg(test)]
mod tests;
mod unlisted;
mod unused_column;

pub use crate::cells::states::State;
pub use aisle_bins::{AisleBins, Place};
pub use other_columns::UNKNOWN_COLUMNS;
pub use reading::Reading;
pub(crate) use unused_column::UnusedColumn;
