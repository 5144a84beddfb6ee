use vstd::prelude::*;

verus! {

trait Marker {}
trait Code {}
struct Marked;
struct Holder<T>(T);

impl Marker for Marked {}

impl<T: Marker> Code for Holder<T> {}
impl Code for Holder<Marked> {} //~ type: E0119

impl<T> Code for (T, u8) {}
impl<T> Code for (bool, T) {} //~ type: E0119

impl<T> Holder<T> { fn size() {} }
impl Holder<u8> { fn size() {} } //~ type: E0592

impl<T> Marker for u8 {} //~ type: E0207

impl Default for (u8, Marked) { fn default() -> Self { (0, Marked) } } //~ type: E0117

}
