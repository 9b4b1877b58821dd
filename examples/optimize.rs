//! The paper's base example: `cargo run --example optimize`.

use esa_explorer::{Error, Parameters, Warehouse};

fn main() -> Result<(), Error> {
    let parameters = Parameters { capacity: 1500, utilization: 0.75, shape: 0.75, block: 20 };
    let warehouse = Warehouse::new(parameters)?.with_unit_area();
    let best = warehouse.optimize();
    println!("keep {} locations open: {:.1}% less travel", best.open, 100.0 * best.saving);
    println!("ESA {:.2} x {:.2}, cycle {:.2} against {:.2}", best.length, best.height, best.edc, best.edc_whole_rack);

    let roomier = warehouse.evaluate(100)?;
    println!("with 100 open, a cycle takes {:.1}% longer", 100.0 * (roomier.edc / best.edc - 1.0));
    Ok(())
}
