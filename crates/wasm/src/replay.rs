//! The page's side of a replay: what it sends with the log, and the words and pictures of what comes back.

use crate::{
    convert::{Language, refuse, to_js},
    figure::Figure,
    form::Form,
    packed::{pack, unpack},
};
use esa_import::Purpose;
use esa_views::views::rack::replay::ReplaySnapshot;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = sampleTraffic)]
pub fn sample_traffic(with_bins: bool) -> String {
    esa_lists::sample::sample_traffic(with_bins)
}

/// For `Importer.begin`. Two forms give the same bytes exactly if they lead to the same replays.
#[wasm_bindgen(js_name = replayInputs)]
pub fn replay_inputs(form: &Form) -> Result<Vec<u8>, JsValue> {
    Ok(pack(&Purpose::Replay(form.given.replay_inputs().map_err(refuse)?)))
}

#[wasm_bindgen(js_name = replayMoment)]
pub fn replay_moment(form: &Form) -> Result<f64, JsValue> {
    form.given.moment().map_err(refuse)
}

#[wasm_bindgen]
pub struct ReplayedLog {
    snapshot: ReplaySnapshot,
    language: Language,
}

#[wasm_bindgen]
impl ReplayedLog {
    #[wasm_bindgen(constructor)]
    pub fn new(snapshot: &[u8], language: &Language) -> Self {
        Self { snapshot: unpack(snapshot), language: language.clone() }
    }

    #[wasm_bindgen(unchecked_return_type = "T.ReplayReport")]
    pub fn report(&self) -> JsValue {
        to_js(&self.snapshot.report())
    }

    pub fn ranking(&self) -> Figure {
        Figure::new(self.snapshot.ranking(), &self.language)
    }

    #[wasm_bindgen(js_name = heatMap)]
    pub fn heat_map(&self) -> Option<Figure> {
        self.snapshot.heat_map().map(|picture| Figure::new(picture, &self.language))
    }

    pub fn timeline(&self, moment: f64) -> Figure {
        Figure::new(self.snapshot.timeline(moment), &self.language)
    }

    pub fn racks(&self, moment: f64) -> Figure {
        Figure::new(self.snapshot.racks(moment), &self.language)
    }
}

#[wasm_bindgen(js_name = decidedByTheList, unchecked_return_type = "T.Key[]")]
pub fn decided_by_the_list(form: &Form) -> JsValue {
    to_js(&form.given.decided_by_the_list())
}
