//! Rows of totals. An item or a site may be called "Total" too, so the row's numbers must vouch for the word.

use crate::{
    cells::{
        numbers::number,
        words::{self, has_digit, words_of},
    },
    file::sheet::Row,
};

/// As `simplified` writes them.
const TOTALS: &str = "total totals subtotal grand general sum summe zwischensumme gesamt gesamtsumme gesamtergebnis \
    totaal totale totales suma summa somme razem celkem toplam итого всего 合计 总计 小计 合計 総計";
/// With fewer rows, a number may be their sum by chance.
const LEAST_SUMMED: usize = 3;

/// The numbers of those rows.
pub(super) fn among(rows: &[Row]) -> Vec<u32> {
    let Some((&last, others)) = rows.split_last() else { return Vec::new() };
    let mut totals = Vec::new();
    let mut data = Vec::with_capacity(others.len());
    // A subtotal sums the rows since the last row that is labelled like one.
    let mut start = 0;
    for &row in others {
        let is_labelled = is_labelled(row);
        if is_labelled && numbers(row).any(|cell| is_a_sum(cell, &data[start..])) {
            totals.push(row.number());
        } else {
            data.push(row);
        }
        start = if is_labelled { data.len() } else { start };
    }
    let is_a_sum = |cell| is_a_sum(cell, &data) || is_a_sum(cell, &data[start..]);
    // A total that counts the rows, or that has been rounded, still fills fewer cells than any of them.
    let is_sparse = || data.iter().all(|&row| filled(row).count() > filled(last).count());
    let is_a_total = match is_labelled(last) {
        true => numbers(last).any(is_a_sum) || start == 0 && is_sparse() || !totals.is_empty(),
        false => last.cell(0).is_empty() && filled(last).all(is_a_sum),
    };
    totals.extend(is_a_total.then(|| last.number()));
    totals
}

/// Each with its column.
fn filled(row: Row<'_>) -> impl Iterator<Item = (usize, &str)> {
    row.cells().enumerate().filter(|(_, cell)| !cell.is_empty())
}

fn numbers(labelled: Row<'_>) -> impl Iterator<Item = (usize, &str)> {
    filled(labelled).skip(1)
}

/// Whether it has a word for a total, and only numbers besides.
fn is_labelled(row: Row) -> bool {
    let Some((_, label)) = filled(row).next().filter(|(_, label)| !has_digit(label)) else { return false };
    let says_total = |label: Vec<String>| !label.is_empty() && label.iter().all(|word| words::among(word, TOTALS));
    numbers(row).all(|(_, cell)| number(cell).is_some()) && says_total(words_of(label))
}

fn is_a_sum((column, cell): (usize, &str), rows: &[Row]) -> bool {
    let with_mark = |mark: char| {
        let value = |cell: &str| number(cell)?.value(mark);
        let sum = || rows.iter().filter_map(|row| value(row.cell(column))).sum::<f64>();
        value(cell).is_some_and(|total| total > 1.0 && (total - sum()).abs() < 0.01)
    };
    rows.len() >= LEAST_SUMMED && ['.', ','].into_iter().any(with_mark)
}
