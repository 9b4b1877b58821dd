//! What the worker keeps of a log's replays, for the page's thread.

use super::{Film, LogFacts, ReplaySnapshot};
use esa_explorer::internal::traffic::ComparedRule;
use esa_import::ComparedRules;

/// The racks are shown at each hundredth of the log's time.
const FRAMES: u32 = 101;

impl ReplaySnapshot {
    pub fn of(compared: ComparedRules) -> Self {
        let ComparedRules { inputs, judgement, wait_limit, replayed, scenario, comparison, aisle, .. } = compared;
        let today = judgement.today.as_ref().map_or(ComparedRule::NearestNeighbor, |today| today.rule);

        let frames_under =
            |rule: ComparedRule| (rule, scenario.film(aisle, &comparison.rule(rule), inputs.dwell, FRAMES));
        let esa = ComparedRule::Esa;
        let rival = if today == esa { ComparedRule::NearestNeighbor } else { esa };
        let other = frames_under(judgement.advised().unwrap_or(rival));
        let bounded = if other.1[0].esa_size.is_some() { other.clone() } else { frames_under(esa) };
        let film = Film {
            aisle,
            grid: scenario.rack(aisle).grid,
            blocked: scenario.blocked(aisle).to_vec(),
            unknown: scenario.unknown(aisle).to_vec(),
            open: scenario.model_open(aisle),
            boundary: (bounded.0, bounded.1.iter().filter_map(|frame| frame.esa_size).collect()),
            takes: [frames_under(today), other],
        };
        let (early_retrievals, measured_loads) = scenario.size();
        let (listed_loads, scattered_loads) = scenario.opening_stock();
        let log = LogFacts {
            dates: replayed.dates.clone(),
            loads: replayed.moves.len(),
            measured_loads,
            early_retrievals,
            listed_loads,
            scattered_loads,
            has_bin_list: compared.has_bin_list,
            names_loads: replayed.moves.iter().any(|step| step.load.is_some()),
            cautions: replayed.cautions.clone(),
            peak_utilization: scenario.peak_utilization(),
            dealing: replayed.dealing,
            gaps: scenario.gaps,
            bad_bins: replayed.bad_bins.clone(),
            sample_bin: replayed.sample_bin.clone(),
            unknown_share: scenario.unknown_share(),
            aisles: replayed.names.clone(),
        };
        let fewest_cranes = compared.searches.iter().map(|(rule, search)| (*rule, search.result())).collect();
        let logged_visits = scenario.has_bins.then(|| scenario.visits(aisle, &comparison.rule(today), inputs.dwell));
        Self { site: inputs.site, dwell: inputs.dwell, wait_limit, judgement, fewest_cranes, log, film, logged_visits }
    }
}
