//! An aisle's cycle under each practice, worked out in slices.

use crate::settings::{AisleInputs, all::Practice};
use esa_explorer::{
    Error, Method, Policy,
    internal::{
        aisle::{CheckedAisle, Cycle, DepotModel, Formula, Search},
        model::WarehouseExt,
        sim::{Batch, RunSetup, Saving, check_size},
    },
};
use esa_text::{Text, format, text};

/// Below this share of the whole cycle, the gain is called too small to bother.
const WORTHWHILE: f64 = 0.02;
/// For each practice, in the units of `RunSetup::effort`.
const EFFORT: f64 = 6e7;

pub struct Gain {
    pub(super) aisle: CheckedAisle,
    /// With the best open locations so far.
    pub(super) esa: RunSetup,
    /// Where the model does not apply.
    pub(super) search: Option<Search>,
    /// The practices that `batch` runs, once the search is over.
    to_run: Vec<Method>,
    batch: Option<Batch>,
    cycles: Vec<(Method, Cycle)>,
}

impl Gain {
    pub fn start(AisleInputs(aisle): AisleInputs) -> Result<Self, Error> {
        let mut gain = Self::at(DepotModel::of(&aisle).best_open(), aisle);
        let aisle = &gain.aisle;
        let is_single_deep = gain.aisle.depth == 1;
        gain.cycles
            .extend(is_single_deep.then(|| (Method::Random, Formula::random(&gain.esa.rack).cycle(&aisle.equipment))));
        if !aisle.fits_the_model() {
            gain.search = Some(Search::start(aisle, aisle.setup()?)?);
        } else if check_size(aisle.grid).and(gain.esa.on_whole_rack().start()).is_err() {
            return Ok(gain.by_the_model());
        }
        let practices = [Method::Random, Method::ClosestOpen, Method::NearestNeighbor, Method::Esa];
        gain.to_run = practices.into_iter().filter(|&method| gain.cycle(method).is_none()).collect();
        Ok(gain)
    }

    /// For an aisle with classes: nearest-neighbor in their zones, without and with the ESA.
    pub fn of_classes(AisleInputs(aisle): AisleInputs) -> Result<Self, Error> {
        let search = Search::start(&aisle, aisle.setup()?)?;
        let esa = search.best.clone();
        let to_run = vec![Method::NearestNeighbor, Method::Esa];
        Ok(Self { aisle, esa, search: Some(search), to_run, batch: None, cycles: Vec::new() })
    }

    /// For a bin list, whose ESA is given. `None` if the model does not apply and the aisle cannot be simulated.
    pub(super) fn of_plan(aisle: &CheckedAisle, open: u32) -> Option<Self> {
        if aisle.fits_the_model() {
            return Some(Self::at(open, aisle.clone()).by_the_model());
        }
        // Blocked bins cannot be simulated, so the whole grid is filled to the same share.
        let places = aisle.grid.slots() * aisle.depth;
        let filled = CheckedAisle { warehouse: aisle.warehouse.with_capacity(places), ..aisle.clone() };
        filled.setup().ok().filter(|setup| setup.least_open() <= setup.all_open())?;
        let mut gain = Self { to_run: vec![Method::NearestNeighbor, Method::Esa], ..Self::at(open, filled) };
        gain.batch = Some(gain.start_runs().ok()?);
        Some(gain)
    }

    fn at(open: u32, aisle: CheckedAisle) -> Self {
        let setup = aisle.unchecked_setup();
        let esa = setup.with_open(&[open.max(setup.least_open()).min(setup.all_open())]);
        Self { aisle, esa, search: None, to_run: Vec::new(), batch: None, cycles: Vec::new() }
    }

    fn by_the_model(mut self) -> Self {
        let model = DepotModel::of(&self.aisle);
        for (method, open) in
            [(Method::NearestNeighbor, self.aisle.warehouse.open_locations()), (Method::Esa, self.esa.open)]
        {
            let outcome = model.outcome(open);
            self.cycles.push((method, self.aisle.equipment.cycle(outcome.esc, outcome.edc)));
        }
        self
    }

