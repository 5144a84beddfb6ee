verus! {

enum Shape { Circle(u8), Rectangle { width: u8, height: u8 }, Line(u16) }

proof fn fields_of_variants(s: &Shape)
    requires s == Shape::Circle(3) || s == (Shape::Rectangle { width: 1, height: 2 }),
{
    assert(s is Circle ==> s->Circle_0 == 3);
    assert(s !is Circle ==> s->height == 2);
    assert(s is Circle); //~ verification: assertion failed
}

}
