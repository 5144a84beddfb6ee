fn captured<'a>(byte: &'a u8) -> impl Sized + use<'a> { byte } //~ unsupported: `use<..>` bounds

type Print = unsafe extern "C" fn(*const u8, ...); //~ unsupported: variadic