    pub fn is_for(&self, AisleInputs(aisle): &AisleInputs) -> bool {
        self.aisle == *aisle
    }

    /// Works for about a millisecond, and gives the progress. At 1 the cycles can be read.
    pub fn advance(&mut self) -> Result<f64, Error> {
        let searching = if self.search.is_some() { 0.7 } else { 0.0 };
        if let Some(search) = self.search.as_mut().filter(|_| self.batch.is_none()) {
            let progress = search.advance()?;
            self.esa = search.best.clone();
            if progress < 1.0 {
                return Ok(searching * progress);
            }
        }
        let batch = match &mut self.batch {
            Some(batch) => batch,
            None => self.batch.insert(self.start_runs()?),
        };
        let progress = batch.advance();
        if progress < 1.0 {
            return Ok(searching + (1.0 - searching) * progress);
        }
        let cycles = batch.results().into_iter().map(|(_, run)| self.aisle.cycle(&run));
        self.cycles.extend(self.to_run.drain(..).zip(cycles));
        Ok(1.0)
    }

    fn start_runs(&self) -> Result<Batch, Error> {
        Batch::start(self.to_run.iter().map(|&method| setup_for(&self.esa, method)).collect())
    }

    pub fn is_finished(&self) -> bool {
        self.cycle(Method::Esa).is_some()
    }

    /// `None` until it is known, and for a practice that the rack is too large to simulate.
    pub(super) fn cycle(&self, method: Method) -> Option<Cycle> {
        self.cycles.iter().find(|known| known.0 == method).map(|known| known.1)
    }

    pub(super) fn is_simulated(&self) -> bool {
        self.batch.as_ref().is_some_and(|batch| !batch.results().is_empty())
    }

    /// The practice to compare with, and the cycles without and with the ESA. `None` until they are known.
    pub(super) fn against(&self, today: Practice) -> Option<(Method, [Cycle; 2])> {
        let wanted = match today {
            Practice::NearestNeighbor => Method::NearestNeighbor,
            Practice::ClosestOpen => Method::ClosestOpen,
            Practice::Random => Method::Random,
        };
        let method = if self.cycle(wanted).is_some() { wanted } else { Method::NearestNeighbor };
        Some((method, [self.cycle(method)?, self.cycle(Method::Esa)?]))
    }
}

fn setup_for(esa: &RunSetup, method: Method) -> RunSetup {
    let setup = match method {
        Method::Esa => esa.clone(),
        Method::Random => RunSetup { policy: Policy::Random, ..esa.on_whole_rack() },
        Method::ClosestOpen => RunSetup { policy: Policy::ClosestOpen, ..esa.on_whole_rack() },
        _ => esa.on_whole_rack(),
    };
    RunSetup { cycles: (EFFORT / esa.effort()) as u32 + 1, ..setup }
}

/// The share of the whole cycle that the second saves.
pub(super) fn saving([without, with]: [Cycle; 2]) -> Saving {
    Saving::between((without.dual, without.half_width), (with.dual, with.half_width))
}

/// The sentence to say if the gain is not worth having.
pub(super) fn not_worth_it(cycles: [Cycle; 2]) -> Option<Text> {
    let saving = saving(cycles);
    let [without, with] = cycles.map(hourly);
    match saving.share {
        _ if !saving.is_clear() => Some(text!("gain-none")),
        ..0.0 => Some(text!("gain-loss", share = format::percent(-saving.share), with, without)),
        ..WORTHWHILE => Some(text!("gain-too-small", share = format::percent(saving.share), with, without)),
        _ => None,
    }
}

/// With nothing but dual commands, each of which moves two loads.
pub(super) fn loads_an_hour(cycle: Cycle) -> f64 {
    7200.0 / cycle.dual
}

pub(super) fn hourly(cycle: Cycle) -> Text {
    format::significant(loads_an_hour(cycle), 3)
}
