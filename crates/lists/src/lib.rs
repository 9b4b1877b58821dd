//! A warehouse's own files: bin lists, stock lists and movement logs in, move lists out.

pub mod bin_list;
pub mod moves;
