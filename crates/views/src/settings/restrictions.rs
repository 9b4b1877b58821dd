//! What is hidden, locked or asked. Only this file reads the settings `hide` and `lock`.

use super::{Field, Form, Patch, Place, Topic, View, all::*};
use esa_explorer::internal::input::Choice;
use serde::Serialize;

/// What the user's aisle decides, while the other views show it.
const AISLE_NUMBERS: [&str; 3] = [CAPACITY.key(), SHAPE.key(), TIME_SCALE.key()];

/// What the page shows and allows under its settings.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Restrictions {
    /// The panels and the inputs that a teacher has hidden.
    pub(super) hidden: Vec<String>,
    /// The inputs that a teacher has locked.
    locked: Vec<String>,
    /// The inputs that the user cannot change: locked, hidden, or decided by the user's aisle.
    #[cfg_attr(test, ts(type = "Key[]"))]
    pub(super) fixed: Vec<&'static str>,
    /// Those of them that are greyed out, rather than hidden.
    #[cfg_attr(test, ts(type = "Key[]"))]
    disabled: Vec<&'static str>,
    /// The inputs that would do nothing in the place on show.
    #[cfg_attr(test, ts(type = "Key[]"))]
    pub(super) unused: Vec<&'static str>,
    /// The views that the page leads to.
    #[cfg_attr(test, ts(type = r#"Settings["view"][]"#))]
    pub(super) views: Vec<View>,
    /// Your rack's questions that are on offer, and the one on show.
    #[cfg_attr(test, ts(type = "Topic[]"))]
    topics: Vec<Topic>,
    #[cfg_attr(test, ts(type = "Topic"))]
    topic: Topic,
    /// Share gives the key, so homework has none.
    is_homework: bool,
    /// Whether the student has yet to guess Optimize's answer.
    is_guessing: bool,
    /// Whether the student guesses, or has guessed, by setting `open`.
    asks_for_a_guess: bool,
    hides_answer: bool,
    /// Whether the number of cranes is left to the student.
    hides_working: bool,
    /// Whether the details under the first screen are open.
    unfolds_more: bool,
    /// Whether the user may take their aisle to the other views.
    can_carry: bool,
    /// Whether the view is a slide that has its answer and its picture, and at most one input.
    is_bare_slide: bool,
    /// That input.
    #[cfg_attr(test, ts(type = "Key | null"))]
    pub(super) slide_input: Option<&'static str>,
}

impl Topic {
    /// The panels without which it has nothing to show. `bins` stands for all that takes the user's files.
    fn panels(self) -> &'static [&'static str] {
        match self {
            Self::Auto => &[],
            Self::Gain => &["answer", "numbers", "racks", "chart", "practices"],
            Self::Cranes => &["cranes"],
            Self::Classes => &["zones"],
            Self::Moves | Self::Replay => &["bins"],
        }
    }

    /// A link that sets one of these asks this question. Links rest on that, so only a new setting may join a list.
    fn asked_by(self) -> &'static [&'static Field] {
        match self {
            Self::Auto | Self::Gain | Self::Moves => &[],
            Self::Cranes => &[&DEMAND.field, &DUAL_SHARE.field, &AVAILABILITY.field, &METHOD.field, &KNOWN.field],
            Self::Classes => &[&ABC.field],
            Self::Replay => &[&RULE_TODAY.field, &AISLES.field, &DWELL.field, &WAIT_LIMIT.field],
        }
    }
}

impl Place {
    /// The panels above its fold, if it has one.
    fn first_screen(self) -> &'static [&'static str] {
        if self == Self::Optimize { &["racks", "chart"] } else { &["racks"] }
    }
}

impl Form {
    /// `given` is what the link or the attributes gave.
    pub fn restrictions(&self, given: &Self) -> Restrictions {
        let place = self.place();
        let is_homework = [self, given].iter().any(|form| form.chosen(&VIEW) == View::Exercise)
            || [&COURSE.field, &GRADED.field].into_iter().any(|field| !self.is_blank(field));
        // During a guess, the other views would give the answer away.
        let has_tab = |view: &View| match view {
            View::Optimize => true,
            View::Exercise => is_homework && !self.is_guessing(),
            _ => !self.is_guessing(),
        };
        let is_unused = |field: &&&Field| !field.places.is_empty() && !field.is_used_in(place, self);
        let keys = || ON_THE_PAGE.iter().map(|field| field.key);
        let topics = self.offered_topics();
        Restrictions {
            hidden: self.names_in(HIDE.key()).map(str::to_owned).collect(),
            locked: self.names_in(LOCK.key()).map(str::to_owned).collect(),
            fixed: keys().filter(|key| self.is_fixed(key)).collect(),
            disabled: keys().filter(|key| self.is_disabled(key)).collect(),
            unused: ON_THE_PAGE.iter().filter(is_unused).map(|field| field.key).collect(),
            views: View::ALL.iter().copied().filter(has_tab).collect(),
            topic: self.topic(),
            is_homework,
            is_guessing: self.is_guessing(),
            asks_for_a_guess: self.asks_for_a_guess(),
            hides_answer: self.hides("answer"),
            // A snippet of that question alone hides `answer` to be rid of the aisle's gain, and keeps its working.
            hides_working: self.hides("working") || self.hides("answer") && topics.contains(&Topic::Gain),
            unfolds_more: self.is_on(&MORE) || place.first_screen().iter().all(|panel| self.hides(panel)),
            can_carry: !AISLE_NUMBERS.iter().any(|key| self.is_fixed(key)),
            is_bare_slide: matches!(self.chosen(&SLIDE), Slide::Picture | Slide::Control),
            slide_input: self.main_input().filter(|_| self.chosen(&SLIDE) == Slide::Control || self.asks_for_a_guess()),
            topics,
        }
    }

