//! Helpers for the tests.

use crate::settings::{Form, Value, all::ON_THE_PAGE};

/// The page's settings: the defaults, changed by a link's `key=value&…`.
pub fn form(link: &str) -> Form {
    let mut form = Form::of_page(|field| field.default.into());
    for (key, text) in link.split('&').filter_map(|pair| pair.split_once('=')) {
        let field = ON_THE_PAGE.iter().find(|field| field.key == key).expect("a setting");
        form.set(field.key, Value::Text(text.into()));
    }
    form
}
