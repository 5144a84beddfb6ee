pub fn slice_index_get<T>(slice: &[T], i: usize) -> &T {
    &slice[i]
}

pub fn slice_subrange<T>(slice: &[T], start: usize, end: usize) -> &[T] {
    &slice[start..end]
}

pub fn slice_to_vec<T: Copy>(slice: &[T]) -> Vec<T> {
    slice.to_vec()
}
