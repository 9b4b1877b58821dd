use super::{
    SheetText,
    cells::{Cells, NO_VALUE, shown},
    choose_sheet, damaged, packed_text, pause,
};
use crate::errors::Refusal;
use calamine::{Data, Reader, Xlsx};
use std::{cell::Cell, collections::HashSet, io::Cursor, rc::Rc};

const CELLS_IN_A_STEP: usize = 10_000;

pub(super) async fn read(
    bytes: &[u8],
    wanted: Option<String>,
    has_merges: bool,
    progress: Rc<Cell<f64>>,
) -> Result<SheetText, Refusal> {
    let settings = packed_text(bytes, "xl/workbook.xml").unwrap_or_default();
    let attribute = |name: &str| settings.split_once(name)?.1.split(['"', '\'']).nth(1);
    // Libraries that write formulas without calculating them ask for this, and some store a zero for each.
    let zeros_are_suspect = matches!(attribute("fullCalcOnLoad="), Some("1" | "true"));
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let active = workbook.sheets_metadata().get(attribute("activeTab=").and_then(|tab| tab.parse().ok()).unwrap_or(0));
    let (names, name) = choose_sheet(workbook.sheets_metadata(), wanted, active.map(|sheet| sheet.name.as_str()))?;

    let mut cells = Cells::default();
    let mut suspects = HashSet::new();
    let mut reader = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
    let rows = f64::from(reader.dimensions().end.0) + 1.0;
    for count in 1.. {
        let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? else { break };
        let place = cell.get_position();
        let value = Data::from(cell.get_value().clone());
        if value == Data::Empty || zeros_are_suspect && matches!(&value, Data::Float(0.0) | Data::Int(0)) {
            suspects.insert(place);
        }
        let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
        cells.set(place, shown(&value, format.map_or("", |format| &format.format_code)))?;
        if count % CELLS_IN_A_STEP == 0 {
            progress.set((f64::from(place.0) / rows).min(1.0));
            pause().await;
        }
    }
    drop(reader);

    // Calamine gives a cell's format or its formula, so the formulas take a second pass.
    let mut reader = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
    for count in 1.. {
        if suspects.is_empty() {
            break;
        }
        let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? else { break };
        if suspects.remove(&cell.pos) && cell.formula.is_some() {
            cells.set(cell.pos, NO_VALUE.into())?;
        }
        if count % CELLS_IN_A_STEP == 0 {
            pause().await;
        }
    }
    drop(reader);

    if has_merges {
        workbook
            .merge_cells_by_sheet_name(&name)
            .map_err(damaged)?
            .into_iter()
            .try_for_each(|merge| cells.merge(merge))?;
    }
    Ok(SheetText { names, name, text: cells.into_text()? })
}
