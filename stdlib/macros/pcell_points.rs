/// The view of a cell's permission: `pcell_points![cell.id() => MemContents::Init(1)]`.
macro_rules! pcell_points {
    ($id:expr => $contents:expr) => { $crate::vstd::cell::PointsToData::new($id, $contents) };
}
