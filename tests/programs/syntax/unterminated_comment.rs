fn main() {}
/* //~ syntax: E0758
