use crate::{
    convert::{Language, to_js},
    figure::Figure,
    form::Form,
};
use esa_explorer::internal::input::Choice;
use esa_views::{
    settings::{LessonInputs, all::LessonFigure},
    views::lesson::{self, LiveFigure},
};
use wasm_bindgen::prelude::*;

/// One of the article's figures, in the state that the settings give it.
#[wasm_bindgen]
pub struct FigureInputs {
    name: LessonFigure,
    inputs: LessonInputs,
    language: Language,
}

impl FigureInputs {
    fn live_figure(&self) -> Box<dyn LiveFigure> {
        lesson::live_figure(self.name, self.inputs.state_of(self.name))
    }
}

#[wasm_bindgen]
impl FigureInputs {
    #[wasm_bindgen(constructor)]
    pub fn new(form: &Form, #[wasm_bindgen(unchecked_param_type = "T.Settings[\"figure\"]")] name: &str) -> Self {
        let name = LessonFigure::named(name).expect("TypeScript has checked the name");
        Self { name, inputs: form.given.lesson_inputs(), language: form.language.clone() }
    }

    pub fn state(&self) -> Vec<u32> {
        self.inputs.state_of(self.name).to_vec()
    }

    #[wasm_bindgen(unchecked_return_type = "[picture: Figure, handles: T.Handles]")]
    pub fn scene(&self, is_on_paper: bool) -> Vec<JsValue> {
        let scene = lesson::scene(self.name, self.inputs.state_of(self.name), is_on_paper);
        vec![Figure::new(scene.picture, &self.language).into(), to_js(&scene.handles)]
    }

    #[wasm_bindgen(unchecked_return_type = "T.Patch")]
    pub fn changed(&self, #[wasm_bindgen(unchecked_param_type = "number[]")] state: &[u32]) -> JsValue {
        to_js(&self.inputs.change(self.name, state))
    }

    /// `along` and `up` are in slots from the depot.
    #[wasm_bindgen(unchecked_return_type = "T.Patch")]
    pub fn dragged(&self, spot: usize, along: f64, up: f64) -> JsValue {
        self.changed(&self.live_figure().dragged(spot, (along, up)))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Patch")]
    pub fn stepped(&self, spot: usize, along: i32, up: i32) -> JsValue {
        self.changed(&self.live_figure().stepped(spot, (along, up)))
    }
}
