//! The functions that `vstd` adds to types of `std`.

pub trait SliceExtension<T> {
    fn set(&mut self, i: usize, value: T);
    fn set_and_swap(&mut self, i: usize, value: &mut T);
}

impl<T> SliceExtension<T> for [T] {
    fn set(&mut self, i: usize, value: T) {
        self[i] = value;
    }

    fn set_and_swap(&mut self, i: usize, value: &mut T) {
        std::mem::swap(&mut self[i], value);
    }
}

pub trait StrExtension {
    fn as_bytes_vec(&self) -> Vec<u8>;
    fn unicode_len(&self) -> usize;
    fn get_char(&self, i: usize) -> char;
    fn get_ascii(&self, i: usize) -> u8;
    fn substring_char(&self, start: usize, end: usize) -> &str;
    fn substring_ascii(&self, start: usize, end: usize) -> &str;
}

impl StrExtension for str {
    fn as_bytes_vec(&self) -> Vec<u8> {
        self.as_bytes().to_vec()
    }

    fn unicode_len(&self) -> usize {
        self.chars().count()
    }

    fn get_char(&self, i: usize) -> char {
        self.chars().nth(i).unwrap()
    }

    fn get_ascii(&self, i: usize) -> u8 {
        self.as_bytes()[i]
    }

    fn substring_char(&self, start: usize, end: usize) -> &str {
        let offset = |i| self.char_indices().nth(i).map_or(self.len(), |(at, _)| at);
        &self[offset(start)..offset(end)]
    }

    fn substring_ascii(&self, start: usize, end: usize) -> &str {
        &self[start..end]
    }
}

pub trait StringExtension {
    fn from_str(source: &str) -> Self;
    fn append(&mut self, more: &str);
    fn concat(self, more: &str) -> Self;
}

impl StringExtension for String {
    fn from_str(source: &str) -> Self {
        source.to_owned()
    }

    fn append(&mut self, more: &str) {
        self.push_str(more);
    }

    fn concat(self, more: &str) -> Self {
        self + more
    }
}
