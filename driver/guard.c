#include "driver/guard.h"

#include <malloc.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "driver/report.h"
#include "solvers/process.h"

// Only the pages that are touched cost memory.
enum { LARGEST_STACK = 1 << 30, SMALLEST_STACK = 8 << 20, HANDLER_STACK = 1 << 16 };

typedef struct {
    void (*command)(void *context);
    void *context;
} Call;

static void report_crash(int signal_number) {
    static const char message[] = "error: a defect in verusc: it crashed\n";
    (void)signal_number;
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
    process_kill_all();
    _exit(STATUS_DEFECT);
}

// A handler that is there already, such as a sanitizer's, says more.
static void catch_crash(int signal_number) {
    struct sigaction action = {0};
    sigaction(signal_number, NULL, &action);
    if (action.sa_handler != SIG_DFL)
        return;
    action = (struct sigaction){.sa_handler = report_crash, .sa_flags = SA_ONSTACK};
    sigaction(signal_number, &action, NULL);
}

static void *run_call(void *argument) {
    stack_t previous = {0};
    stack_t handler_stack = {.ss_sp = malloc(HANDLER_STACK), .ss_size = HANDLER_STACK};
    sigaltstack(&handler_stack, &previous);
    const Call *call = argument;
    call->command(call->context);
    sigaltstack(&previous, NULL);
    free(handler_stack.ss_sp);
    return NULL;
}

// Signals must go to the command's thread, which can put them off while it writes a file.
static void join_without_signals(pthread_t thread) {
    sigset_t all;
    sigset_t previous;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &previous);
    pthread_join(thread, NULL);
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
}

static bool run_on_stack(Call *call, size_t size) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, size);
    pthread_t thread;
    bool started = pthread_create(&thread, &attributes, run_call, call) == 0;
    pthread_attr_destroy(&attributes);
    if (started)
        join_without_signals(thread);
    return started;
}

// Arenas come and go all the time. Their small chunks stay with malloc for the next one, in the
// main heap and not in one for the command's thread, and their large chunks get pages of their own.
static void tune_malloc(void) {
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_TOP_PAD, 1 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    mallopt(M_MMAP_THRESHOLD, 2 << 20);
#endif
}

void guard_run(void command(void *context), void *context) {
    static const int crashes[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
    for (size_t i = 0; i < COUNT_OF(crashes); i++)
        catch_crash(crashes[i]);
    signal(SIGXFSZ, SIG_IGN); // a write past the limit on files then fails like any other
    tune_malloc();
    Call call = {command, context};
    for (size_t size = LARGEST_STACK; size >= SMALLEST_STACK; size /= 2)
        if (run_on_stack(&call, size))
            return;
    run_call(&call);
}
