//! All that the page shows, from its settings to its sentences and pictures. Nothing here knows the browser.

#[cfg(test)]
mod generated;
pub mod homework;
pub mod plot;
pub mod settings;
#[cfg(test)]
mod testing;
pub mod views;
