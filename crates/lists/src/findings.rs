//! All that the reading of a file has to tell its user.

pub use crate::listing::preview::{ColumnRole, Preview, PreviewRow, RoleOption};
use crate::{description::Decision, file::sheet::Row};
use esa_text::Text;
use serde::Serialize;

#[derive(Clone, Default)]
pub struct Findings {
    /// The file's description.
    pub decisions: Vec<Decision>,
    /// The first rows of the file, and of its stock list.
    pub previews: Vec<Preview>,
    pub problems: Vec<Problem>,
    /// For each reason that is no fault, how many rows were left out.
    pub left_out: Vec<Text>,
    /// Names the columns that play no part in the result, if there are any.
    pub unused_columns: Option<Text>,
    /// What was assumed.
    pub notes: Vec<Text>,
    /// Why there is no result. Other decisions may mend it.
    pub refusal: Option<Text>,
}

impl Findings {
    pub fn is_settled(&self) -> bool {
        self.refusal.is_none() && self.questions().next().is_none()
    }

    pub fn questions(&self) -> impl Iterator<Item = &Decision> {
        self.decisions.iter().filter(|decision| decision.question.is_some())
    }
}

/// A row that is left out, or whose bin is left alone.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "RowProblem"))]
#[serde(rename_all = "camelCase")]
pub struct Problem {
    pub row: u32,
    pub cause: Text,
    /// Whether the row is the stock list's.
    pub in_stock: bool,
}

impl Problem {
    pub(crate) fn at(row: Row, cause: Text) -> Self {
        Self { row: row.number(), cause, in_stock: false }
    }
}
