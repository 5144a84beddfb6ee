macro_rules! format_args {
    ($template:expr $(, $argument:expr)* $(,)?) => {{
        $($crate::std::fmt::argument(&$argument);)*
        $crate::std::fmt::Arguments::from_str($template)
    }};
}
