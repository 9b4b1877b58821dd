//! The widths of letters in the reader's own font, which may be much wider than ours.

use esa_views::plot::{FONTS, estimated_width};
use std::{cell::RefCell, collections::BTreeMap};
use wasm_bindgen::JsCast;
use web_sys::{OffscreenCanvas, OffscreenCanvasRenderingContext2d};

thread_local! {
    static WIDTHS: RefCell<BTreeMap<(char, bool), f64>> = const { RefCell::new(BTreeMap::new()) };
}

/// In ems. Each letter is measured once.
pub fn letter_width(letter: char, bold: bool) -> f64 {
    let measured = || measure(letter, bold).unwrap_or_else(|| estimated_width(letter, bold));
    WIDTHS.with_borrow_mut(|widths| *widths.entry((letter, bold)).or_insert_with(measured))
}

fn measure(letter: char, bold: bool) -> Option<f64> {
    const SIZE: f64 = 100.0;
    let context: OffscreenCanvasRenderingContext2d =
        OffscreenCanvas::new(1, 1).ok()?.get_context("2d").ok()??.unchecked_into();
    context.set_font(&format!("{} {}px {FONTS}", if bold { "bold" } else { "normal" }, SIZE as u32));
    Some(context.measure_text(&letter.to_string()).ok()?.width() / SIZE)
}
