#include "solvers/process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "support/files.h"

enum { MOST_OUTPUT = 64 << 20, MOST_ERRORS = 4 << 20, CANNOT_EXECUTE = 127 };
enum { MILLISECONDS_TO_END = 5000 };

// Most queries fit, so that a solver need not wait for the rest of one while verusc is encoding.
enum { INPUT_PIPE_SIZE = 256 << 10 };

// The groups to kill when a signal ends verusc. A handler can be given nothing but a global.
static volatile struct { sig_atomic_t id, stop_signal; } live_groups[PROCESS_LIMIT];

static const int ending_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

void process_kill_all(void) {
    for (size_t i = 0; i < PROCESS_LIMIT; i++)
        if (live_groups[i].id)
            kill(-live_groups[i].id, live_groups[i].stop_signal);
}

static void kill_groups_and_end(int signal_number) {
    process_kill_all();
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

// One that verusc was started to ignore, as by `nohup`, stays ignored.
static bool is_heeded(int signal_number) {
    struct sigaction action = {0};
    sigaction(signal_number, NULL, &action);
    return action.sa_handler != SIG_IGN;
}

static void catch_ending_signals(void) {
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++)
        if (is_heeded(ending_signals[i]))
            signal(ending_signals[i], kill_groups_and_end);
    signal(SIGPIPE, SIG_IGN);
}

static void mask_ending_signals(int how) {
    sigset_t signals;
    sigemptyset(&signals);
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++)
        if (is_heeded(ending_signals[i]))
            sigaddset(&signals, ending_signals[i]);
    pthread_sigmask(how, &signals, NULL);
}

void process_hold_signals(void) {
    mask_ending_signals(SIG_BLOCK);
}

void process_release_signals(void) {
    mask_ending_signals(SIG_UNBLOCK);
}

bool process_is_signal_waiting(void) {
    sigset_t waiting;
    sigpending(&waiting);
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++)
        if (sigismember(&waiting, ending_signals[i]))
            return true;
    return false;
}

static void replace_group(pid_t old_group, pid_t new_group, int stop_signal) {
    for (size_t i = 0; i < PROCESS_LIMIT; i++) {
        if (live_groups[i].id == old_group) {
            live_groups[i].stop_signal = stop_signal;
            live_groups[i].id = new_group;
            return;
        }
    }
}

static bool is_program(const char *path) {
    return access(path, X_OK) == 0 && !files_is_folder(path);
}

const char *process_find_program(Arena *arena, const char *program) {
    if (strchr(program, '/'))
        return is_program(program) ? program : NULL;
    const char *search_path = getenv("PATH");
    char *folders = arena_format(arena, "%s", search_path ? search_path : "/usr/bin:/bin");
    while (folders) {
        const char *folder = strsep(&folders, ":");
        const char *path = arena_format(arena, "%s/%s", folder, program);
        if (*folder && is_program(path))
            return path;
    }
    return NULL;
}

static char **environment_with(Arena *arena, KeyValues variables) {
    VECTOR(char *) entries = {0};
    FOR_EACH (variable, variables)
        PUSH(arena, entries, arena_format(arena, "%s=%s", variable.key, variable.value));
    for (char **entry = environ; *entry; entry++)
        if (!key_values_get(variables, arena_string(arena, *entry, strcspn(*entry, "="))))
            PUSH(arena, entries, *entry);
    PUSH(arena, entries, NULL);
    return entries.items;
}

typedef struct {
    const char *path;
    char **arguments, **environment;
    int pipes[PROCESS_PIPE_COUNT];
    int stop_signal;
    pid_t parent;
    volatile int error; // the child's `errno`, if it could not execute the program
} Launch;

// It runs in verusc's own memory, with every signal blocked, until it executes the program.
static _Noreturn void become_child(Launch *launch) {
    setpgid(0, 0);
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, launch->stop_signal);
#endif
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++)
        signal(ending_signals[i], SIG_DFL);
    signal(SIGPIPE, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    for (int number = 0; number < PROCESS_PIPE_COUNT; number++)
        dup2(launch->pipes[number], number);
    if (getppid() == launch->parent)
        execve(launch->path, launch->arguments, launch->environment);
    launch->error = errno;
    _exit(CANNOT_EXECUTE);
}

// `posix_spawn` cannot tie a child's life to verusc's, and after `fork` every page that verusc
// writes would fault again. Returns -1, with `errno` set, on failure.
static pid_t launch_child(Launch *launch) {
    sigset_t all;
    sigset_t previous;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &previous);
    pid_t child = vfork();
    if (child == 0)
        become_child(launch);
    int error = child < 0 ? errno : launch->error;
    if (child > 0 && error)
        waitpid(child, NULL, 0);
    else if (child > 0)
        replace_group(0, child, launch->stop_signal);
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    errno = error;
    return error ? -1 : child;
}

static void close_pipe(int *end) {
    if (*end >= 0)
        close(*end);
    *end = -1;
}

// Keeps a descriptor clear of the three standard ones, which verusc may have been started without.
static int above_standard(int descriptor) {
    int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, PROCESS_PIPE_COUNT);
    close(descriptor);
    return moved;
}

