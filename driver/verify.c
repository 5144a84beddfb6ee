// `verusc CRATE_ROOT.rs`
#include "driver/commands.h"

#include <stdio.h>

#include "driver/compile.h"
#include "driver/smoke.h"
#include "driver/summary.h"
#include "frontend/ir/print.h"
#include "support/clock.h"

void command_verify(const Options *options, Reporter *reporter) {
    double start = clock_now();
    bool needs_solvers = options->stop_after == STAGE_PROOFS && !options->no_verify;
    const char *rustc = options->compile ? compile_find_rustc(reporter) : NULL;
    Panel *panel = needs_solvers ? panel_new(options, reporter) : NULL;
    Crate *crate = crate_load(options, reporter);
    ProofResults results = {0};
    if (crate_is_ready(crate) && (panel || options->dump_smt))
        results = prove_crate(crate, panel);
    if (options->smoke && panel && crate->selected.count > 0)
        smoke_test_crate(crate, panel, &results);
    panel_free(panel);
    if (rustc && reporter->status == STATUS_VERIFIED)
        compile_crate(crate, rustc);
    bool erases = options->emit == EMIT_RUST && reporter->status == STATUS_VERIFIED;
    const char *erased = erases ? compile_erase(crate) : NULL;
    report_totals(reporter);
    if (erased)
        fputs(erased, stdout);
    else if (options->emit == EMIT_IR && reporter->status == STATUS_VERIFIED)
        fputs(print_program(crate->program), stdout);
    else if (reporter->status != STATUS_USAGE)
        summary_print(crate, &results, clock_now() - start);
}
