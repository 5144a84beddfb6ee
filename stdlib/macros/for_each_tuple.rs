/// Invokes a macro of the library once for each length of tuple, with its field numbers and types.
macro_rules! for_each_tuple {
    ($rule:ident) => {
        $rule!(0 A);
        $rule!(0 A 1 B);
        $rule!(0 A 1 B 2 C);
        $rule!(0 A 1 B 2 C 3 D);
        $rule!(0 A 1 B 2 C 3 D 4 E);
        $rule!(0 A 1 B 2 C 3 D 4 E 5 F);
        $rule!(0 A 1 B 2 C 3 D 4 E 5 F 6 G);
        $rule!(0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H);
        $rule!(0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I);
        $rule!(0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J);
        $rule!(0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K);
        $rule!(0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K 11 L);
    };
}
