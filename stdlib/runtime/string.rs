pub type StrSlice<'a> = &'a str;

pub const fn new_strlit(text: &str) -> &str {
    text
}
