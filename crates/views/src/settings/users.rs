//! Who can use a setting: the places of the page, and the functions of `esa`.

use esa_explorer::internal::input::choice;
use serde::Serialize;

choice! {
    #[derive(Serialize)]
    #[serde(rename_all = "lowercase")]
    pub enum View {
        Optimize = "optimize",
        Sensitivity = "sensitivity",
        Simulate = "simulate",
        Rack = "rack",
        Explain = "explain",
        Exercise = "exercise",
        Lesson = "lesson",
    }
}

choice! {
    /// Your rack's questions.
    #[derive(Serialize)]
    #[serde(rename_all = "lowercase")]
    pub enum Topic {
        /// The link's other settings decide.
        Auto = "auto",
        Gain = "gain",
        Cranes = "cranes",
        Classes = "classes",
        Moves = "moves",
        Replay = "replay",
    }
}

choice! {
    /// A view, or one of Your rack's questions.
    #[derive(Serialize)]
    #[serde(rename_all = "lowercase")]
    pub enum Place {
        Optimize = "optimize",
        Sensitivity = "sensitivity",
        Simulate = "simulate",
        Explain = "explain",
        Exercise = "exercise",
        Lesson = "lesson",
        Gain = "gain",
        Cranes = "cranes",
        Classes = "classes",
        Moves = "moves",
        Replay = "replay",
    }
}

impl Place {
    pub(super) fn of(view: View, topic: Topic) -> Self {
        match (view, topic) {
            (View::Optimize, _) => Self::Optimize,
            (View::Sensitivity, _) => Self::Sensitivity,
            (View::Simulate, _) => Self::Simulate,
            (View::Explain, _) => Self::Explain,
            (View::Exercise, _) => Self::Exercise,
            (View::Lesson, _) => Self::Lesson,
            (View::Rack, Topic::Auto | Topic::Gain) => Self::Gain,
            (View::Rack, Topic::Cranes) => Self::Cranes,
            (View::Rack, Topic::Classes) => Self::Classes,
            (View::Rack, Topic::Moves) => Self::Moves,
            (View::Rack, Topic::Replay) => Self::Replay,
        }
    }
}

choice! {
    /// The functions of `esa`.
    pub enum Function {
        Optimize = "optimize",
        Evaluate = "evaluate",
        Curve = "curve",
        Sweep = "sweep",
        Simulate = "simulate",
        OptimizeAisle = "optimizeAisle",
        SimulateAisle = "simulateAisle",
        Throughput = "throughput",
        Design = "design",
        SuggestClasses = "suggestClasses",
        Plan = "plan",
        Replay = "replay",
        CreateDispatcher = "createDispatcher",
        Exercise = "exercise",
    }
}
