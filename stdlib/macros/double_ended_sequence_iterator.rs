/// Lets a `sequence_iterator!` of the library run from its end too.
macro_rules! double_ended_sequence_iterator {
    ([$($generics:tt)*] $Iter:ident[$($arguments:tt)*], $Item:ty) => {
        impl<$($generics)*> DoubleEndedIterator for $Iter<$($arguments)*> {
            fn next_back(&mut self) -> Option<$Item>;

            #[cfg(dialect = "iterator_sequences")]
            open spec fn peek_back(&self, index: int) -> Option<$Item> {
                self.peek(self.items().len() - 1 - index)
            }
        }
    };
}
