// `==` of a hand-written type need not agree with its deep view, so it cannot be a field.
use vstd::contrib::exec_spec::*;
use vstd::prelude::*;

verus! {

pub struct Hidden;

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct ExecHidden(pub u8);

impl DeepView for ExecHidden {
    type V = Hidden;

    open spec fn deep_view(&self) -> Hidden { Hidden }
}

exec_spec_verified! {
    pub struct Outer { pub hidden: Hidden } //~ type: ExecValue
}

}
