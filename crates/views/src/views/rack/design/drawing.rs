//! The designs side by side, at one scale.

use super::{DesignAnswers, report::design_name};
use crate::plot::{Hall, Halls, Ink, Key, Mark, Panel, Picture};
use esa_explorer::Design;
use esa_text::{
    Text,
    table::{Format, Table},
    text,
};

impl DesignAnswers {
    pub fn drawing(&self) -> Picture {
        let designs = &self.found.designs;
        let unit = self.inputs.length_unit.clone();
        let hall = |design: &Design| {
            let length = self.length(design.length);
            Hall {
                name: design_name(design),
                aisles: design.aisles,
                rack: self.inputs.plan.rack_of(design),
                length: design.length,
                width: self.width(design),
                height: design.height,
                plan_label: text!("design-from-above", length, width = self.length(self.width(design)), unit),
                side_label: text!("design-from-side", length, height = self.length(design.height), unit),
            }
        };
        let halls = Halls { halls: designs.iter().map(hall).collect(), rack_depth: self.rack_depth() };
        let in_metres = |label: Text| text!("label-with-unit", label, unit = "m");
        let table = Table::with_rows(designs.len())
            .numbers("aisles", text!("setting-aisles"), Format::Count, &|row| designs[row].aisles.into())
            .numbers("columns", text!("setting-columns"), Format::Count, &|row| designs[row].columns.into())
            .numbers("levels", text!("setting-levels"), Format::Count, &|row| designs[row].levels.into())
            .numbers("length", in_metres(text!("column-hall-length")), Format::Time, &|row| designs[row].length)
            .numbers("width", in_metres(text!("column-hall-width")), Format::Time, &|row| self.width(&designs[row]))
            .numbers("height", in_metres(text!("column-hall-height")), Format::Time, &|row| designs[row].height)
            .numbers("loadsPerHour", text!("column-hourly"), Format::Time, &|row| designs[row].loads_per_hour)
            .numbers("busy", text!("design-busy"), Format::Percent, &|row| designs[row].busy);
        Picture {
            title: text!("design-title"),
            parameters: self.requirements(),
            other_source: Some(text!("design-is-ours")),
            legend: vec![
                Key::new(text!("key-design-racks"), Mark::Box, Ink::Load),
                Key::new(text!("key-design-crane"), Mark::Box, Ink::Crane),
            ],
            panels: vec![Panel::Halls(halls)],
            table,
            ..Picture::default()
        }
    }
}
