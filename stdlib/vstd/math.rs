//! Functions on `int`. `add`, `sub` and `div` give the operators a name that a trigger can use.
pub open spec fn add(a: int, b: int) -> int { a + b }

pub open spec fn sub(a: int, b: int) -> int { a - b }

pub open spec fn div(a: int, b: int) -> int { a / b }

pub open spec fn abs(a: int) -> nat { (if a >= 0 { a } else { -a }) as nat }

/// The nearest `nat`.
pub open spec fn clip(a: int) -> nat { if a >= 0 { a as nat } else { 0 } }

pub open spec fn min(a: int, b: int) -> int { if b < a { b } else { a } }

pub open spec fn max(a: int, b: int) -> int { if a < b { b } else { a } }

pub open spec fn max3(a: int, b: int, c: int) -> int { max(max(a, b), c) }
