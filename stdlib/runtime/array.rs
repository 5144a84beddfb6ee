pub fn array_as_slice<T, const N: usize>(array: &[T; N]) -> &[T] {
    array
}

pub fn array_index_get<T, const N: usize>(array: &[T; N], i: usize) -> &T {
    &array[i]
}

pub fn array_fill_for_copy_types<T: Copy, const N: usize>(value: T) -> [T; N] {
    [value; N]
}
