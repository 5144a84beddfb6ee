/// The methods that the library's `Vec<T, A>` and `VecDeque<T, A>` have in common.
macro_rules! growable_sequence {
    () => {
        pub fn reserve(&mut self, additional: usize) ensures final(self)@ == old(self)@;

        pub fn clear(&mut self) ensures final(self)@ == Seq::<T>::empty();

        pub fn insert(&mut self, i: usize, element: T)
            requires i <= old(self).len(),
            ensures final(self)@ == old(self)@.insert(i as int, element);

        pub fn append(&mut self, other: &mut Self)
            ensures final(self)@ == old(self)@ + old(other)@, final(other)@ == Seq::<T>::empty();

        pub fn split_off(&mut self, at: usize) -> (tail: Self) where A: Clone
            requires at <= old(self)@.len(),
            ensures final(self)@ == old(self)@.take(at as int), tail@ == old(self)@.skip(at as int);

        pub fn truncate(&mut self, len: usize)
            ensures
                final(self)@ == if len <=
                    old(self).len() { old(self)@.take(len as int) } else { old(self)@ };

        pub fn resize(&mut self, len: usize, value: T) where T: Clone
            ensures
                final(self)@.len() == len,
                len <= old(self).len() ==> final(self)@ == old(self)@.take(len as int),
                len > old(self).len() ==> final(self)@.take(old(self).len() as int) == old(self)@,
                forall|i: int|
                    old(self).len() <= i < len ==> cloned(value, #[trigger] final(self)@[i]);
    };
}
