verus! {

mod inner {
    pub struct Safe { secret: u8 }

    pub trait Unimported { fn hidden(&self) {} }

    impl Unimported for Safe {}

    impl Safe {
        fn open(&self) {}
    }
}

trait First { fn name(&self) {} }
trait Second { fn name(&self) {} }

impl First for u8 {}
impl Second for u8 {}

fn out_of_reach(safe: inner::Safe, x: u8) {
    safe.open(); //~ resolve: E0624
    safe.hidden(); //~ resolve: E0599
    let secret = safe.secret; //~ resolve: E0616
    x.name(); //~ resolve: E0034
}

}
