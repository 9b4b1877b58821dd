//! How the page's settings come about: from a link, by the user's changes, and by Reset.

use super::{Faults, Field, Form, Patch, View, all::*};
use esa_explorer::internal::input::Choice;
use esa_text::{Text, text};

const WAREHOUSE: [&str; 4] = [CAPACITY.key(), UTILIZATION.key(), SHAPE.key(), BLOCK.key()];
const MOST_COMPLAINTS: usize = 3;

/// The settings that a link or an element's attributes give, and what is wrong with the rest. Numbers are checked
/// later, beside their fields.
pub fn read_link(pairs: Vec<(String, String)>) -> (Patch, Vec<Text>) {
    let mut patch = Patch::new();
    let mut complaints = Vec::new();
    for (key, text) in pairs {
        match ON_THE_PAGE.iter().find(|field| field.key == key) {
            None => complaints.push(text!("link-unknown-key", key = shortened(&key))),
            Some(field) if !field.allows(&text) => {
                let options = field.options.join(", ");
                complaints.push(text!("link-unknown-value", key, value = shortened(&text), options));
            }
            Some(field) => patch.push((field.key, text)),
        }
    }
    // Without `guessed`, the guess is the link's `open`, which a drag would change.
    let form = Form::default().patched(&patch);
    if form.chosen(&GUESS) == Guess::Revealed && form.is_blank(&GUESSED.field) {
        patch.push((GUESSED.key(), form.text(OPEN.key()).to_owned()));
    }
    complaints.truncate(MOST_COMPLAINTS);
    (patch, complaints)
}

fn shortened(text: &str) -> String {
    const MOST_LETTERS: usize = 30;
    match text.char_indices().nth(MOST_LETTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

impl Form {
    /// What a change by the user comes to, with all that follows from it. A change that `is_exact` also reaches the
    /// fixed inputs, so that one at fault can be mended.
    pub fn changes(&self, mut patch: Patch, is_exact: bool) -> Patch {
        patch.retain(|(key, text)| (is_exact || !self.is_fixed(key)) && self.untrimmed(key) != text);
        let after = self.patched(&patch);
        let differs = |key: &str| after.untrimmed(key) != self.untrimmed(key);
        let is_open_free = !after.is_fixed(OPEN.key());
        // A revealed guess was about one warehouse, and ends with it.
        if after.chosen(&GUESS) == Guess::Revealed && WAREHOUSE.into_iter().any(differs) {
            patch.extend([GUESS.reset(), GUESSED.reset()]);
            patch.extend(is_open_free.then(|| OPEN.reset()));
        }
        if differs(VIEW.key()) || differs(TOPIC.key()) {
            patch.push(MORE.reset());
        }
        if differs(KNOWN.key()) && after.chosen(&KNOWN) == Known::Stock {
            patch.extend(after.design_like_the_aisle());
        }
        if differs(LENGTH_UNIT.key()) {
            patch.extend(self.hall_in_the_unit_of(&after));
        }
        // A design finds the rack's size, so its form must measure a slot.
        let is_new_for_a_design = [KNOWN.key(), SIZE_OF.key(), TOPIC.key()].into_iter().any(differs);
        let measures_the_rack = after.chosen(&SIZE_OF) == SizeOf::Rack && !after.is_fixed(SIZE_OF.key());
        if is_new_for_a_design && measures_the_rack && designs(&after, after.place()) {
            patch.extend(after.convert(SIZE_OF.key(), SizeOf::Slot.name()));
        }
        // Typing must not turn Your rack to another question.
        if self.chosen(&VIEW) == View::Rack && !differs(TOPIC.key()) && after.topic() != self.topic() {
            patch.push(TOPIC.choose(self.topic()));
        }
        // A slider that leaves the chosen m_e outside the rack goes back to the best, rather than stop the picture.
        if !is_exact && !patch.is_empty() && is_open_free && after.has_only_a_faulty_open() {
            patch.push(OPEN.reset());
        }
        patch
    }

    fn has_only_a_faulty_open(&self) -> bool {
        let is_all_about_open = |faults: Faults| faults.0.iter().all(|fault| fault.field == OPEN.key());
        !self.is_blank(&OPEN.field) && self.warehouse_inputs().err().is_some_and(is_all_about_open)
    }

    /// Takes back what was typed into the inputs on show, so that they are those of `given` again.
    pub fn reset_to(&self, given: &Self) -> Patch {
        let view = self.chosen(&VIEW);
        let is_on_show = |field: &&Field| field.is_used_in(self.place(), self);
        let mut keys: Vec<&str> = ON_THE_PAGE.iter().copied().filter(is_on_show).map(|field| field.key).collect();
        // The chosen m_e may not fit the stock that the others go back to.
        keys.push(OPEN.key());
        keys.extend((view != View::Rack).then_some(SOURCE.key()));
        if view == View::Optimize {
            keys.extend([GUESS.key(), GUESSED.key()]);
        }
        let mut patch: Patch = keys.into_iter().map(|key| (key, given.untrimmed(key).to_owned())).collect();
        // A student who cannot change the number cannot guess again.
        if view == View::Optimize && given.chosen(&GUESS) != Guess::Off && !self.is_fixed(OPEN.key()) {
            patch.retain(|(key, _)| ![GUESS.key(), GUESSED.key(), OPEN.key()].contains(key));
            patch.extend([GUESS.choose(Guess::Asked), GUESSED.reset(), OPEN.reset()]);
        }
        patch
    }

    /// Shows the answer to a student who has guessed.
    pub fn revealing(&self) -> Patch {
        let guess = self.text(OPEN.key());
        if guess.is_empty() {
            Vec::new()
        } else {
            vec![GUESS.choose(Guess::Revealed), (GUESSED.key(), guess.to_owned())]
        }
    }

    /// The settings that a link holds: the warehouse, and whatever else is not at its default.
    pub fn in_a_link(&self) -> Patch {
        let entry = |field: &&Field| {
            let text = field.canonical(self.untrimmed(field.key));
            (WAREHOUSE.contains(&field.key) || text != field.default).then_some((field.key, text))
        };
        ON_THE_PAGE.iter().filter_map(entry).collect()
    }
}
