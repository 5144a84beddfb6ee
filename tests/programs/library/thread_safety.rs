use std::rc::Rc;
use std::sync::Arc;
use vstd::cell::pcell::{PCell, PointsTo};
use vstd::cell::InvCell;
use vstd::prelude::*;

verus! {

fn send<T: Send>() {}

fn allowed() {
    send::<Arc<Vec<u8>>>();
    send::<PCell<Rc<u8>>>();
}

fn refused() {
    send::<Tracked<PointsTo<Rc<u8>>>>(); //~ type: E0277
    send::<Arc<InvCell<u8>>>(); //~ type: E0277
    send::<std::slice::Iter<'static, InvCell<u16>>>(); //~ type: E0277
}

}
