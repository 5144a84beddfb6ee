use vstd::prelude::*;

verus! {

proof fn values() {
    assert(0xff_u8 == 255 && 0o17 == 15 && 0b1010 == 10 && 1_000int == 1000);
    assert(340282366920938463463374607431768211456int == u128::MAX + 1);
    assert('\n' as u32 == 10 && '\x41' == 'A' && '\u{1F600}' as u32 == 0x1F600 && 'é' as u32 == 233);
    assert(b'\xff' == 255 && '\'' as u32 == 39);
    reveal_strlit("a\"b");
    assert(r#"a"b"#@.len() == 3);
    assert("a\"b" == "a\
                      \"b"); /* a /* nested */ comment */
}

proof fn wrong() {
    assert(0x10 == 10); //~ verification: assertion failed
}

}
