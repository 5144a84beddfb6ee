use crate::vstd::ghost::Ghost;

pub const fn layout_for_type_is_valid<T>() {}

pub const fn layout_for_val_is_valid<T: ?Sized>(_: Ghost) {}
