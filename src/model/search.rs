//! Searches over whole numbers.

/// Where `cost` is least in `low..=high`, by golden-section search. It must fall and then rise (Theorem 2).
pub fn golden_section(mut low: u32, mut high: u32, mut cost: impl FnMut(u32) -> f64) -> u32 {
    // (3 − √5) / 2: the shorter part of a length that is cut in the golden ratio (Kiefer, 1953).
    const SHORT_PART: f64 = 0.381_966_011_250_105;
    let step = |span: u32| ((f64::from(span) * SHORT_PART + 0.5) as u32).max(1);
    let mut best = low + (f64::from(high - low) * SHORT_PART) as u32;
    let mut least = cost(best);
    while low < high {
        let upward = high - best > best - low;
        let probe = if upward { best + step(high - best) } else { best - step(best - low) };
        let value = cost(probe);
        match (value < least, upward) {
            (true, true) => (low, best, least) = (best + 1, probe, value),
            (true, false) => (high, best, least) = (best - 1, probe, value),
            (false, true) => high = probe - 1,
            (false, false) => low = probe + 1,
        }
    }
    best
}

/// The number nearest to `far` for which `holds` is true, given that it holds at `near` and changes at most once.
pub fn last_holding(mut near: u32, mut far: u32, holds: impl Fn(u32) -> bool) -> u32 {
    if holds(far) {
        return far;
    }
    while near.abs_diff(far) > 1 {
        let middle = near.midpoint(far);
        *(if holds(middle) { &mut near } else { &mut far }) = middle;
    }
    near
}

/// Every number in a range, or at most `most` of them evenly spaced in ratio; and those in `marked`.
pub fn spread(range: std::ops::RangeInclusive<u32>, most: u32, marked: &[u32]) -> Vec<u32> {
    let low = *range.start();
    let high = *range.end();
    let mut numbers: Vec<u32> = if high - low < most {
        range.collect()
    } else {
        let ratio = libm::exp(libm::log(f64::from(high) / f64::from(low)) / f64::from(most - 1));
        let growing = std::iter::successors(Some(f64::from(low)), |value| Some(value * ratio));
        growing.take(most as usize).map(|value| value.round() as u32).collect()
    };
    numbers.dedup();
    for number in marked {
        if let Err(place) = numbers.binary_search(number) {
            numbers.insert(place, *number);
        }
    }
    numbers
}