static bool open_pipes(int ours[PROCESS_PIPE_COUNT], int theirs[PROCESS_PIPE_COUNT]) {
    for (int number = 0; number < PROCESS_PIPE_COUNT; number++) {
        int ends[2];
        if (pipe(ends) != 0)
            return false;
        ours[number] = above_standard(ends[number == STDIN_FILENO]);
        theirs[number] = above_standard(ends[number != STDIN_FILENO]);
        if (theirs[number] < 0 || fcntl(ours[number], F_SETFL, O_NONBLOCK) != 0)
            return false;
    }
#ifdef __linux__
    fcntl(ours[STDIN_FILENO], F_SETPIPE_SZ, INPUT_PIPE_SIZE);
#endif
    return true;
}

static void release(Process *process) {
    for (int number = 0; number < PROCESS_PIPE_COUNT; number++)
        close_pipe(&process->pipes[number]);
    arena_free(process->output.arena);
}

Process *process_start(Words command, KeyValues environment, int stop_signal,
                       const char **problem) {
    Arena *arena = arena_new();
    Process *process =
        MAKE(arena, Process, .id = -1, .stop_signal = stop_signal, .pipes = {-1, -1, -1},
             .unsent = {arena}, .output = {arena}, .errors = {arena});
    command = CLONE(arena, command);
    PUSH(arena, command, NULL);
    Launch launch = {.path = process_find_program(arena, command.items[0]),
                     .arguments = (char **)command.items,
                     .environment = environment_with(arena, environment),
                     .pipes = {-1, -1, -1},
                     .stop_signal = stop_signal,
                     .parent = getpid()};
    catch_ending_signals();
    if (launch.path && open_pipes(process->pipes, launch.pipes))
        process->id = launch_child(&launch);
    *problem = launch.path ? strerror(errno) : "there is no such program";
    for (int number = 0; number < PROCESS_PIPE_COUNT; number++)
        close_pipe(&launch.pipes[number]);
    if (process->id < 0) {
        release(process);
        return NULL;
    }
    return process;
}

void process_watch(const Process *process, struct pollfd watched[PROCESS_PIPE_COUNT]) {
    for (int number = 0; number < PROCESS_PIPE_COUNT; number++)
        watched[number] = (struct pollfd){.fd = process->pipes[number], .events = POLLIN};
    watched[STDIN_FILENO].events = POLLOUT;
    if (process->sent == process->unsent.length)
        watched[STDIN_FILENO].fd = -1;
}

void process_send(Process *process) {
    Text *unsent = &process->unsent;
    while (process->sent < unsent->length) {
        ssize_t count = write(process->pipes[STDIN_FILENO], unsent->bytes + process->sent,
                              unsent->length - process->sent);
        if (count < 0 && (errno == EAGAIN || errno == EINTR))
            return;
        process->sent = count < 0 ? unsent->length : process->sent + (size_t)count;
    }
    unsent->length = process->sent = 0;
}

void process_end_input(Process *process) {
    if (process->unsent.length == 0)
        close_pipe(&process->pipes[STDIN_FILENO]);
}

// Closes the pipe at the end of its data. What is read beyond `limit` is dropped.
static void receive(int *end, Text *text, size_t limit) {
    char buffer[1 << 16];
    for (ssize_t count = sizeof buffer; count == sizeof buffer && *end >= 0;) {
        count = read(*end, buffer, sizeof buffer);
        if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR))
            close_pipe(end);
        if (count <= 0 || text->length > limit)
            return;
        text_append_slice(text, buffer, (size_t)count);
    }
}

bool process_is_flooding(const Process *process) {
    return process->output.length > MOST_OUTPUT;
}

bool process_transfer(Process *process) {
    process_send(process);
    receive(&process->pipes[STDOUT_FILENO], &process->output, MOST_OUTPUT);
    receive(&process->pipes[STDERR_FILENO], &process->errors, MOST_ERRORS);
    return process->pipes[STDOUT_FILENO] >= 0 && !process_is_flooding(process);
}

double process_seconds_delayed(const Process *process) {
    char text[128] = {0};
    snprintf(text, sizeof text, "/proc/%ld/schedstat", (long)process->id);
    int file = open(text, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return 0;
    ssize_t length = read(file, text, sizeof text - 1);
    close(file);
    const char *second_field = length > 0 ? memchr(text, ' ', (size_t)length) : NULL;
    return second_field ? (double)strtoull(second_field, NULL, 10) * 1e-9 : 0;
}

// It has ended when its output does.
static void ask_to_end(Process *process) {
    kill(process->id, process->stop_signal);
    struct pollfd output = {.fd = process->pipes[STDOUT_FILENO]};
    if (output.fd >= 0)
        poll(&output, 1, MILLISECONDS_TO_END);
}

int process_stop(Process *process) {
    if (process->stop_signal != SIGKILL)
        ask_to_end(process);
    kill(-process->id, SIGKILL);
    kill(process->id, SIGKILL); // in case it has left its group
    replace_group(process->id, 0, 0);
    int status = 0;
    while (waitpid(process->id, &status, 0) < 0 && errno == EINTR)
        continue;
    release(process);
    return status;
}
