//! A picture that the page holds, draws and exports. Sizes and places are in CSS pixels at the usual size of text.

use crate::{
    canvas::paint,
    convert::{Language, to_js},
    letter_widths::letter_width,
};
use esa_views::plot::{Picture, Rect, SLIDE, Theme, Typesetter};
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

#[wasm_bindgen]
pub struct Figure {
    picture: Picture,
    language: Language,
    /// The chart to show where there is room for only one.
    pub chosen: usize,
}

impl Figure {
    pub fn new(picture: Picture, language: &Language) -> Self {
        Self { picture, language: language.clone(), chosen: 0 }
    }
}

#[wasm_bindgen]
impl Figure {
    /// Whose result it shows.
    #[wasm_bindgen(unchecked_return_type = "T.Text")]
    pub fn source(&self) -> JsValue {
        to_js(&self.picture.source())
    }

    #[wasm_bindgen(unchecked_return_type = "T.Caption")]
    pub fn caption(&self, dark: bool) -> JsValue {
        to_js(&self.picture.caption(Theme::dark_if(dark)))
    }

    #[wasm_bindgen(js_name = looksLike)]
    pub fn looks_like(&self, other: &Self) -> bool {
        self.picture.looks_like(&other.picture)
    }

    pub fn draw(
        &self,
        canvas: HtmlCanvasElement,
        width: f64,
        height: f64,
        ratio: f64,
        dark: bool,
        cursor: Option<usize>,
    ) {
        let size = (width, height);
        let theme = Theme::dark_if(dark);
        paint(canvas, size, ratio, theme, &self.language, &|pen| {
            self.picture.draw(pen, Rect::sized(size), Some(self.chosen), cursor)
        });
    }

    /// Draws the crane at this share of its loop.
    #[wasm_bindgen(js_name = drawLoop)]
    pub fn draw_loop(&self, canvas: HtmlCanvasElement, width: f64, height: f64, ratio: f64, dark: bool, share: f64) {
        let size = (width, height);
        paint(canvas, size, ratio, Theme::dark_if(dark), &self.language, &|pen| {
            self.picture.draw_loop(pen, Rect::sized(size), share);
        });
    }

    #[wasm_bindgen(js_name = drawSlide)]
    pub fn draw_slide(&self, canvas: HtmlCanvasElement) {
        paint(canvas, SLIDE, 2.0, Theme::Light, &self.language, &|pen| self.picture.draw_slide(pen));
    }

    #[wasm_bindgen(js_name = rowAt)]
    pub fn row_at(&self, width: f64, height: f64, start_x: f64, start_y: f64, x: f64, y: f64) -> Option<usize> {
        let typesetter = Typesetter { language: &|text| self.language.render(text), letter_width };
        self.picture.row_at(Rect::sized((width, height)), Some(self.chosen), (start_x, start_y), (x, y), typesetter)
    }

    /// The left, top, right and bottom of a rack's face, then its depot's x and y. Empty for a chart.
    #[wasm_bindgen(js_name = rackPlace)]
    pub fn rack_place(&self, width: f64, height: f64) -> Vec<f64> {
        let place = self.picture.rack_place(Rect::sized((width, height)));
        place.map_or(Vec::new(), |(face, (x, y))| vec![face.left, face.top, face.right, face.bottom, x, y])
    }

    /// A row's labels and values.
    #[wasm_bindgen(unchecked_return_type = "[label: T.Text, value: T.Text][]")]
    pub fn describe(&self, row: usize) -> JsValue {
        let columns = self.picture.table.shown().filter(|_| row < self.picture.table.rows);
        to_js(&columns.map(|column| (&column.label, column.show(row))).collect::<Vec<_>>())
    }

    #[wasm_bindgen(unchecked_return_type = "T.Patch")]
    pub fn pick(&self, row: usize) -> JsValue {
        to_js(&self.picture.pick(row))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Text[][]")]
    pub fn table(&self) -> JsValue {
        to_js(&self.picture.table.shown_rows(usize::MAX))
    }

    /// Where the decimal mark is a comma, spreadsheets expect semicolons between cells.
    pub fn csv(&self, decimal_comma: bool) -> String {
        self.picture.table.csv(if decimal_comma { ';' } else { ',' }, decimal_comma, &|text| self.language.render(text))
    }

    pub fn svg(&self) -> String {
        self.picture.svg(&|text| self.language.render(text))
    }
}
