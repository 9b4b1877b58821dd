use super::*;

/// One side of an aisle. A bin holds a class's letter, or `.` if it is open, or `x` if it is blocked.
fn list(bins: &[char], levels: usize) -> String {
    let row = |(index, &held): (usize, &char)| {
        let cells = match held {
            '.' => "empty,".to_owned(),
            'x' => "blocked,".to_owned(),
            class => format!("full,{class}"),
        };
        format!("K-{}-{},{cells}\n", index / levels + 1, index % levels + 1)
    };
    "Location,Status,ABC\n".to_owned() + &bins.iter().enumerate().map(row).collect::<String>()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn each_class_ends_in_its_zone_and_the_gains_add_up(held in prop::collection::vec(prop::sample::select(&['A', 'B', 'C', 'C', 'E', '.', '.', 'x'][..]), 60..240)) {
        let reading = read(list(&held[..held.len() / 3 * 3], 3), &[]);
        let bins = &reading.aisles[0];
        let plan = plan(&reading.aisles[0]);
        let zoning = plan.zoning.as_ref().expect("the plan passed the safety check");
        let rank = |place: Place| plan.ranked.iter().position(|&ranked| ranked == place).unwrap();
        let mut zones: Vec<Option<usize>> = plan.ranked.iter().map(|&place| (bins.state(place) == Some(State::Occupied)).then(|| zoning.zone_for(bins, place.slot))).collect();
        let misplaced = |zones: &[Option<usize>]| (0..zones.len()).filter(|&rank| zones[rank].is_some_and(|zone| zone != zoning.zone_at(rank))).count();
        prop_assert_eq!(plan.moves.len(), misplaced(&zones));
        plan.moves.iter().for_each(|step| zones.swap(rank(step.from), rank(step.to)));
        prop_assert_eq!(misplaced(&zones), 0);

        let crane = plan.equipment.crane;
        let trip = |(place, zone): (&Place, &Option<usize>)| Some(zoning.zones[(*zone)?].demand / f64::from(zoning.zones[(*zone)?].loads) * 2.0 * crane.time(crane.depot, place.slot.centre()));
        let at_last: f64 = plan.ranked.iter().zip(&zones).filter_map(trip).sum();
        assert_near(zoning.at_first - zoning.savings()[plan.moves.len()], at_last, 1e-9);
    }
}

#[test]
fn a_log_gives_the_sample_its_zones_and_the_first_moves_gain_most() {
    let log = read_log(&sample_log(), &[]);
    let reading = read_with(&sample(), None, Some(&log));
    let savings = MovePlan::new(&reading.aisles[0], pallet_crane([0.0, 0.0], 0.0), &log.demand.unwrap().curve)
        .zoning
        .unwrap()
        .savings();
    let quarters = [0, 1, 2, 3]
        .map(|quarter| savings[(quarter + 1) * (savings.len() - 1) / 4] - savings[quarter * (savings.len() - 1) / 4]);
    assert!(quarters.is_sorted_by(|a, b| a > b) && quarters[0] > 0.5 * savings[savings.len() - 1], "{quarters:?}");
}

#[test]
fn a_class_is_taken_from_the_stock_but_not_from_the_bins_own_zone() {
    let held: Vec<char> = "CA.CCB.AC..C".chars().collect();
    let has_zones = |reading: Reading| plan(&reading.aisles[0]).zoning.is_some();
    assert!(has_zones(read(list(&held, 1), &[])));
    assert!(has_zones(read(list(&held, 1).replacen("full,C", "full,X", 1), &[])));
    assert!(!has_zones(read(list(&held, 1), &[("class", "none")])));
    assert!(!has_zones(read(list(&held, 1).replace("empty,", "empty,B"), &[])));

    let bins: String = (1..=12).map(|column| format!("K-{column}-1\n")).collect();
    let stock = "Bin,Item,Class\nK-1-1,P1,C\nK-9-1,P2,A\nK-12-1,P3,C";
    assert!(has_zones(read_with(&format!("Bin\n{bins}"), Some(stock), None)));
}

#[test]
fn the_logs_classes_keep_their_demand_among_loads_that_never_moved() {
    let log = read_log(&sample_log(), &[]);
    let items = ["SKU-1000", "", "SKU-1020", "idle1", "", "SKU-1299", "idle2", "idle3", "", ""];
    let rows: String = items.iter().zip(1..).map(|(item, column)| format!("K-{column}-1,{item}\n")).collect();
    let reading = read_with(&format!("Bin,Item\n{rows}"), None, Some(&log));
    for (zone, class) in plan(&reading.aisles[0]).zoning.unwrap().zones.iter().zip(&log.demand.unwrap().classes) {
        assert_near(zone.demand, class.demand, 1e-9);
    }
}

#[test]
fn a_depot_above_the_listed_rack_is_named() {
    let raised = pallet_crane([0.0, 9.0], 0.0);
    let plan = MovePlan::new(&read(list(&['A', '.', 'A'], 1), &[]).aisles[0], raised, &DemandCurve::with_skew(0.8));
    assert!(english(&plan.aisle.unwrap_err().text()).contains("Depot: height must be no higher"));
}
