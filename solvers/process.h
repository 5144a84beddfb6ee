// A child process behind three pipes that never block.
//
// No child outlives verusc. Each leads a process group, which is killed when the child is stopped
// or when a signal ends verusc; and the kernel kills the child itself if verusc dies any other way.
#ifndef SOLVERS_PROCESS_H
#define SOLVERS_PROCESS_H

#include <poll.h>
#include <sys/types.h>

#include "solvers/profile.h"
#include "support/text.h"

enum { PROCESS_PIPE_COUNT = 3, PROCESS_LIMIT = 1024 };

typedef struct {
    pid_t id;
    int stop_signal;
    int pipes[PROCESS_PIPE_COUNT]; // by the child's numbers for them; -1 once closed
    Text unsent;                   // append to this; its first `sent` bytes have gone
    size_t sent;
    Text output, errors; // take from these
} Process;

// The file that running `program` would execute, or NULL.
const char *process_find_program(Arena *arena, const char *program);

// `stop_signal` is SIGKILL, or SIGTERM for a launcher that must cancel its job first. Returns NULL,
// with the cause in `*problem`, if the command cannot be started.
Process *process_start(Words command, KeyValues environment, int stop_signal, const char **problem);

// Fills in what `poll` should wait for.
void process_watch(const Process *process, struct pollfd watched[PROCESS_PIPE_COUNT]);

// Writes what it can.
void process_send(Process *process);

// Writes and reads what it can. Returns false once no more output will come.
bool process_transfer(Process *process);

// Whether it has printed more than any answer can need.
bool process_is_flooding(const Process *process);

// Lets it see the end of its input, once all has been sent.
void process_end_input(Process *process);

// For how long it has been ready to run while others had the cores. 0 if the system does not say.
double process_seconds_delayed(const Process *process);

// Kills it if need be, waits for it and frees it. Returns its status as `waitpid` gives it.
int process_stop(Process *process);

// Kills every child's group, without waiting. A signal's handler may call it.
void process_kill_all(void);

// The signals that end verusc wait from the first call to the second, so that it can clean up.
void process_hold_signals(void);
void process_release_signals(void);
bool process_is_signal_waiting(void);

#endif
