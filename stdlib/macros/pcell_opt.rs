/// The view of a cell's permission in the older dialects: `pcell_opt![cell.id() => Some(1)]`.
macro_rules! pcell_opt {
    ($id:expr => $value:expr) => { $crate::vstd::cell::PointsToData { pcell: $id, value: $value } };
}
