//! The one source of travel time.

/// A place on the rack face, in slots from its lower front corner: (along, up).
pub type Point = (f64, f64);

/// A time for each of the crane's two motions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axes {
    pub along: f64,
    pub up: f64,
}

/// One direction of travel.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Axis {
    /// The distance from one slot to the next.
    pub pitch: f64,
    pub speed: f64,
    /// For speeding up and braking alike; see `one_rate`. `None` reaches full speed at once.
    pub acceleration: Option<f64>,
}

impl Axis {
    /// A constant-speed axis that crosses `slots` slots in `time`.
    pub fn crossing(slots: u32, time: f64) -> Self {
        Self { pitch: time / f64::from(slots), speed: 1.0, acceleration: None }
    }

    /// The rate of an axis that brakes as it speeds up, and takes just as long as one with these two rates.
    pub(crate) fn one_rate(acceleration: Option<f64>, braking: Option<f64>) -> Option<f64> {
        match (acceleration, braking) {
            (Some(up), Some(down)) => Some(2.0 * up * down / (up + down)),
            (None, Some(down)) => Some(2.0 * down),
            (rate, None) => rate,
        }
    }

    /// From rest to rest over `slots` slots.
    pub fn time(&self, slots: f64) -> f64 {
        let distance = slots.abs() * self.pitch;
        let speed = self.speed;
        match self.acceleration {
            None => distance / speed,
            Some(rate) if distance >= speed * speed / rate => distance / speed + speed / rate,
            Some(rate) => 2.0 * (distance / rate).sqrt(),
        }
    }

    /// The share of a move over `slots` slots that is done after `elapsed`.
    fn progress(&self, slots: f64, elapsed: f64) -> f64 {
        let duration = self.time(slots);
        if elapsed >= duration {
            return 1.0;
        }
        let Some(rate) = self.acceleration else { return elapsed / duration };
        let ramp = (self.speed / rate).min(duration / 2.0);
        let speeding = elapsed.min(ramp);
        let braking = (elapsed - (duration - ramp)).max(0.0);
        let covered = rate * (speeding * speeding / 2.0 + ramp * (elapsed - speeding) - braking * braking / 2.0);
        covered / (slots.abs() * self.pitch)
    }
}

/// A crane that drives and lifts at the same time.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Crane {
    pub along: Axis,
    pub up: Axis,
    /// Where loads come in.
    pub depot: Point,
    /// Where they go out.
    pub exit: Point,
}

impl Crane {
    /// With its depot and exit in the rack's corner, as in the paper.
    pub fn at_corner(along: Axis, up: Axis) -> Self {
        Self { along, up, depot: (0.0, 0.0), exit: (0.0, 0.0) }
    }

    pub fn is_at_corner(&self) -> bool {
        self.depot == (0.0, 0.0) && self.exit == self.depot
    }

    pub fn time(&self, from: Point, to: Point) -> f64 {
        self.along.time(to.0 - from.0).max(self.up.time(to.1 - from.1))
    }

    /// Where the crane is `elapsed` after it left `from` for `to`.
    pub fn position(&self, from: Point, to: Point, elapsed: f64) -> Point {
        let along = to.0 - from.0;
        let up = to.1 - from.1;
        (from.0 + along * self.along.progress(along, elapsed), from.1 + up * self.up.progress(up, elapsed))
    }

    pub fn accelerates(&self) -> bool {
        self.along.acceleration.or(self.up.acceleration).is_some()
    }

    pub fn at_constant_speed(&self) -> Self {
        Self { along: Axis { acceleration: None, ..self.along }, up: Axis { acceleration: None, ..self.up }, ..*self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_move_speeds_up_cruises_and_brakes() {
        let axis = Axis { pitch: 1.0, speed: 3.0, acceleration: Some(0.5) };
        assert_eq!([axis.time(30.0), axis.time(18.0), axis.time(2.0)], [16.0, 12.0, 4.0]);
        assert_eq!([0.0, 6.0, 8.0, 10.0, 16.0].map(|elapsed| axis.progress(30.0, elapsed)), [0.0, 0.3, 0.5, 0.7, 1.0]);
        assert_eq!([1.0, 2.0, 3.0].map(|elapsed| axis.progress(-2.0, elapsed)), [0.125, 0.5, 0.875]);
    }
}
