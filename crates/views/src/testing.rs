//! Helpers for the tests.

use crate::{
    settings::{Form, Value, all::ON_THE_PAGE},
    views::studies::{Studies, Subject, plans},
};
use esa_explorer::internal::aisle::StudyReport;

/// The page's settings: the defaults, changed by a link's `key=value&…`.
pub fn form(link: &str) -> Form {
    let mut form = Form::of_page(|field| field.default.into());
    for (key, text) in link.split('&').filter_map(|pair| pair.split_once('=')) {
        let field = ON_THE_PAGE.iter().find(|field| field.key == key).expect("a setting");
        form.set(field.key, Value::Text(text.into()));
    }
    form
}

/// What the page's worker reports for this form.
pub fn reports(subject: Subject, form: &Form) -> Vec<StudyReport> {
    let mut studies = Studies::new(plans(subject, form).unwrap());
    while studies.advance().unwrap() < 1.0 {}
    studies.reports
}