    /// The input that a lecturer is most likely to move.
    fn main_input(&self) -> Option<&'static str> {
        match self.place() {
            Place::Optimize | Place::Explain => Some(OPEN.key()),
            Place::Sensitivity => match self.chosen(&QUESTION) {
                Question::Block | Question::LargerBlock | Question::Rules => Some(BLOCK.key()),
                Question::Capacity => Some(CAPACITY.key()),
                Question::Shape => Some(SHAPE.key()),
                Question::Utilization | Question::MoreOpen | Question::Map | Question::Cases => Some(UTILIZATION.key()),
                Question::WrongOpen => Some(OPEN.key()),
                Question::Check => None,
            },
            Place::Simulate => Some(SPEED.key()),
            Place::Gain => Some(UTILIZATION.key()),
            Place::Cranes => Some(DEMAND.key()),
            Place::Classes => Some(SKEW.key()),
            Place::Moves | Place::Replay | Place::Exercise | Place::Lesson => None,
        }
    }

    /// For Share. A student guesses by setting `open`, so that input must then be neither locked nor hidden.
    pub fn freeing_the_guess(&self) -> Patch {
        let without_open = |list: &'static str| {
            (list, self.names_in(list).filter(|&name| name != OPEN.key()).collect::<Vec<_>>().join(","))
        };
        if self.asks_for_a_guess() { [HIDE.key(), LOCK.key()].map(without_open).into() } else { Vec::new() }
    }

    /// Whether a teacher has hidden that panel or input.
    pub(super) fn hides(&self, name: &str) -> bool {
        self.names_in(HIDE.key()).any(|hidden| hidden == name)
    }

    pub(super) fn is_fixed(&self, key: &str) -> bool {
        self.hides(key) || self.is_disabled(key)
    }

    fn is_disabled(&self, key: &str) -> bool {
        let shows_the_aisle = || self.chosen(&SOURCE) == Source::Aisle && self.chosen(&VIEW) != View::Rack;
        self.names_in(LOCK.key()).any(|locked| locked == key) || AISLE_NUMBERS.contains(&key) && shows_the_aisle()
    }

    pub(super) fn is_guessing(&self) -> bool {
        self.chosen(&VIEW) == View::Optimize && self.chosen(&GUESS) == Guess::Asked
    }

    fn asks_for_a_guess(&self) -> bool {
        self.chosen(&VIEW) == View::Optimize && self.chosen(&GUESS) != Guess::Off
    }

    pub(super) fn place(&self) -> Place {
        Place::of(self.chosen(&VIEW), self.topic())
    }

    /// `None` in the other views.
    pub(super) fn sensitivity_question(&self) -> Option<Question> {
        (self.chosen(&VIEW) == View::Sensitivity).then(|| self.chosen(&QUESTION))
    }

    /// The chosen question, or else the last one that the settings ask, or else the first.
    pub(super) fn topic(&self) -> Topic {
        let is_set = |field: &Field| self.untrimmed(field.key) != field.default;
        // Beside `singleStorage`, the share of dual commands describes the aisle whose gain is asked for.
        let asks = |field: &&Field| is_set(field) && !(field.key == DUAL_SHARE.key() && is_set(&SINGLES_TODAY.field));
        let offered = self.offered_topics();
        let chosen = offered.iter().find(|&&topic| topic == self.chosen(&TOPIC));
        let asked = || offered.iter().rfind(|topic| topic.asked_by().iter().any(asks));
        chosen.or_else(asked).or(offered.first()).copied().unwrap_or(Topic::Gain)
    }

    /// Fixing `abc` at 0 shuts the classes.
    fn offered_topics(&self) -> Vec<Topic> {
        let shuts_classes = !self.is_on(&ABC) && self.is_fixed(ABC.key());
        let is_offered = |topic: &Topic| {
            topic.panels().iter().any(|panel| !self.hides(panel)) && !(*topic == Topic::Classes && shuts_classes)
        };
        Topic::ALL.iter().copied().filter(is_offered).collect()
    }

    fn names_in(&self, list: &str) -> impl Iterator<Item = &str> {
        let is_separator = |letter: char| letter == ',' || letter == '\u{feff}' || letter.is_whitespace();
        self.text(list).split(is_separator).filter(|name| !name.is_empty())
    }
}
