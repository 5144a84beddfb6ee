fn main() {
    let pair = (1, 2]; //~ syntax: mismatched closing delimiter
}
