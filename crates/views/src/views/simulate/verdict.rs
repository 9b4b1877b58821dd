//! What the two racks have shown so far. No winner is named until the interval of the saving excludes zero.

use super::{Playback, is_beyond_model};
use crate::views::answer::{Answer, fact, travel_change};
use esa_explorer::{
    Policy,
    internal::sim::{RackEvent, Saving},
};
use esa_text::{Text, format, text};

/// A clear saving is settled when its interval is this narrow each way, and a tie when it is this narrow.
const SETTLED_SAVING: f64 = 0.005;
const SETTLED_TIE: f64 = 0.002;

impl Playback {
    /// Whether more cycles would hardly change the answer.
    pub fn is_settled(&self) -> bool {
        let narrow = |saving: Saving| saving.half_width <= if saving.is_clear() { SETTLED_SAVING } else { SETTLED_TIE };
        self.twins.saving.estimate().is_some_and(narrow)
    }

    pub fn answer(&self) -> Answer {
        let twins = &self.twins;
        let inputs = &self.inputs;
        let model = twins.expected();
        let [whole, esa] = &twins.racks;
        let mean = |time: f64| if twins.cycles > 0.0 { self.time(time / twins.cycles) } else { "–".into() };
        let saving = twins.saving.estimate().map_or("–".into(), |Saving { share, half_width }| {
            Text::joined([format::percent(share), format::points(half_width)], " ± ")
        });
        let slots = twins.rack().grid.slots();
        let expected = |value: Text| match slots == inputs.capacity {
            _ if !inputs.is_modelled() => Text::NONE,
            true => text!("model-expects", value),
            false => text!("model-expects-padded", value, slots),
        };
        let expected_time = |time: f64| expected(self.time(time * twins.rack().length()));
        let sentence = match twins.event {
            Some(event) if self.is_settled() => Text::sentences([self.event_sentence(event), self.verdict()]),
            Some(event) => self.event_sentence(event),
            None if twins.cycles > 0.0 => self.verdict(),
            None => self.expectation(),
        };
        let [(first, _), (second, _)] = self.twin_names();
        let facts = vec![
            fact(text!("cycles-done"), format::count(twins.cycles), Text::NONE),
            fact(first, mean(whole.cycle_time), expected_time(model.edc_whole_rack)),
            fact(second, mean(esa.cycle_time), expected_time(model.edc)),
            fact(text!("saving"), saving, expected(format::percent(model.saving))),
            fact(text!("loads-outside"), esa.stocked.loads_outside(), Text::NONE),
        ];
        Answer { sentence, facts }
    }

    /// One of the simulator's times, in the user's unit.
    pub(super) fn time(&self, time: f64) -> Text {
        self.inputs.model.unit.show(time * self.inputs.time_factor())
    }

    fn verdict(&self) -> Text {
        let cycles = text!("cycles", count = format::count(self.twins.cycles));
        match self.twins.saving.estimate() {
            Some(saving) if saving.is_clear() => {
                let change = travel_change(saving.share);
                let margin = format::points(saving.half_width);
                match self.inputs.rival {
                    Some(_) => text!("race-clear", cycles, change, margin),
                    None => Text::sentences([text!("simulate-clear", cycles, change, margin), self.models_saving()]),
                }
            }
            Some(saving) if self.is_settled() => {
                // Rounded up, so that the bound is true as it is written.
                let most = format::percent(((saving.share.abs() + saving.half_width) * 1e4).ceil().max(1.0) / 1e4);
                Text::sentences([text!("simulate-tie", cycles, most), self.models_saving()])
            }
            _ => Text::sentences([text!("simulate-too-early", cycles), self.expectation()]),
        }
    }

    fn is_the_papers_crane(&self) -> bool {
        self.inputs.setup.policy == Policy::NearestNeighbor && !is_beyond_model(&self.inputs.setup)
    }

    /// The expectation in short, to stand beside a result.
    fn models_saving(&self) -> Text {
        let saving = format::percent(self.twins.expected().saving);
        if !self.inputs.is_modelled() {
            Text::NONE
        } else if self.is_the_papers_crane() {
            text!("model-predicts", saving)
        } else {
            text!("model-predicts-otherwise", saving)
        }
    }

    fn expectation(&self) -> Text {
        let change = travel_change(self.twins.expected().saving);
        let setup = &self.inputs.setup;
        if self.inputs.rival.is_some() {
            text!("race-question")
        } else if !setup.classes.is_empty() {
            text!("simulate-classes")
        } else if self.is_the_papers_crane() {
            text!("simulate-expected", change)
        } else {
            text!("simulate-expected-otherwise", change)
        }
    }

    fn event_sentence(&self, event: RackEvent) -> Text {
        let twins = &self.twins;
        let [whole, esa] = &self.twins.racks;
        let done = twins.event_trips;
        let count = twins.event_trips + twins.trips_left();
        let (name, trips) = match event {
            RackEvent::CreateByMoves => (text!("event-creating"), text!("moves", count)),
            RackEvent::Restore => (text!("event-restoring"), text!("moves", count)),
            RackEvent::Arrivals => (text!("event-arrivals"), text!("storages", count)),
            RackEvent::Departures => (text!("event-departures"), text!("retrievals", count)),
            RackEvent::CreateByStoring => {
                return match esa.stocked.loads_outside() {
                    0 => text!("event-formed"),
                    outside => text!("event-forming", outside),
                };
            }
        };
        let [with, without] = [esa, whole].map(|twin| self.time(twin.event_time));
        let repaid = (whole.cycle_time - esa.cycle_time) / esa.event_time;
        match event {
            _ if count == 0 => text!("event-nothing-to-move"),
            _ if done < count => text!("event-under-way", name, done, trips),
            RackEvent::Arrivals | RackEvent::Departures => text!("event-wave-over", name, trips, with, without),
            _ if repaid < 1.0 => {
                let share = format::percent_to((100.0 * repaid.max(0.0)).floor() / 100.0, 0);
                text!("event-repaying", name, trips, with, share)
            }
            _ => text!("event-repaid", name, trips, with),
        }
    }
}
