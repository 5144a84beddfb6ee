//! The home of `calc!`, which like every macro of the library is in scope everywhere.
