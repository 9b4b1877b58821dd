use super::{Area, BLOCK, CAPACITY, SHAPE, TIME_SCALE, UTILIZATION, WarehouseExt};
use crate::input::{Error, ErrorKind, Range, RangeReason};
use serde::{Deserialize, Serialize};

/// The four numbers that describe a warehouse in the paper.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameters {
    /// Storage locations, C_N: 2 to 1,000,000.
    pub capacity: u32,
    /// The share of them that hold a load, u. It must leave at least one load and one open location.
    pub utilization: f64,
    /// The rack's shorter travel time divided by its longer, b: 0.01 to 1.
    pub shape: f64,
    /// Retrievals that may be put in any order, n: 1 to 10,000, and no more than the loads.
    pub block: u32,
}

impl Parameters {
    /// The paper's base example (Section 5.1).
    pub const BASE: Self = Self { capacity: 1500, utilization: 0.75, shape: 0.75, block: 20 };
}

/// An effective storage area and the expected times in it, all in the warehouse's time scale.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Outcome {
    /// Effective open locations, m_e.
    pub open: u32,
    /// The ESA's length, x_e.
    pub length: f64,
    /// The ESA's height, y_e.
    pub height: f64,
    /// Travel out from the depot and back to it, ESC (equation 6).
    pub esc: f64,
    /// Travel between the storage and the retrieval, ETB (equation 7).
    pub etb: f64,
    /// The dual command cycle, EDC = ESC + ETB (equation 1).
    pub edc: f64,
    /// The cycle without an ESA, EDC^NN.
    pub edc_whole_rack: f64,
    /// (EDC^NN − EDC) / EDC^NN. Negative when the ESA is too tight.
    pub saving: f64,
}

/// Checked parameters, ready to be optimized.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Warehouse {
    pub(super) parameters: Parameters,
    pub(super) loads: u32,
    pub(super) time_scale: f64,
}

/// Sends a warehouse to another thread. `Warehouse` itself is not `Deserialize`, which would let users skip its checks.
#[derive(Serialize, Deserialize)]
#[serde(remote = "Warehouse")]
pub(crate) struct WarehouseFields {
    #[serde(with = "ParameterFields")]
    parameters: Parameters,
    loads: u32,
    time_scale: f64,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Parameters")]
struct ParameterFields {
    capacity: u32,
    utilization: f64,
    shape: f64,
    block: u32,
}

impl Warehouse {
    /// Checks the parameters. Times will be in units of T, the travel time along the whole rack.
    pub fn new(parameters: Parameters) -> Result<Self, Error> {
        let loads = loads_at(CAPACITY.check(parameters.capacity)?, parameters.utilization)?;
        SHAPE.check(parameters.shape)?;
        block_range(loads).check(parameters.block)?;
        Ok(Self { parameters, loads, time_scale: 1.0 })
    }

    /// The same warehouse with T = `time_scale`, from 1e-6 to 1e6: in seconds, say.
    pub fn with_time_scale(self, time_scale: f64) -> Result<Self, Error> {
        Ok(Self { time_scale: TIME_SCALE.check(time_scale)?, ..self })
    }

    /// The same warehouse in the unit of the paper's results: a rack of area 1, so T = 1 / √b.
    pub fn with_unit_area(self) -> Self {
        Self { time_scale: 1.0 / self.parameters.shape.sqrt(), ..self }
    }

    /// The parameters as they were given.
    pub fn parameters(&self) -> Parameters {
        self.parameters
    }

    /// Stored loads: C_N · u, rounded.
    pub fn loads(&self) -> u32 {
        self.loads
    }

    /// Open locations in the whole rack, m.
    pub fn open_locations(&self) -> u32 {
        self.parameters.capacity - self.loads
    }

    /// The share of the ESA's locations that are open, when `open` of them are.
    pub fn density(&self, open: u32) -> f64 {
        f64::from(open) / (f64::from(self.loads) + f64::from(open))
    }

    /// The best ESA: m_e* by golden-section search (Theorem 2), in the shape of Theorem 1.
    pub fn optimize(&self) -> Outcome {
        self.outcome(self.best_open())
    }

    /// The ESA with `open` effective open locations, from 1 to m, in its best shape (Theorem 1).
    pub fn evaluate(&self, open: u32) -> Result<Outcome, Error> {
        Ok(self.outcome(self.open_range().check(open)?))
    }

    /// Any feasible ESA, measured in the warehouse's time scale. It must meet constraints 2 to 5 to within 1e-9.
    pub fn evaluate_area(&self, area: Area, open: u32) -> Result<Outcome, Error> {
        const SLACK: f64 = 1.0 + 1e-9;
        let best = self.area(self.open_range().check(open)?);
        let length = area.length / self.time_scale;
        let height = area.height / self.time_scale;
        let needed = best.length * best.height;
        if !(best.length / SLACK..=SLACK).contains(&length) {
            let reason = RangeReason::EsaFits;
            return Err(Range::measure("length", best.length * self.time_scale, self.time_scale)
                .because(reason)
                .error());
        }
        if !(needed / SLACK..=needed * SLACK).contains(&(length * height)) {
            return Err(Error::new("height", ErrorKind::WrongEsaHeight { needed: needed / length * self.time_scale }));
        }
        Ok(self.outcome_in(Area { length, height: height.min(length) }, open))
    }

    pub(super) fn outcome_in(&self, area: Area, open: u32) -> Outcome {
        let esc = area.single_command();
        let etb = area.travel_between(open, self.parameters.block);
        let edc = esc + etb;
        let whole_rack = self.cycle(self.open_locations());
        let scale = self.time_scale;
        Outcome {
            open,
            length: scale * area.length,
            height: scale * area.height,
            esc: scale * esc,
            etb: scale * etb,
            edc: scale * edc,
            edc_whole_rack: scale * whole_rack,
            saving: (whole_rack - edc) / whole_rack,
        }
    }
}

/// The whole number of loads at this utilization, if that leaves a load and an open location.
pub fn loads_at(capacity: u32, utilization: f64) -> Result<u32, Error> {
    let slots = f64::from(capacity);
    let loads = (slots * utilization).round();
    if (1.0..slots).contains(&loads) {
        return Ok(loads as u32);
    }
    // One place for each digit of the capacity: the limits as printed are then allowed themselves.
    let precision = 10f64.powi((capacity - 1).ilog10() as i32 + 1);
    let least = (precision / slots).round() / precision;
    let range = Range::fraction(UTILIZATION.field, least, 1.0 - least);
    Err(range.because(RangeReason::LoadAndOpenLocation).error())
}

/// The block sizes that so many loads allow.
pub fn block_range(loads: u32) -> Range {
    BLOCK.at_most(loads, RangeReason::LoadsInStock)
}
