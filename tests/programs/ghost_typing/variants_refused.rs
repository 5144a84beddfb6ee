verus! {

enum Shape { Circle(u8), Line(u16) }

proof fn unknown(s: Shape) {
    assert(s is Square); //~ resolve: no variant `Square`
    assert(s->radius == 0); //~ resolve: has a field
    assert(s->0 == 0); //~ wellformed: present in multiple variants
}

}
