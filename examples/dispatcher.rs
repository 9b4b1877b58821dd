//! A control system asks where each load goes, and reports what its crane has done.

use esa_explorer::{Aisle, Dispatcher, StoragePolicy, StorageRule};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let aisle = Aisle::new(70, 10, [1.0, 1.8], [3.0, 1.0]);
    let mut dispatcher = Dispatcher::new(&aisle, &StorageRule::new(StoragePolicy::DurationOfStay))?;

    let first = dispatcher.choose("SKU-7", 0.0, None)?;
    dispatcher.stored("SKU-7", first, 20.0)?;

    // A dual command: the crane stores a load, and then fetches the first one.
    let second = dispatcher.choose("SKU-9", 600.0, Some(first))?;
    dispatcher.stored("SKU-9", second, 620.0)?;
    dispatcher.retrieved(first, 630.0)?;
    println!("SKU-7 went to {first}, and SKU-9 to {second}.");
    Ok(())
}
