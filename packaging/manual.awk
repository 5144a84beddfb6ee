# Writes the man page from the output of `verusc --help`, so that options are described once.

function escaped(text) {
    gsub(/\\/, "\\e", text)
    gsub(/-/, "\\-", text)
    return text
}

BEGIN {
    print ".TH VERUSC 1 \"\" \"verusc " version "\""
    print ".SH NAME\nverusc \\- verify programs written in Verus"
    print ".SH DESCRIPTION"
    print "verusc checks that a Rust program written with Verus meets its specifications."
    print "It needs no Rust toolchain, only one of the solvers z3 and cvc5."
    print ".SH COMMANDS"
}

/^[A-Z].*:$/ { print ".SH " toupper(substr($0, 1, length($0) - 1)) }

/^  [^ ]/ {
    count = split(substr($0, 3), parts, /  +/)
    print ".TP\n\\fB" escaped(parts[1]) "\\fR"
    if (count > 1)
        print escaped(parts[2])
}

/^   / {
    sub(/^ +/, "")
    print escaped($0)
}

END {
    print ".SH EXIT STATUS"
    print ".TP\n0\nverified"
    print ".TP\n1\nthe program has an error, or a proof failed"
    print ".TP\n2\nwrong usage or environment"
    print ".TP\n3\na defect in verusc"
    print ".SH ENVIRONMENT"
    print ".TP\n\\fBVERUS_Z3_PATH\\fR, \\fBVERUS_CVC5_PATH\\fR\nthe solvers' programs"
    print ".TP\n.B RUSTC\nthe compiler for \\-\\-compile"
    print ".TP\n.B NO_COLOR\nturns colour off"
    print ".SH FILES"
    print ".TP\n.I $XDG_CONFIG_HOME/verusc/solvers/\nyour solver profiles"
    print ".TP\n.I $XDG_CACHE_HOME/verusc/\nthe proof cache, which is safe to delete"
    print ".SH SEE ALSO\nThe manual is in\n.IR " docdir " ."
}
