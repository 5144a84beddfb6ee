pub mod vec {
    pub fn vec_index<T>(vec: &Vec<T>, i: usize) -> &T {
        &vec[i]
    }

    pub fn vec_index_mut<T>(vec: &mut Vec<T>, i: usize) -> &mut T {
        &mut vec[i]
    }
}
